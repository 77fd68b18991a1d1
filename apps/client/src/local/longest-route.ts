import type { StateGraph } from '@pn/graph';

/** The most hops from state 0 to any state, each by its way of fewest hops. */
function depthOf({ states, exits }: StateGraph): number {
  const depths = new Int32Array(states).fill(-1);
  const queue = [0];
  depths[0] = 0;
  for (const state of queue) {
    for (const next of exits.subarray(4 * state, 4 * state + 4)) {
      if (next < 0 || depths[next] >= 0) continue;
      depths[next] = depths[state] + 1;
      queue.push(next);
    }
  }
  return depths[queue[queue.length - 1]];
}

/**
 * The most hops that a drive takes for one route. A plain trip's `rounds` are enough unless the speeds change under
 * way, and twice that leaves room. They are only the server's word, so the map sets a floor.
 */
export const longestRoute = (graph: StateGraph, rounds: number): number =>
  Math.max(2 * rounds, 3 * depthOf(graph));
