// ChaCha20 (RFC 8439), with four blocks in the four lanes. It owns the first 512 bytes of a kernel's memory.
// This is a library for the kernels of other packages, which compile it in. Nothing of it is in this package's build.

/** Four blocks of key stream, one after another. */
export const STREAM: usize = 0;
/** The 16 words of the input, each for all four lanes. */
export const STATE: usize = 256;

// @inline
function rotate(x: v128, bits: i32): v128 {
  return v128.or(i32x4.shl(x, bits), i32x4.shr_u(x, 32 - bits));
}

// @inline
function rotate16(x: v128): v128 {
  return i8x16.swizzle(x, i8x16(2, 3, 0, 1, 6, 7, 4, 5, 10, 11, 8, 9, 14, 15, 12, 13));
}

// @inline
function rotate8(x: v128): v128 {
  return i8x16.swizzle(x, i8x16(3, 0, 1, 2, 7, 4, 5, 6, 11, 8, 9, 10, 15, 12, 13, 14));
}

/** Stores lane i of a, b, c and d side by side at `at + 64 * i`. */
// @inline
function storeLanes(at: usize, a: v128, b: v128, c: v128, d: v128): void {
  const abLow = i32x4.shuffle(a, b, 0, 4, 1, 5);
  const cdLow = i32x4.shuffle(c, d, 0, 4, 1, 5);
  const abHigh = i32x4.shuffle(a, b, 2, 6, 3, 7);
  const cdHigh = i32x4.shuffle(c, d, 2, 6, 3, 7);
  v128.store(at, i64x2.shuffle(abLow, cdLow, 0, 2));
  v128.store(at, i64x2.shuffle(abLow, cdLow, 1, 3), 64);
  v128.store(at, i64x2.shuffle(abHigh, cdHigh, 0, 2), 128);
  v128.store(at, i64x2.shuffle(abHigh, cdHigh, 1, 3), 192);
}

/** Word `word` of the state, for all four lanes. */
// @inline
export function input(state: usize, word: usize): v128 {
  return v128.load(state + (word << 4));
}

/** Writes the four blocks of an input at `STREAM`. */
export function block(state: usize): void {
  let x0 = input(state, 0);
  let x1 = input(state, 1);
  let x2 = input(state, 2);
  let x3 = input(state, 3);
  let x4 = input(state, 4);
  let x5 = input(state, 5);
  let x6 = input(state, 6);
  let x7 = input(state, 7);
  let x8 = input(state, 8);
  let x9 = input(state, 9);
  let x10 = input(state, 10);
  let x11 = input(state, 11);
  let x12 = input(state, 12);
  let x13 = input(state, 13);
  let x14 = input(state, 14);
  let x15 = input(state, 15);
  for (let round = 0; round < 20; round += 2) {
    // Columns.
    x0 = i32x4.add(x0, x4);
    x12 = rotate16(v128.xor(x12, x0));
    x8 = i32x4.add(x8, x12);
    x4 = rotate(v128.xor(x4, x8), 12);
    x0 = i32x4.add(x0, x4);
    x12 = rotate8(v128.xor(x12, x0));
    x8 = i32x4.add(x8, x12);
    x4 = rotate(v128.xor(x4, x8), 7);

    x1 = i32x4.add(x1, x5);
    x13 = rotate16(v128.xor(x13, x1));
    x9 = i32x4.add(x9, x13);
    x5 = rotate(v128.xor(x5, x9), 12);
    x1 = i32x4.add(x1, x5);
    x13 = rotate8(v128.xor(x13, x1));
    x9 = i32x4.add(x9, x13);
    x5 = rotate(v128.xor(x5, x9), 7);

    x2 = i32x4.add(x2, x6);
    x14 = rotate16(v128.xor(x14, x2));
    x10 = i32x4.add(x10, x14);
    x6 = rotate(v128.xor(x6, x10), 12);
    x2 = i32x4.add(x2, x6);
    x14 = rotate8(v128.xor(x14, x2));
    x10 = i32x4.add(x10, x14);
    x6 = rotate(v128.xor(x6, x10), 7);

    x3 = i32x4.add(x3, x7);
    x15 = rotate16(v128.xor(x15, x3));
    x11 = i32x4.add(x11, x15);
    x7 = rotate(v128.xor(x7, x11), 12);
    x3 = i32x4.add(x3, x7);
    x15 = rotate8(v128.xor(x15, x3));
    x11 = i32x4.add(x11, x15);
    x7 = rotate(v128.xor(x7, x11), 7);

    // Diagonals.
    x0 = i32x4.add(x0, x5);
    x15 = rotate16(v128.xor(x15, x0));
    x10 = i32x4.add(x10, x15);
    x5 = rotate(v128.xor(x5, x10), 12);
    x0 = i32x4.add(x0, x5);
    x15 = rotate8(v128.xor(x15, x0));
    x10 = i32x4.add(x10, x15);
    x5 = rotate(v128.xor(x5, x10), 7);

    x1 = i32x4.add(x1, x6);
    x12 = rotate16(v128.xor(x12, x1));
    x11 = i32x4.add(x11, x12);
    x6 = rotate(v128.xor(x6, x11), 12);
    x1 = i32x4.add(x1, x6);
    x12 = rotate8(v128.xor(x12, x1));
    x11 = i32x4.add(x11, x12);
    x6 = rotate(v128.xor(x6, x11), 7);

    x2 = i32x4.add(x2, x7);
    x13 = rotate16(v128.xor(x13, x2));
    x8 = i32x4.add(x8, x13);
    x7 = rotate(v128.xor(x7, x8), 12);
    x2 = i32x4.add(x2, x7);
    x13 = rotate8(v128.xor(x13, x2));
    x8 = i32x4.add(x8, x13);
    x7 = rotate(v128.xor(x7, x8), 7);

    x3 = i32x4.add(x3, x4);
    x14 = rotate16(v128.xor(x14, x3));
    x9 = i32x4.add(x9, x14);
    x4 = rotate(v128.xor(x4, x9), 12);
    x3 = i32x4.add(x3, x4);
    x14 = rotate8(v128.xor(x14, x3));
    x9 = i32x4.add(x9, x14);
    x4 = rotate(v128.xor(x4, x9), 7);
  }
  storeLanes(
    STREAM + 0,
    i32x4.add(x0, input(state, 0)),
    i32x4.add(x1, input(state, 1)),
    i32x4.add(x2, input(state, 2)),
    i32x4.add(x3, input(state, 3)),
  );
  storeLanes(
    STREAM + 16,
    i32x4.add(x4, input(state, 4)),
    i32x4.add(x5, input(state, 5)),
    i32x4.add(x6, input(state, 6)),
    i32x4.add(x7, input(state, 7)),
  );
  storeLanes(
    STREAM + 32,
    i32x4.add(x8, input(state, 8)),
    i32x4.add(x9, input(state, 9)),
    i32x4.add(x10, input(state, 10)),
    i32x4.add(x11, input(state, 11)),
  );
  storeLanes(
    STREAM + 48,
    i32x4.add(x12, input(state, 12)),
    i32x4.add(x13, input(state, 13)),
    i32x4.add(x14, input(state, 14)),
    i32x4.add(x15, input(state, 15)),
  );
}

/** Gives all four lanes the 16 words at `words`. */
export function setInput(words: usize): void {
  for (let word: usize = 0; word < 16; word++)
    v128.store(STATE + (word << 4), v128.load32_splat(words + (word << 2)));
}
