import FlatQueue from 'flatqueue';
import { type HiddenState, OFF } from './hidden-state.js';
import { lastNodeOf, type Network } from './network.js';
import { norm, type Point } from './plane.js';
import { REACH } from './spatial-hash.js';

/** What turning round counts as, in metres. */
const U_TURN = 30;
/** How far noise may put a point behind the one before it. */
const BACKSLIDE = 30;
/** A ramp counts as longer, so that it is no short cut between two points on the main road. */
const RAMP = 1.08;

/** The furthest that a car is believed to drive between two points. */
export const longestDrive = (gap: number): number => 2 * gap + 50;

/** Shortest ways from one place on the map to the places of the next point, by A*. Turn restrictions are ignored. */
export class WaySearch {
  readonly #network: Network;
  readonly #queue = new FlatQueue<number>();
  /** For each junction. The first three hold the number of the last search that wanted, reached or settled it. */
  readonly #wanted: Float64Array;
  readonly #reached: Float64Array;
  readonly #settled: Float64Array;
  readonly #costs: Float64Array;
  readonly #metres: Float64Array;
  readonly #via: Int32Array;
  #run = 0;

  constructor(network: Network) {
    const { length } = network.leaving;
    this.#network = network;
    this.#wanted = new Float64Array(length);
    this.#reached = new Float64Array(length);
    this.#settled = new Float64Array(length);
    this.#costs = new Float64Array(length);
    this.#metres = new Float64Array(length);
    this.#via = new Int32Array(length);
  }

  /** `targets` lie round `goal`. No way is longer than `limit`. `toll`, at least 1, multiplies the length of an arc. */
  run(
    from: HiddenState,
    targets: readonly HiddenState[],
    goal: Point,
    limit: number,
    toll?: (arc: number) => number,
  ): void {
    const { heads, lengths, leaving, isRamp } = this.#network;
    const run = ++this.#run;
    let wanted = 0;
    for (const target of targets) {
      if (target.arc === OFF || isAhead(from, target) || this.#wanted[heads[target.arc ^ 1]] === run)
        continue;
      this.#wanted[heads[target.arc ^ 1]] = run;
      wanted++;
    }
    this.#queue.clear();
    const rest = lengths[from.arc >> 1] - from.offset;
    this.#reach(from.arc, rest, rest, goal, limit);
    while (wanted > 0) {
      const junction = this.#queue.pop();
      if (junction === undefined) break;
      if (this.#settled[junction] === run) continue;
      this.#settled[junction] = run;
      if (this.#wanted[junction] === run) wanted--;
      for (const arc of leaving[junction]) {
        const metres = lengths[arc >> 1] + (arc === (this.#via[junction] ^ 1) ? U_TURN : 0);
        const cost = metres * (isRamp[arc >> 1] ? RAMP : 1) * (toll?.(arc) ?? 1);
        this.#reach(arc, this.#costs[junction] + cost, this.#metres[junction] + metres, goal, limit);
      }
    }
  }

  /** The metres to a target of the last run: infinite if there is no way, and below 0 just behind the start. */
  metresTo(from: HiddenState, target: HiddenState): number {
    if (isAhead(from, target)) return target.offset - from.offset;
    const tail = this.#network.heads[target.arc ^ 1];
    if (this.#settled[tail] !== this.#run) return Number.POSITIVE_INFINITY;
    return this.#metres[tail] + target.offset + (target.arc === (this.#via[tail] ^ 1) ? U_TURN : 0);
  }

  /** The arcs of the way that `metresTo` measures, both ends' included, or none if there is no way. */
  arcsTo(from: HiddenState, target: HiddenState): number[] {
    const { heads } = this.#network;
    const arcs = [target.arc];
    if (isAhead(from, target)) return arcs;
    if (this.#settled[heads[target.arc ^ 1]] !== this.#run) return [];
    do arcs.push(this.#via[heads[arcs[arcs.length - 1] ^ 1]]);
    while (arcs[arcs.length - 1] !== from.arc);
    return arcs.reverse();
  }

  #reach(arc: number, cost: number, metres: number, goal: Point, limit: number): void {
    const { heads, xs, ys } = this.#network;
    const head = heads[arc];
    if (this.#settled[head] === this.#run || (this.#reached[head] === this.#run && this.#costs[head] <= cost))
      return;
    const node = lastNodeOf(this.#network, arc);
    const left = norm(xs[node] - goal.x, ys[node] - goal.y);
    if (metres + Math.max(0, left - REACH) > limit) return;
    this.#reached[head] = this.#run;
    this.#costs[head] = cost;
    this.#metres[head] = metres;
    this.#via[head] = arc;
    this.#queue.push(head, cost + left);
  }
}

/** Whether a car gets from one place to the other without leaving its arc. */
export const isAhead = (from: HiddenState, to: HiddenState): boolean =>
  to.arc === from.arc && to.offset >= from.offset - BACKSLIDE;
