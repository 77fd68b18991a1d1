// Where things lie in the kernel's memory. labeller.ts sets every one of these, and says what each holds.
// A shortcut that is taken downwards has the number of all shortcuts added to its own.

export let shortcutCount: usize = 0;
export let aboveDepths: usize = 0;
export let weights: usize = 0;
export let descents: usize = 0;
export let ascents: usize = 0;
export let hops: usize = 0;
export let runs: usize = 0;

export let firstExits: usize = 0;
export let exits: usize = 0;
export let times: usize = 0;

export let rows: usize = 0;
export let rowBytes: usize = 0;
export let firsts: usize = 0;
export let positions: usize = 0;
export let stopDepths: usize = 0;
export let stopNumbers: usize = 0;
export let chain: usize = 0;
export let longestLocal: usize = 0;

/** Takes the addresses above from the start of memory, in that order. */
export function readLayout(): void {
  shortcutCount = word(0, 0);
  aboveDepths = word(0, 1);
  weights = word(0, 2);
  descents = word(0, 3);
  ascents = word(0, 4);
  hops = word(0, 5);
  runs = word(0, 6);
  firstExits = word(0, 7);
  exits = word(0, 8);
  times = word(0, 9);
  rows = word(0, 10);
  rowBytes = word(0, 11);
  firsts = word(0, 12);
  positions = word(0, 13);
  stopDepths = word(0, 14);
  stopNumbers = word(0, 15);
  chain = word(0, 16);
  longestLocal = word(0, 17);
}

// @inline
export function word(array: usize, index: usize): u32 {
  return load<u32>(array + (index << 2));
}

// @inline
export function setWord(array: usize, index: usize, value: u32): void {
  store<u32>(array + (index << 2), value);
}

/** The distances of the vertex in hand at a depth, by the depth of the hub. */
// @inline
export function distancesAt(depth: usize): usize {
  return rows + 2 * depth * rowBytes;
}

/** What goes with each of those distances. */
// @inline
export function notesAt(depth: usize): usize {
  return distancesAt(depth) + rowBytes;
}
