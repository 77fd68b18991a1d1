import { checkInteger } from '@pn/core';
import { field31 } from '@pn/field';
import { checkEncoding } from './workspace.js';

/** Elements in a tag: 155 bits. */
export const TAG_LENGTH = 5;

/** The two products, then the tag. */
export const OUTPUTS = 2 + TAG_LENGTH;

/** The public outline of a tagged encoding, which fixes its sizes. */
export interface TaggedShape {
  /** The length of each of a row's two halves. */
  readonly rank: number;
  /** How many left encodings one right encoding serves. */
  readonly rounds: number;
}

/** The sizes of a tagged encoding's two sides. */
export function taggedSizes(shape: TaggedShape): { leftBytes: number; rightBytes: number } {
  const rank = checkInteger('the rank', shape?.rank, 1, 4096);
  const rounds = checkInteger('the number of rounds', shape.rounds, 0, 4096);
  return {
    leftBytes: field31.bytes * (2 * rank + OUTPUTS),
    rightBytes: field31.bytes * (2 * rank * (1 + TAG_LENGTH) + rounds * OUTPUTS),
  };
}

/** <x, Y_o> for each output o, where `vectors` is Y_0 and Y_1 without their zero halves, then the tag's Y in full. */
export function outputProducts(x: readonly number[], vectors: readonly number[]): number[] {
  const rank = x.length / 2;
  const products = [0, rank].map((at) => field31.dot(x.slice(at, at + rank), vectors.slice(at, at + rank)));
  for (let j = 1; j <= TAG_LENGTH; j++) {
    products.push(field31.dot(x, vectors.slice(j * x.length, (j + 1) * x.length)));
  }
  return products;
}

/**
 * From one left and one right encoding: the blinded products z_a = <x_a, y_a> + blinds[a] of the two halves, and
 * their tag, tagKeys[0]·z_0 + tagKeys[1]·z_1 + tagMask. Any bytes of the right lengths evaluate.
 *
 * @throws PnError `bad-input` for a wrong shape or round, or an encoding of the wrong type or length.
 */
export function evaluateTagged(
  shape: TaggedShape,
  round: number,
  left: Uint8Array,
  right: Uint8Array,
): { products: number[]; tag: number[] } {
  const { leftBytes, rightBytes } = taggedSizes(shape);
  checkInteger('the round', round, 0, shape.rounds - 1);
  checkEncoding('the left encoding', left, leftBytes);
  checkEncoding('the right encoding', right, rightBytes);
  const width = 2 * shape.rank;
  const vectorsEnd = field31.bytes * width * (1 + TAG_LENGTH);
  const roundStart = vectorsEnd + field31.bytes * OUTPUTS * round;
  const x = field31.decode(left);
  const v = field31.decode(right.subarray(roundStart, roundStart + field31.bytes * OUTPUTS));
  const outputs = outputProducts(x.slice(0, width), field31.decode(right.subarray(0, vectorsEnd))).map(
    (product, o) => field31.fromInteger(product + x[width + o] + v[o]),
  );
  return { products: outputs.slice(0, 2), tag: outputs.slice(2) };
}
