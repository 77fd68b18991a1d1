import { findJourney, findRoute, followRoute, fullPinOf, openCity, Server } from '@pn/client';
import { fingerprint, toHex } from '@pn/core';
import { hub, lean } from '@pn/protocol';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../../test/commands.js';
import { writeTown } from '../../../../test/town-files.js';
import { buildMap } from '../../../server/dist/index.js';
import { liar, pinOf, stockOf } from './liar.js';

const { mapFile, out } = writeTown(scratchFolder(), 'town', { side: 4 });
await buildMap(mapFile, { out });
const stock = await stockOf(out);
const more = { weather: Uint8Array.of(1, 2, 3) };
const honest = { name: 'town', stock, more };
const mapPin = toHex(stock.hash);
const fullPin = pinOf(honest);

function emptyCache() {
  const files = new Map();
  return {
    files,
    get: async (hash) => files.get(hash),
    put: async (hash, file) => void files.set(hash, file),
  };
}

/** Also notes how many requests had been made at each reading of an end. */
async function attempt(offer, pin, { cache, suite, goal = -1 } = {}) {
  const { server, clock, requests } = liar({ offers: [offer] }, { cache });
  const readings = new Set();
  const start = stock.map.junctions[0];
  const to = stock.map.junctions.at(goal);
  const from = {
    lon: start.lon,
    get lat() {
      readings.add(requests().length);
      return start.lat;
    },
  };
  const outcome = await findJourney(server, { from, to, pin }, { clock, suite }).catch((error) => ({
    error,
  }));
  const files = requests().flatMap((request) => /files\/(\w+)$/.exec(request)?.[1] ?? []);
  return { ...outcome, files, readings: [...readings], requests: requests() };
}

const delayOf = ({ route }) => route.parts.reduce((sum, { delay }) => sum + delay, 0);

test('under a full pin every listed file comes before the ends are read, and then from the cache', async () => {
  const cache = emptyCache();
  const first = await attempt(honest, fullPin.toUpperCase(), { cache });
  expect([first.files, first.readings]).toEqual([
    ['index', 'details', 'weather'],
    [first.requests.length - 1],
  ]);
  const second = await attempt(honest, fullPin, { cache });
  expect([second.files, second.readings, second.route]).toEqual([[], [0], first.route]);
  expect(delayOf(second)).toBeGreaterThan(0);

  cache.files.set(toHex(fingerprint(more.weather)), Uint8Array.of(4));
  const third = await attempt(honest, fullPin, { cache });
  expect([third.files, third.readings]).toEqual([['weather'], [third.requests.length - 1]]);
});

test.for([
  ['other details', { details: 'false' }],
  ['no details', { details: 'none' }],
  ['another index', { index: 'false' }],
  ['a file less', { more: {} }],
  ['a file more', { more: { ...more, zones: more.weather } }],
  ['details that are not those listed', { swapped: { details: stock.trueDetails.map((byte) => byte ^ 1) } }],
  ['an unknown file that is not that listed', { swapped: { weather: Uint8Array.of(3, 2, 1) } }],
  ['a file that is withheld', { swapped: { weather: undefined } }],
])('under a full pin, a server with %s is refused before the ends are read', async ([, lie]) => {
  const { error, readings, requests } = await attempt({ ...honest, ...lie }, fullPin, { suite: lean });
  expect([error.name, readings, requests.filter((request) => request.startsWith('WS'))]).toEqual([
    'PnError',
    [],
    [],
  ]);
});

test('a server that breaks off leaves none of the further files in the cache', async () => {
  const cache = emptyCache();
  await attempt({ ...honest, swapped: { [Object.keys(more)[0]]: undefined } }, fullPin, { cache });
  expect([...cache.files.keys()]).toEqual([mapPin]);
});

