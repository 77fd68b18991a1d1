import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PnError, packFile } from '@pn/core';
import { formatSpeeds } from '@pn/roads';
import { buildMap, figuresOf, readBuiltMap, updateTraffic, verifyMap, watchTraffic } from '@pn/server';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { expectOneLine, runCommand, scratchFolder } from '../../../../test/commands.js';
import { way } from '../../../../test/random-network.js';
import { toOsm, writeTown, writeTree } from '../../../../test/town-files.js';
import { encodeHubTables } from '../../dist/tables/hub/file.js';
import { hubKind } from '../../dist/tables/hub/kind.js';
import { leanKind } from '../../dist/tables/lean/kind.js';

const folder = scratchFolder();
const server = (...args) => runCommand('server', args);
const pathOf = (out, stem) =>
  join(
    out,
    readdirSync(out).find((name) => name.startsWith(stem)),
  );
const versionsIn = async (out) =>
  Object.fromEntries(
    figuresOf(await readBuiltMap(out)).kinds.map(({ name, tablesVersion }) => [name, tablesVersion]),
  );

async function built(name, options = {}, shape = {}) {
  const town = writeTown(folder, name, shape);
  await buildMap(town.mapFile, { out: town.out, speeds: [town.speedsFile], ...options });
  return town;
}

function feed({ out, speeds }, speed) {
  writeFileSync(
    `${out}-feed.csv`,
    formatSpeeds(speeds.map((row, i) => ({ ...row, speed: speed + (i % 7) }))),
  );
  return `${out}-feed.csv`;
}

/** Holds every computation of `lean` until it is let go. */
function holdingLean() {
  const { compute } = leanKind;
  const held = [];
  const spy = vi.spyOn(leanKind, 'compute').mockImplementation(async (...given) => {
    await new Promise((resolve) => held.push(resolve));
    return compute(...given);
  });
  onTestFinished(() => spy.mockRestore());
  return { held, reached: (count) => vi.waitUntil(() => held.length === count, 30_000) };
}

test('through any updates, a folder has the kinds last asked for, on the speeds last given, and its public files stay', async () => {
  const step = fc.record({
    suites: fc.constantFrom(undefined, ['hub'], ['lean'], ['hub', 'lean'], ['ndss16', 'hub']),
    speed: fc.option(fc.integer({ min: 5, max: 80 })),
  });
  const law = fc.asyncProperty(
    fc.nat(),
    fc.array(step, { minLength: 3, maxLength: 5 }),
    async (seed, steps) => {
      const town = await built(`steps-${seed}`, { note: 'kept', spareRounds: 2 }, { side: 3, closed: 0.1 });
      const publicFiles = () => ['map', 'index'].map((stem) => readFileSync(pathOf(town.out, stem)));
      const first = publicFiles();
      let kinds = ['hub', 'lean'];
      let { tables } = await readBuiltMap(town.out);
      for (const { suites, speed } of steps) {
        await updateTraffic(town.out, speed === null ? 'stored' : [feed(town, speed)], { suites });
        kinds = suites?.map((name) => name.replace('ndss16', 'lean')).sort() ?? kinds;
        const now = await readBuiltMap(town.out);
        expect(now.held.map(({ kind }) => kind.name)).toEqual(kinds);
        if (speed !== null) tables = now.tables;
        for (const held of now.held) {
          const { weights, requestedAt } = tables;
          expect(held.tables).toMatchObject({
            weights,
            requestedAt,
            version: now.tables.version,
            note: 'kept',
            spare: { rounds: 2 },
          });
        }
        expect(readdirSync(town.out)).toHaveLength(3 + kinds.length + Number(kinds.includes('hub')));
        if (kinds.includes('hub')) expect(publicFiles()).toEqual(first);
      }
      expect((await verifyMap(town.out)).wrong).toBe(0);
    },
  );
  await fc.assert(law, { numRuns: 6 });
});

test('an empty list of files clears the speeds, but not beside a choice of suites', async () => {
  const { out } = await built('emptied');
  const { weights } = (await readBuiltMap(out)).tables;
  await updateTraffic(out, [], { suites: ['hub'] });
  expect((await readBuiltMap(out)).tables.weights).toEqual(weights);
  await updateTraffic(out, []);
  expect((await readBuiltMap(out)).tables.weights).not.toEqual(weights);
});

