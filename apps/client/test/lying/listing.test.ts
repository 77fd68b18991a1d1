import { findJourney, findRoute, followRoute, openCity } from '@pn/client';
import { describeExtent } from '@pn/client/internal';
import { toHex } from '@pn/core';
import { hub } from '@pn/protocol';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../../test/commands.js';
import { writeRegion } from '../../../../test/region-files.js';
import { followJourney } from '../../dist/journey/journey.js';
import { cacheHolding, liar, pinOf, stockOf } from './liar.js';

const region = await writeRegion(scratchFolder());
const [west, east, highways] = await Promise.all(region.folders.map(stockOf));
const pin = toHex(west.hash);
const byLatitude = west.map.junctions.toSorted((a, b) => a.lat - b.lat);
const PAIRS = [byLatitude.slice(0, 2), byLatitude.slice(-2)];
const joining = (offers, waypoints = offers.map(() => [region.gates[0]])) => ({
  offers: [...offers, { name: 'roads', stock: highways }],
  intercity: { highways: 'roads', cities: offers.map(({ name }, i) => ({ name, waypoints: waypoints[i] })) },
});
const twoCities = joining(
  [
    { name: 'west', stock: west },
    { name: 'east', stock: east },
  ],
  region.gates.map((gate) => [gate]),
);

const detours = { period: 1, resetRounds: 2, newDestination: false, duration: 8 };

async function attempt(lie, [from, to], wishes = {}, options = {}) {
  const { server, clock, requests } = liar(lie, options);
  const notices = [];
  const onNotice = (sentence) => notices.push(sentence);
  const outcome = await findJourney(server, { from, to, onNotice, ...wishes }, { clock }).catch((error) => ({
    error,
  }));
  return { ...outcome, requests: requests(), notices };
}

test.each([
  {
    what: 'a northern and a southern box',
    offers: ['north', 'south'].map((box) => ({ name: box, stock: west, box })),
    cause: /does not match its map north: .*other bounds/,
  },
  { what: 'one small box', offers: [{ name: 'small', stock: west, box: 'south' }], cause: /other bounds/ },
  {
    what: 'a false size',
    offers: [{ name: 'big', stock: west, junctions: 50_009 }],
    cause: /claims 50009 junctions, and it has \d+/,
  },
  {
    what: 'an invisible character',
    offers: ['moscow', 'moscow\u200b'].map((name) => ({ name, stock: west })),
    cause: /"moscow\?" holds the invisible character U\+200B/,
  },
  {
    what: 'a name twice',
    offers: ['moscow', 'moscow'].map((name) => ({ name, stock: west })),
    cause: /repeats/,
  },
  {
    what: 'two spellings of one name',
    offers: ['São', 'Sa\u0303o '].map((name) => ({ name, stock: west })),
    cause: /repeats/,
  },
  {
    what: 'a name that leaves its folder',
    offers: [{ name: '..', stock: west }],
    cause: /no name of a folder/,
  },
])('a list with $what is refused alike for all ends, pinned or not', async ({ offers, cause }) => {
  for (const wishes of [{}, { pin }, { pin: pinOf({ stock: west }) }, { consent() {} }]) {
    const south = await attempt(joining(offers), PAIRS[0], wishes);
    const north = await attempt(joining(offers), PAIRS[1], wishes);
    expect([south.error.code, south.error.message]).toEqual(['bad-message', expect.stringMatching(cause)]);
    expect([north.requests, north.error.message]).toEqual([south.requests, south.error.message]);
  }
});

test('one map under several names is honest, and the ends choose none of them', async () => {
  const lie = joining(['first', 'second'].map((name) => ({ name, stock: west })));
  for (const ends of PAIRS) {
    const { route, requests } = await attempt(lie, ends);
    expect([route.nodes.at(-1), requests.filter((request) => request.startsWith('WS'))]).toEqual([
      ends[1].id,
      ['WS /v1/maps/first/trip'],
    ]);
  }
});

test('under a pin no URL repeats the name that the server chose, and a server that needs it draws a warning', async () => {
  const offers = [
    { name: 'other', stock: east },
    { name: 'tag-1234', stock: west },
  ];
  const { requests, notices } = await attempt({ offers }, PAIRS[0], { pin });
  expect([requests, notices]).toEqual([
    [
      'GET /v1/maps',
      ...['HEAD ', 'GET '].map((method) => `${method}/v1/maps/${pin}`),
      `GET /v1/maps/${pin}/files/index`,
      `WS /v1/maps/${pin}/trip`,
    ],
    [expect.stringMatching(/covers the map alone/)],
  ]);

  const released = await attempt(
    { offers: offers.map((offer) => ({ ...offer, suites: null })), byHash: false },
    PAIRS[0],
    { pin },
  );
  expect([released.stats.suite, released.requests.at(-1)]).toEqual(['lean', 'WS /v1/maps/tag-1234/trip']);
  expect(released.notices).toEqual([expect.stringMatching(/can link your requests/)]);
});

