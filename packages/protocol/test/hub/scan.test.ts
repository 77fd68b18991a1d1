import { seededRandom, toHex, wordsOf } from '@pn/core';
import { ringPir } from '@pn/pir';
import { joinScan } from '@pn/protocol/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HubDerivations } from '../../dist/hub/derivations.js';
import { indexOf } from '../../dist/hub/index-file.js';
import { HubLayout } from '../../dist/hub/layout.js';
import { withCount } from '../../dist/hub/route.js';
import { openCore, openEnds } from '../../dist/hub/server/databases.js';
import { drawSecrets } from '../../dist/hub/server/secrets.js';
import { offsetsOf, placesInZone } from '../../dist/hub/tables.js';
import { plainCore, plainEnds, slotOf } from './plain-databases.js';
import { makeHubTown, runHubTrip, threeRoutes } from './town.js';

const town = await makeHubTown(5, { side: 5, coreSize: 4, zoneJunctions: 8 });
const index = indexOf(town.tripMap.index, town.tripMap);

/** The town's tables with noise for slots of any length, so that every stray word shows. */
function noisyTables(side, terms, random) {
  const noise = (slots, hops) =>
    wordsOf(random(4 * slots * (2 + hops / 16))).map((word, at) =>
      at % (2 + hops / 16) ? word : word % (hops + 2),
    );
  const localSlots = noise(offsetsOf(index[side]).stops.at(-1), terms.localHops);
  const coreSlots = noise(index[side].coreSlots, terms.coreHops);
  return { ...town.loaded, ...terms, [side]: { ...town.loaded[side], localSlots, coreSlots } };
}

function readInRuns(source, { records, recordBytes }, run) {
  const whole = new Uint8Array(records * recordBytes);
  // Last run first, as a thread may come to them.
  for (let first = run * Math.floor((records - 1) / run); first >= 0; first -= run) {
    const count = Math.min(run, records - first);
    source(first, count, whole.subarray(first * recordBytes, (first + count) * recordBytes));
  }
  return whole;
}

test('the kernel writes the databases of its plain twin, in runs of any length', () => {
  const hops = fc.constantFrom(32, 64, 96, 320);
  const law = fc.property(
    fc.record({ localHops: hops, coreHops: hops, arrivalTime: fc.boolean() }),
    fc.constantFrom('source', 'destination'),
    fc.nat(index.zones.count - 1),
    fc.integer({ min: 1, max: 40 }),
    (terms, side, zone, run) => {
      const random = seededRandom(`${run} ${zone}`);
      const tables = noisyTables(side, terms, random);
      const layout = new HubLayout(index, terms, ringPir);
      const scanned = layout.zones[side][zone];
      const encryption = {
        ...drawSecrets(layout, tables, new HubDerivations({ id: random(32) }), random)[side],
        salt: random(32),
        endKeys: random(16 * (scanned.zone.past - scanned.zone.first)),
        places: placesInZone(tables[side], index[side], scanned.zone),
      };
      const parts = { side, layout, scanned, tables, encryption };
      expect(toHex(readInRuns(openEnds(parts), scanned.ends, run))).toBe(toHex(plainEnds(parts)));
      expect(toHex(readInRuns(openCore(parts), scanned.core, run))).toBe(toHex(plainCore(parts)));
    },
  );
  fc.assert(law, { numRuns: 30 });
});

test('the mark that ends a slot gives back its count, whatever its exits and its time', () => {
  const law = fc.property(fc.array(fc.nat(3), { maxLength: 63, size: 'max' }), fc.nat(), (exits, time) => {
    const stored = Uint32Array.of(exits.length, 0, 0, 0, 0, time);
    for (const [hop, exit] of exits.entries()) stored[1 + (hop >> 4)] |= exit << (2 * (hop & 15));
    const read = withCount(Uint32Array.from(slotOf(stored, 0, 64, true, 0)), 64);
    expect([read[0], read.at(-1)]).toEqual([exits.length, time]);
  });
  fc.assert(law);
});

const help = (scan) => joinScan(structuredClone(scan), town.loaded, town.tripMap);
const later = (work) => Promise.resolve().then(work);

test.each([
  ['does it all', async (scan) => [help(scan)]],
  ['comes too late', (scan) => later(() => [help(scan)])],
  ['is busy after all', async () => []],
  ['takes the parts and is lost', async (scan) => void help(scan)],
  ['fails', (scan) => later(() => Promise.reject(help(scan)))],
])('a trip gives the same route when its helper %s', async (_, ask) => {
  const [long] = threeRoutes(town);
  let calls = 0;
  const scanHelpers = { available: () => ++calls, ask };
  const client = { nameZones: true, smallestZone: 8 };
  const { route } = await runHubTrip(town, long, { client, server: { scanHelpers } });
  expect([route.exits, calls]).toEqual([long.exits, 2]);
});
