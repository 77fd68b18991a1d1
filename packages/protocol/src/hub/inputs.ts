// x, the bits that a client asks labels for: the start's entries and then the destination's, one for each position.
import { type Random, wordsOf } from '@pn/core';
import { DISTANCE_BITS, POSITION_BITS, TAG_WORDS, WORD_BITS } from './record-format.js';

/** What the second exchange takes from the index. */
export interface InputShape {
  readonly positions: number;
  /** The bits of the greatest stop number. */
  readonly stopBits: number;
}

/** The bits of the numbers below `count`. */
export const bitsFor = (count: number): number => Math.max(1, 32 - Math.clz32(count - 1));

/** A distance's top bit is left out. Without it none reads as a saturated distance, which never wins either. */
export const COST_BITS = DISTANCE_BITS - 1;

/** An entry is a distance, a stop, the branch bit and the last bit. */
export const entryBits = ({ stopBits }: InputShape): number => COST_BITS + stopBits + 2;

/** For each bit of an entry, which of a position's bits it is. Those from `WORD_BITS` on have no mask. */
export function entryPlaces({ stopBits }: InputShape): number[] {
  const places = Array.from({ length: POSITION_BITS }, (_, place) => place);
  return [
    ...places.slice(0, COST_BITS),
    ...places.slice(DISTANCE_BITS, DISTANCE_BITS + stopBits),
    ...places.slice(WORD_BITS),
  ];
}

/** Draws one side's columns of A. A bit that is in no entry gets zeros, so that no tag depends on it. */
export function drawColumns(shape: InputShape, random: Random): Uint32Array {
  const columns = wordsOf(random(4 * TAG_WORDS * POSITION_BITS * shape.positions));
  const used = entryPlaces(shape);
  for (let bit = 0; bit < POSITION_BITS * shape.positions; bit++)
    if (!used.includes(bit % POSITION_BITS)) columns.fill(0, bit * TAG_WORDS, (bit + 1) * TAG_WORDS);
  return columns;
}
