// Dibbelt, Strasser and Wagner, "Customizable Contraction Hierarchies" (2016).

import { PnError } from '@pn/core';
import { checkGraph, checkVertices, type Digraph, groupIndices } from './graph.js';

/**
 * A graph contracted with no witness search, so that it holds for any weights. A shortcut joins a vertex to a higher
 * one, in both directions. All of a vertex's higher neighbours are its ancestors in the tree.
 */
export interface Hierarchy {
  readonly graph: Digraph;
  /** The vertices, lowest first, and each one's place among them. */
  readonly order: Int32Array;
  readonly ranks: Int32Array;
  /** For each vertex: its lowest higher neighbour, or -1 for a root, and how many ancestors it has. */
  readonly parents: Int32Array;
  readonly depths: Int32Array;
  /** The shortcuts up from the vertex of rank r are `firstShortcuts[r]` up to `firstShortcuts[r + 1]`, lowest first. */
  readonly firstShortcuts: Int32Array;
  /** The two ends of each shortcut. */
  readonly lowers: Int32Array;
  readonly uppers: Int32Array;
}

function ranksOf(order: Int32Array, vertices: number): Int32Array {
  checkVertices('the order', order, vertices, vertices);
  const ranks = new Int32Array(vertices).fill(-1);
  for (let rank = 0; rank < vertices; rank++) ranks[order[rank]] = rank;
  if (ranks.includes(-1)) throw new PnError('bad-input', 'the order must hold each vertex once');
  return ranks;
}

/** For each rank, its higher neighbours' ranks: those of its own edges, and those that its children hand on. */
function higherNeighbours({ vertices, tails, heads }: Digraph, ranks: Int32Array) {
  const own = groupIndices(
    tails.map((tail, edge) => Math.min(ranks[tail], ranks[heads[edge]])),
    vertices,
  );
  const starts = new Int32Array(vertices + 1);
  const firstChild = new Int32Array(vertices).fill(-1);
  const nextSibling = new Int32Array(vertices);
  const seenBy = new Int32Array(vertices).fill(-1);
  let members = new Int32Array(2 * vertices);
  let count = 0;
  const add = (rank: number, neighbour: number) => {
    if (neighbour === rank || seenBy[neighbour] === rank) return;
    seenBy[neighbour] = rank;
    members[count++] = neighbour;
  };
  for (let rank = 0; rank < vertices; rank++) {
    if (count + vertices > members.length) {
      const grown = new Int32Array(2 * members.length);
      grown.set(members);
      members = grown;
    }
    for (let i = own.starts[rank]; i < own.starts[rank + 1]; i++)
      add(rank, Math.max(ranks[tails[own.members[i]]], ranks[heads[own.members[i]]]));
    for (let child = firstChild[rank]; child >= 0; child = nextSibling[child])
      for (let i = starts[child]; i < starts[child + 1]; i++) add(rank, members[i]);
    starts[rank + 1] = count;
    if (count === starts[rank]) continue;
    const [parent] = members.subarray(starts[rank], count).sort();
    nextSibling[rank] = firstChild[parent];
    firstChild[parent] = rank;
  }
  return { starts, members: members.subarray(0, count) };
}

/**
 * Contracts the vertices in the given order, lowest first. Any order is correct, and a good one is small.
 *
 * @example
 * const graph = { vertices: 3, tails: Int32Array.of(0, 1), heads: Int32Array.of(1, 2) };
 * const hierarchy = contract(graph, orderVertices(graph, { x: [0, 1, 2], y: [0, 0, 0] }));
 * shortestPath(customize(hierarchy, [10, 15]), 0, 2); // { distance: 25, edges: [0, 1] }
 * @throws PnError `bad-input` for a wrong argument, such as an order that does not hold each vertex once.
 */
export function contract(graph: Digraph, order: Int32Array): Hierarchy {
  checkGraph(graph);
  const ranks = ranksOf(order, graph.vertices);
  const { starts, members } = higherNeighbours(graph, ranks);
  const uppers = members.map((rank) => order[rank]);
  const lowers = new Int32Array(uppers.length);
  const parents = new Int32Array(graph.vertices).fill(-1);
  const depths = new Int32Array(graph.vertices);
  for (let rank = graph.vertices - 1; rank >= 0; rank--) {
    if (starts[rank] === starts[rank + 1]) continue;
    const vertex = order[rank];
    lowers.fill(vertex, starts[rank], starts[rank + 1]);
    parents[vertex] = uppers[starts[rank]];
    depths[vertex] = depths[parents[vertex]] + 1;
  }
  return { graph, order, ranks, parents, depths, firstShortcuts: starts, lowers, uppers };
}
