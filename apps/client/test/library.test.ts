import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { connect, findMap, findRoute, findRoutes, folderCache, followRoute } from '@pn/client';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { scratchFolder } from '../../../test/commands.js';
import { longestRoute } from '../dist/local/longest-route.js';
import { replayTrack } from '../dist/local/replay.js';
import { planDriveByResets } from '../dist/local/resets.js';
import { leastTime, segmentTimes, serveTown, timeAlong } from './served-town.js';

const folder = scratchFolder();
const detours = { detours: 'both', roundPeriod: 20, resetRounds: 4, tripMinutes: 0.015 };
const town = await serveTown(folder, 'town', {
  shape: { side: 6 },
  // With free turns every suite gives the fastest route by the segments alone.
  build: { turnCosts: 'off' },
  serve: { arrivalTime: true, ...detours },
});
const server = connect(town.url);
const listing = await server.list();
const city = await server.load(findMap(listing));
const { junctions } = town.map;
const times = segmentTimes(town);
const byId = (id) => town.network.nodes[id - 1];

function expectFastest({ route }, from, to) {
  expect([route.nodes[0], route.nodes.at(-1)]).toEqual([from.id, to.id]);
  expect(timeAlong(times, route.nodes)).toBeCloseTo(leastTime(times, from.id, to.id), 1);
}

test('between any two junctions the route is the fastest at the private speeds, and costs the same to ask', async () => {
  const costs = new Set();
  const junction = fc.constantFrom(...junctions);
  const law = fc.asyncProperty(junction, junction, async (from, to) => {
    const directions = await findRoute(server, city, from, to);
    expectFastest(directions, from, to);
    const { route, liveDuration, stats } = directions;
    expect(Math.abs(liveDuration - timeAlong(times, route.nodes))).toBeLessThanOrEqual(
      0.1 * stats.hops + 0.01,
    );
    costs.add(`${stats.rounds} ${stats.bytesUp} ${stats.bytesDown}`);
  });
  await fc.assert(law, { numRuns: 6, examples: [[junctions[0], junctions[0]]] });
  expect(costs.size).toBe(1);
});

test('a journey with a place off the map is refused before any of its trips begins', async () => {
  const offline = connect(town.url, { openSocket: () => expect.fail('a trip began') });
  const places = [junctions[0], junctions[1], { lat: 0, lon: 0 }];
  await expect(findRoutes(offline, city, places)).rejects.toMatchObject({ code: 'bad-input' });
});

test('a driver who strays gets the fastest route from there; one who does not keeps theirs; both cost the same', async () => {
  const from = junctions[0];
  const to = junctions.at(-1);
  const drive = async (position, destination) => {
    const updates = [];
    const directions = await followRoute(server, city, from, to, {
      position,
      destination,
      onGuidance: (update) => updates.push(update),
    });
    return { ...directions, last: updates.at(-1) };
  };
  const planned = (await findRoute(server, city, from, to)).route.nodes;
  const steady = await drive(() => byId(planned[1]));
  expect([steady.route.nodes, steady.last.detours]).toEqual([planned, 0]);

  const astray = junctions.findLast(({ id }, i) => !planned.includes(id) && i < junctions.length / 2);
  const strayed = await drive(() => astray);
  expectFastest(strayed, astray, to);
  expect([strayed.last.detours, strayed.last.complete.route]).toEqual([1, strayed.route]);

  const turnedBack = await drive(
    () => astray,
    () => from,
  );
  expectFastest(turnedBack, astray, from);
  for (const { stats } of [strayed, turnedBack])
    expect(stats).toMatchObject({ ...steady.stats, hops: stats.hops, seconds: stats.seconds });
});

