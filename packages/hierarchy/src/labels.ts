import { check, is } from '@pn/core/internal';
import { type Direction, type Metric, shortcutsOf } from './customize.js';
import { groupIndices } from './graph.js';
import { METRIC } from './rules.js';

/**
 * A vertex's hub label, with an entry for each ancestor, by that ancestor's depth, and a last one for itself. The
 * distance from one vertex to another is the least sum of the first's `up` label and the second's `down` label at a
 * common ancestor.
 */
export interface Label {
  readonly vertex: number;
  /** By shortcuts that only climb, so it may exceed the true distance. Infinity where there are none. */
  readonly distances: Float64Array;
  /** The shortcut at the vertex by which each distance runs, the lowest on a tie; -1 for itself and for Infinity. */
  readonly shortcuts: Int32Array;
}

/**
 * Works out the label of every vertex, each after its ancestors', and holds only one branch of the tree at a time.
 * `visit` gets the labels from the root down to the vertex, by depth. They are overwritten later, so copy what you keep.
 */
export function visitLabels(
  metric: Metric,
  direction: Direction,
  visit: (label: Label, branch: readonly Label[]) => void,
): void {
  check('metric', metric, METRIC);
  check('visit', visit, is.callback);
  const { weights } = shortcutsOf(metric, direction);
  const { ranks, parents, depths, firstShortcuts, uppers } = metric.hierarchy;
  const children = groupIndices(parents, parents.length);
  const branch: { -readonly [Field in keyof Label]: Label[Field] }[] = [];
  const pending = Array.from(parents.keys()).filter((vertex) => parents[vertex] < 0);

  for (let vertex = pending.pop(); vertex !== undefined; vertex = pending.pop()) {
    const depth = depths[vertex];
    branch[depth] ??= {
      vertex,
      distances: new Float64Array(depth + 1),
      shortcuts: new Int32Array(depth + 1),
    };
    const label = branch[depth];
    const distances = label.distances.fill(Number.POSITIVE_INFINITY);
    const shortcuts = label.shortcuts.fill(-1);
    label.vertex = vertex;
    distances[depth] = 0;
    const rank = ranks[vertex];
    for (let shortcut = firstShortcuts[rank]; shortcut < firstShortcuts[rank + 1]; shortcut++) {
      const weight = weights[shortcut];
      if (weight === Number.POSITIVE_INFINITY) continue;
      const beyond = branch[depths[uppers[shortcut]]].distances;
      for (let hub = 0; hub < beyond.length; hub++) {
        const distance = weight + beyond[hub];
        if (distance >= distances[hub]) continue;
        distances[hub] = distance;
        shortcuts[hub] = shortcut;
      }
    }
    visit(label, branch);
    for (let i = children.starts[vertex]; i < children.starts[vertex + 1]; i++)
      pending.push(children.members[i]);
  }
}
