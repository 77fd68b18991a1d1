import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { expect, test, vi } from 'vitest';
import { scratchFolder } from '../../../../test/commands.js';
import { connect, findJourney } from '../../dist/index.js';
import { serveTown } from '../served-town.js';

const { url, map } = await serveTown(scratchFolder(), 'town', { shape: { side: 4 } });

test("a program that has lost the sockets' thread in a bundle still gets its route, and is warned", async () => {
  const { existsSync } = fs;
  vi.spyOn(fs, 'existsSync').mockImplementation(
    (path) => !String(path).endsWith('socket-worker.js') && existsSync(path),
  );
  syncBuiltinESMExports();
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  const from = map.junctions[0];
  const to = map.junctions.at(-1);
  expect((await findJourney(connect(url), { from, to })).route.nodes.at(-1)).toBe(to.id);
  expect(warn).toHaveBeenCalledWith(expect.stringMatching(/leave the package out of the bundle/));
});
