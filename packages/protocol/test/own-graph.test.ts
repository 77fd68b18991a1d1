import { seededRandom } from '@pn/core';
import { buildPublicMap, distanceBetween, weighExits } from '@pn/graph';
import { hub, lean, openTrip, requestRoute, serveTrip, transportPair } from '@pn/protocol';
import { computeLeanTables, prepareNetwork } from '@pn/protocol/tables';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { QUICK, virtualClock } from './harness.js';

const nodeAt = (i: number) => ({ id: `n${i}`, lat: 48 + (i % 3) / 500, lon: 11 + Math.floor(i / 3) / 400 });
const oneWay = (from: number, to: number) => ({ nodes: [from, to], forwardSpeed: 30, backwardSpeed: 0 });
const ringOf = (length: number) => ({
  nodes: Array.from({ length }, (_, i) => nodeAt(i)),
  ways: Array.from({ length }, (_, i) => oneWay(i, (i + 1) % length)),
});

async function routeOver(prepared, ends, suite?) {
  const [near, far] = transportPair();
  const serving = serveTrip(far, { ...prepared, clock: virtualClock(), random: seededRandom('server') });
  const options = { suite, clock: virtualClock(), random: seededRandom('client') };
  const [route] = await Promise.all([requestRoute(near, prepared.publicFiles, ends, options), serving]);
  return route;
}

test.for([
  { suite: hub, numRuns: 6 },
  { suite: QUICK.lean, numRuns: 10 },
])(
  "$suite.name: between any two nodes of one's own graph, the route is the fastest",
  async ({ suite, numRuns }) => {
    const node = fc.nat(6);
    const speed = fc.integer({ min: 5, max: 90 });
    const chords = fc.array(
      fc.tuple(node, node).filter(([a, b]) => a !== b),
      { maxLength: 8 },
    );
    const speedList = fc.array(speed, { minLength: 49, maxLength: 49 });
    const law = fc.asyncProperty(chords, speedList, node, node, async (pairs, kmh, from, to) => {
      const { nodes, ways } = ringOf(7);
      ways.push(...pairs.map(([a, b]) => oneWay(a, b)));
      const edges = ways.map(({ nodes: [a, b] }) => ({
        from: `n${a}`,
        to: `n${b}`,
        speed: kmh[7 * a + b],
        metres: distanceBetween(nodes[a], nodes[b]),
      }));
      const seconds = (edge) => (3.6 * edge.metres) / edge.speed;
      // Bellman and Ford.
      const least = { [`n${from}`]: 0 };
      for (const edge of nodes.flatMap(() => edges))
        least[edge.to] = Math.min(least[edge.to] ?? Infinity, (least[edge.from] ?? Infinity) + seconds(edge));

      const prepared = await prepareNetwork({ nodes, ways }, { speeds: edges, suites: [suite] });
      const route = await routeOver(prepared, { from: `n${from}`, to: `n${to}` }, suite);
      const driven = route.nodes
        .slice(1)
        .map((id, i) => edges.find((edge) => edge.from === route.nodes[i] && edge.to === id));
      expect([route.arrived, route.nodes[0], route.nodes.at(-1)]).toEqual([true, `n${from}`, `n${to}`]);
      expect(driven.reduce((sum, edge) => sum + seconds(edge), 0)).toBeCloseTo(least[`n${to}`], 0);
    });
    await fc.assert(law, { numRuns });
  },
);

test('a speed or an end that is not on the map is refused', async () => {
  const network = ringOf(3);
  network.nodes.push(nodeAt(3));
  const backwards = [{ from: 'n1', to: 'n0', speed: 9 }];
  await expect(prepareNetwork(network, { speeds: backwards })).rejects.toThrow(
    '1 of the speeds name no street',
  );
  const [near, far] = transportPair();
  const asking = requestRoute(near, (await prepareNetwork(network)).publicFiles, { from: 'n0', to: 'n3' });
  await expect(asking).rejects.toThrow('ends.to is no junction');
  await expect(far.receive()).rejects.toMatchObject({ code: 'connection' });
});

test('a pin, which nothing would check, and a generator that gives no bytes are refused', async () => {
  const { publicFiles } = await prepareNetwork(ringOf(3));
  const ask = (options) => requestRoute(transportPair()[0], publicFiles, { from: 'n0', to: 'n1' }, options);
  await expect(ask({ pin: '00' })).rejects.toThrow('takes no pin');
  await expect(ask({ random: Math.random })).rejects.toThrow('what random returns');
});

test('an id that two nodes share is refused', async () => {
  const network = ringOf(3);
  network.nodes[2] = { ...nodeAt(2), id: 'n0' };
  await expect(prepareNetwork(network)).rejects.toThrow('two nodes have the id "n0"');
});

const twoWay = (a: number, b: number) => ({ ...oneWay(a, b), backwardSpeed: 30 });
const { map } = buildPublicMap(
  {
    nodes: ringOf(6).nodes,
    ways: [twoWay(0, 1), twoWay(1, 2), twoWay(1, 4), twoWay(3, 4), twoWay(4, 5), twoWay(2, 5)],
  },
  { everyNode: true },
);
const tables = await computeLeanTables(map.graph, weighExits(map));
const crossed = (table) =>
  table.map((_, i) => table[i + (Math.floor(i / tables.rank) % 2 ? -1 : 1) * tables.rank]);

test.for([
  ['sources and destinations swapped', { sources: tables.destinations, destinations: tables.sources }],
  ['axes swapped', { sources: crossed(tables.sources), destinations: crossed(tables.destinations) }],
  ['tables.sources must be an Int16Array, not an Int32Array', { sources: Int32Array.from(tables.sources) }],
  ['tables.spare must be an object, not undefined', { spare: undefined }],
  ['tables.longestPath must be a whole number', { longestPath: undefined }],
])('the server refuses tables with the words "%s"', async ([words, change]) => {
  const known = { graph: map.graph, hash: new Uint8Array(32) };
  const [near, far] = transportPair();
  const serving = serveTrip(far, { map: known, tables: () => ({ ...tables, ...change }) });
  await Promise.all([
    expect(serving).rejects.toThrow(words),
    expect(openTrip(near, known, { suite: lean })).rejects.toThrow(),
  ]);
});

test('a mistake is named, with what to pass instead', async () => {
  const [near] = transportPair();
  const known = { graph: map.graph, hash: new Uint8Array(32) };
  await expect(openTrip(near, map)).rejects.toThrow('map.hash must be a Uint8Array');
  await expect(openTrip(near, known, { suite: 'hub' })).rejects.toThrow(
    /not a string; pass hub, lean or ndss16/,
  );
  const restrictions = [{ kind: 'only_left_turn', path: [0, 1, 2] }];
  expect(() => buildPublicMap({ ...ringOf(3), restrictions })).toThrow(
    "network.restrictions[0].kind must be 'no' or 'only'",
  );
});
