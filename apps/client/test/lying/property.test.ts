import { findJourney } from '@pn/client';
import { toHex } from '@pn/core';
import { surroundingsOf } from '@pn/graph/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../../test/commands.js';
import { writeRegion } from '../../../../test/region-files.js';
import { writeTown } from '../../../../test/town-files.js';
import { buildMap } from '../../../server/dist/index.js';
import { CAFES, cacheHolding, liar, pinOf, stockOf } from './liar.js';

const folder = scratchFolder();
const region = await writeRegion(folder);
const [west, east, highways] = await Promise.all(region.folders.map(stockOf));
/** Crooked towns with one-way streets and loops: one that overlaps the western grid, and one apart. */
const towns = [];
for (const [name, lat] of [
  ['overlapping', 48],
  ['apart', 48.1],
]) {
  const { mapFile, speedsFile, out } = writeTown(folder, name, { side: 4, lat });
  await buildMap(mapFile, { out, speeds: [speedsFile] });
  towns.push(await stockOf(out));
}

const mostly = (usual, ...rare) =>
  fc.oneof({ weight: 14, arbitrary: fc.constant(usual) }, fc.constantFrom(...rare));
const offer = (name, stocks) =>
  fc.record({
    name: mostly(name, 'a', 'a\u200b'),
    stock: fc.constantFrom(...stocks),
    box: mostly('true', 'north', 'south', 'world'),
    junctions: mostly(undefined, 50_009),
    suites: fc.oneof(
      { weight: 4, arbitrary: fc.constant(['hub', 'lean']) },
      fc.constantFrom(null, ['lean'], ['hub']),
    ),
    index: fc.oneof({ weight: 3, arbitrary: mostly('true', 'noise') }, fc.constant('false')),
    details: mostly('true', 'none', 'false', 'noise'),
    places: mostly('true', undefined, 'moved', 'noise'),
  });
const waypoints = fc.array(fc.constantFrom(...region.gates, region.remote, { lat: 48.1, lon: 11 }), {
  minLength: 1,
  maxLength: 2,
});

const serverOf = ({ cities, roads, waypoints, ...rest }) => ({
  ...rest,
  cities,
  offers: [...cities, roads],
  intercity: {
    highways: roads.name,
    cities: cities.map(({ name }, i) => ({ name, waypoints: waypoints[i] })),
  },
});

const lies = fc
  .record({
    cities: fc.tuple(offer('a', [west, towns[0]]), offer('b', [east, west, ...towns])),
    roads: offer('roads', [highways]),
    waypoints: fc.oneof(fc.constant(region.gates.map((gate) => [gate])), fc.tuple(waypoints, waypoints)),
    byHash: fc.boolean(),
    missing: fc.oneof({ weight: 9, arbitrary: fc.constant(undefined) }, fc.nat(6)),
    mishap: fc.option(
      fc.record({ frame: fc.nat(24), kind: fc.constantFrom('ones', 'ones', 'short', 'refusal', 'hang up') }),
      { freq: 3 },
    ),
  })
  .map(serverOf);

/** A city, a street, how far along it, and the milliseconds that working on that place takes. */
const end = fc.tuple(fc.nat(1), fc.nat(), fc.constantFrom(0, 0.4), fc.nat(10));

/** A place on one of some maps. Snapping it takes time on the client's clock. */
function placeOf([city, street, share, work], stocks, clock) {
  const { streets } = surroundingsOf(stocks[city % stocks.length].map);
  const [first, second] = streets[street % streets.length].nodes;
  let reads = 0;
  return {
    lon: first.lon + share * (second.lon - first.lon),
    get lat() {
      if (++reads === 12) clock.time += work;
      return first.lat + share * (second.lat - first.lat);
    },
  };
}

