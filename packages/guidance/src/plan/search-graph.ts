import { Heap } from './heap.js';

/** A path pays for each of its edges, and for each vertex that it reaches by one. None is below 0. */
export interface Weights {
  readonly edges: Float64Array;
  readonly vertices: Float64Array;
}

/** For each vertex, the least cost to or from a seed, and the edge that leads towards that seed, or -1. */
export interface Tree {
  readonly costs: Float64Array;
  readonly edges: Int32Array;
}

/** Lists the indices of `keys` by key: `first[key]`, and then `next[index]` until -1. Negative keys are left out. */
export function chainsOf(keys: ArrayLike<number>, range: number): { first: Int32Array; next: Int32Array } {
  const first = new Int32Array(range).fill(-1);
  const next = new Int32Array(keys.length);
  for (let index = keys.length - 1; index >= 0; index--) {
    if (keys[index] < 0) continue;
    next[index] = first[keys[index]];
    first[keys[index]] = index;
  }
  return { first, next };
}

/** The edges at each vertex, side by side: those of v are from `starts[v]` up to `starts[v + 1]`. */
interface Adjacency {
  readonly starts: Int32Array;
  readonly edges: Int32Array;
  /** The vertex at the far end of each. */
  readonly others: Int32Array;
}

function adjacencyOf(vertices: number, near: Int32Array, far: Int32Array): Adjacency {
  const starts = new Int32Array(vertices + 1);
  for (let edge = 0; edge < near.length; edge++) starts[near[edge]]++;
  for (let vertex = 0; vertex < vertices; vertex++) starts[vertex + 1] += starts[vertex];
  const edges = new Int32Array(near.length);
  const others = new Int32Array(near.length);
  for (let edge = near.length - 1; edge >= 0; edge--) {
    const place = --starts[near[edge]];
    edges[place] = edge;
    others[place] = far[edge];
  }
  return { starts, edges, others };
}

function settle(
  adjacency: Adjacency,
  weights: Weights,
  heap: Heap,
  costs: Float64Array,
  by: Int32Array,
): void {
  const { starts, edges, others } = adjacency;
  const { edges: edgeWeights, vertices: vertexWeights } = weights;
  while (heap.size > 0) {
    const vertex = heap.pop();
    const reached = costs[vertex];
    const end = starts[vertex + 1];
    for (let i = starts[vertex]; i < end; i++) {
      const other = others[i];
      const known = costs[other];
      if (known <= reached) continue;
      const cost = reached + edgeWeights[edges[i]] + vertexWeights[other];
      if (!(cost < known)) continue;
      costs[other] = cost;
      by[other] = edges[i];
      if (starts[other] < starts[other + 1]) heap.lower(other, cost);
    }
  }
}

/** A directed graph in flat arrays, with Dijkstra's search either way. */
export class SearchGraph {
  readonly #leaving: Adjacency;
  readonly #entering: Adjacency;
  readonly #heap: Heap;

  constructor(
    readonly vertices: number,
    readonly tails: Int32Array,
    readonly heads: Int32Array,
  ) {
    this.#leaving = adjacencyOf(vertices, tails, heads);
    this.#entering = adjacencyOf(vertices, heads, tails);
    this.#heap = new Heap(vertices);
  }

  /** A seed is a vertex and its cost. A vertex's cost includes its own weight, and a seed's is taken as it is. */
  search(direction: 'from' | 'to', weights: Weights, seeds: Iterable<readonly [number, number]>): Tree {
    const costs = new Float64Array(this.vertices).fill(Infinity);
    const edges = new Int32Array(this.vertices).fill(-1);
    for (const [vertex, cost] of seeds) {
      if (!(cost < costs[vertex])) continue;
      costs[vertex] = cost;
      this.#heap.lower(vertex, cost);
    }
    settle(direction === 'from' ? this.#leaving : this.#entering, weights, this.#heap, costs, edges);
    return { costs, edges };
  }

  /** In a search `to` its seeds: the best edge to leave a vertex by, even a seed, and what it costs from there. */
  onward({ costs }: Tree, weights: Weights, vertex: number): { edge: number; cost: number } {
    const { starts, edges } = this.#leaving;
    let best = { edge: -1, cost: Infinity };
    for (const edge of edges.subarray(starts[vertex], starts[vertex + 1])) {
      const cost = weights.edges[edge] + costs[this.heads[edge]];
      if (cost < best.cost) best = { edge, cost };
    }
    return best;
  }

  /** In a search `to` its seeds: `edge`, and those after it up to a seed. */
  pathOn({ edges }: Tree, edge: number): number[] {
    const path: number[] = [];
    for (let next = edge; next >= 0; next = edges[this.heads[next]]) path.push(next);
    return path;
  }

  /** In a search `from` its seeds: the edges from a seed to a vertex. */
  pathTo({ edges }: Tree, vertex: number): number[] {
    const path: number[] = [];
    for (let edge = edges[vertex]; edge >= 0; edge = edges[this.tails[edge]]) path.push(edge);
    return path.reverse();
  }
}