test('a folder of hub alone keeps every released figure as a number, and dropping lean warns', async () => {
  const { out, mapFile } = await built('alone');
  const both = JSON.parse((await server('inspect', out, '--json')).stdout);
  const { stdout, stderr } = await server(
    'build',
    mapFile,
    '--out',
    out,
    '--suites',
    'hub',
    '--turn-costs',
    'off',
    '--json',
  );
  expect(stderr).toMatch(/Warning: the tables of lean are dropped/);
  const alone = JSON.parse(stdout);
  for (const [name, value] of Object.entries(both)) expect(typeof alone[name], name).toBe(typeof value);
  expect(alone).toMatchObject({ rounds: 3, d: 0, kinds: [{ name: 'hub', tablesVersion: 2 }] });
  expect((await server('inspect', out)).stdout).toMatch(/\nhub +3 rounds and [\d.]+ MB a trip/);
  expectOneLine(await server('traffic', out, '--watch'), 2, /--watch needs a file/);
});

test('in a new folder hub is there before lean is made, and a rebuild switches both together', async () => {
  const { held, reached } = holdingLean();
  const [town, other] = ['staged', 'restaged'].map((name) => writeTown(folder, name));
  const building = buildMap(town.mapFile, { out: town.out });
  await reached(1);
  expect(await versionsIn(town.out)).toEqual({ hub: 1 });
  held[0]();
  const { mapHash } = await building;
  expect(await versionsIn(town.out)).toEqual({ hub: 1, lean: 1 });

  const rebuilding = buildMap(other.mapFile, { out: town.out });
  await reached(2);
  expect(figuresOf(await readBuiltMap(town.out))).toMatchObject({
    mapHash,
    kinds: [{ tablesVersion: 1 }, { tablesVersion: 1 }],
  });
  held[1]();
  await rebuilding;
  expect([await versionsIn(town.out), readdirSync(town.out).length]).toEqual([{ hub: 2, lean: 2 }, 6]);
});

test('under a watch hub never waits for lean, which then skips to the newest speeds', async () => {
  const town = await built('lanes');
  const { held, reached } = holdingLean();
  const updates = [];
  const stopping = new AbortController();
  const watching = watchTraffic(town.out, [feed(town, 10)], {
    signal: stopping.signal,
    onUpdate: ({ tablesVersion }) => updates.push(tablesVersion),
  });
  await reached(1);
  for (const version of [3, 4]) {
    feed(town, 10 * version);
    await expect.poll(() => versionsIn(town.out), { timeout: 30_000 }).toEqual({ hub: version, lean: 1 });
  }
  held[0]();
  await reached(2);
  held[1]();
  await expect.poll(() => updates, { timeout: 30_000 }).toEqual([2, 4]);
  stopping.abort();
  await watching;
  expect(await versionsIn(town.out)).toEqual({ hub: 4, lean: 4 });
});

test('an update that is overtaken by the dropping of a kind does not bring it back', async () => {
  const town = await built('overtaken');
  const { held, reached } = holdingLean();
  const slow = updateTraffic(town.out, [feed(town, 20)]);
  await reached(1);
  await updateTraffic(town.out, 'stored', { suites: ['hub'] });
  held[0]();
  await slow;
  expect(await versionsIn(town.out)).toEqual({ hub: 3 });
});

test('a map that is beyond hub gets lean with a warning, unless hub was asked for', async () => {
  // One junction of 260 streets gives its ends more stops than a record can number.
  const spokes = Array.from({ length: 260 }, (_, i) => ({
    id: i + 2,
    lat: Math.sin(i / 42) / 100,
    lon: Math.cos(i / 42) / 100,
  }));
  const mapFile = join(folder, 'star.osm');
  const out = join(folder, 'star');
  writeFileSync(
    mapFile,
    toOsm({ nodes: [{ id: 1, lat: 0, lon: 0 }, ...spokes], ways: spokes.map((_, i) => way([0, i + 1])) }),
  );
  await expect(buildMap(mapFile, { out, turnCosts: 'off', suites: ['hub'] })).rejects.toMatchObject({
    code: 'bad-input',
    message: expect.stringMatching(/beyond the suite hub.*--bbox/),
  });
  const lines = [];
  await buildMap(mapFile, { out, turnCosts: 'off', onReport: (line) => lines.push(line) });
  expect([await versionsIn(out), lines.join('\n')]).toEqual([
    { lean: 1 },
    expect.stringMatching(/Warning: the map is beyond the suite hub/),
  ]);
});

