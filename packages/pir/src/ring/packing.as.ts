// Between polynomials and bytes. Coefficients are packed end to end in two's complement, least significant bit first.
// These functions may read, and never write, up to 16 bytes past their input.
import { POLYNOMIAL } from './fft.as';

const PLAINTEXT: usize = 2816;

/** Reads coefficients of `bits` bits, at most 53, as fractions in [−½, ½). */
export function unpack(polynomial: usize, bytes: usize, bits: u32): void {
  const unit = 1 / f64(i64(1) << bits);
  const spare = 64 - bits;
  for (let at: usize = 0, bit: u32 = 0; at < POLYNOMIAL; at += 8, bit += bits) {
    const value = (load<i64>(bytes + (bit >> 3)) << (spare - (bit & 7))) >> spare;
    store<f64>(polynomial + at, f64(value) * unit);
  }
}

/** Adding this to a number below 2^51 rounds it, and leaves it in the low bits of the sum. */
const ROUNDER: f64 = 6755399441055744;

/** The nearest whole number to one below 2^53, in two steps with no branch. A cast would have several. */
// @inline
function round(x: f64): u64 {
  const fours = x + 4 * ROUNDER;
  const ones = x - (fours - 4 * ROUNDER) + ROUNDER;
  const bias = (reinterpret<u64>(4 * ROUNDER) << 2) + reinterpret<u64>(ROUNDER);
  return (reinterpret<u64>(fours) << 2) + reinterpret<u64>(ones) - bias;
}

/** Rounds each coefficient, modulo 1, to `bits` bits, at most 53. */
export function pack(bytes: usize, polynomial: usize, bits: u32): void {
  const scale = f64(i64(1) << bits);
  const keep = (u64(1) << bits) - 1;
  let word: u64 = 0;
  let filled: u32 = 0;
  for (let at: usize = 0; at < POLYNOMIAL; at += 8) {
    const value = round(load<f64>(polynomial + at) * scale) & keep;
    word |= value << filled;
    filled += bits;
    if (filled >= 64) {
      store<u64>(bytes, word);
      bytes += 8;
      filled -= 64;
      word = value >> (bits - filled);
    }
  }
}

/** Stores the four coefficients in the 32-bit lanes of `words`, which `shifts` moves to the top of each. */
// @inline
function storeFour(at: usize, words: v128, shifts: v128): void {
  v128.store(at, i32x4.shr_s(i32x4.mul(words, shifts), 21));
}

/** Reads a plaintext's 11-bit coefficients as 32-bit integers in [−1024, 1024), eight from every 11 bytes. */
export function lift(integers: usize, plaintext: usize): void {
  const lowBytes = v128.load(memory.data<u8>([0, 1, 2, 3, 1, 2, 3, 4, 2, 3, 4, 5, 4, 5, 6, 7]));
  const highBytes = v128.load(memory.data<u8>([5, 6, 7, 8, 6, 7, 8, 9, 8, 9, 10, 11, 9, 10, 11, 12]));
  const lowShifts = v128.load(memory.data<u32>([1 << 21, 1 << 18, 1 << 15, 1 << 20]));
  const highShifts = v128.load(memory.data<u32>([1 << 17, 1 << 14, 1 << 19, 1 << 16]));
  for (let at = integers; at < integers + POLYNOMIAL / 2; at += 32, plaintext += 11) {
    const bytes = v128.load(plaintext);
    storeFour(at, i8x16.swizzle(bytes, lowBytes), lowShifts);
    storeFour(at + 16, i8x16.swizzle(bytes, highBytes), highShifts);
  }
}

/** Writes a whole plaintext: `length` bytes and then zeros, XORed with a pad. */
export function whiten(plaintext: usize, bytes: usize, length: usize, pad: usize): void {
  let at: usize = 0;
  for (; at + 16 <= length; at += 16) {
    v128.store(plaintext + at, v128.xor(v128.load(bytes + at), v128.load(pad + at)));
  }
  for (; at < length; at++) store<u8>(plaintext + at, load<u8>(bytes + at) ^ load<u8>(pad + at));
  if (at < PLAINTEXT) memory.copy(plaintext + at, pad + at, PLAINTEXT - at);
}

/** Draws whole numbers from the centred binomial distribution of 2 × 21 coins (σ = 3.24), using 6 bytes for each. */
export function binomial(polynomial: usize, coins: usize): void {
  for (let at: usize = 0; at < POLYNOMIAL; at += 8, coins += 6) {
    const heads = popcnt(load<i32>(coins) & 0x1f_ffff);
    const tails = popcnt(load<i32>(coins, 3) & 0x1f_ffff);
    store<f64>(polynomial + at, f64(heads - tails));
  }
}
