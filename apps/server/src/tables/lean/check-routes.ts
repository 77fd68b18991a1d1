import { costsTo, type StateGraph } from '@pn/graph';
import type { StoredTables } from './file.js';

export type CheckedTables = Pick<
  StoredTables,
  'rank' | 'productBits' | 'longestPath' | 'sources' | 'destinations' | 'weights'
>;

/**
 * How many states the tables do not lead, by a cheapest route and within `longestPath` hops, to some destinations.
 * It shares no code with the compression, so that it can catch a fault there.
 */
export function countWrongRoutes(
  graph: StateGraph,
  tables: CheckedTables,
  first: number,
  count: number,
): number {
  const { rank, sources, destinations, weights, longestPath } = tables;
  const bound = 2 ** tables.productBits;
  const next = new Int32Array(graph.states);
  const hops = new Float64Array(graph.states);
  const path = new Int32Array(graph.states);
  let wrong = 0;

  for (let destination = first; destination < first + count; destination++) {
    const costs = costsTo(graph, weights, destination);
    for (let state = 0; state < graph.states; state++) {
      let northEast = 0;
      let northWest = 0;
      for (let i = 2 * rank * state, j = 2 * rank * destination, end = i + rank; i < end; i++, j++) {
        northEast += sources[i] * destinations[j];
        northWest += sources[i + rank] * destinations[j + rank];
      }
      const exit = 4 * state + 2 * Number(northEast > 0) + Number(northWest > 0);
      const inRange = Math.abs(northEast) < bound && Math.abs(northWest) < bound;
      next[state] = graph.exits[exit];
      const cheapest = inRange && next[state] >= 0 && weights[exit] + costs[next[state]] === costs[state];
      hops[state] = graph.junctionOf[state] === destination ? 0 : cheapest ? -1 : Number.POSITIVE_INFINITY;
    }
    // -1 is a count not yet known. States on the path count as lost until it ends, so a cycle stays lost.
    for (let state = 0; state < graph.states; state++) {
      let length = 0;
      let at = state;
      for (; hops[at] < 0; at = next[at]) {
        hops[at] = Number.POSITIVE_INFINITY;
        path[length++] = at;
      }
      for (let known = hops[at]; length > 0; ) hops[path[--length]] = ++known;
      if (hops[state] > longestPath) wrong++;
    }
  }
  return wrong;
}
