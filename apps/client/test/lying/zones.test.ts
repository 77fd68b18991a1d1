import { findJourney, findMap, followRoute, zonesOf } from '@pn/client';
import { toHex } from '@pn/core';
import { positionBetween } from '@pn/graph/internal';
import { hub, lean } from '@pn/protocol';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../../test/commands.js';
import { writeRegion } from '../../../../test/region-files.js';
import { writeTown } from '../../../../test/town-files.js';
import { buildMap } from '../../../server/dist/index.js';
import { inZones, liar, pinOf, stockOf } from './liar.js';

const folder = scratchFolder();
const { mapFile, out } = writeTown(folder, 'town', { side: 5 });
await buildMap(mapFile, { out });
const whole = await stockOf(out);
const stock = await inZones(whole, 4);
const offers = [{ name: 'town', stock }];
const { junctions, streets } = stock.map;
const far = { from: junctions[0], to: junctions.at(-1) };

async function view(journey, options, lie = { offers }) {
  const { server, clock, seen } = liar(lie);
  const outcome = await findJourney(server, journey, { clock, smallestZone: 2, ...options }).then(
    (answer) => ({ answer }),
    (error) => ({ error }),
  );
  const heard = (word) => seen.map(({ what }) => what).filter((what) => what.startsWith(word));
  return { ...outcome, seen, trips: heard('WS').length, named: heard('zones') };
}

const place = fc.tuple(fc.nat(streets.length - 1), fc.constantFrom(0, 0.3, 0.7)).map(([street, share]) => {
  const { nodes } = streets[street];
  return positionBetween(nodes[0], nodes[1], share);
});
const journeyOf = (places) => ({ from: places[0], via: places.slice(1, -1), to: places.at(-1) });
const journeys = fc.array(place, { minLength: 2, maxLength: 4 }).map(journeyOf);

test('the traveller is asked once, about exactly the zones that the trips then name', async () => {
  const law = fc.asyncProperty(journeys, async (journey) => {
    const questions = [];
    const { answer, named } = await view(journey, { nameZones: (question) => questions.push(question) > 0 });
    expect(questions).toHaveLength(1);
    const [{ trips, zones, disclosure }] = questions;
    expect(named).toEqual(trips.map(({ from, to }) => `zones ${from.number} ${to.number}`));
    expect(named).toHaveLength(journey.via.length + 1);
    expect(new Set(zones)).toEqual(new Set(trips.flatMap(({ from, to }) => [from, to])));
    expect(disclosure.filter((line) => line.startsWith('  zone'))).toHaveLength(zones.length);
    expect(answer.zones).toEqual(trips);
  });
  await fc.assert(law, { numRuns: 8, examples: [[journeyOf([far.to, far.to, far.from])]] });
});

test('a traveller who declines, or gives anything but true, shows the same for any places', async () => {
  const law = fc.asyncProperty(journeys, fc.constantFrom(false, undefined, 'yes'), async (journey, reply) => {
    const places = journey.via.map(() => far.to);
    const one = await view(journey, { nameZones: () => reply });
    const other = await view({ ...far, via: places }, { nameZones: async () => reply });
    expect(one).toMatchObject({ trips: 0, error: { code: 'denied' }, seen: other.seen });
  });
  await fc.assert(law, { numRuns: 8 });
});

test.each([
  ['no consent', {}, {}, /--name-zones.*--suite lean/],
  ['consent to cities alone', { consent() {} }, {}, /--name-zones/],
  ['small zones', {}, { nameZones: true, smallestZone: undefined }, /--smallest-zone 4/],
  ['a pin of the map alone', { pin: toHex(stock.hash) }, { nameZones: true }, /give the full pin/],
  ['an option of the wrong type', {}, { nameZones: 'false' }, /true, false or a function/],
])(
  'with %s a journey is refused before its ends are read, and takes no other suite',
  async (_, wishes, options, words) => {
    const { error, trips } = await view({ from: 'nowhere', to: 'nowhere', ...wishes }, options);
    expect(error.message).toMatch(words);
    expect(trips).toBe(0);
  },
);

