import { fingerprint, packFile, unpackFile } from '@pn/core';
import { hubZones } from '@pn/protocol';
import { computeHubTables, loadHubTables, planHub } from '@pn/protocol/hub-tables';
import { measureHubTables } from '@pn/protocol/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeIndex, encodeIndex } from '../../dist/hub/index-file.js';
import { cutZones } from '../../dist/hub/zones.js';
import { probeTrip } from './probe.js';
import { makeHubTown, runHubTrip } from './town.js';

const ZONES_FRAME = 16;
const town = await makeHubTown(3, { side: 6, coreSize: 4, zoneJunctions: 8 });
const { graph, tripMap, routes } = town;
const zones = hubZones(tripMap);
const agreeing = { client: { nameZones: true, smallestZone: 8 } };
const zonesOf = ({ start, destination }) => [graph.junctionOf[start], destination].map(zones.zoneOf);

test('zones are runs of one size from 0 that cover the map, and a short last run joins the one before', () => {
  const law = fc.property(fc.integer({ min: 1, max: 250 }), fc.nat(9), (junctions, bits) => {
    const cut = cutZones({ junctions }, 2 ** bits);
    const spans = Array.from({ length: cut.count }, (_, zone) => cut.spanOf(zone));
    expect(spans.flatMap(({ first, past }, zone) => Array(past - first).fill(zone))).toEqual(
      Array.from({ length: junctions }, (_, junction) => cut.zoneOf(junction)),
    );
    for (const [zone, { first, past }] of spans.entries()) {
      expect(first).toBe(zone * 2 ** bits);
      expect(past - first).toBeGreaterThanOrEqual(Math.min(junctions, 2 ** bits));
      expect(past - first).toBeLessThan(2 * 2 ** bits);
    }
  });
  fc.assert(law);
});

test('between any two zones a trip gives the fastest route on the whole map, and names those two', async () => {
  expect(zones.count).toBeGreaterThan(2);
  const longest = new Map(
    routes.toSorted((a, b) => a.exits.length - b.exits.length).map((route) => [`${zonesOf(route)}`, route]),
  );
  expect(longest.size).toBe(zones.count ** 2);
  for (const route of longest.values()) {
    const trip = await runHubTrip(town, route, { ...agreeing, server: { arrivalTime: true } });
    expect([trip.route.exits, trip.result.liveSeconds]).toEqual([route.exits, route.seconds]);
    const named = trip.sent.filter(({ frame }) => frame[0] === ZONES_FRAME);
    expect(named.map(({ frame }) => [...frame.subarray(1)])).toEqual([zonesOf(route)]);
  }
});

test('zones change no table, and a trip scans less with them', () => {
  const given = { map: town.map, hash: tripMap.hash };
  const whole = computeHubTables(given, { ...town.plan, zoneJunctions: 0 }, town);
  expect([whole.source, whole.destination]).toEqual([town.tables.source, town.tables.destination]);
  expect(hubZones({ ...tripMap, index: whole.index })).toBeUndefined();
  const [zoned, all] = [town.tables, whole].map((tables) => measureHubTables(tables, tripMap).scannedBytes);
  expect(zoned).toBeLessThan(all);
});

test('two trips between the same zones send frames of the same sizes at the same times', async () => {
  const alike = routes.filter((route) => `${zonesOf(route)}` === '1,1');
  const outlines = [];
  for (const route of [alike[0], alike.at(-1), alike.find(({ exits }) => exits.length > 1)]) {
    const { sent } = await runHubTrip(town, route, agreeing);
    outlines.push(sent.map(({ frame, time }) => [frame[0], frame.length, time]));
  }
  expect(outlines.slice(1)).toEqual([outlines[0], outlines[0]]);
});

test.each([
  [{}, /pass nameZones/],
  [{ nameZones: 'yes', smallestZone: 8 }, /pass nameZones/],
  [{ nameZones: true }, /none of fewer than 16384/],
  [{ nameZones: true, smallestZone: 9 }, /none of fewer than 9/],
  [{ nameZones: true, smallestZone: Number.NaN }, /smallestZone/],
])('with %o nothing is sent', async (client, cause) => {
  const { error, sent } = await runHubTrip(town, routes[0], { client });
  expect([error.message, sent]).toEqual([expect.stringMatching(cause), []]);
});

test('a server refuses a zone that it does not have', async () => {
  const up = (frame) => [frame[0] === ZONES_FRAME ? Uint8Array.of(ZONES_FRAME, 0, zones.count) : frame];
  const { serverError } = await runHubTrip(town, routes[0], { ...agreeing, up });
  expect(serverError).toMatchObject({ code: 'bad-message', message: expect.stringMatching(/named a zone/) });
});

test("a client that reads another record of its zone than its key's wins no pad key", async () => {
  const route = routes.find((each) => `${zonesOf(each)}` === '1,2' && each.destination % 8 === 0);
  const honest = await probeTrip(town, route);
  const cheat = await probeTrip(town, route, { fetched: ([start, end]) => [start, end + 1] });
  expect([honest.padKeysWon > 0, cheat.padKeysWon]).toEqual([true, 0]);
});

test('a damaged index with zones is refused, or is the one encoding of what it says', () => {
  const format = { name: 'index', magic: 'PN-INDEX', version: 1 };
  const { payload } = unpackFile(format, tripMap.index);
  const tail = fc.integer({ min: payload.length - 3 * zones.count, max: payload.length - 1 });
  const law = fc.property(tail, fc.nat(255), fc.boolean(), (at, byte, cuts) => {
    const file = packFile(format, cuts ? payload.subarray(0, at) : payload.with(at, byte));
    try {
      return (
        `${fingerprint(encodeIndex(decodeIndex(file, tripMap), tripMap.hash))}` === `${fingerprint(file)}`
      );
    } catch (error) {
      return error.code === 'bad-input';
    }
  });
  fc.assert(law);
});

test("tables whose index misstates a zone's slots are not loaded, and a size must be a power of two", async () => {
  const index = decodeIndex(tripMap.index, tripMap);
  const source = { ...index.source, zones: index.source.zones.map((zone) => ({ ...zone, coreSlots: 1 })) };
  const tables = { ...town.tables, index: encodeIndex({ ...index, source }, tripMap.hash) };
  await expect(loadHubTables(tables, tripMap)).rejects.toThrow(/do not match its core slots/);
  expect(() => planHub(town.map, { zoneJunctions: 12 })).toThrow(/power of two/);
});
