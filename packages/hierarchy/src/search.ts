import { checkInteger } from '@pn/core';
import { check } from '@pn/core/internal';
import { type Direction, type Metric, shortcutsOf } from './customize.js';
import { METRIC } from './rules.js';
import { unpack } from './unpack.js';

/** A shortest path, as the graph's edges. */
export interface Path {
  readonly distance: number;
  readonly edges: number[];
}

/** A search from one vertex along its ancestors, with its results by depth. */
function climb(metric: Metric, direction: Direction, origin: number) {
  const { weights } = shortcutsOf(metric, direction);
  const { ranks, parents, depths, firstShortcuts, uppers } = metric.hierarchy;
  checkInteger('a vertex', origin, 0, parents.length - 1);
  const ancestors = new Int32Array(depths[origin] + 1);
  const shortcuts = new Int32Array(ancestors.length).fill(-1);
  const distances = new Float64Array(ancestors.length).fill(Number.POSITIVE_INFINITY);
  distances[depths[origin]] = 0;
  for (let vertex = origin; vertex >= 0; vertex = parents[vertex]) {
    const soFar = distances[depths[vertex]];
    ancestors[depths[vertex]] = vertex;
    if (soFar === Number.POSITIVE_INFINITY) continue;
    const end = firstShortcuts[ranks[vertex] + 1];
    for (let shortcut = firstShortcuts[ranks[vertex]]; shortcut < end; shortcut++) {
      const depth = depths[uppers[shortcut]];
      if (soFar + weights[shortcut] >= distances[depth]) continue;
      distances[depth] = soFar + weights[shortcut];
      shortcuts[depth] = shortcut;
    }
  }
  return { ancestors, shortcuts, distances };
}

/** A shortest path from one vertex to another, or null if there is none. */
export function shortestPath(metric: Metric, from: number, to: number): Path | null {
  check('metric', metric, METRIC);
  const ascent = climb(metric, 'up', from);
  const descent = climb(metric, 'down', to);
  let hub = -1;
  let distance = Number.POSITIVE_INFINITY;
  for (
    let depth = 0;
    depth < ascent.ancestors.length && ascent.ancestors[depth] === descent.ancestors[depth];
    depth++
  ) {
    const sum = ascent.distances[depth] + descent.distances[depth];
    if (sum >= distance) continue;
    hub = depth;
    distance = sum;
  }
  if (hub < 0) return null;

  const { depths, lowers } = metric.hierarchy;
  const fromHub = (shortcuts: Int32Array, direction: Direction) => {
    const pieces: number[][] = [];
    for (let depth = hub; shortcuts[depth] >= 0; depth = depths[lowers[shortcuts[depth]]])
      pieces.push(unpack(metric, direction, shortcuts[depth]));
    return pieces;
  };
  const edges: number[] = [];
  for (const piece of [...fromHub(ascent.shortcuts, 'up').reverse(), ...fromHub(descent.shortcuts, 'down')])
    for (const edge of piece) edges.push(edge);
  return { distance, edges };
}

/**
 * The distance from one vertex to every other if `direction` is `up`, and from every other to it if it is `down`. It
 * is one climb and one sweep, as in Delling, Goldberg, Nowatzyk and Werneck's PHAST (2011).
 */
export function allDistances(metric: Metric, direction: Direction, origin: number): Float64Array {
  check('metric', metric, METRIC);
  const { ancestors, distances: climbed } = climb(metric, direction, origin);
  const { weights } = direction === 'up' ? metric.down : metric.up;
  const { order, lowers, uppers } = metric.hierarchy;
  const distances = new Float64Array(order.length).fill(Number.POSITIVE_INFINITY);
  for (const [depth, ancestor] of ancestors.entries()) distances[ancestor] = climbed[depth];
  for (let shortcut = uppers.length - 1; shortcut >= 0; shortcut--) {
    const lower = lowers[shortcut];
    distances[lower] = Math.min(distances[lower], distances[uppers[shortcut]] + weights[shortcut]);
  }
  return distances;
}
