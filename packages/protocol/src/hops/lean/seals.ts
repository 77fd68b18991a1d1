import { concatBytes, type Random } from '@pn/core';
import { field31 } from '@pn/field';
import { KEY_BYTES } from '../../records/record.js';
import { type RecordWords, wordView } from './records.js';

const KEY_WORDS = KEY_BYTES / 4;

/** What one round seals into its source records. */
export interface Sealing {
  readonly exits: Int32Array;
  readonly nextKeys: Uint8Array;
  /** One for each direction. */
  readonly pads: readonly Uint8Array[];
  /** With a live arrival time: each exit's time, and e_r - e_{r-1}. */
  readonly times: { readonly ofExit: ArrayLike<number>; readonly mask: number } | null;
}

function countMissing(exits: Int32Array): number {
  let missing = 0;
  for (let exit = 0; exit < exits.length; exit++) missing += exits[exit] >>> 31;
  return missing;
}

/**
 * Writes the four seals of the records of states `first` and on, from word `at` of each. The seal of a missing exit is
 * random bytes: sealed zeros would give away the pad.
 */
export function writeSeals(
  sealing: Sealing,
  { words, stride }: RecordWords,
  at: number,
  first: number,
  random: Random,
): void {
  const { times } = sealing;
  const pads = wordView(concatBytes(sealing.pads));
  const keys = wordView(sealing.nextKeys);
  const sealWords = pads.length / 4;
  const exits = sealing.exits.subarray(4 * first, 4 * (first + words.length / stride));
  const filler = wordView(random(4 * sealWords * countMissing(exits)));

  let used = 0;
  for (let exit = 0; exit < exits.length; exit++) {
    const pad = (exit & 3) * sealWords;
    const out = (exit >> 2) * stride + at + pad;
    const key = KEY_WORDS * exits[exit];
    if (key < 0) {
      for (let i = 0; i < sealWords; i++) words[out + i] = filler[used++];
      continue;
    }
    for (let i = 0; i < KEY_WORDS; i++) words[out + i] = keys[key + i] ^ pads[pad + i];
    if (!times) continue;
    words[out + KEY_WORDS] =
      field31.fromInteger(times.ofExit[4 * first + exit] + times.mask) ^ pads[pad + KEY_WORDS];
  }
}
