import { checkInteger } from '@pn/core';
import { check } from '@pn/core/internal';
import FlatQueue from 'flatqueue';
import { TURN_MAP, TURN_WEIGHTS } from './rules.js';
import { groupByKey } from './search.js';
import { buildTurnGraph, sumOverTurns, type TurnMap } from './turn-graph.js';
import type { TurnWeights } from './turn-weights.js';

/** The cheapest routes from every state to one junction. */
export interface RoutesOverTurns {
  /** For each state, what its route costs. */
  readonly costs: Float64Array;
  /** The directions, 0 to 3, to take from a state. */
  exitsFrom(state: number): number[];
}

/** Returns a function that runs Dijkstra's search on the turn graph, backwards from a junction. */
export function createTurnRouter(
  map: TurnMap,
  costs: Pick<TurnWeights, 'weights' | 'turns'>,
): (destination: number) => RoutesOverTurns {
  check('map', map, TURN_MAP);
  check('costs', costs, TURN_WEIGHTS);
  const { weights, turns } = costs;
  const graph = buildTurnGraph(map);
  const { tails, heads, firstStart, firstArc, firstExits, exits } = graph;
  const edgeWeights = sumOverTurns(graph, weights, turns);
  const { starts, members } = groupByKey(heads, graph.vertices);
  return (destination) => {
    const costs = new Float64Array(graph.vertices).fill(Infinity);
    const nextEdge = new Int32Array(graph.vertices).fill(-1);
    const queue = new FlatQueue(tails.length + 1, Float64Array, Int32Array);
    costs[checkInteger('the destination', destination, 0, firstStart - 1)] = 0;
    queue.push(destination, 0);
    while (queue.length > 0) {
      const reached = queue.values[0];
      const vertex = queue.ids[0];
      queue.pop();
      if (reached > costs[vertex]) continue;
      for (let i = starts[vertex]; i < starts[vertex + 1]; i++) {
        const edge = members[i];
        const cost = reached + edgeWeights[edge];
        if (cost >= costs[tails[edge]]) continue;
        costs[tails[edge]] = cost;
        nextEdge[tails[edge]] = edge;
        queue.push(tails[edge], cost);
      }
    }
    return {
      costs: costs.subarray(firstStart, firstArc),
      exitsFrom(state) {
        const directions: number[] = [];
        const start = firstStart + checkInteger('the start', state, 0, firstArc - firstStart - 1);
        for (let edge = nextEdge[start]; edge >= 0; edge = nextEdge[heads[edge]])
          for (let i = firstExits[edge]; i < firstExits[edge + 1]; i++) directions.push(exits[i] & 3);
        return directions;
      },
    };
  };
}
