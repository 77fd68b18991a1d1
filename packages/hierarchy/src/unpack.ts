import { checkInteger, PnError } from '@pn/core';
import { check } from '@pn/core/internal';
import { type Direction, type Metric, shortcutsOf } from './customize.js';
import { METRIC } from './rules.js';

/** The graph's edges that one direction of a shortcut stands for, in the order in which they are travelled. */
export function unpack(metric: Metric, direction: Direction, shortcut: number): number[] {
  check('metric', metric, METRIC);
  const first = shortcutsOf(metric, direction);
  checkInteger('the shortcut', shortcut, 0, first.weights.length - 1);
  if (first.ascents[shortcut] < 0) throw new PnError('bad-input', 'that shortcut stands for no path');
  const edges: number[] = [];
  // A shortcut that is taken downwards is held as its complement.
  const pending = [direction === 'up' ? shortcut : ~shortcut];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const { descents, ascents } = next < 0 ? metric.down : metric.up;
    const index = next < 0 ? ~next : next;
    if (descents[index] < 0) edges.push(ascents[index]);
    else pending.push(ascents[index], ~descents[index]);
  }
  return edges;
}
