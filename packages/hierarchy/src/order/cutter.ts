// Hamann and Strasser, "Graph Bisection with Pareto Optimization" (2018), with the terminals and the piercing order of
// Gottesbüren, Hamann, Uhl and Wagner, "Faster and Better Nested Dissection Orders for Customizable Contraction
// Hierarchies" (2019).

import type { Cell } from './cell.js';

const FREE = -1;

/** The vertices that one end of the flow reaches. */
class Shore {
  /** In the order in which they were found. The first `fixed` are terminals, and no room leads out of the first `closed`. */
  readonly found: Int32Array;
  count = 0;
  fixed = 0;
  closed = 0;
  /** The neighbours of the closed ones, and some that have joined them since. */
  readonly rim: number[] = [];

  /** `side` is 0 for the sources, and 1 for the sinks, which search against the arcs. */
  constructor(
    readonly side: number,
    vertices: number,
  ) {
    this.found = new Int32Array(vertices);
  }
}

/** A maximum flow between two sets that grow, so that its least cuts get heavier and better balanced. */
export class Cutter {
  /** What flows so far, which is the weight of the cut. */
  #weight = 0;
  readonly #cell: Cell;
  readonly #room: Int32Array;
  readonly #places: Int32Array;
  readonly #shores: readonly [Shore, Shore];
  /** For each vertex: the side that reaches it, and the arc by which it does, or -1 for a terminal. */
  readonly #sides: Int8Array;
  readonly #entries: Int32Array;

  /** The first and the last `terminals` of `sorted` begin as the sources and the sinks. */
  constructor(cell: Cell, sorted: Int32Array, terminals: number) {
    const count = sorted.length;
    this.#cell = cell;
    this.#room = cell.capacities.slice();
    this.#places = new Int32Array(count);
    this.#sides = new Int8Array(count).fill(FREE);
    this.#entries = new Int32Array(count);
    this.#shores = [new Shore(0, count), new Shore(1, count)];
    for (let place = 0; place < count; place++) this.#places[sorted[place]] = place;
    this.#settle(this.#shores[0], sorted.subarray(0, terminals));
    this.#settle(this.#shores[1], sorted.subarray(count - terminals));
  }

  /**
   * Gives `onCut` each cut that is lighter than the limit, and takes the new limit from it. The cut's smaller side is the
   * first `size` of `found`, and they stay as they are.
   */
  run(onCut: (weight: number, found: Int32Array, size: number) => number, firstLimit: number): void {
    let limit = firstLimit;
    const [sources, sinks] = this.#shores;
    let pierced = sources;
    for (let isSaturated = false; ; ) {
      const opposite = this.#shores[pierced.side ^ 1];
      while (!isSaturated && this.#weight < limit) isSaturated = !this.#search(opposite);
      if (!isSaturated) return;
      this.#search(pierced);
      pierced = sources.count <= sinks.count ? sources : sinks;
      this.#close(pierced);
      limit = onCut(this.#weight, pierced.found, pierced.count);
      const vertex = this.#choose(pierced);
      if (vertex < 0) return;
      isSaturated = this.#sides[vertex] === FREE;
      if (!isSaturated) this.#push(this.#entries[vertex], pierced.side ^ 1);
      this.#addTerminal(pierced, vertex);
    }
  }

  /** Gives a shore its first terminals. Those with no neighbour outside are closed at once, so that no search meets them. */
  #settle(shore: Shore, terminals: Int32Array): void {
    const { firstArcs, heads } = this.#cell;
    const outer: number[] = [];
    for (const vertex of terminals) this.#sides[vertex] = shore.side;
    for (const vertex of terminals) {
      let arc = firstArcs[vertex];
      while (arc < firstArcs[vertex + 1] && this.#sides[heads[arc]] === shore.side) arc++;
      if (arc < firstArcs[vertex + 1]) outer.push(vertex);
      else this.#addTerminal(shore, vertex);
    }
    shore.closed = shore.count;
    for (const vertex of outer) this.#addTerminal(shore, vertex);
  }

  #addTerminal(shore: Shore, vertex: number): void {
    this.#sides[vertex] = shore.side;
    this.#entries[vertex] = -1;
    shore.found[shore.count++] = vertex;
    shore.fixed = shore.count;
  }

  /** Finds afresh what a shore's terminals reach, and fills the paths that lead to the other's. Returns whether any did. */
  #search(shore: Shore): boolean {
    const { firstArcs, heads, twins } = this.#cell;
    const { found, side } = shore;
    const room = this.#room;
    const sides = this.#sides;
    const entries = this.#entries;
    const before = this.#weight;
    let count = shore.fixed;
    for (let i = count; i < shore.count; i++) if (sides[found[i]] === side) sides[found[i]] = FREE;
    for (let done = shore.closed; done < count; done++) {
      const vertex = found[done];
      const end = firstArcs[vertex + 1];
      for (let arc = firstArcs[vertex]; arc < end; arc++) {
        const next = heads[arc];
        if (sides[next] === side || room[side === 0 ? arc : twins[arc]] === 0) continue;
        if (sides[next] !== FREE) {
          this.#push(arc, side);
          continue;
        }
        sides[next] = side;
        entries[next] = arc;
        found[count++] = next;
      }
    }
    shore.count = count;
    return this.#weight > before;
  }

  /** Fills the path by which a side reached the arc `last`, if it still has room. */
  #push(last: number, side: number): void {
    const { heads, twins } = this.#cell;
    const room = this.#room;
    const entries = this.#entries;
    let amount = 2 ** 30;
    for (let arc = last; arc >= 0 && amount > 0; arc = entries[heads[twins[arc]]])
      amount = Math.min(amount, room[side === 0 ? arc : twins[arc]]);
    if (amount === 0) return;
    const change = side === 0 ? amount : -amount;
    for (let arc = last; arc >= 0; arc = entries[heads[twins[arc]]]) {
      room[arc] -= change;
      room[twins[arc]] += change;
    }
    this.#weight += amount;
  }

  /** Makes terminals of all that a shore reaches. */
  #close(shore: Shore): void {
    const { firstArcs, heads } = this.#cell;
    for (; shore.closed < shore.count; shore.closed++) {
      const vertex = shore.found[shore.closed];
      this.#entries[vertex] = -1;
      for (let arc = firstArcs[vertex]; arc < firstArcs[vertex + 1]; arc++)
        if (this.#sides[heads[arc]] !== shore.side) shore.rim.push(heads[arc]);
    }
    shore.fixed = shore.count;
  }

  /** The next terminal: if possible one that adds no flow, and of those the nearest to the shore's end of the line. */
  #choose({ rim, side }: Shore): number {
    const sides = this.#sides;
    const places = this.#places;
    let chosen = -1;
    let least = 2 ** 31 - 1;
    let kept = 0;
    for (let i = 0; i < rim.length; i++) {
      const vertex = rim[i];
      if (sides[vertex] !== FREE && this.#entries[vertex] < 0) continue;
      rim[kept++] = vertex;
      const cost =
        (side === 0 ? places[vertex] : -places[vertex]) + (sides[vertex] === FREE ? 0 : sides.length);
      if (cost >= least) continue;
      least = cost;
      chosen = vertex;
    }
    rim.length = kept;
    return chosen;
  }
}
