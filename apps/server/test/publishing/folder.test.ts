import { mkdirSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PnError, packFile, unpackFile } from '@pn/core';
import { formatSpeeds } from '@pn/roads';
import { buildMap, readBuiltMap, updateTraffic, verifyMap, watchTraffic } from '@pn/server';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { BIN, run, scratchFolder } from '../../../../test/commands.js';
import { writeTown, writeTree } from '../../../../test/town-files.js';
import { decodeTables, encodeTables } from '../../dist/tables/lean/file.js';

const folder = scratchFolder();
const contentsOf = (out) =>
  Object.fromEntries(readdirSync(out).map((name) => [name, readFileSync(join(out, name))]));
const tablesPath = (out) =>
  join(
    out,
    readdirSync(out).find((name) => name.startsWith('tables')),
  );

async function built(name, options = {}, shape = {}) {
  const town = writeTown(folder, name, shape);
  await buildMap(town.mapFile, { out: town.out, speeds: [town.speedsFile], ...options });
  return town;
}

function speedsFile(name, rows) {
  writeFileSync(join(folder, name), formatSpeeds(rows));
  return join(folder, name);
}

test('every route of a built map is the fastest, and private speeds change no byte of the public map', async () => {
  const law = fc.asyncProperty(fc.nat(), async (seed) => {
    const { out, mapFile } = await built(seed, {}, { side: 6, closed: 0.1 });
    const { map, file } = await readBuiltMap(out);
    expect(await verifyMap(out)).toEqual({ pairs: map.graph.states * map.graph.junctions, wrong: 0 });
    await buildMap(mapFile, { out });
    expect((await readBuiltMap(out)).file).toEqual(file);
  });
  await fc.assert(law, { numRuns: 6 });
});

test('a map large enough for worker threads builds and verifies', async () => {
  const { mapFile, out } = writeTree(folder, 'large', 9);
  await buildMap(mapFile, { out });
  const { pairs, wrong } = await verifyMap(out);
  expect([pairs > 500_000, wrong]).toEqual([true, 0]);
});

test('the tables are readable by their owner alone', async () => {
  const { out } = await built('modes');
  const modes = readdirSync(out)
    .sort()
    .map((name) => [name.replace(/[-.].*/, ''), statSync(join(out, name)).mode & 0o777]);
  expect(Object.fromEntries(modes)).toEqual({
    details: 0o644,
    hub: 0o600,
    index: 0o644,
    map: 0o644,
    sources: 0o600,
    tables: 0o600,
  });
});

test.each([
  {
    fault: 'a wrong sign',
    change: (tables) => ({
      sources: tables.sources.map((value, i) => (i < 8 * tables.rank ? -value : value)),
    }),
  },
  { fault: 'too few rounds', change: (tables) => ({ longestPath: tables.longestPath - 1 }) },
  { fault: 'too few product bits', change: () => ({ productBits: 1 }) },
])('verify finds $fault under a good checksum', async ({ change }) => {
  const { out } = await built('tampered');
  const { tables, hash } = await readBuiltMap(out);
  writeFileSync(tablesPath(out), encodeTables({ ...tables, ...change(tables) }, hash));
  expect((await verifyMap(out)).wrong).toBeGreaterThan(0);
});

test('mutated tables are refused, or are the one encoding of what they say', async () => {
  const { out } = await built('fuzzed', {}, { side: 2 });
  const { map, hash } = await readBuiltMap(out);
  const format = { name: 'tables', magic: 'PN-TABLES', version: 1 };
  const { payload } = unpackFile(format, readFileSync(tablesPath(out)));
  const place = fc.oneof(fc.nat(60), fc.nat(payload.length - 1));
  const law = fc.property(
    fc.array(fc.tuple(place, fc.nat(255)), { maxLength: 3 }),
    fc.option(place),
    (edits, end) => {
      const changed = Uint8Array.from(payload);
      for (const [at, byte] of edits) changed[at] = byte;
      const file = packFile(format, changed.subarray(0, end ?? undefined));
      try {
        return Buffer.compare(encodeTables(decodeTables(file, map.graph, hash), hash), file) === 0;
      } catch (error) {
        return error instanceof PnError;
      }
    },
  );
  fc.assert(law, { numRuns: Number(process.env.PN_FUZZ_RUNS ?? 500) });
});

test('a build or an update that fails, is stopped or meets a full disk leaves the previous one whole', async () => {
  const { out, mapFile, speedsFile } = await built('kept');
  const other = writeTown(folder, 'other');
  const before = contentsOf(out);
  writeFileSync(join(folder, 'bad.csv'), '1,2,30\n1,2,fast\n');
  await expect(buildMap(other.mapFile, { out, speeds: [join(folder, 'bad.csv')] })).rejects.toThrow(/line 2/);
  await expect(updateTraffic(out, [join(folder, 'bad.csv')])).rejects.toThrow(/line 2/);
  const stopping = new AbortController();
  const stopped = buildMap(mapFile, { out, signal: stopping.signal, onProgress: () => stopping.abort() });
  await expect(stopped).rejects.toThrow(/abort/);

  for (const command of [
    ['build', other.mapFile, '--out', out],
    ['traffic', out, speedsFile],
  ]) {
    const { status, stderr } = await run('sh', [
      '-c',
      'ulimit -f 1; exec "$@"',
      'sh',
      process.execPath,
      BIN.server,
      ...command,
    ]);
    expect([status, stderr.trimEnd().split('\n').at(-1)]).toEqual([
      1,
      expect.stringMatching(/cannot write to .*file size/),
    ]);
  }
  expect(contentsOf(out)).toEqual(before);
});