test('a round of a long drive waits no longer than one of a short drive, and words no route that it did not wait for', async () => {
  const heard = [];
  const driver = { position: () => undefined, onGuidance: ({ hops }) => heard.push(hops) };
  const { ticket, read } = await planDriveByResets(city, [junctions[0], junctions.at(-1)], driver);
  const optionsOf = async (maxHops) => {
    let given;
    await ticket.ride({ maxHops, run: async (_, options) => (given = options) });
    return given;
  };
  const longest = longestRoute(city.map.graph, city.entry.rounds);
  // A listing that claims no rounds leaves room for every true route.
  expect(longestRoute(city.map.graph, 0)).toBeGreaterThanOrEqual(city.entry.rounds);
  const short = await optionsOf(longest);
  const long = await optionsOf(20_000);
  expect(long.allowances).toEqual(short.allowances);

  const { exits } = city.map.graph;
  let state = 0;
  const wandering = Array.from({ length: longest + 1 }, () => {
    const exit = exits.subarray(4 * state, 4 * state + 4).findIndex((next) => next >= 0);
    state = exits[4 * state + exit];
    return exit;
  });
  long.onHops([{ start: 0, exits: wandering, arrived: false }]);
  expect(read).toThrow(/longer than any/);
  expect(heard).toHaveLength(0);
  long.onHops([{ start: 0, exits: wandering.slice(0, -1), arrived: false }]);
  expect(heard).toHaveLength(1);
});

test('a replayed track is where its times say, heading the way that it last moved', () => {
  const track = [0, 1, 1, 2].map((north, i) => ({ lat: north / 1000, lon: 0, time: 5000 + 10_000 * i }));
  expect([0, 9999, 25_000, 1e9].map(replayTrack(track))).toEqual([
    { lat: 0, lon: 0, heading: undefined },
    { lat: 0, lon: 0, heading: undefined },
    { lat: 0.001, lon: 0, heading: 0 },
    { lat: 0.002, lon: 0, heading: 0 },
  ]);
});

let respond;
const impostor = createServer((request, response) => respond(response, request)).listen(0, '127.0.0.1');
await once(impostor, 'listening');
afterAll(() => impostor.close().closeAllConnections());
const impostorUrl = `http://127.0.0.1:${impostor.address().port}`;

test('a cached map is not downloaded again, unless the copy is damaged', async () => {
  const requests = [];
  respond = (response, { headers }) => requests.push(Object.keys(headers)) && response.end(city.file);
  const cached = connect(impostorUrl, { cache: folderCache(join(folder, 'cache')), token: 'secret' });
  const entry = { ...city.entry, files: [] };
  for (let i = 0; i < 2; i++) expect((await cached.load(entry)).hash).toEqual(city.hash);
  expect(requests).toHaveLength(1);
  writeFileSync(join(folder, 'cache', readdirSync(join(folder, 'cache'))[0]), 'damaged');
  expect((await cached.load(entry)).hash).toEqual(city.hash);
  expect(
    requests.map((names) => names.filter((name) => /^(if-|cookie|authorization|referer)/.test(name))),
  ).toEqual([[], []]);
});

test('a map that is not the listed or the pinned one, or that never ends, is refused', async () => {
  const fooled = connect(impostorUrl);
  await expect(fooled.load(city.entry, { pin: '0'.repeat(64) })).rejects.toThrow(/not the pinned one/);
  respond = (response) => response.end(city.file.subarray(1));
  await expect(fooled.load(city.entry)).rejects.toMatchObject({ code: 'stale-map' });
  respond = (response) => response.write(Buffer.alloc(city.entry.bytes + 1));
  await expect(fooled.load(city.entry)).rejects.toThrow(/more than/);
});

test('whatever is sent in place of the list of maps gives one clear error', async () => {
  const law = fc.asyncProperty(
    fc.oneof(fc.json(), fc.string()),
    fc.constantFrom(200, 302, 404, 500),
    async (body, status) => {
      respond = (response) => response.writeHead(status).end(body);
      await expect(connect(impostorUrl).list()).rejects.toMatchObject({
        name: 'PnError',
        message: expect.stringMatching(/^\P{Cc}+$/u),
      });
    },
  );
  await fc.assert(law, { numRuns: 40 });
});
