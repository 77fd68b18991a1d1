// The gate hash H(x, tweak) = AES-128(key = tweak, σ(x)) ⊕ σ(x), where σ(high ‖ low) = (high ⊕ low) ‖ high.
// Guo, Katz, Wang, Weng and Yu, "Better Concrete Security for Half-Gates Garbling (in the Multi-Instance Setting)"
// (CRYPTO 2020), prove it tweakable circular correlation robust, with AES as an ideal cipher.
// Every tweak is a new AES key, so the key schedule runs beside the ten rounds. `aes-tables.ts` derives the vectors.

/** These two and the two S-box maps are pairs of vectors, whose look-ups add up. */
const TO_NIBBLE_FORM = 0;
const TO_PLAIN_FORM = 2;
const ONE_OVER = 4;
const A_OVER = 5;
const SBOX = 6;
const DOUBLED_SBOX = 8;
const SBOX_CONSTANT = 10;
/** One for each round, with the S-box's constant added. */
const ROUND_CONSTANTS = 11;
const ROUNDS = 10;

/** The vectors lie at address 0. `hashLabels` leaves up to four results after them. */
export const HASHES: usize = 16 * (ROUND_CONSTANTS + ROUNDS);

// @inline
function vector(index: i32): v128 {
  return v128.load(16 * index);
}

// @inline
function lookUp(table: i32, indices: v128): v128 {
  return i8x16.swizzle(vector(table), indices);
}

// @inline
function lookUpPair(tables: i32, first: v128, second: v128): v128 {
  return v128.xor(lookUp(tables, first), lookUp(tables + 1, second));
}

// @inline
function lowNibbles(x: v128): v128 {
  return v128.and(x, i8x16.splat(0x0f));
}

// @inline
function highNibbles(x: v128): v128 {
  return lowNibbles(i16x8.shr_u(x, 4));
}

/** To or from the form that the rounds work on: bytes in nibble form, and a row of the state in each 32-bit lane. */
// @inline
function convert(tables: i32, x: v128): v128 {
  const transpose = i8x16(0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15);
  return i8x16.swizzle(lookUpPair(tables, lowNibbles(x), highNibbles(x)), transpose);
}

/** 1/(1/i + a/k) + j */
// @inline
function inverseTerm(i: v128, j: v128, aOverK: v128): v128 {
  return v128.xor(lookUp(ONE_OVER, v128.xor(lookUp(ONE_OVER, i), aOverK)), j);
}

/** SubBytes, and then MixColumns if `mix`. The S-box's constant is left out: MixColumns maps it to itself. */
// @inline
function substitute(x: v128, mix: bool): v128 {
  const i = highNibbles(x);
  const k = lowNibbles(x);
  const j = v128.xor(i, k);
  const aOverK = lookUp(A_OVER, k);
  const u = inverseTerm(i, j, aOverK);
  const v = inverseTerm(j, i, aOverK);
  const s = lookUpPair(SBOX, u, v);
  if (!mix) return s;
  // Row r becomes 2s[r] + 3s[r + 1] + s[r + 2] + s[r + 3].
  const pair = v128.xor(lookUpPair(DOUBLED_SBOX, u, v), i32x4.shuffle(s, s, 1, 2, 3, 0));
  return v128.xor(v128.xor(pair, i32x4.shuffle(s, s, 3, 0, 1, 2)), i32x4.shuffle(pair, pair, 1, 2, 3, 0));
}

/** What a round adds: its key, and the constant that `substitute` leaves out. */
// @inline
function addendOf(key: v128): v128 {
  return v128.xor(key, vector(SBOX_CONSTANT));
}

// @inline
function round(state: v128, addend: v128, mix: bool): v128 {
  const shiftRows = i8x16(0, 1, 2, 3, 5, 6, 7, 4, 10, 11, 8, 9, 15, 12, 13, 14);
  return v128.xor(substitute(i8x16.swizzle(state, shiftRows), mix), addend);
}

/** SubWord of the last columns of two keys at once, in columns 0 and 3. */
// @inline
function substituteLastColumns(first: v128, second: v128): v128 {
  return substitute(v128.or(i32x4.shr_u(first, 24), i32x4.shl(i32x4.shr_u(second, 24), 24)), false);
}

/** One step of the key expansion (FIPS 197, Section 5.2). */
// @inline
function nextKey(key: v128, substituted: v128, spread: v128, step: i32): v128 {
  const pairSums = v128.xor(key, i32x4.shl(key, 8));
  const runningSums = v128.xor(pairSums, i32x4.shl(pairSums, 16));
  return v128.xor(v128.xor(runningSums, vector(ROUND_CONSTANTS + step)), i8x16.swizzle(substituted, spread));
}

// @inline
function sigma(x: v128): v128 {
  return v128.xor(i64x2.shuffle(x, x, 1, 0), i64x2.replace_lane(x, 0, 0));
}

// @inline
function begin(lane: usize, label: v128, key: v128): v128 {
  const block = sigma(label);
  v128.store(16 * lane, block, HASHES);
  return v128.xor(convert(TO_NIBBLE_FORM, block), key);
}

// @inline
function finish(lane: usize, state: v128, key: v128): void {
  const encrypted = convert(TO_PLAIN_FORM, round(state, addendOf(key), false));
  v128.store(16 * lane, v128.xor(encrypted, hashed(lane)), HASHES);
}

// @inline
export function hashed(lane: usize): v128 {
  return v128.load(16 * lane, HASHES);
}

/**
 * Leaves H(a, tweakA) and H(b, tweakB) in lanes 0 and 1. If `both`, it also leaves the hashes of a ⊕ offset and
 * b ⊕ offset in lanes 2 and 3. The blocks go through the rounds side by side, which keeps the vector units busy.
 */
// @inline
export function hashLabels(a: v128, tweakA: v128, b: v128, tweakB: v128, offset: v128, both: bool): void {
  let keyA = convert(TO_NIBBLE_FORM, tweakA);
  let keyB = convert(TO_NIBBLE_FORM, tweakB);
  let a0 = begin(0, a, keyA);
  let b0 = begin(1, b, keyB);
  let a1 = both ? begin(2, v128.xor(a, offset), keyA) : a0;
  let b1 = both ? begin(3, v128.xor(b, offset), keyB) : b0;
  // RotWord of column 0, and of column 3, copied to all four columns.
  const spreadFirst = i8x16(4, 4, 4, 4, 8, 8, 8, 8, 12, 12, 12, 12, 0, 0, 0, 0);
  const spreadLast = i8x16(7, 7, 7, 7, 11, 11, 11, 11, 15, 15, 15, 15, 3, 3, 3, 3);
  for (let step = 0; ; step++) {
    const substituted = substituteLastColumns(keyA, keyB);
    keyA = nextKey(keyA, substituted, spreadFirst, step);
    keyB = nextKey(keyB, substituted, spreadLast, step);
    if (step === ROUNDS - 1) break;
    const addendA = addendOf(keyA);
    const addendB = addendOf(keyB);
    a0 = round(a0, addendA, true);
    b0 = round(b0, addendB, true);
    if (both) {
      a1 = round(a1, addendA, true);
      b1 = round(b1, addendB, true);
    }
  }
  finish(0, a0, keyA);
  finish(1, b0, keyB);
  if (both) {
    finish(2, a1, keyA);
    finish(3, b1, keyB);
  }
}