test('what a killed writer leaves is ignored by readers, and cleared by the next writer', async () => {
  const { out, speedsFile } = await built('killed');
  const before = await readBuiltMap(out);
  const own = readdirSync(out);
  for (const name of [
    '.partial.pn',
    '.partial-3.pn',
    'tables-0123456789abcdef.pn',
    'hub-0123456789abcdef.pn',
    'index-0123456789abcdef.pn',
    'notes.txt',
  ])
    writeFileSync(join(out, name), 'half');
  mkdirSync(join(out, '.lock'));
  utimesSync(join(out, '.lock'), 0, 0);
  expect((await readBuiltMap(out)).tables).toEqual(before.tables);
  await updateTraffic(out, [speedsFile]);
  expect(readdirSync(out).sort()).toEqual([...own, 'notes.txt'].sort());
});

test('an update replaces the speeds as a build would, and keeps the public map, the spares and the note', async () => {
  const { out, mapFile, speeds } = await built('updated', {
    spareRounds: 4,
    spareColumns: 2,
    note: 'from probes',
  });
  const before = await readBuiltMap(out);
  const few = speedsFile(
    'few.csv',
    speeds.slice(0, 9).map((row) => ({ ...row, speed: 3 })),
  );
  const outcome = await updateTraffic(out, [few]);
  expect(outcome).toMatchObject({ tablesVersion: 2, spareRounds: 4, spareColumns: 2, note: 'from probes' });
  const after = await readBuiltMap(out);
  await buildMap(mapFile, { out: `${out}-afresh`, speeds: [few] });
  expect(after.tables.weights).toEqual((await readBuiltMap(`${out}-afresh`)).tables.weights);
  expect(after.tables.weights).not.toEqual(before.tables.weights);
  expect(after.file).toEqual(before.file);
  expect((await verifyMap(out)).wrong).toBe(0);
});

test('of updates in any order, the speeds handed in last stay', async () => {
  const law = fc.asyncProperty(
    fc.shuffledSubarray([2000, 3000, 4000], { minLength: 3 }),
    fc.nat(),
    async (times, seed) => {
      const { out, speedsFile } = await built(`race-${seed}`, { requestedAt: 1000 }, { side: 2, oneWay: 0 });
      await Promise.all(
        times.map((requestedAt) => updateTraffic(out, [speedsFile], { requestedAt, note: `${requestedAt}` })),
      );
      expect((await readBuiltMap(out)).tables.note).toBe('4000');
      expect((await updateTraffic(out, [speedsFile], { requestedAt: 3500 })).superseded).toBe(true);
    },
  );
  await fc.assert(law, { numRuns: 3 });
});

test('a new map replaces later traffic on the old one, but not a later build', async () => {
  const { out, speedsFile } = await built('rebuilt', { requestedAt: 1000 });
  await updateTraffic(out, [speedsFile], { requestedAt: 4000 });
  const rebuild = (name, requestedAt) => buildMap(writeTown(folder, name).mapFile, { out, requestedAt });
  const newer = await rebuild('newer', 3000);
  expect(newer.superseded).toBe(false);
  expect(await rebuild('older', 2000)).toMatchObject({ superseded: true, mapHash: newer.mapHash });
});

test('a watch outlives a bad file, and skips to the newest version', async () => {
  const { out, speeds } = await built('watched');
  const write = (speed) =>
    speedsFile(
      'watched-feed.csv',
      speeds.map((row) => ({ ...row, speed })),
    );
  const feed = write(10);
  const updates = [];
  const faults = [];
  const stopping = new AbortController();
  const watching = watchTraffic(out, [feed], {
    signal: stopping.signal,
    onUpdate: (outcome) => updates.push(outcome),
    onFault: (error) => faults.push(error.message),
  });
  await vi.waitFor(() => expect(updates).toHaveLength(1), 30_000);
  writeFileSync(feed, '1,2,30\n1,2,fast\n');
  await vi.waitFor(() => expect(faults).toEqual([expect.stringMatching(/line 2/)]), 30_000);
  for (const speed of [20, 30, 40]) write(speed);
  await vi.waitFor(() => expect(updates).toHaveLength(2), 30_000);
  stopping.abort();
  await watching;

  const followed = (await readBuiltMap(out)).tables;
  await updateTraffic(out, [feed]);
  expect([followed.version, followed.weights]).toEqual([3, (await readBuiltMap(out)).tables.weights]);
});
