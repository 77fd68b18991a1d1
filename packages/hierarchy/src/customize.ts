import { PnError } from '@pn/core';
import { check } from '@pn/core/internal';
import type { Hierarchy } from './contract.js';
import { checkNumbers, groupIndices } from './graph.js';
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

function unweighted(count: number): Shortcuts {
  return {
    weights: new Float64Array(count).fill(Number.POSITIVE_INFINITY),
    descents: new Int32Array(count).fill(-1),
    ascents: new Int32Array(count).fill(-1),
  };
}

/** Of equal weights, the one that came first stays. */
function offer(
  shortcuts: Shortcuts,
  shortcut: number,
  weight: number,
  descent: number,
  ascent: number,
): void {
  if (!(weight < shortcuts.weights[shortcut])) return;
  shortcuts.weights[shortcut] = weight;
  shortcuts.descents[shortcut] = descent;
  shortcuts.ascents[shortcut] = ascent;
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
  const upperDepths = uppers.map((upper) => depths[upper]);
  const shortcutAtDepth = new Int32Array(graph.vertices);

  for (let rank = 0; rank < order.length; rank++) {
    const vertex = order[rank];
    for (let shortcut = firstShortcuts[rank]; shortcut < firstShortcuts[rank + 1]; shortcut++)
      shortcutAtDepth[upperDepths[shortcut]] = shortcut;
    for (let i = edges.starts[rank]; i < edges.starts[rank + 1]; i++) {
      const edge = edges.members[i];
      if (heads[edge] !== vertex) offer(up, shortcutAtDepth[depths[heads[edge]]], weights[edge], -1, edge);
      if (tails[edge] !== vertex) offer(down, shortcutAtDepth[depths[tails[edge]]], weights[edge], -1, edge);
    }
    // Each lower triangle: a vertex below this one, with its shortcut `near` to it and its shortcut `far` beyond.
    for (let i = below.starts[vertex]; i < below.starts[vertex + 1]; i++) {
      const near = below.members[i];
      const leaving = down.weights[near];
      const arriving = up.weights[near];
      if (Math.min(leaving, arriving) === Number.POSITIVE_INFINITY) continue;
      for (let far = near + 1, end = firstShortcuts[ranks[lowers[near]] + 1]; far < end; far++) {
        const shortcut = shortcutAtDepth[upperDepths[far]];
        offer(up, shortcut, leaving + up.weights[far], near, far);
        offer(down, shortcut, down.weights[far] + arriving, far, near);
      }
    }
  }
  return { hierarchy, up, down };
}
