import { branchWords, storedSlotWords } from '../record-format.js';
import type { Side } from '../sides.js';
import { offsetsOf, type SideTables } from '../tables.js';
import { HUB_LIMITS } from '../terms.js';
import type { Labeller, Rooms } from './kernel/labeller.js';
import type { Stops } from './stops.js';
import { endAt, type HubTree } from './tree.js';

/** Sets the bits of a branch that spell a vertex's number, which lie on its parent's positions. */
function spell(
  bits: Uint32Array,
  { turns, hierarchy, positions, widths, childNumbers }: HubTree,
  vertex: number,
) {
  const parent = hierarchy.parents[vertex];
  if (parent < 0 || vertex < turns.firstStart) return;
  for (let bit = 0; bit < widths[parent]; bit++) {
    const position = positions[parent] + bit;
    const others = bits[position >>> 5] & ~(1 << (position & 31));
    bits[position >>> 5] = others | (((childNumbers[vertex] >>> bit) & 1) << (position & 31));
  }
}

/** One side's records. */
export function writeSide(labeller: Labeller, side: Side, stops: Stops, rooms: Rooms): SideTables {
  const { tree } = labeller;
  const { index, coreSize, depths, gateOf, gateNumbers, gatePlaces } = stops;
  const offsets = offsetsOf(index);
  const ends = index.lengths.length;
  const localWords = storedSlotWords(rooms.localHops);
  const coreWords = storedSlotWords(rooms.coreHops);
  const labels = new Uint32Array(offsets.labels[ends]);
  const branches = new Uint32Array(offsets.branches[ends]);
  const localSlots = new Uint32Array(offsets.stops[ends] * localWords);
  const coreSlots = new Uint32Array(index.coreSlots * coreWords);
  const branch = new Uint32Array(branchWords(HUB_LIMITS.positions + 32));
  let stopsDone = 0;

  labeller.label(side, coreSize, (vertex) => {
    spell(branch, tree, vertex);
    if (gateOf[vertex] >= 0)
      coreSlots.set(labeller.coreSlotsOf(vertex), gatePlaces[gateOf[vertex]] * coreWords);
    const end = endAt(tree.turns, side, vertex);
    if (end < 0) return;
    const own = depths.subarray(stopsDone, stopsDone + index.stops[end]);
    stopsDone += own.length;
    localSlots.set(labeller.localSlotsOf(vertex, own), offsets.stops[end] * localWords);
    labels.set(labeller.labelOf(vertex), offsets.labels[end]);
    // The last position has branch bit 0.
    const last = index.lengths[end] - 1;
    const at = offsets.branches[end];
    for (let word = 0; word < last >>> 5; word++) branches[at + word] = branch[word];
    branches[at + (last >>> 5)] = branch[last >>> 5] & ~(-1 << (last & 31));
  });
  return { labels, branches, localSlots, gateNumbers, gatePlaces, coreSlots };
}
