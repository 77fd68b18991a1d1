// A tag is A·x ⊕ μ over GF(2), where A has a secret column of 128 bits for each input bit of the circuit.

import { POSITION_BITS, TAG_WORDS, WORD_BITS } from '../record-format.js';

/** The words of one position's columns. */
const POSITION_WORDS = POSITION_BITS * TAG_WORDS;

/** Adds a column, or any four words, to four others if `bit` is 1. No branch depends on it. */
export function addIf(bit: number, sums: Uint32Array, at: number, columns: Uint32Array, from: number): void {
  const mask = -bit | 0;
  for (let i = 0; i < TAG_WORDS; i++) sums[at + i] ^= columns[from + i] & mask;
}

/** For each length of a label from 0 up: μ plus A times the masks of that many positions. */
export function maskProducts(columns: Uint32Array, masks: Uint32Array, tagMask: Uint32Array): Uint32Array {
  const sums = new Uint32Array((masks.length + 1) * TAG_WORDS);
  sums.set(tagMask);
  for (let position = 0; position < masks.length; position++) {
    const at = (position + 1) * TAG_WORDS;
    sums.copyWithin(at, at - TAG_WORDS, at);
    for (let bit = 0; bit < WORD_BITS; bit++)
      addIf((masks[position] >>> bit) & 1, sums, at, columns, position * POSITION_WORDS + bit * TAG_WORDS);
  }
  return sums;
}
