import { checkInteger, checkLength, PnError } from '@pn/core';
import FlatQueue from 'flatqueue';
import type { StateGraph } from './public-map.js';

/** Groups the indices of `keys` by key, leaving out negative ones: group k is `members[starts[k]..starts[k + 1]]`. */
export function groupByKey(keys: Int32Array, groups: number): { starts: Int32Array; members: Int32Array } {
  const starts = new Int32Array(groups + 1);
  for (let i = 0; i < keys.length; i++) if (keys[i] >= 0) starts[keys[i] + 1]++;
  for (let group = 0; group < groups; group++) starts[group + 1] += starts[group];
  const free = starts.slice();
  const members = new Int32Array(starts[groups]);
  for (let i = 0; i < keys.length; i++) if (keys[i] >= 0) members[free[keys[i]]++] = i;
  return { starts, members };
}

function checkGraph({ junctions, states, junctionOf, exits }: StateGraph, weights: Float64Array): void {
  checkLength('junctionOf', junctionOf, states);
  checkLength('exits', exits, 4 * states);
  checkLength('weights', weights, 4 * states);
  for (const junction of junctionOf) checkInteger("a state's junction", junction, 0, junctions - 1);
  for (let exit = 0; exit < exits.length; exit++) {
    if (checkInteger('an exit', exits[exit], -1, states - 1) < 0) continue;
    if (!(weights[exit] >= 0 && weights[exit] < Infinity)) {
      throw new PnError('bad-input', 'the weight of every exit must be finite, and 0 or more');
    }
  }
}

/**
 * Dijkstra's search backwards from one destination at a time, in arrays that it reuses. A state only ever points to one
 * whose cost was final before its own, so next hops cannot cycle, even over exits that weigh nothing.
 */
export class BackwardSearch {
  /** After `run`, for each state: the least cost, the direction to take (0 on arrival) and the hops that remain. */
  readonly costs: Float64Array;
  readonly directions: Uint8Array;
  readonly hops: Int32Array;
  readonly #statesAt: ReturnType<typeof groupByKey>;
  readonly #waysIn: ReturnType<typeof groupByKey>;
  /** In the order of `#waysIn.members`. */
  readonly #weightsIn: Float64Array;
  /** Likewise: the least weight among the other exits of the same state. */
  readonly #rivals: Float64Array;
  readonly #settled: Int32Array;
  readonly #queue: FlatQueue;

  constructor(graph: StateGraph, weights: Float64Array) {
    checkGraph(graph, weights);
    this.costs = new Float64Array(graph.states);
    this.directions = new Uint8Array(graph.states);
    this.hops = new Int32Array(graph.states);
    this.#statesAt = groupByKey(graph.junctionOf, graph.junctions);
    this.#waysIn = groupByKey(graph.exits, graph.states);
    this.#weightsIn = Float64Array.from(this.#waysIn.members, (exit) => weights[exit]);
    const weightOf = (exit: number) => (graph.exits[exit] < 0 ? Infinity : weights[exit]);
    this.#rivals = Float64Array.from(this.#waysIn.members, (exit) =>
      Math.min(weightOf(exit ^ 1), weightOf(exit ^ 2), weightOf(exit ^ 3)),
    );
    this.#settled = new Int32Array(graph.states);
    this.#queue = new FlatQueue(graph.exits.length, Float64Array, Int32Array);
  }

  /** Searches from every state to the junction `destination`. */
  run(destination: number): void {
    const { costs, directions, hops } = this;
    const { starts, members } = this.#waysIn;
    const weights = this.#weightsIn;
    const rivals = this.#rivals;
    const settled = this.#settled;
    const queue = this.#queue;
    checkInteger('the destination', destination, 0, this.#statesAt.starts.length - 2);
    costs.fill(Infinity);
    let count = 0;
    for (let i = this.#statesAt.starts[destination]; i < this.#statesAt.starts[destination + 1]; i++) {
      const state = this.#statesAt.members[i];
      costs[state] = directions[state] = hops[state] = 0;
      settled[count++] = state;
    }
    let radius = 0;
    for (let done = 0; done < count; ) {
      const state = settled[done++];
      const base = costs[state];
      const end = starts[state + 1];
      for (let i = starts[state]; i < end; i++) {
        const before = members[i] >> 2;
        const cost = base + weights[i];
        if (cost >= costs[before]) continue;
        costs[before] = cost;
        directions[before] = members[i] & 3;
        hops[before] = hops[state] + 1;
        // Every offer still to come starts from `radius` or more, so this one may be final without queueing.
        if (cost <= radius + rivals[i]) settled[count++] = before;
        else queue.push(before, cost);
      }
      while (done === count && queue.length > 0) {
        radius = queue.values[0];
        const nearest = queue.ids[0];
        queue.pop();
        if (radius === costs[nearest]) settled[count++] = nearest;
      }
    }
    if (count < costs.length)
      throw new PnError('bad-input', 'every state must be able to reach every junction');
  }
}
