import { createHash } from 'node:crypto';
import { buildPublicMap, costsTo, listSegments, routesTo, weighExits } from '@pn/graph';
import { scaleWeights } from '@pn/graph/internal';
import { computeHubTables, loadHubTables, planHub } from '@pn/protocol/hub-tables';
import { measureHubTables } from '@pn/protocol/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomNetwork, way } from '../../../../test/random-network.js';
import { FRAME, statesAlong, sumAlong } from '../harness.js';
import { hubTownOf, makeHubTown, runHubTrip, threeRoutes } from './town.js';

const coreSizes = fc.constantFrom(0, 1, 3, 8, 30, 10_000, undefined);

/** One-way streets, restrictions, loops, parallel streets, closed and destination-only ones. */
const towns = fc.record({
  seed: fc.nat(),
  coreSize: coreSizes,
  side: fc.integer({ min: 2, max: 6 }),
  restrictions: fc.nat(12),
  closed: fc.constantFrom(0, 0.15),
  destinationOnly: fc.constantFrom(0, 0.2),
  tied: fc.boolean(),
});

/** In a tied town every street takes the least time that there is. */
function townOf({ seed, coreSize, tied, ...options }) {
  const { network, speeds } = randomNetwork(seed, options);
  const racing = network.ways.map((road) => ({
    ...road,
    forwardSpeed: 1e5,
    backwardSpeed: road.backwardSpeed && 1e5,
  }));
  const given = tied
    ? { network: { ...network, ways: racing }, speeds: speeds.filter(({ speed }) => speed === 0) }
    : { network, speeds };
  return hubTownOf(given, coreSize).catch((error) => {
    fc.pre(!/no drivable road/.test(error.message));
    throw error;
  });
}

/** The routes that are not legal, or not the cheapest by the tables' own weights. */
function wrongRoutes({ map, graph, weights, tables, routes }) {
  const scaled = scaleWeights(map, weights, tables.scale);
  const costs = Array.from({ length: graph.junctions }, (_, destination) =>
    costsTo(graph, scaled, destination),
  );
  return routes.filter(
    (route) =>
      !route.arrived ||
      graph.junctionOf[statesAlong(graph, route).at(-1)] !== route.destination ||
      sumAlong(graph, scaled, route) !== costs[route.destination][route.start],
  );
}

test('every route is legal, takes its stated time, and costs what routesTo finds, within rounding', async () => {
  const law = fc.asyncProperty(towns, async (options) => {
    const town = await townOf(options);
    const { graph, weights, times, routes } = town;
    expect(wrongRoutes(town)).toEqual([]);
    const released = Array.from({ length: graph.junctions }, (_, destination) =>
      routesTo(graph, weights, destination),
    );
    const apart = routes.filter((route) => {
      const best = { ...route, exits: released[route.destination](route.start) };
      const rounding = 100 * (route.exits.length + best.exits.length);
      const excess = sumAlong(graph, weights, route) - sumAlong(graph, weights, best);
      return excess > rounding || route.seconds !== sumAlong(graph, times, route) / 10;
    });
    expect(apart).toEqual([]);
  });
  await fc.assert(law, { numRuns: 60 });
});

test('a private trip gives the route of the tables, and its time only where that is allowed and asked for', async () => {
  const law = fc.asyncProperty(
    towns,
    fc.nat(),
    fc.boolean(),
    fc.boolean(),
    async (options, pick, allowed, asked) => {
      const town = await townOf(options);
      const { start, destination, exits, seconds } = town.routes[pick % town.routes.length];
      const { route, result, serverError } = await runHubTrip(
        town,
        { start, destination },
        {
          seed: pick,
          server: { arrivalTime: allowed },
          client: { arrivalTime: asked },
        },
      );
      expect([route, serverError]).toEqual([{ start, destination, exits, arrived: true }, undefined]);
      expect(result.liveSeconds).toBe(allowed && asked ? seconds : null);
    },
  );
  await fc.assert(law, { numRuns: 30 });
});