test.for(
  [findJourney, followJourney].flatMap((go) => [pin, pinOf({ stock: west })].map((pin) => ({ go, pin }))),
)('with a pinned map in the cache, planning comes before any contact', async ({ go, pin }) => {
  const { server, clock, seen } = liar(
    { offers: [{ name: 'west', stock: west }], detours },
    { cache: cacheHolding(west) },
  );
  const contactsAtEachRead = new Set();
  const from = {
    lon: PAIRS[0][0].lon,
    get lat() {
      contactsAtEachRead.add(seen.length);
      return PAIRS[0][0].lat;
    },
  };
  await go(server, { from, to: 'Street 2 & Avenue 1', pin }, { clock, position() {} });
  expect([...contactsAtEachRead]).toEqual([0]);
});

test('with nobody to ask, every map gets a trip in one order, and the route is the one that naming gives', async () => {
  const [inWest, inEast] = [west, east].map(({ map }) => map.junctions[0]);
  const trips = ['west', 'east', 'roads'].map((name) => `WS /v1/maps/${name}/trip`);
  for (const ends of [PAIRS[0], [inWest, inEast], [inEast, inWest], [inEast, inEast]]) {
    const { route, stats, requests, notices } = await attempt(twoCities, ends);
    expect(requests.filter((request) => !request.startsWith('GET'))).toEqual(trips);
    expect([route.nodes[0], route.nodes.at(-1), stats.rounds]).toEqual([ends[0].id, ends[1].id, 9]);
    expect(notices).toEqual([expect.stringMatching(/learns no city.*quicker.*--yes/)]);
  }
});

test('the consent warns where maps overlap, since the choice among them says more than one extent does', async () => {
  const { server } = liar(twoCities);
  const [inWest, inEast] = await Promise.all(
    (await server.list()).maps.slice(0, 2).map((entry) => server.load(entry)),
  );
  const [left, south, right, north] = inWest.entry.bounds;
  const crop = {
    ...inWest,
    entry: { ...inWest.entry, hash: 'another', bounds: [left, south, right, (south + north) / 2] },
  };
  expect(describeExtent(inWest, [inWest, inEast, crop])).toMatch(/Warning: it overlaps 1 of the other maps/);
  expect(describeExtent(inWest, [inWest, inEast])).toBe(describeExtent(inWest));
});

test('a city without the suite stops no journey that names another', async () => {
  const offers = [{ ...twoCities.offers[0], suites: ['lean'] }, ...twoCities.offers.slice(1)];
  const { server, clock } = liar({ ...twoCities, offers });
  const [from, to] = east.map.junctions;
  const { stats } = await findJourney(server, { from, to, consent() {} }, { clock, suite: hub });
  expect(stats.suite).toBe('hub');
});

test('a waypoint that spoils one pair of cities is reported only after the same trips', async () => {
  const lie = {
    ...twoCities,
    intercity: joining(twoCities.offers.slice(0, 2), [[region.gates[0]], [{ lat: 0, lon: 0 }]]).intercity,
  };
  const within = await attempt(lie, PAIRS[0]);
  const between = await attempt(lie, [PAIRS[0][0], east.map.junctions[0]]);
  expect([within.error, between.error.code]).toEqual([undefined, 'bad-input']);
  expect(between.requests).toEqual(within.requests);
});

test("a city's sizes and bounds are its map's own", async () => {
  const { server } = liar({ offers: [{ name: 'west', stock: west }] });
  const [entry] = (await server.list()).maps;
  expect(openCity({ ...entry, junctions: 50_009, bounds: [0, 0, 1, 1] }, west.file).entry).toEqual(entry);
});

test('a drive that may name no city is made on each of them, alike wherever it really is', async () => {
  const views = [];
  for (const { map } of [west, east]) {
    const { server, clock, seen } = liar({ ...twoCities, detours });
    const from = map.junctions[0];
    const to = map.junctions.at(-1);
    const { route } = await followJourney(server, { from, to }, { clock, position: () => undefined });
    expect(route.nodes.at(-1)).toBe(to.id);
    views.push(seen);
  }
  expect(views[1]).toEqual(views[0]);
});

test("the shortest period does not shorten the time that hides a detour's planning", async () => {
  const view = async (work) => {
    const { server, clock, seen } = liar({ offers: [{ name: 'west', stock: west }], detours });
    const position = () => {
      clock.time += work;
    };
    await followRoute(server, await server.load((await server.list()).maps[0]), ...PAIRS[0], {
      clock,
      position,
    });
    return seen;
  };
  expect(await view(50)).toEqual(await view(0));
});

test('what a program does on one route does not show in when it asks for the next', async () => {
  const view = async (work) => {
    const { server, clock, seen } = liar({ offers: [{ name: 'west', stock: west, suites: null }] });
    const city = await server.load((await server.list()).maps[0]);
    await findRoute(server, city, ...PAIRS[0], { clock });
    clock.time += work;
    await findRoute(server, city, ...PAIRS[1], { clock });
    return seen;
  };
  expect(await view(60)).toEqual(await view(0));
});
