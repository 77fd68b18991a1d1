import { growMemory } from '@pn/core';
import type { Metric } from '@pn/hierarchy';
import { HUB_LIMITS } from '../../terms.js';
import type { HubTree } from '../tree.js';

/** The levels that `measureVertex` tells apart. */
export const LEVELS = 32;

const UNREACHED = 2 ** 30;
const FARTHEST = 2 ** 29 - 1;

/** In the order in which layout.as.ts reads them. */
const DIRECTORY = [
  ...['shortcutCount', 'aboveDepths', 'weights', 'descents', 'ascents', 'hops', 'runs'],
  ...['firstExits', 'exits', 'times'],
  ...['rows', 'rowBytes', 'firsts', 'positions', 'stopDepths', 'stopNumbers', 'chain', 'longestLocal'],
] as const;

/** The byte at which each array begins, two sizes, and the first byte that is free. */
export type MemoryPlan = Readonly<Record<(typeof DIRECTORY)[number] | 'free', number>>;

function layOut({ turns, hierarchy }: HubTree): MemoryPlan {
  const shortcutCount = hierarchy.uppers.length;
  const height = hierarchy.depths.reduce((most, depth) => Math.max(most, depth)) + 1;
  const rowBytes = 16 * Math.ceil(height / 4);
  let free = 0;
  const take = (words: number) => {
    const at = free;
    free += 16 * Math.ceil(words / 4);
    return at;
  };
  take(DIRECTORY.length);
  const addresses = {
    // For each shortcut in each direction: the depth of its upper end, what the metric says, its hops, and its run or 0.
    aboveDepths: take(2 * shortcutCount),
    weights: take(2 * shortcutCount),
    descents: take(2 * shortcutCount),
    ascents: take(2 * shortcutCount),
    hops: take(2 * shortcutCount),
    runs: take(2 * shortcutCount),
    // The edges of the turn graph.
    firstExits: take(turns.firstExits.length),
    exits: take(turns.exits.length),
    times: take(turns.tails.length),
    // For each vertex of the branch in hand: its distances and their notes, its first shortcut and its position.
    rows: take((height * rowBytes) / 2),
    firsts: take(height),
    positions: take(height),
    // For the end in hand: the depth of each stop, and the number of the stop at each depth.
    stopDepths: take(HUB_LIMITS.stops),
    stopNumbers: take(height),
    // The shortcuts of one slot, and for each level the longest slot so far.
    chain: take(height),
    longestLocal: take(LEVELS),
  };
  return { ...addresses, shortcutCount, rowBytes, free };
}

/** Lays out a kernel's memory, and copies a weighed hierarchy into it. */
export function fillMemory(memory: WebAssembly.Memory, tree: HubTree, metric: Metric): MemoryPlan {
  const layout = layOut(tree);
  const { depths, uppers } = tree.hierarchy;
  growMemory(memory, layout.free);
  const words = new Int32Array(memory.buffer);
  words.set(DIRECTORY.map((name) => layout[name]));
  words.set(tree.turns.firstExits, layout.firstExits / 4);
  words.set(tree.turns.exits, layout.exits / 4);
  for (const [half, { weights, descents, ascents }] of [metric.up, metric.down].entries()) {
    const arrayAt = (address: number) => words.subarray(address / 4 + half * uppers.length);
    arrayAt(layout.descents).set(descents);
    arrayAt(layout.ascents).set(ascents);
    const aboveDepths = arrayAt(layout.aboveDepths);
    const clamped = arrayAt(layout.weights);
    for (let shortcut = 0; shortcut < uppers.length; shortcut++) {
      const weight = weights[shortcut];
      aboveDepths[shortcut] = depths[uppers[shortcut]];
      clamped[shortcut] = weight === Number.POSITIVE_INFINITY ? UNREACHED : Math.min(weight, FARTHEST);
    }
  }
  return layout;
}
