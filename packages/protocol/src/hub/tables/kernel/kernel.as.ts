// @kernel
// Labels and slots, for labeller.ts. The vertices come each after its ancestors, and only one branch of the tree is held.
import { CHOICE_MASK, STOP_SHIFT, UNREACHED } from './labels.as';
import {
  aboveDepths,
  chain,
  distancesAt,
  firsts,
  notesAt,
  positions,
  setWord,
  shortcutCount,
  stopDepths,
  stopNumbers,
  word,
} from './layout.as';
import { append, runOf } from './runs.as';

export { labelVertex, measureVertex, writeLabel } from './labels.as';
export { readLayout } from './layout.as';
export { countHops, placeRuns } from './runs.as';

/** Fills a slot of zeros with the exits between the vertex at a depth and an ancestor, in driving order. */
function writeSlot(depth: usize, hub: usize, slot: usize, slotBytes: usize): void {
  let count: usize = 0;
  for (let at = depth; at > hub; count++) {
    const shortcut = word(firsts, at) + (word(notesAt(at), hub) & CHOICE_MASK);
    setWord(chain, count, shortcut);
    at = word(aboveDepths, shortcut);
  }
  const climbs = usize(word(chain, 0)) < shortcutCount;
  for (let i: usize = 0; i < count; i++)
    append(slot, slot + slotBytes - 4, runOf(word(chain, climbs ? i : count - 1 - i)));
}

/** Writes the slots of the gate at a depth, one for each position down to its own. */
export function writeCoreSlots(depth: usize, slotBytes: usize, out: usize): void {
  memory.fill(out, 0, usize(word(positions, depth) + 1) * slotBytes);
  for (let hub: usize = 0; hub < depth; hub++)
    if (word(distancesAt(depth), hub) !== UNREACHED)
      writeSlot(depth, hub, out + usize(word(positions, hub)) * slotBytes, slotBytes);
}

/**
 * Numbers the stops of the end at a depth, and writes their slots. A stop whose own entry runs through a gate is the
 * stop of no entry, and its slot stays empty.
 */
export function writeLocalSlots(depth: usize, stops: usize, slotBytes: usize, out: usize): void {
  memory.fill(out, 0, stops * slotBytes);
  for (let stop: usize = 0; stop < stops; stop++) {
    const hub = word(stopDepths, stop);
    setWord(stopNumbers, hub, u32(stop));
    if (word(notesAt(depth), hub) >> STOP_SHIFT === hub)
      writeSlot(depth, hub, out + stop * slotBytes, slotBytes);
  }
}
