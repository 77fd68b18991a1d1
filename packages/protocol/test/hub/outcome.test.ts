// The circuit shows the client a hub and two stops. Here they are worked out from the route and the public hierarchy.
import { toBits, toExactBits } from '@pn/core';
import { evaluatePlain } from '@pn/garble';
import { buildTurnGraph } from '@pn/graph/internal';
import { contract, customize } from '@pn/hierarchy';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomNetwork } from '../../../../test/random-network.js';
import { hubCircuit } from '../../dist/hub/circuit.js';
import { indexOf } from '../../dist/hub/index-file.js';
import { statesAlong } from '../harness.js';
import { probeTrip } from './probe.js';
import { hubTownOf } from './town.js';

/** Returns a function of a route alone. It is given no speed, and shares no code with the tables. */
function publicOutcome(map, { order, coreSize }) {
  const turns = buildTurnGraph(map);
  const hierarchy = contract(turns, order);
  const { ranks, parents, depths, lowers, uppers } = hierarchy;
  const metric = customize(
    hierarchy,
    turns.tails.map(() => 1),
  );
  const vertices = [...order];
  const ancestry = (vertex) => (vertex < 0 ? [] : [vertex, ...ancestry(parents[vertex])]);
  const below = vertices.map(() => 0);
  for (let arc = turns.firstArc; arc < turns.vertices; arc++)
    for (const above of ancestry(arc)) below[above]++;
  const isCore = (vertex) => below[vertex] > coreSize || parents[vertex] < 0;
  const widths = [...parents.keys()].map((vertex) => {
    const children = vertices.filter((child) => parents[child] === vertex && child >= turns.firstStart);
    return Math.max(1, Math.ceil(Math.log2(children.length)));
  });

  const stopsOf = (end, { weights }) => {
    const found = new Set([end]);
    for (const vertex of found) {
      if (isCore(vertex)) continue;
      for (let i = lowers.indexOf(vertex); lowers[i] === vertex; i++)
        if (Number.isFinite(weights[i])) found.add(uppers[i]);
    }
    return [...found].filter((vertex) => vertex >= turns.firstStart).sort((a, b) => depths[a] - depths[b]);
  };
  const arcVertexOf = new Map();
  for (const [edge, head] of turns.heads.entries())
    if (head >= turns.firstArc) arcVertexOf.set(turns.exits[turns.firstExits[edge + 1] - 1], head);

  return (route) => {
    const states = statesAlong(map.graph, route);
    const arcs = route.exits.flatMap((exit, hop) => arcVertexOf.get(4 * states[hop] + exit) ?? []);
    const path = [turns.firstStart + route.start, ...arcs, route.destination];
    const hub = path.reduce((highest, vertex) => (ranks[vertex] > ranks[highest] ? vertex : highest));
    const stop = (from, shortcuts) =>
      stopsOf(from[0], shortcuts).indexOf(from.find((vertex) => isCore(vertex) || vertex === hub));
    return {
      hub: ancestry(parents[hub]).reduce((sum, vertex) => sum + widths[vertex], 0),
      stops: { source: stop(path, metric.up), destination: stop(path.toReversed(), metric.down) },
    };
  };
}

/** Coarse speeds on straight streets would seldom tie, so a third of the towns have all streets alike. */
const towns = fc
  .tuple(fc.nat(), fc.constantFrom(0, 2, 5, 12, 40), fc.nat(2))
  .map(([seed, coreSize, kind]) => {
    const { network, speeds } = randomNetwork(seed, { side: 4, restrictions: 6, closed: 0.1 });
    const tied = network.ways.map((way) => ({
      ...way,
      forwardSpeed: 1e5,
      backwardSpeed: way.backwardSpeed && 1e5,
    }));
    return () =>
      hubTownOf(
        kind === 0 ? { network: { ...network, ways: tied }, speeds: [] } : { network, speeds },
        coreSize,
      );
  });

test('in the tables, the hub and both stops of every route are functions of that route', async () => {
  const law = fc.asyncProperty(towns, async (make) => {
    const { map, plan, routes } = await make();
    expect(routes.map(({ hub, stops }) => ({ hub, stops }))).toEqual(routes.map(publicOutcome(map, plan)));
  });
  await fc.assert(law, { numRuns: 30 });
});

test('the second exchange shows those three numbers, and no other', async () => {
  const law = fc.asyncProperty(towns, fc.nat(), async (make, pick) => {
    const town = await make();
    const route = town.routes[pick % town.routes.length];
    const { hub, stops } = publicOutcome(town.map, town.plan)(route);
    const { stopBits } = indexOf(town.tables.index, town.tripMap);
    const { bits } = (await probeTrip(town, route, {}, { seed: pick })).outcome;
    expect([...bits]).toEqual([
      ...toExactBits(stops.source, stopBits),
      ...toExactBits(stops.destination, stopBits),
      ...toExactBits(hub, bits.length - 2 * stopBits),
    ]);
    expect(bits.length).toBeLessThanOrEqual(2 * stopBits + 7);
  });
  await fc.assert(law, { numRuns: 10 });
});

test('the circuit picks the first least sum among common positions, whatever the others hold', () => {
  const distance = fc.oneof(fc.nat(3), fc.constantFrom(2 ** 23 - 1, 2 ** 24 - 1), fc.nat(2 ** 23 - 1));
  // A last position's branch bit is 0.
  const ending = fc.constantFrom([0, 1], [1, 0], [1, 0], ...Array(7).fill([0, 0]));
  const entry = fc
    .tuple(distance, fc.nat(7), ending)
    .map(([distance, stop, [branch, last]]) => ({ distance, stop, branch, last }));
  const law = fc.property(fc.array(fc.tuple(entry, entry), { minLength: 1, maxLength: 9 }), (positions) => {
    const parting = positions.findIndex(([from, to]) => from.branch !== to.branch || from.last || to.last);
    const sums = positions
      .slice(0, parting < 0 ? undefined : parting + 1)
      .map(([from, to]) => from.distance + to.distance);
    // The tables' scale keeps every route below this.
    fc.pre(Math.min(...sums) < 2 ** 23 - 1);
    const labels = [0, 1].flatMap((side) =>
      positions.flatMap(({ [side]: own }) => [
        ...toBits(own.distance, 23),
        ...toBits(own.stop, 3),
        own.branch,
        own.last,
      ]),
    );
    const outputs = evaluatePlain(hubCircuit({ positions: positions.length, stopBits: 3 }), { labels });
    expect(outputs).toEqual({ hub: toBits(sums.indexOf(Math.min(...sums)), outputs.hub.length) });
  });
  fc.assert(law, { numRuns: 400 });
  expect(hubCircuit({ positions: 256, stopBits: 8 }).andGates / 256).toBeLessThan(76);
});
