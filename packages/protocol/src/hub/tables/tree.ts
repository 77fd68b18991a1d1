import { PnError } from '@pn/core';
import type { TurnMap } from '@pn/graph';
import type { TurnGraph } from '@pn/graph/internal';
import { contract, type Direction, type Hierarchy } from '@pn/hierarchy';
import type { BothSides, Side } from '../sides.js';

/** The hierarchy of a turn graph, with its tree spelt out as positions. It is a function of the public map. */
export interface HubTree {
  readonly turns: TurnGraph;
  readonly hierarchy: Hierarchy;
  /** Every vertex, each straight before the rest of its subtree. */
  readonly preorder: Int32Array;
  /** For each vertex: its own position, how many it takes, and which child of its parent it is. */
  readonly positions: Int32Array;
  readonly widths: Int32Array;
  readonly childNumbers: Int32Array;
  /** For each vertex, the arc vertices in its subtree, or more than any for the root. It is core if that exceeds c. */
  readonly sizes: Int32Array;
}

/** All of a public map that tables are computed from. */
export type ExitMap = TurnMap;

/** Starts climb, and destinations are descended to. */
export const DIRECTIONS: BothSides<Direction> = { source: 'up', destination: 'down' };

/** The end that a vertex is on one side, or -1. */
export function endAt({ firstStart, firstArc }: TurnGraph, side: Side, vertex: number): number {
  if (side === 'destination') return vertex < firstStart ? vertex : -1;
  return vertex >= firstStart && vertex < firstArc ? vertex - firstStart : -1;
}

/** The vertex at whose position an end's label stops: a start itself, and a destination's parent. */
export const lastOf = ({ turns, hierarchy }: HubTree, vertex: number): number =>
  vertex < turns.firstStart ? hierarchy.parents[vertex] : vertex;

function preorderOf({ order, parents }: Hierarchy): Int32Array {
  const subtrees = new Int32Array(order.length).fill(1);
  for (const vertex of order.subarray(0, -1)) subtrees[parents[vertex]] += subtrees[vertex];
  const preorder = new Int32Array(order.length);
  const nextPlaces = new Int32Array(order.length);
  for (const vertex of order.toReversed()) {
    const parent = parents[vertex];
    const place = parent < 0 ? 0 : nextPlaces[parent];
    if (parent >= 0) nextPlaces[parent] += subtrees[vertex];
    preorder[place] = vertex;
    nextPlaces[vertex] = place + 1;
  }
  return preorder;
}

export function growTree(turns: TurnGraph, order: Int32Array): HubTree {
  const hierarchy = contract(turns, order);
  const { parents } = hierarchy;
  if (order.subarray(0, turns.firstArc).some((vertex, rank) => vertex !== rank))
    throw new PnError('bad-input', 'the order must begin with the destinations and the starts');
  const root = order[order.length - 1];
  if (parents.some((parent, vertex) => parent < 0 && vertex !== root))
    throw new PnError('bad-input', 'every state must be able to reach every junction');

  const children = new Int32Array(order.length);
  const childNumbers = new Int32Array(order.length);
  const sizes = new Int32Array(order.length);
  const positions = new Int32Array(order.length);
  for (const vertex of order.subarray(turns.firstStart, -1)) {
    sizes[vertex] += Number(vertex >= turns.firstArc);
    sizes[parents[vertex]] += sizes[vertex];
    childNumbers[vertex] = children[parents[vertex]]++;
  }
  sizes[root] = 2 ** 31 - 1;
  const widths = children.map((count) => (count <= 2 ? 1 : 32 - Math.clz32(count - 1)));
  const preorder = preorderOf(hierarchy);
  for (const vertex of preorder.subarray(1))
    positions[vertex] = positions[parents[vertex]] + widths[parents[vertex]];
  return { turns, hierarchy, preorder, positions, widths, childNumbers, sizes };
}
