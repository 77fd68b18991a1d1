import type { Metric } from '@pn/hierarchy';
import type { SideIndex } from '../index-file.js';
import { branchWords } from '../record-format.js';
import type { Side } from '../sides.js';
import { offsetsOf, type SideTables } from '../tables.js';
import { HUB_LIMITS } from '../terms.js';
import { DIRECTIONS, endAt, type HubTree, lastOf } from './tree.js';

/** One side's possible stops under one size of the core. They are public, since no speed makes a weight infinite. */
export interface Stops extends Pick<SideTables, 'gateNumbers' | 'gatePlaces'> {
  readonly coreSize: number;
  readonly index: SideIndex;
  /** The depth of every stop of every end, with the ends in preorder. An end's come from the root down, so gates first. */
  readonly depths: Uint16Array;
  /** For each vertex its number as a gate, or -1. */
  readonly gateOf: Int32Array;
}

/** The depths of each end's stops and their counts, or undefined if an end has too many. */
function findDepths(tree: HubTree, metric: Metric, side: Side, coreSize: number) {
  const { turns, preorder, sizes } = tree;
  const { ranks, depths, firstShortcuts, uppers } = tree.hierarchy;
  const { weights } = metric[DIRECTIONS[side]];
  const words = branchWords(HUB_LIMITS.positions + 1);
  // For each vertex of the branch in hand, a bit for each ancestor that it reaches with no core vertex between.
  const reached = new Int32Array((HUB_LIMITS.positions + 1) * words);
  const counts = new Uint16Array(side === 'source' ? turns.firstArc - turns.firstStart : turns.firstStart);
  // Pages that are never written cost nothing.
  const found = new Uint16Array(counts.length * HUB_LIMITS.stops);
  let total = 0;

  for (let place = 0; place < preorder.length; place++) {
    const vertex = preorder[place];
    const end = endAt(turns, side, vertex);
    if (vertex < turns.firstStart && end < 0) continue;
    const depth = depths[vertex];
    const row = depth * words;
    for (let word = depth >>> 5; word >= 0; word--) reached[row + word] = 0;
    if (vertex >= turns.firstStart) reached[row + (depth >>> 5)] = 1 << (depth & 31);
    if (sizes[vertex] > coreSize) continue;
    const past = firstShortcuts[ranks[vertex] + 1];
    for (let shortcut = firstShortcuts[ranks[vertex]]; shortcut < past; shortcut++) {
      if (weights[shortcut] === Number.POSITIVE_INFINITY) continue;
      const above = depths[uppers[shortcut]];
      // Whatever a reached vertex reaches is in the row already.
      if ((reached[row + (above >>> 5)] >>> (above & 31)) & 1) continue;
      for (let word = above >>> 5; word >= 0; word--) reached[row + word] |= reached[above * words + word];
    }
    if (end < 0) continue;
    const first = total;
    for (let word = 0; word <= depth >>> 5; word++) {
      for (let rest = reached[row + word]; rest !== 0; rest &= rest - 1)
        found[total++] = 32 * word + 31 - Math.clz32(rest & -rest);
    }
    if (total - first > HUB_LIMITS.stops) return undefined;
    counts[end] = total - first;
  }
  return { depths: found.subarray(0, total), counts };
}

/** Lists one side's stops and numbers its gates, unless an end has too many. Any metric of finite weights will do. */
export function listStops(tree: HubTree, metric: Metric, side: Side, coreSize: number): Stops | undefined {
  const found = findDepths(tree, metric, side, coreSize);
  if (!found) return undefined;
  const { turns, hierarchy, preorder, positions, sizes } = tree;
  const { depths, counts: stops } = found;
  const lengths = new Uint16Array(stops.length);
  const gates = new Uint16Array(stops.length);
  const firstGates = new Uint32Array(stops.length);
  const listed = new Uint32Array(depths.length);
  const ancestors = new Int32Array(HUB_LIMITS.positions + 1);
  const gateOf = new Int32Array(turns.vertices).fill(-1);
  // The root always has its slot, so that no database is empty.
  const places = [0, 1];
  gateOf[preorder[0]] = 0;

  let stopsDone = 0;
  let gatesDone = 0;
  for (let place = 0; place < preorder.length; place++) {
    const vertex = preorder[place];
    const end = endAt(turns, side, vertex);
    ancestors[hierarchy.depths[vertex]] = vertex;
    if (end < 0) continue;
    lengths[end] = positions[lastOf(tree, vertex)] + 1;
    firstGates[end] = gatesDone;
    for (let stop = 0; stop < stops[end]; stop++) {
      const gate = ancestors[depths[stopsDone + stop]];
      if (sizes[gate] <= coreSize) break;
      if (gateOf[gate] < 0) gateOf[gate] = places.push(places[places.length - 1] + positions[gate] + 1) - 2;
      listed[gatesDone++] = gateOf[gate];
    }
    gates[end] = gatesDone - firstGates[end];
    stopsDone += stops[end];
  }
  const index = { lengths, stops, gates, coreSlots: places[places.length - 1] };
  const gateNumbers = new Uint32Array(offsetsOf(index).gates[stops.length]);
  let done = 0;
  for (let end = 0; end < stops.length; end++)
    for (let gate = 0; gate < gates[end]; gate++) gateNumbers[done++] = listed[firstGates[end] + gate];
  return { coreSize, index, depths, gateOf, gateNumbers, gatePlaces: Uint32Array.from(places) };
}
