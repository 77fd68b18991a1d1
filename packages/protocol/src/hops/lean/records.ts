import { TAG_LENGTH, type TaggedShape, taggedSizes } from '@pn/affine';
import { field31 } from '@pn/field';
import { KEY_BYTES } from '../../records/record.js';
import type { TripParameters } from '../parameters.js';

/**
 * Where things lie in the records, in bytes.
 *
 *     source:       left encoding, lines at junction(u), four seals
 *     destination:  right encoding, lines at t for each round of the leg
 *
 * A line is slope·x + offset. The first five are N·x + ρ, from which a client that has not arrived gets N. With a live
 * arrival time a sixth hides the sum's mask until it has, and each seal holds a time after its key.
 */
export interface RecordFormat {
  readonly shape: TaggedShape;
  readonly leftBytes: number;
  readonly rightBytes: number;
  readonly lines: number;
  readonly lineBytes: number;
  readonly sealsAt: number;
  readonly sealBytes: number;
  readonly sourceBytes: number;
  readonly destinationBytes: number;
}

export function recordFormat(
  terms: Pick<TripParameters, 'rank' | 'legRounds' | 'arrivalTime'>,
): RecordFormat {
  const shape = { rank: terms.rank, rounds: terms.legRounds };
  const { leftBytes, rightBytes } = taggedSizes(shape);
  const lines = TAG_LENGTH + Number(terms.arrivalTime);
  const lineBytes = lines * field31.bytes;
  const sealsAt = leftBytes + lineBytes;
  const sealBytes = KEY_BYTES + (terms.arrivalTime ? field31.bytes : 0);
  const sourceBytes = sealsAt + 4 * sealBytes;
  const destinationBytes = rightBytes + terms.legRounds * lineBytes;
  return {
    shape,
    leftBytes,
    rightBytes,
    lines,
    lineBytes,
    sealsAt,
    sealBytes,
    sourceBytes,
    destinationBytes,
  };
}

/** Aligned bytes as 32-bit words, not copied. */
export function wordView(bytes: Uint8Array): Int32Array {
  return new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
}

/** Records as 32-bit words, `stride` words apart. */
export interface RecordWords {
  readonly words: Int32Array;
  readonly stride: number;
}

/** Writes the lines at `xs[n]` into record n, from word `at` on. An x is below 2^21, so its products are exact. */
export function writeLines(
  { words, stride }: RecordWords,
  at: number,
  xs: Int32Array,
  slopes: Int32Array,
  offsets: Int32Array,
): void {
  const { fromInteger } = field31;
  for (let n = 0; n < xs.length; n++) {
    for (let i = 0; i < slopes.length; i++)
      words[n * stride + at + i] = fromInteger(slopes[i] * xs[n] + offsets[i]);
  }
}
