import { costsTo, nextHops, type StateGraph, weighExits } from '@pn/graph';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomNetwork } from '../../../test/random-network.js';
import { mapOf } from './sketch.js';

function bellmanFord(
  { junctionOf, exits }: StateGraph,
  weights: Float64Array,
  destination: number,
): Float64Array {
  const costs = Float64Array.from(junctionOf, (junction) => (junction === destination ? 0 : Infinity));
  for (const _ of costs) {
    for (const [exit, next] of exits.entries()) {
      if (next >= 0) costs[exit >> 2] = Math.min(costs[exit >> 2], weights[exit] + costs[next]);
    }
  }
  return costs;
}

const weighted = fc.tuple(fc.nat(), fc.boolean()).map(([seed, isFlat]) => {
  const { network, speeds } = randomNetwork(seed, { side: 4, closed: 0.1, destinationOnly: 0.1 });
  const map = mapOf(network);
  // Weights of 0 and 1 give ties and free cycles everywhere.
  return {
    graph: map.graph,
    weights: weighExits(map, speeds).weights.map((weight) => (isFlat ? weight % 2 : weight)),
  };
});

test('following the bits from any state arrives, at the least cost and within the longest path', () => {
  fc.assert(
    fc.property(weighted, ({ graph, weights }) => {
      const { northEast, northWest, longestPath } = nextHops(graph, weights, 0, graph.junctions);
      let longest = 0;
      for (let destination = 0; destination < graph.junctions; destination++) {
        const bit = (matrix: Uint32Array, state: number) =>
          (matrix[destination * Math.ceil(graph.states / 32) + (state >> 5)] >>> (state & 31)) & 1;
        const directionOf = (state: number) => 2 * bit(northEast, state) + bit(northWest, state);
        const driven = Float64Array.from(graph.junctionOf, (_, start) => {
          let state = start;
          let cost = 0;
          let hops = 0;
          for (; graph.junctionOf[state] !== destination && hops <= longestPath; hops++) {
            cost += weights[4 * state + directionOf(state)];
            state = graph.exits[4 * state + directionOf(state)];
          }
          longest = Math.max(longest, hops);
          return cost + directionOf(state);
        });
        expect(driven).toEqual(bellmanFord(graph, weights, destination));
        expect(costsTo(graph, weights, destination)).toEqual(driven);
      }
      expect(longestPath).toBe(longest);
    }),
    { numRuns: 30 },
  );
});

test('ranges of destinations join up to the whole', () => {
  fc.assert(
    fc.property(weighted, fc.nat(), ({ graph, weights }, choice) => {
      const cut = choice % (graph.junctions + 1);
      const low = nextHops(graph, weights, 0, cut);
      const high = nextHops(graph, weights, cut, graph.junctions - cut);
      expect(nextHops(graph, weights, 0, graph.junctions)).toEqual({
        northEast: Uint32Array.of(...low.northEast, ...high.northEast),
        northWest: Uint32Array.of(...low.northWest, ...high.northWest),
        longestPath: Math.max(low.longestPath, high.longestPath),
      });
    }),
    { numRuns: 30 },
  );
});

test('bad ranges, weights and graphs are refused', () => {
  const exits = Int32Array.of(1, -1, -1, -1, 1, -1, -1, -1);
  const graph = { junctions: 2, states: 2, junctionOf: Int32Array.of(0, 1), exits };
  const weights = new Float64Array(8);
  expect(() => nextHops(graph, weights, 1, 2)).toThrow(/number of destinations/);
  expect(() => costsTo(graph, weights, 2)).toThrow(/the destination/);
  expect(() => costsTo(graph, weights.subarray(1), 1)).toThrow(/weights has length 7/);
  expect(() => costsTo(graph, weights.with(0, -1), 1)).toThrow(/0 or more/);
  expect(() => costsTo(graph, weights, 0)).toThrow(/reach every junction/);
});