test('the question doubts the junctions unless they are pinned', async () => {
  const doubts = async (pin) => {
    const lines = [];
    await view({ ...far, pin }, { nameZones: ({ disclosure }) => void lines.push(...disclosure) });
    return lines.some((line) => line.includes("the server's word"));
  };
  expect([await doubts(), await doubts(pinOf(offers[0]))]).toEqual([true, false]);
});

test('one who agrees in advance is warned too, unless the map is pinned or has no zones', async () => {
  const warnings = async (pin, lie?) => {
    const notices = [];
    const onNotice = (notice) => notices.push(notice);
    const { trips } = await view({ ...far, pin, onNotice }, { nameZones: true }, lie);
    expect(trips).toBe(1);
    return notices.filter((notice) => notice.includes("the server's word")).length;
  };
  expect(await warnings(undefined)).toBe(1);
  expect(await warnings(pinOf(offers[0]))).toBe(0);
  expect(await warnings(undefined, { offers: [{ name: 'town', stock: whole }] })).toBe(0);
});

test('lean, and a map without zones, name none and ask nothing', async () => {
  const nameZones = () => expect.unreachable();
  const onLean = await view({ ...far, pin: pinOf(offers[0]) }, { nameZones, suite: lean });
  const onWhole = await view(far, { nameZones }, { offers: [{ name: 'town', stock: whole }] });
  for (const { answer, named } of [onLean, onWhole]) expect([answer.zones, named]).toEqual([undefined, []]);
});

test('zones hold every junction once, each within its box, and list their towns', async () => {
  const { server } = liar({ offers });
  const city = await server.loadIndex(await server.load(findMap(await server.list())));
  const zones = zonesOf(city);
  const owners = zones.flatMap((zone) => Array(zone.junctions).fill(zone));
  expect(owners).toHaveLength(junctions.length);
  for (const [i, { lat, lon }] of junctions.entries()) {
    const [west, south, east, north] = owners[i].bounds;
    expect(west <= lon && lon <= east && south <= lat && lat <= north).toBe(true);
  }
  const spread = junctions.map((_, i) => ({ lat: i / 10, lon: 0 }));
  const features = [{ names: ['East\u001bham'], category: 'town', position: spread[5] }];
  const [first, second] = zonesOf({ ...city, map: { ...city.map, junctions: spread, places: { features } } });
  expect([first.towns, second.towns]).toEqual([[], [expect.stringMatching(/^East.?ham$/)]]);
  expect(second.towns[0]).not.toContain('\u001b');
});

test('a drive is never refreshed in zones', async () => {
  const detours = { period: 20, resetRounds: 4, newDestination: false, duration: 1000 };
  const { server, requests } = liar({ offers, detours });
  const city = await server.load(findMap(await server.list()));
  const options = { suite: hub, nameZones: true, smallestZone: 4, position() {} };
  await expect(followRoute(server, city, far.from, far.to, options)).rejects.toThrow(/not refreshed/);
  expect(requests().filter((request) => request.startsWith('WS'))).toEqual([]);
});

test('between cities, zones need both consents, and no trip is made to keep another company', async () => {
  const region = await writeRegion(folder);
  const [west, east, roads] = await Promise.all(region.folders.map(stockOf));
  const cities = [
    { name: 'west', stock: await inZones(west, 2) },
    { name: 'east', stock: east },
  ];
  const joined = cities.map(({ name }, i) => ({ name, waypoints: [region.gates[i]] }));
  const lie = {
    offers: [...cities, { name: 'roads', stock: roads }],
    intercity: { highways: 'roads', cities: joined },
  };
  const ends = { from: west.map.junctions[0], to: east.map.junctions[0] };
  const consent = () => {};
  expect(await view(ends, { nameZones: true }, lie)).toMatchObject({
    trips: 0,
    error: { code: 'bad-input' },
  });
  expect(await view({ ...ends, consent }, {}, lie)).toMatchObject({ trips: 0, error: { code: 'bad-input' } });
  let asked = [];
  const nameZones = ({ trips }) => {
    asked = trips;
    return true;
  };
  const { named, trips } = await view({ ...ends, consent }, { nameZones }, lie);
  expect(trips).toBe(2);
  expect(named).toEqual(asked.map(({ from, to }) => `zones ${from.number} ${to.number}`));
  expect(asked).toMatchObject([{ from: { map: 'west' } }]);
});
