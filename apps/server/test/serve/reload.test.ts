import { readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { toHex } from '@pn/core';
import { readBuiltMap, updateTraffic } from '@pn/server';
import { expect, it } from 'vitest';
import { tablesFile } from '../../dist/tables/lean/kind.js';
import { acrossTown, drive, eventually, expectFastest, open, startServer, untilMetric } from './clients.js';
import { buildTown, townFiles } from './town.js';

const SPARE = { spareRounds: 4, spareColumns: 8 };

it('moves a running trip to new speeds, and leaves the public map as it is', async () => {
  const before = await buildTown('live', 'live', SPARE);
  const { url } = await startServer([before]);
  const running = await open(url, before);
  await updateTraffic(before.folder, [await (await townFiles('live')).speeds('rush hour')]);
  const after = await readBuiltMap(before.folder);
  await untilMetric(url, 'pn_tables_version{map="live"}', 2);

  const result = await running.run(acrossTown(before));
  expect(result.legs[0].version).toBe(2);
  expectFastest(result, after);
  expect(Buffer.from(await (await fetch(`${url}/v1/maps/live`)).arrayBuffer())).toEqual(before.file);
});

it('takes up a rebuilt map, while a running trip keeps the old one and its tables', async () => {
  const before = await buildTown('rebuilt', 'old', SPARE);
  const { url } = await startServer([before]);
  const running = await open(url, before);
  const after = await buildTown('rebuilt', 'new');
  await eventually(async () =>
    expect(await (await fetch(`${url}/v1/maps`)).text()).toContain(toHex(after.hash)),
  );

  expectFastest(await running.run(acrossTown(before)), before);
  await drive(url, after);
  await expect(open(url, before)).rejects.toMatchObject({ code: 'stale-map' });
});

it('keeps the last good tables through a damaged or missing file, and says so once each', async () => {
  const town = await buildTown('damaged');
  const { url, lines } = await startServer([town]);
  const faults = () => lines.filter((line) => line.includes('kept the last good tables'));
  const path = join(town.folder, tablesFile(town.hash));
  // Each mishap takes one step, or a look in the middle of it would find a further fault.
  await writeFile(`${path}.next`, (await readFile(path)).reverse());
  await rename(`${path}.next`, path);
  await eventually(() => expect(faults()).toHaveLength(1));
  await drive(url, town);
  await rename(town.folder, `${town.folder}-away`);
  await eventually(() => expect(faults().join()).toContain('is not a built map'));
  const logged = faults();
  await sleep(600);
  expect(faults()).toEqual(logged);
  expect(logged.filter((line) => line.includes('tables-'))).toHaveLength(1);

  await buildTown('damaged', 'damaged', { note: 'mended' });
  await eventually(async () => expect(await (await fetch(`${url}/v1/maps`)).text()).toContain('mended'));
});
