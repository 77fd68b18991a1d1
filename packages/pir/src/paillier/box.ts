import type { Shape } from '../scheme.js';
import { type Blocking, blockingOf, checkAnswerBytes } from '../shapes.js';

/** Each dimension after the first cuts every ciphertext into two plaintexts, so a slice comes back as four. */
export const CIPHERTEXTS_PER_SLICE = 4;

/** Squarings are shared along the first dimension, where nearly all the work is, so it is the longest. */
const FIRST_SIDE_RATIO = 4;

/** Blocks fill a box, the first dimension fastest. A query has a ciphertext for each step of each side. */
export interface BlockBox extends Blocking {
  readonly sides: readonly [number, number, number];
  /** How many bytes of a block each slice holds. */
  readonly sliceBytes: readonly number[];
  readonly queryBytes: number;
  readonly answerBytes: number;
}

/** One byte less than the modulus, so that every plaintext is below it. */
export const plaintextBytesFor = (keyBytes: number) => keyBytes - 1;

export function boxOf(shape: Shape, keyBytes: number): BlockBox {
  const plaintextBytes = plaintextBytesFor(keyBytes);
  const blocking = blockingOf(shape, plaintextBytes);
  const { blocks, blockBytes, slices } = blocking;
  let side = 1;
  while (FIRST_SIDE_RATIO * side ** 3 < blocks) side++;
  const first = Math.ceil(blocks / side ** 2);
  return {
    ...blocking,
    sides: [first, side, side],
    sliceBytes: Array.from({ length: slices }, (_, i) =>
      Math.min(plaintextBytes, blockBytes - i * plaintextBytes),
    ),
    queryBytes: (first + 2 * side) * 2 * keyBytes,
    answerBytes: checkAnswerBytes(slices * CIPHERTEXTS_PER_SLICE * 2 * keyBytes),
  };
}