test.each([
  {
    fault: 'a wrong exit',
    change: ({ source }) => ({
      source: { ...source, localSlots: source.localSlots.map((word, i) => word ^ Number(i % 4 === 1)) },
    }),
  },
  { fault: 'a wrong time', change: ({ exitTimes }) => ({ exitTimes: exitTimes.map((time) => time + 1) }) },
  {
    fault: 'routes for other speeds',
    change: ({ weights }) => ({ weights: weights.map((weight, i) => weight * (1 + (i % 5))) }),
  },
])('verify finds $fault in hub under a good checksum', async ({ change }) => {
  const { out } = await built('tampered', { suites: ['hub'] });
  const stored = await readBuiltMap(out);
  const tables = await hubKind.read(stored);
  writeFileSync(
    pathOf(out, 'hub'),
    Buffer.concat(encodeHubTables({ ...tables, ...change(tables) }, stored.hash)),
  );
  const { status, stderr } = await server('verify', out);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/routes are not the fastest with hub/)]);
});

test('a large map is built on a thread, and verify says that it samples', async () => {
  const { mapFile, out } = writeTree(folder, 'large', 11);
  await buildMap(mapFile, { out, suites: ['hub'], signal: new AbortController().signal });
  expect((await server('verify', out)).stdout).toMatch(
    /^With hub it samples: [\d,]+ of the [\d,]+ routes.* are the fastest/,
  );
});

test('hub tables or an index with any byte changed, or cut anywhere, are refused, and traffic mends them', async () => {
  const town = await built('damaged', {}, { side: 2 });
  const law = fc.asyncProperty(
    fc.constantFrom('hub', 'index'),
    fc.oneof(fc.nat(40), fc.nat()),
    fc.boolean(),
    async (stem, place, isCut) => {
      const whole = readFileSync(pathOf(town.out, stem));
      const at = place % whole.length;
      writeFileSync(pathOf(town.out, stem), isCut ? whole.subarray(0, at) : whole.with(at, whole[at] ^ 0x80));
      const error = await readBuiltMap(town.out).catch((caught) => caught);
      expect([error instanceof PnError, error.code, error.message]).toEqual([
        true,
        'bad-input',
        expect.stringContaining(`${stem}-`),
      ]);
      await updateTraffic(town.out, 'stored');
      expect((await verifyMap(town.out)).wrong).toBe(0);
    },
  );
  await fc.assert(law, { numRuns: 30 });
});

test('hub tables of a newer version say so, and are left alone', async () => {
  const { out, speedsFile } = await built('newer', {}, { side: 2 });
  const newer = Buffer.from(
    packFile({ name: '', magic: 'PN-HUB-TABLES', version: 99 }, Uint8Array.of(1, 0, 0, 0, 7)),
  );
  writeFileSync(pathOf(out, 'hub'), newer);
  await expect(updateTraffic(out, [speedsFile])).rejects.toThrow(/version 99 .* upgrade/);
  expect(readFileSync(pathOf(out, 'hub'))).toEqual(newer);
});

test('an update that makes hub lower its penalties says so', async () => {
  const town = await built('scaled', { suites: ['hub'] }, { side: 12 });
  const warningsAt = async (speed) => {
    const reports = [];
    writeFileSync(`${town.out}-all.csv`, formatSpeeds(town.speeds.map((row) => ({ ...row, speed }))));
    await updateTraffic(town.out, [`${town.out}-all.csv`], { onReport: (line) => reports.push(line) });
    return reports.filter((line) => line.includes('counts a closed street'));
  };
  expect(await warningsAt(30)).toEqual([]);
  expect(await warningsAt(0)).toEqual([expect.stringMatching(/^Warning: .* as (437|218|109) min/)]);
});