test('under a pin of the map alone no other file is cached, and only the index is fetched', async () => {
  const cache = emptyCache();
  const pinned = await attempt({ ...honest, details: 'noise' }, mapPin, { cache });
  expect([pinned.files, [...cache.files.keys()], delayOf(pinned)]).toEqual([['index'], [mapPin], 0]);
});

test('without a pin the details are checked whole before the ends are read, and like the index never cached', async () => {
  const { error, readings } = await attempt({ ...honest, details: 'noise' });
  expect([error.code, error.message, readings]).toEqual([
    'bad-message',
    expect.stringMatching(/road details/),
    [],
  ]);
  const cache = emptyCache();
  const files = async () => (await attempt(honest, undefined, { cache })).files;
  expect([await files(), await files()]).toEqual([
    ['details', 'index'],
    ['details', 'index'],
  ]);
  expect(delayOf(await attempt({ ...honest, details: 'none' }))).toBe(0);
});

test('a city opens elsewhere from its files, and has the pin of its list', async () => {
  const { server } = liar({ offers: [honest] });
  const { entry, file, details, map } = await server.load((await server.list()).maps[0]);
  expect([openCity(entry, file, details).map, fullPinOf(entry)]).toEqual([map, fullPin]);
  expect(() => openCity(entry, file, stock.falseDetails)).toThrow(/details changed/);
});

test.for([hub, lean])(
  'at the public speeds the live time of $name is the duration, each turn counted once',
  async (suite) => {
    const delays = [];
    for (const goal of [-3, -6, -9]) {
      const { route, liveDuration, stats } = await attempt(honest, undefined, { suite, goal });
      expect(Math.abs(liveDuration - route.duration)).toBeLessThan(0.15 * stats.hops + 0.01);
      delays.push(delayOf({ route }));
    }
    expect(Math.max(...delays)).toBeGreaterThan(2);
  },
);

test('a pin beside a loaded city is kept to, whether it is in the options or given to the server', async () => {
  const [from, to] = stock.map.junctions;
  const pin = '0'.repeat(64);
  for (const [forServer, options] of [
    [{}, { pin }],
    [{ pin }, {}],
  ]) {
    const { server, requests } = liar({ offers: [honest] }, forServer);
    const city = await server.load((await server.list()).maps[0]);
    const before = requests();
    const calls = [
      findRoute(server, city, from, to, options),
      followRoute(server, city, from, to, options),
      server.openTrip(city, options),
    ];
    await Promise.all(calls.map((call) => expect(call).rejects.toMatchObject({ code: 'stale-map' })));
    expect(requests()).toEqual(before);
  }
});

test('one object with a pin serves as every options, and a pin of the map alone still uses no places', async () => {
  const offer = { ...honest, places: 'true' };
  const routeUnder = async (pin, to, isLoadedUnder) => {
    const { server, clock } = liar({ offers: [offer] }, { pin });
    const options = { pin, clock };
    const city = await server.load((await server.list()).maps[0], isLoadedUnder ? options : {});
    return (await findRoute(server, city, stock.map.junctions[9], to, options)).places[1];
  };
  for (const isLoadedUnder of [true, false]) {
    expect(await routeUnder(pinOf(offer), 'Alder Cafe', isLoadedUnder)).toMatchObject({ category: 'cafe' });
    expect(await routeUnder(mapPin.toUpperCase(), stock.map.junctions[0], isLoadedUnder)).toBeDefined();
    await expect(routeUnder(mapPin, 'Alder Cafe', isLoadedUnder)).rejects.toThrow('no street on this map');
  }
});

test('a proxy that no connection would use is refused', async () => {
  const proxy = 'socks5://127.0.0.1:1';
  expect(() => new Server('127.0.0.1', { proxy } as object)).toThrow('give it to connect');
  const { server } = liar({ offers: [honest] });
  const city = await server.load((await server.list()).maps[0]);
  await expect(findRoute(server, city, '0,0', '0,0', { proxy } as object)).rejects.toThrow(
    'give it to connect',
  );
});
