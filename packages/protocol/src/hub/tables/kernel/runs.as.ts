// A run is laid out as a slot with no spare room: a count, exits at two bits each, and a time. That of a shortcut is
// made when it is first needed.
import {
  ascents,
  descents,
  exits,
  firstExits,
  hops,
  runs,
  setWord,
  shortcutCount,
  times,
  word,
} from './layout.as';

/** So that the four pieces of a route cannot overflow a word. It is over three years. */
const LONGEST_TIME: u32 = (1 << 30) - 1;
/** More than a slot may hold, and few enough that all of a route's shortcuts fit a note. */
const MOST_HOPS: u32 = 1 << 15;

/** Where the next run goes. Memory is zero from there on. */
let free: usize = 0;

// @inline
function wordsFor(count: u32): usize {
  return (count + 15) >> 4;
}

// @inline
function countHopsOf(shortcut: usize): void {
  const descent = i32(word(descents, shortcut));
  const ascent = i32(word(ascents, shortcut));
  if (descent >= 0)
    setWord(hops, shortcut, min(word(hops, shortcutCount + descent) + word(hops, ascent), MOST_HOPS));
  else if (ascent >= 0)
    setWord(hops, shortcut, min(word(firstExits, ascent + 1) - word(firstExits, ascent), MOST_HOPS));
}

/** A shortcut's halves have lower numbers than it has. */
export function countHops(): void {
  for (let shortcut: usize = 0; shortcut < shortcutCount; shortcut++) {
    countHopsOf(shortcut);
    countHopsOf(shortcutCount + shortcut);
  }
}

/** Puts runs from `start` on, and returns the bytes that those of up to `most` hops can take. */
export function placeRuns(start: usize, most: u32): f64 {
  let words: u64 = 0;
  free = start;
  for (let shortcut: usize = 0; shortcut < 2 * shortcutCount; shortcut++)
    if (i32(word(ascents, shortcut)) >= 0 && word(hops, shortcut) <= most)
      words += 2 + wordsFor(word(hops, shortcut));
  return 4 * f64(words);
}

/** Adds a run to the end of a slot or another run, which is zero beyond its exits and has its time at `timeAt`. */
// @inline
export function append(slot: usize, timeAt: usize, run: usize): void {
  const before = word(slot, 0);
  const count = word(run, 0);
  const shift = u64((before & 15) << 1);
  const words = wordsFor(count);
  let at = slot + 4 + (usize(before >> 4) << 2);
  let carry = u64(load<u32>(at));
  for (let i: usize = 1; i <= words; i++, at += 4) {
    carry |= u64(word(run, i)) << shift;
    store<u32>(at, u32(carry));
    carry >>= 32;
  }
  if (words > 0 && carry !== 0) store<u32>(at, u32(carry));
  setWord(slot, 0, before + count);
  store<u32>(timeAt, min(load<u32>(timeAt) + word(run, words + 1), LONGEST_TIME));
}

function unpack(shortcut: usize): usize {
  const descent = i32(word(descents, shortcut));
  const ascent = word(ascents, shortcut);
  const count = word(hops, shortcut);
  const run = free;
  const timeAt = run + 4 + (wordsFor(count) << 2);
  free = timeAt + 4;
  setWord(runs, shortcut, u32(run));
  if (descent >= 0) {
    append(run, timeAt, runOf(shortcutCount + descent));
    append(run, timeAt, runOf(ascent));
    return run;
  }
  setWord(run, 0, count);
  for (let hop: u32 = 0; hop < count; hop++) {
    const exit = word(exits, word(firstExits, ascent) + hop) & 3;
    setWord(run, 1 + (hop >> 4), word(run, 1 + (hop >> 4)) | (exit << ((hop & 15) << 1)));
  }
  store<u32>(timeAt, min(word(times, ascent), LONGEST_TIME));
  return run;
}

export function runOf(shortcut: usize): usize {
  const known: usize = word(runs, shortcut);
  return known !== 0 ? known : unpack(shortcut);
}