test('a route of hundreds of hops crosses a town whose records take several plaintexts', async () => {
  const nodes = Array.from({ length: 1400 }, (_, i) => ({
    id: String(i),
    lat: 48 + (i % 2) / 1000,
    lon: 11 + (i >> 1) / 1000,
  }));
  const rail = (side) => way([...nodes.keys()].filter((i) => i % 2 === side));
  const rungs = Array.from({ length: 700 }, (_, i) => way([2 * i, 2 * i + 1]));
  const { map } = buildPublicMap({ nodes, ways: [rail(0), rail(1), ...rungs], restrictions: [] });
  const hash = new Uint8Array(32);
  const { weights, times } = weighExits(map);
  const tables = computeHubTables({ map, hash }, { ...planHub(map), coreSize: 4000 }, { weights, times });
  const tripMap = { graph: map.graph, hash, index: tables.index };
  const [west, east] = ['2', '1397'].map((id) => map.junctions.findIndex((node) => node.id === id));
  const ends = { start: map.stateAt[west], destination: east };
  const { route, received } = await runHubTrip(
    { tripMap, loaded: await loadHubTables(tables, tripMap) },
    ends,
  );
  expect([route.arrived, route.exits.length]).toEqual([
    true,
    routesTo(map.graph, weights, east)(ends.start).length,
  ]);
  expect(received.find(({ frame }) => frame[0] === FRAME.records).frame.length).toBeGreaterThan(3 * 25_344);
  expect(measureHubTables(tables, tripMap).scannedBytes).toBeGreaterThan(1e6);
});

test.each([
  { what: 'closed', speed: 0, scale: { unit: 100, closure: expect.toSatisfy((ms) => ms < 100 * 2 ** 19) } },
  {
    what: 'at a crawl',
    speed: 0.001,
    scale: { unit: expect.toSatisfy((ms) => ms > 100), entry: 100 * 2 ** 12, closure: 100 * 2 ** 16 },
  },
])('with every street $what, the scale gives way and no saturated entry wins', async ({ speed, scale }) => {
  const { network } = randomNetwork('long', { side: 11, oneWay: 0.4 });
  const { map } = await hubTownOf({ network, speeds: [] });
  const town = await hubTownOf({ network, speeds: listSegments(map).map((row) => ({ ...row, speed })) }, 8);
  expect(town.tables.scale).toMatchObject(scale);
  expect(wrongRoutes(town)).toEqual([]);
});

test('speeds and closures change no byte of the index, and slots grow only by 32 hops', async () => {
  const law = fc.asyncProperty(towns, async (options) => {
    const { map, plan, tripMap, tables } = await townOf(options);
    const plain = computeHubTables({ map, hash: tripMap.hash }, plan, weighExits(map));
    expect(plain.index).toEqual(tables.index);
    expect([tables.localHops % 32, tables.coreHops % 32]).toEqual([0, 0]);
  });
  await fc.assert(law, { numRuns: 15 });
});

const town = await makeHubTown(1, { coreSize: 6 });
const [long] = threeRoutes(town);

test('a trip takes three exchanges, and reports each once', async () => {
  const calls = [];
  const timed = [];
  const { sent } = await runHubTrip(town, long, {
    run: { onProgress: (...given) => calls.push(given) },
    server: { onRound: (milliseconds) => timed.push(milliseconds) },
  });
  const online = sent.filter(({ frame }) => frame[0] >= FRAME.keyChoice);
  expect(new Set(online.map(({ time }) => time)).size).toBe(3);
  expect(calls).toEqual([1, 2, 3].map((done) => [done, 3]));
  expect(timed).toHaveLength(3);
});

test('a trip ends on the tables that it began with, and names them', async () => {
  const jam = weighExits(
    town.map,
    town.speeds.map((row, i) => ({ ...row, speed: 5 + ((i * 37) % 90) })),
  );
  const jammed = computeHubTables({ map: town.map, hash: town.tripMap.hash }, town.plan, jam);
  const newer = await loadHubTables(jammed, town.tripMap, { version: 2, updatedAt: 2000 });
  let tables = town.loaded;
  const down = (frame) => {
    tables = newer;
    return [frame];
  };
  const trip = () => runHubTrip(town, long, { down, server: { hubTables: () => tables } });
  const first = await trip();
  const second = await trip();
  expect([first.route.exits, first.result.legs]).toEqual([
    long.exits,
    [{ firstRound: 0, version: 1, updatedAt: 1000 }],
  ]);
  expect(second.result.legs).toEqual([{ firstRound: 0, version: 2, updatedAt: 2000 }]);
  expect(second.route.exits).not.toEqual(long.exits);
});

test('a seeded transcript stays the same, so that the wire cannot drift', async () => {
  const { sent, received } = await runHubTrip(town, long, { server: { arrivalTime: true } });
  const hash = createHash('sha256').update(town.tables.index);
  for (const { frame } of [...sent, ...received]) hash.update(`${frame.length} `).update(frame);
  expect(hash.digest('hex')).toMatchInlineSnapshot(
    `"8fdab2c90a80220c77cd8b3c2e5e3975024c995a39586e95289565e41fb91157"`,
  );
});
