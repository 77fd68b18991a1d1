// @kernel
// Bit matrices stored column by column, each column a run of 128-bit blocks. Bits count from the least significant.

/** For each value of a byte, the sum of the blocks whose coefficient has that byte in the current place. */
const BUCKETS = memory.data(4096, 16);

/** Transposes 128 × 128 bits in place, by swapping ever smaller squares across the diagonal (Eklundh's method). */
function transposeSquare(square: usize): void {
  for (let at = square; at < square + 1024; at += 16) {
    const upper = load<u64>(at, 8);
    store<u64>(at, load<u64>(at, 1024), 8);
    store<u64>(at, upper, 1024);
  }
  let pattern: u64 = 0xffffffff;
  for (let width = 32; width > 0; width >>= 1, pattern ^= pattern << width) {
    const mask = i64x2.splat(pattern);
    for (let row = 0; row < 128; row = (row + width + 1) & ~width) {
      const first = square + 16 * row;
      const second = first + 16 * width;
      const swap = v128.and(v128.xor(i64x2.shr_u(v128.load(first), width), v128.load(second)), mask);
      v128.store(first, v128.xor(v128.load(first), i64x2.shl(swap, width)));
      v128.store(second, v128.xor(v128.load(second), swap));
    }
  }
}

/** Turns all but the last of the `blocks` blocks of 128 columns into rows. */
export function transpose(rows: usize, columns: usize, blocks: i32): void {
  for (let block = 0; block < blocks - 1; block++) {
    const square = rows + 2048 * block;
    for (let i = 0; i < 128; i++) v128.store(square + 16 * i, v128.load(columns + 16 * (i * blocks + block)));
    transposeSquare(square);
  }
}

/** Multiplies by X modulo X^128 + X^7 + X^2 + X + 1. */
// @inline
function timesX(value: v128): v128 {
  const low = i64x2.extract_lane(value, 0);
  const high = i64x2.extract_lane(value, 1);
  return i64x2((low << 1) ^ ((high >> 63) & 0x87), (high << 1) | (low >>> 63));
}

/** Σ χ_j·block_j over `count` blocks, by Horner's rule over the bytes of χ. Only χ, which is public, steers it. */
function combine(column: usize, coefficients: usize, count: i32): v128 {
  let sum = i64x2.splat(0);
  for (let place = 15; place >= 0; place--) {
    memory.fill(BUCKETS, 0, 4096);
    for (let at = 0; at < 16 * count; at += 16) {
      const bucket = BUCKETS + 16 * usize(load<u8>(coefficients + place + at));
      v128.store(bucket, v128.xor(v128.load(bucket), v128.load(column + at)));
    }
    // The upper half of the buckets has the top bit set. Adding it to the lower half drops that bit.
    for (let half = 2048; half >= 16; half >>= 1) {
      sum = timesX(sum);
      for (let bucket = BUCKETS; bucket < BUCKETS + half; bucket += 16) {
        const upper = v128.load(bucket + half);
        sum = v128.xor(sum, upper);
        v128.store(bucket, v128.xor(v128.load(bucket), upper));
      }
    }
  }
  return sum;
}

/** A column's last block plus the combination of the others. */
export function digest(out: usize, column: usize, coefficients: usize, blocks: i32): void {
  const last = v128.load(column + 16 * (blocks - 1));
  v128.store(out, v128.xor(combine(column, coefficients, blocks - 1), last));
}

/** Adds `block` to each of `count` blocks for which the packed `bits` have a 1. */
export function addWhere(out: usize, blocks: usize, bits: usize, block: usize, count: i32): void {
  for (let i = 0; i < count; i++) {
    const mask = i32x4.splat(-((i32(load<u8>(bits + (i >> 3))) >> (i & 7)) & 1));
    v128.store(out + 16 * i, v128.xor(v128.load(blocks + 16 * i), v128.and(v128.load(block), mask)));
  }
}

/** Multiplies each of `count` pieces by its bit, which has a byte of its own. */
export function keepWhere(out: usize, pieces: usize, bits: usize, count: i32, pieceBytes: i32): void {
  let at = 0;
  for (let i = 0; i < count; i++) {
    const mask = -i32(load<u8>(bits + i));
    const end = at + pieceBytes;
    for (; at + 16 <= end; at += 16)
      v128.store(out + at, v128.and(v128.load(pieces + at), i32x4.splat(mask)));
    for (; at < end; at++) store<u8>(out + at, load<u8>(pieces + at) & mask);
  }
}

/** Adds two runs of bytes. Each is padded to whole blocks, so the last block may run over. */
export function addBytes(out: usize, first: usize, second: usize, length: i32): void {
  for (let at = 0; at < length; at += 16)
    v128.store(out + at, v128.xor(v128.load(first + at), v128.load(second + at)));
}

export function heapBase(): usize {
  return __heap_base;
}
