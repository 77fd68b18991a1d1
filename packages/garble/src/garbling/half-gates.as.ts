// @kernel
// asc: --initialMemory 1
// Zahur, Rosulek and Evans, "Two Halves Make a Whole" (EUROCRYPT 2015). Branches and addresses depend on
// the circuit alone. `half-gates.ts` lays out the memory.
import { HASHES, hashed, hashLabels } from './gate-hash.as';

const XOR: u8 = 0;

/** The first address that ever holds a secret. */
export function scratchAddress(): usize {
  return HASHES;
}

/** The first address that the kernel does not use for itself. */
export function freeAddress(): usize {
  return HASHES + 64;
}

/** `value` if the label's select bit, its lowest, is set. Otherwise zero. */
// @inline
function ifSelected(label: v128, value: v128): v128 {
  return v128.and(value, i32x4.splat(-(i32x4.extract_lane(label, 0) & 1)));
}

// @inline
function nextTweak(tweak: v128): v128 {
  return i64x2.add(tweak, i64x2(1, 0));
}

// The two kinds of AND are exported so that they are not inlined. An engine swaps optimised code in only between calls, so
// the first circuit would otherwise run unoptimised to its end.

/** From the labels of 0 on the two operands, writes the gate's two rows and returns its label of 0. */
export function garbleAnd(a: v128, b: v128, tweak: v128, offset: v128, table: usize): v128 {
  hashLabels(a, tweak, b, nextTweak(tweak), offset, true);
  const garblerRow = v128.xor(v128.xor(hashed(0), hashed(2)), ifSelected(b, offset));
  const evaluatorRow = v128.xor(v128.xor(hashed(1), hashed(3)), a);
  v128.store(table, garblerRow);
  v128.store(table, evaluatorRow, 16);
  return joinHalves(a, b, table);
}

/** The label that the holder of `a` and `b` arrives at, once they are hashed. */
// @inline
function joinHalves(a: v128, b: v128, table: usize): v128 {
  const garblerHalf = v128.xor(hashed(0), ifSelected(a, v128.load(table)));
  const evaluatorHalf = v128.xor(hashed(1), ifSelected(b, v128.xor(v128.load(table, 16), a)));
  return v128.xor(garblerHalf, evaluatorHalf);
}

export function evaluateAnd(a: v128, b: v128, tweak: v128, table: usize): v128 {
  hashLabels(a, tweak, b, nextTweak(tweak), a, false);
  return joinHalves(a, b, table);
}

/** Sets the label of every gate. `keys` holds the first tweak and, for the garbler, the offset. */
export function runGates(
  garbling: bool,
  gates: usize,
  firstGateWire: usize,
  kinds: usize,
  operands: usize,
  keys: usize,
  labels: usize,
  tables: usize,
): void {
  let tweak = v128.load(keys);
  let table = tables;
  for (let gate: usize = 0; gate < gates; gate++) {
    const a = v128.load(labels + 16 * load<u32>(operands + 8 * gate));
    const b = v128.load(labels + 16 * load<u32>(operands + 8 * gate, 4));
    const result = labels + 16 * (firstGateWire + gate);
    if (load<u8>(kinds + gate) === XOR) {
      v128.store(result, v128.xor(a, b));
      continue;
    }
    if (garbling) v128.store(result, garbleAnd(a, b, tweak, v128.load(keys, 16), table));
    else v128.store(result, evaluateAnd(a, b, tweak, table));
    tweak = nextTweak(nextTweak(tweak));
    table += 32;
  }
}
