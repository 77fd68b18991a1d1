import { buildPublicMap, costsTo, weighExits } from '@pn/graph';
import { buildTurnGraph, scaleWeights, sumOverTurns } from '@pn/graph/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomNetwork } from '../../../test/random-network.js';

const towns = fc.nat().map((seed) => {
  const { network, speeds } = randomNetwork(seed, {
    side: 4,
    restrictions: 8,
    closed: 0.1,
    destinationOnly: 0.2,
  });
  const { map } = buildPublicMap(network);
  return { map, turns: buildTurnGraph(map), ...weighExits(map, speeds) };
});

test('the turn graph has the costs of the states, to every junction', () => {
  const law = fc.property(towns, ({ map: { graph }, turns, weights }) => {
    const edgeWeights = sumOverTurns(turns, weights);
    for (let destination = 0; destination < graph.junctions; destination++) {
      // Bellman and Ford's method.
      const costs = new Float64Array(turns.vertices).fill(Number.POSITIVE_INFINITY).with(destination, 0);
      for (let changed = true; changed; ) {
        changed = false;
        for (const [edge, tail] of turns.tails.entries()) {
          const cost = edgeWeights[edge] + costs[turns.heads[edge]];
          changed ||= cost < costs[tail];
          costs[tail] = Math.min(costs[tail], cost);
        }
      }
      expect(costs.subarray(turns.firstStart, turns.firstArc)).toEqual(costsTo(graph, weights, destination));
    }
  });
  fc.assert(law, { numRuns: 20 });
});

test('an edge is a run of exits that join up, of which only the last drives an arc, and none for a destination', () => {
  const law = fc.property(towns, ({ map: { graph, exitArcs }, turns }) => {
    const { tails, heads, firstExits, exits, firstArc, arcs } = turns;
    const wrong = [...heads.keys()].filter((edge) => {
      const run = [...exits.subarray(firstExits[edge], firstExits[edge + 1])];
      const driven = run.map(
        (exit, i) =>
          (i === run.length - 1 && heads[edge] >= firstArc ? arcs[heads[edge] - firstArc] : -1) ===
          exitArcs[exit],
      );
      const joined = run.slice(1).map((exit, i) => graph.exits[run[i]] === exit >> 2);
      return tails[edge] === heads[edge] || [...driven, ...joined].includes(false);
    });
    expect(wrong).toEqual([]);
  });
  fc.assert(law, { numRuns: 20 });
});

test('scaled weights keep the time to within half a unit, and count each penalty at its new size', () => {
  const law = fc.property(towns, ({ map, weights }) => {
    const scaled = (unit, entry, closure) => scaleWeights(map, weights, { unit, entry, closure });
    expect(scaled(1, 2 ** 33, 2 ** 40)).toEqual(weights);
    const exact = scaled(1, 5000, 70_000);
    const tenths = scaled(100, 5000, 70_000);
    expect(exact.every((weight, exit) => Math.abs(weight / 100 - tenths[exit]) <= 0.5)).toBe(true);
    expect(scaled(1e15, 0, 0)).toEqual(Float64Array.from(map.exitArcs, (arc) => Number(arc >= 0)));
  });
  fc.assert(law, { numRuns: 10 });
});
