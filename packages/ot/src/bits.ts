import { createView } from '@noble/hashes/utils.js';

/** Bit `index` of a string that packs eight to a byte, least significant first. */
export function bitAt(packed: Uint8Array, index: number): number {
  return (packed[index >>> 3] >>> (index & 7)) & 1;
}

/** For each of `bits`, that piece of `zeros` or of `ones`. It reads both and takes no branch on a bit. */
export function select(
  bits: ArrayLike<number>,
  zeros: Uint8Array,
  ones: Uint8Array,
): Uint8Array<ArrayBuffer> {
  const chosen = new Uint8Array(zeros.length);
  const out = createView(chosen);
  const zero = createView(zeros);
  const one = createView(ones);
  const pieceBytes = (zeros.length / bits.length) | 0;
  let at = 0;
  for (let piece = 0; piece < bits.length; piece++) {
    const mask = -bits[piece] | 0;
    const end = at + pieceBytes;
    for (; at + 4 <= end; at += 4) {
      out.setInt32(at, (zero.getInt32(at, true) & ~mask) | (one.getInt32(at, true) & mask), true);
    }
    for (; at < end; at++) chosen[at] = (zeros[at] & ~mask) | (ones[at] & mask);
  }
  return chosen;
}

/** Piece `index` of an array of equal pieces, not copied. */
export function pieceAt(pieces: Uint8Array, index: number, pieceBytes: number): Uint8Array {
  return pieces.subarray(index * pieceBytes, (index + 1) * pieceBytes);
}
