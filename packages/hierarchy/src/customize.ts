import { PnError } from '@pn/core';
import { check } from '@pn/core/internal';
import type { Hierarchy } from './contract.js';
import { checkNumbers, groupIndices } from './graph.js';
import { Offers, unweighted } from './offers.js';
import { HIERARCHY } from './rules.js';

/** Along a shortcut: from its lower end to its upper one, or back. A route climbs from its start and then descends. */
export type Direction = 'up' | 'down';

/** One direction of every shortcut. */
export interface Shortcuts {
  /** Infinity where no path leads that way through lower vertices. */
  readonly weights: Float64Array;
  /**
   * What each stands for: `descents[s]` going down and then `ascents[s]` going up. Where `descents[s]` is -1, it is the
   * graph's edge `ascents[s]`.
   */
  readonly descents: Int32Array;
  readonly ascents: Int32Array;
}

/** A hierarchy under one set of weights. */
export interface Metric extends Readonly<Record<Direction, Shortcuts>> {
  readonly hierarchy: Hierarchy;
}

export function shortcutsOf(metric: Metric, direction: Direction): Shortcuts {
  if (direction === 'up' || direction === 'down') return metric[direction];
  throw new PnError('bad-input', 'the direction must be "up" or "down"');
}

/** Weighs every shortcut by the edges' weights, which are 0 or more. Infinity closes an edge. */
export function customize(hierarchy: Hierarchy, weights: ArrayLike<number>): Metric {
  check('hierarchy', hierarchy, HIERARCHY);
  const { graph, order, ranks, depths, firstShortcuts, lowers, uppers } = hierarchy;
  const { tails, heads } = graph;
  checkNumbers('the weights', weights, tails.length, 'a number, 0 or more', (weight) => weight >= 0);
  const up = unweighted(uppers.length);
  const down = unweighted(uppers.length);
  const edges = groupIndices(
    tails.map((tail, edge) => Math.min(ranks[tail], ranks[heads[edge]])),
    graph.vertices,
  );
  const below = groupIndices(uppers, graph.vertices);
  const upperDepths = new Int32Array(uppers.length);
  for (let shortcut = 0; shortcut < uppers.length; shortcut++)
    upperDepths[shortcut] = depths[uppers[shortcut]];
  const height = depths.reduce((most, depth) => Math.max(most, depth)) + 1;
  const upward = new Offers(up, upperDepths, height);
  const downward = new Offers(down, upperDepths, height);

  for (let rank = 0; rank < order.length; rank++) {
    const vertex = order[rank];
    for (let i = edges.starts[rank]; i < edges.starts[rank + 1]; i++) {
      const edge = edges.members[i];
      if (heads[edge] !== vertex) upward.edge(depths[heads[edge]], weights[edge], edge);
      if (tails[edge] !== vertex) downward.edge(depths[tails[edge]], weights[edge], edge);
    }
    for (let i = below.starts[vertex]; i < below.starts[vertex + 1]; i++) {
      const near = below.members[i];
      const past = firstShortcuts[ranks[lowers[near]] + 1];
      upward.triangles(near, down.weights[near], past, 'up');
      downward.triangles(near, up.weights[near], past, 'down');
    }
    upward.settle(firstShortcuts[rank], firstShortcuts[rank + 1]);
    downward.settle(firstShortcuts[rank], firstShortcuts[rank + 1]);
  }
  return { hierarchy, up, down };
}
