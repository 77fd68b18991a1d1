// Unsigned integers, least significant wire first. The one-AND full adder, comparator and multiplexer are those of
// Kolesnikov, Sadeghi and Schneider, "Improved Garbled Circuit Building Blocks" (CANS 2009), Section 3.
import { checkLength, PnError } from '@pn/core';
import { listOf } from '../checks.js';
import { CircuitBuilder } from '../circuit/builder.js';
import type { Wire } from '../circuit/draft.js';

/** An unsigned integer on wires, least significant first. */
export type Word = readonly Wire[];

/** Karatsuba's method takes fewer AND gates than the school method from this width on. */
const KARATSUBA_WIDTH = 14;

/** A gadget's two operands as plain arrays. A typed one would cut short the wires that `map` puts in it. */
export function operands(builder: CircuitBuilder, a: Word, b: Word): [Word, Word] {
  if (!(builder instanceof CircuitBuilder))
    throw new PnError('bad-input', 'a gadget takes the CircuitBuilder first');
  return [Array.from(listOf('the first operand', a)), Array.from(listOf('the second operand', b))];
}

/** Both words at the width of the wider one. */
function align(builder: CircuitBuilder, a: Word, b: Word): [Word, Word] {
  const [left, right] = operands(builder, a, b);
  const widen = (word: Word, width: number) =>
    word.length < width ? word.concat(new Array<Wire>(width - word.length).fill(builder.zero)) : word;
  return [widen(left, right.length), widen(right, left.length)];
}

export function addWithCarry(builder: CircuitBuilder, a: Word, b: Word, carryIn: Wire): Wire[] {
  const [left, right] = align(builder, a, b);
  let carry = carryIn;
  const sum = left.map((wire, i) => {
    const differs = builder.xor(wire, carry);
    carry = builder.xor(carry, builder.and(differs, builder.xor(right[i], carry)));
    return builder.xor(differs, right[i]);
  });
  return [...sum, carry];
}

/** a + b on n + 1 wires, where n is the greater width. It takes n AND gates, or n − 1 if the top wire is not used. */
export function add(builder: CircuitBuilder, a: Word, b: Word): Wire[] {
  return addWithCarry(builder, ...operands(builder, a, b), builder.zero);
}

/** a − b in two's complement on n + 1 wires, so the top wire says a < b. It costs what `add` does. */
export function subtract(builder: CircuitBuilder, a: Word, b: Word): Wire[] {
  const [left, right] = align(builder, a, b);
  const complement = right.map((wire) => builder.not(wire));
  const difference = addWithCarry(builder, left, complement, builder.one);
  return difference.with(-1, builder.not(difference[left.length]));
}

/** Whether a > b, in n AND gates. */
export function greaterThan(builder: CircuitBuilder, a: Word, b: Word): Wire {
  const [left, right] = align(builder, a, b);
  // The carries of b − a, without the sums that `subtract` would add to them.
  let carry = builder.one;
  for (let i = 0; i < left.length; i++) {
    const differs = builder.xor(right[i], carry);
    carry = builder.xor(carry, builder.and(differs, builder.xor(builder.not(left[i]), carry)));
  }
  return builder.not(carry);
}

/** Whether a = b, in n − 1 AND gates. */
export function equal(builder: CircuitBuilder, a: Word, b: Word): Wire {
  const [left, right] = align(builder, a, b);
  return left.reduce(
    (same, wire, i) => builder.and(same, builder.not(builder.xor(wire, right[i]))),
    builder.one,
  );
}

/** `ifOne` where `select` is 1, and otherwise `ifZero`, in n AND gates. The two have one width. */
export function multiplex(builder: CircuitBuilder, select: Wire, ifZero: Word, ifOne: Word): Wire[] {
  const [left, right] = operands(builder, ifZero, ifOne);
  checkLength('the second choice of a multiplexer', right, left.length);
  return left.map((wire, i) => builder.xor(wire, builder.and(select, builder.xor(wire, right[i]))));
}

/** a + b·2^shift, where a has at least `shift` wires. */
function addShifted(builder: CircuitBuilder, a: Word, b: Word, shift: number): Wire[] {
  return [...a.slice(0, shift), ...add(builder, a.slice(shift), b)];
}

function schoolProduct(builder: CircuitBuilder, a: Word, b: Word): Wire[] {
  let sum = a.map(() => builder.zero);
  b.forEach((bit, shift) => {
    const row = a.map((wire) => builder.and(wire, bit));
    sum = addShifted(builder, sum, row, shift);
  });
  return sum;
}

/** a·b on as many wires as the two have together. For n bits each it takes at most 2n² − n AND gates. */
export function multiply(builder: CircuitBuilder, a: Word, b: Word): Wire[] {
  return product(builder, ...operands(builder, a, b));
}

function product(builder: CircuitBuilder, a: Word, b: Word): Wire[] {
  const half = Math.max(a.length, b.length) >> 1;
  if (Math.min(a.length, b.length) < Math.max(KARATSUBA_WIDTH, 1.5 * half))
    return schoolProduct(builder, a, b);
  const aLow = a.slice(0, half);
  const aHigh = a.slice(half);
  const bLow = b.slice(0, half);
  const bHigh = b.slice(half);
  const low = product(builder, aLow, bLow);
  const high = product(builder, aHigh, bHigh);
  const mixed = product(builder, add(builder, aLow, aHigh), add(builder, bLow, bHigh));
  // aLow·bHigh + aHigh·bLow fits this many wires, so the gates above them are dropped.
  const width = Math.max(a.length, b.length) + 1;
  const cross = subtract(builder, mixed, add(builder, low, high)).slice(0, width);
  return addShifted(builder, [...low, ...high], cross, half).slice(0, a.length + b.length);
}
