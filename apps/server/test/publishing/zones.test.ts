import { writeFileSync } from 'node:fs';
import { formatSpeeds } from '@pn/roads';
import { buildMap, figuresOf, readBuiltMap, updateTraffic, verifyMap } from '@pn/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../../../../test/commands.js';
import { writeTown } from '../../../../test/town-files.js';
import { describeFigures } from '../../dist/commands/terminal.js';
import { handIn } from '../../dist/queue/hand-in.js';
import { hubKind } from '../../dist/tables/hub/kind.js';
import { zoneSizeFor, zoneWarning } from '../../dist/tables/hub/zones.js';

const folder = scratchFolder();
const sizeOf = ({ kinds }) => kinds[0].sizes.zoneJunctions;

function townNamed(name) {
  const town = writeTown(folder, name, { side: 5 });
  const feed = `${town.out}-feed.csv`;
  writeFileSync(feed, formatSpeeds(town.speeds.map((row, i) => ({ ...row, speed: 5 + (i % 37) }))));
  const build = (options) => buildMap(town.mapFile, { out: town.out, suites: ['hub'], ...options });
  return { ...town, feed, build };
}

test('a build shows its zones and warns of small ones, and an update keeps them and the pin', async () => {
  const { out, feed, build } = townNamed('zoned');
  const lines = [];
  const built = await build({ zones: 4, onReport: (line) => lines.push(line) });
  expect(lines.join('\n')).toMatch(/Warning: clients refuse zones of fewer than 16,384 junctions/);
  expect(describeFigures(built)).toMatch(new RegExp(`Zones +${built.junctions >> 2} of 4 junctions`));
  const updated = await updateTraffic(out, [feed]);
  expect([sizeOf(updated), updated.pin, updated.tablesVersion]).toEqual([4, built.pin, 2]);
  expect(await verifyMap(out)).toMatchObject({ wrong: 0 });
  const whole = await build({ zones: 'off' });
  expect([sizeOf(whole), whole.pin === built.pin]).toEqual([0, false]);
  expect(describeFigures(whole)).not.toMatch(/Zones/);
});

test.each([
  [100_000, undefined, 0, 0],
  [100_001, undefined, 16_384, 0],
  [200_000, 'off', 0, 0],
  [200_000, 0, 0, 0],
  [65_536, 32_768, 32_768, 0],
  [65_535, 32_768, 0, 1],
])('%i junctions with --zones %s get zones of %i, and %i warnings', (junctions, zones, size, warnings) => {
  expect([zoneSizeFor(junctions, zones), zoneWarning(junctions, zones) ? 1 : 0]).toEqual([size, warnings]);
});

test.each([
  [{ zones: 1000 }],
  [{ zones: -4 }],
  [{ zones: '16' }],
  [{ zones: 2 ** 32 }],
  [{ zones: 4, suites: ['lean'] }],
])('a build refuses %j before it reads the map', async (options) => {
  await expect(buildMap('no-such-map', { out: folder, ...options })).rejects.toMatchObject({
    code: 'bad-input',
    message: expect.stringMatching(/^--zones/),
  });
});

test('a queued build carries its zones, in a form that a worker of the first release refuses', async () => {
  const { mapFile, out } = townNamed('queued');
  const add = vi.fn();
  await handIn({ mapFile, out, zones: 4 }, add);
  expect(add.mock.calls[0][0]).toMatchObject({ zones: 4, speeds: { files: [] } });
});

test.each(['update', 'rebuild'])('the zones of a rebuild stand, though the %s ends last', async (last) => {
  const { out, feed, build } = townNamed(`last-${last}`);
  await build({ requestedAt: 1000 });
  const rebuild = () => build({ zones: 4, requestedAt: 2000 });
  const update = () => updateTraffic(out, [feed], { requestedAt: 3000 });
  const { compute } = hubKind;
  const spy = vi.spyOn(hubKind, 'compute').mockImplementationOnce(async (...given) => {
    const tables = await compute(...given);
    await (last === 'update' ? rebuild : update)();
    return tables;
  });
  onTestFinished(() => spy.mockRestore());
  await (last === 'update' ? update : rebuild)();
  expect(sizeOf(figuresOf(await readBuiltMap(out)))).toBe(4);
});
