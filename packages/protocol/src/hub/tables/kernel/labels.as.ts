// A vertex's label is the least of (shortcut + the label at its upper end), four entries at a time. Each entry takes a note
// along from the neighbour that wins it.
import {
  aboveDepths,
  distancesAt,
  firsts,
  hops,
  longestLocal,
  notesAt,
  positions,
  setWord,
  stopNumbers,
  weights,
  word,
} from './layout.as';

/** Finite distances stop short of half of this, so no sum overflows. That is 64 times what a record can hold. */
export const UNREACHED: u32 = 1 << 30;
const FARTHEST: u32 = (1 << 29) - 1;

/** In `measureVertex` a note is the level of the last vertex before the hub, and below it the hops. */
const LEVEL_SHIFT: u32 = 27;
const HOPS_MASK: u32 = (1 << LEVEL_SHIFT) - 1;

/** In `labelVertex` it is the depth of the entry's stop, and below it which of the vertex's shortcuts it runs by. */
export const STOP_SHIFT: u32 = 16;
export const CHOICE_MASK: u32 = (1 << STOP_SHIFT) - 1;

const NONE: u32 = (1 << 24) - 1;
const SATURATED: u32 = (1 << 23) - 1;

// @inline
function clear(depth: usize): void {
  const own = distancesAt(depth);
  for (let at: usize = 0; at <= depth << 2; at += 16) v128.store(own + at, i32x4.splat(UNREACHED));
}

/** Of equal distances, the one that came first stays. */
// @inline
function relax(depth: usize, above: usize, weight: u32, kept: u32, added: u32): void {
  const own = distancesAt(depth);
  const ownNotes = notesAt(depth);
  const beyond = distancesAt(above);
  const beyondNotes = notesAt(above);
  const step = i32x4.splat(weight);
  const keep = i32x4.splat(kept);
  const add = i32x4.splat(added);
  for (let at: usize = 0; at <= above << 2; at += 16) {
    const offered = i32x4.add(v128.load(beyond + at), step);
    const held = v128.load(own + at);
    const note = i32x4.add(v128.and(v128.load(beyondNotes + at), keep), add);
    v128.store(own + at, i32x4.min_s(offered, held));
    v128.store(ownNotes + at, v128.bitselect(note, v128.load(ownNotes + at), i32x4.gt_s(held, offered)));
  }
}

// @inline
function finish(depth: usize): void {
  const own = distancesAt(depth);
  for (let at: usize = 0; at <= depth << 2; at += 16) {
    const held = v128.load(own + at);
    const unreached = v128.and(held, i32x4.splat(UNREACHED));
    v128.store(own + at, i32x4.max_s(i32x4.min_s(held, i32x4.splat(FARTHEST)), unreached));
  }
  setWord(own, depth, 0);
}

/** Returns the most hops of any entry of a vertex's label. For an end, it raises `longestLocal` at each entry's level. */
export function measureVertex(depth: usize, first: usize, past: usize, level: u32, isEnd: bool): u32 {
  clear(depth);
  for (let shortcut = first; shortcut < past; shortcut++) {
    if (word(weights, shortcut) === UNREACHED) continue;
    const above = word(aboveDepths, shortcut);
    setWord(notesAt(above), above, level << LEVEL_SHIFT);
    relax(depth, above, word(weights, shortcut), u32.MAX_VALUE, word(hops, shortcut));
  }
  finish(depth);
  const own = distancesAt(depth);
  const notes = notesAt(depth);
  setWord(notes, depth, 0);
  let most = i32x4.splat(0);
  for (let at: usize = 0; at <= depth << 2; at += 16) {
    const note = v128.and(v128.load(notes + at), i32x4.gt_s(i32x4.splat(UNREACHED), v128.load(own + at)));
    v128.store(notes + at, note);
    most = i32x4.max_s(most, v128.and(note, i32x4.splat(HOPS_MASK)));
  }
  for (let hub: usize = 0; isEnd && hub < depth; hub++) {
    const note = word(notes, hub);
    if ((note & HOPS_MASK) > word(longestLocal, note >> LEVEL_SHIFT))
      setWord(longestLocal, note >> LEVEL_SHIFT, note & HOPS_MASK);
  }
  most = i32x4.max_s(most, i32x4.shuffle(most, most, 2, 3, 0, 1));
  return max(i32x4.extract_lane(most, 0), i32x4.extract_lane(most, 1));
}

/** An entry's stop is the vertex itself if that is core or the entry its own, and otherwise the neighbour's stop. */
export function labelVertex(depth: usize, first: usize, past: usize, position: u32, isCore: bool): void {
  const ownStop = u32(depth) << STOP_SHIFT;
  setWord(firsts, depth, u32(first));
  setWord(positions, depth, position);
  clear(depth);
  for (let shortcut = first; shortcut < past; shortcut++) {
    if (word(weights, shortcut) === UNREACHED) continue;
    const added = u32(shortcut - first) | (isCore ? ownStop : 0);
    relax(depth, word(aboveDepths, shortcut), word(weights, shortcut), isCore ? 0 : ~CHOICE_MASK, added);
  }
  finish(depth);
  setWord(notesAt(depth), depth, ownStop);
}

/** Writes the label of the end at a depth, down to its ancestor at depth `last`. Its stops must have their numbers. */
export function writeLabel(depth: usize, last: usize, out: usize): void {
  const own = distancesAt(depth);
  const notes = notesAt(depth);
  const end = usize(word(positions, last)) << 2;
  for (let at: usize = 0; at <= end; at += 16) v128.store(out + at, i32x4.splat(NONE));
  for (let hub: usize = 0; hub <= last; hub++) {
    const distance = word(own, hub);
    if (distance === UNREACHED) continue;
    const stop = word(stopNumbers, word(notes, hub) >> STOP_SHIFT);
    setWord(out, word(positions, hub), min(distance, SATURATED) | (stop << 24));
  }
}