async function view(lie, user, ends) {
  const { stock, name } = lie.cities[0];
  const { server, clock, seen } = liar(lie, user.includes('cache') ? { cache: cacheHolding(stock) } : {});
  const stocks = /pin|map/.test(user) ? [stock] : lie.cities.map((city) => city.stock);
  const [from, to] = ends.map((each) =>
    each === 'off the map'
      ? { lat: 0, lon: 0 }
      : typeof each === 'string'
        ? each
        : placeOf(each, stocks, clock),
  );
  const named = [];
  const consent = (origin, goal) => void named.push(origin.entry.name, goal.entry.name);
  const wishes = {
    pin: { pin: toHex(stock.hash) },
    'full-pin': { pin: pinOf({ stock, places: 'true' }) },
    map: { map: name },
    consent: { consent },
    silent: {},
  }[user.split(' ')[0]];
  // A program that shows hops is slower for a longer route, within its allowance.
  const onHops = user.includes('hops') ? (hops) => (clock.time += 5 + Math.min(hops.length, 15)) : undefined;
  const error = await findJourney(server, { from, to, ...wishes }, { clock, onHops }).then(
    () => undefined,
    (caught) => caught,
  );
  if (error && error.name !== 'PnError') throw error;
  // What the program does next must not show the route either.
  await server.list().catch(() => {});
  const firstTrip = seen.findIndex(({ what }) => what.startsWith('WS'));
  return {
    seen,
    named,
    beforeTrips: seen.slice(0, firstTrip < 0 ? -1 : firstTrip),
    trips: seen.filter(({ what }) => what.startsWith('WS')).length,
  };
}

test('a lying server sees the same, at the same times, for any two pairs of ends, but for the cities that the user names', async () => {
  const users = fc.constantFrom(
    'silent',
    'silent with hops',
    'consent',
    'pin',
    'pin and cache',
    'full-pin',
    'full-pin and cache',
    'map',
  );
  const tripCounts = [];
  const law = fc.asyncProperty(
    lies,
    users,
    fc.tuple(end, end),
    fc.tuple(end, end),
    async (lie, user, one, other) => {
      const first = await view(lie, user, one);
      const second = await view(lie, user, other);
      expect(second.beforeTrips).toEqual(first.beforeTrips);
      if (String(first.named) === String(second.named)) expect(second.seen).toEqual(first.seen);
      tripCounts.push(first.trips);

      const refused = await view(lie, user, [one[0], 'off the map']);
      expect(refused.trips).toBe(0);
      const requests = ({ beforeTrips }) => beforeTrips.map(({ what }) => what);
      expect(requests(refused)).toEqual(user.includes('cache') ? [] : requests(first));
    },
  );
  // Few lies leave a trip on each of the three maps, so every seed gets a server that tells the truth.
  const cities = [
    { name: 'a', stock: west },
    { name: 'b', stock: east },
  ];
  const truth = serverOf({
    cities,
    roads: { name: 'roads', stock: highways },
    waypoints: region.gates.map((gate) => [gate]),
  });
  const across = [
    [0, 0, 0, 0],
    [1, 0, 0, 5],
  ];
  await fc.assert(law, {
    numRuns: Number(process.env.PN_FUZZ_RUNS ?? 500) / 10 + 1,
    examples: [[truth, 'silent', across, across.map(([city]) => [city, 3, 0.4, 9])]],
  });
  for (const count of [0, 1, 3]) expect(tripCounts, `a run with ${count} trips`).toContain(count);
});

test('under a pin, whatever the server does to the places, it sees the same for any two pairs of names', async () => {
  const names = fc.tuple(fc.constantFrom(...CAFES), fc.constantFrom(...CAFES));
  const tripCounts = [];
  const law = fc.asyncProperty(
    fc.constantFrom('true', 'true', 'half', 'moved', 'noise', undefined),
    fc.option(fc.constantFrom('half', 'moved'), { nil: undefined, freq: 2 }),
    fc.constantFrom('pin', 'full-pin', 'full-pin and cache'),
    names,
    names,
    async (places, swapped, user, one, other) => {
      const town = {
        name: 'a',
        stock: towns[0],
        places,
        swapped: swapped && { places: towns[0].placesFiles[swapped] },
      };
      const lie = { cities: [town], offers: [town] };
      const first = await view(lie, user, one);
      const second = await view(lie, user, other);
      expect(second.seen).toEqual(first.seen);
      tripCounts.push(first.trips);
    },
  );
  const ends = [CAFES.slice(0, 2), CAFES.slice(4)];
  const examples = [
    ['true', undefined, 'full-pin', ...ends],
    ['half', undefined, 'pin', ...ends],
    ['true', 'half', 'full-pin', ...ends],
  ];
  await fc.assert(law, { numRuns: 15, examples });
  expect(tripCounts.slice(0, 3)).toEqual([1, 0, 0]);
});
