// Arithmetic modulo p = 2^k − 1, where k is the width of the operands. Nothing here needs p to be prime.
import { checkLength } from '@pn/core';
import type { CircuitBuilder } from '../circuit/builder.js';
import type { Wire } from '../circuit/draft.js';
import { addWithCarry, multiply, operands, type Word } from './integer.js';

function checkWidths(builder: CircuitBuilder, a: Word, b: Word): void {
  const [left, right] = operands(builder, a, b);
  checkLength('the second operand', right, left.length);
}

/** a + b, less p if the sum reaches p. Below 2^k, taking p away is adding 1. */
function addAndReduceOnce(builder: CircuitBuilder, a: Word, b: Word): Wire[] {
  const reachesP = addWithCarry(builder, a, b, builder.one)[a.length];
  return addWithCarry(builder, a, b, reachesP).slice(0, a.length);
}

/** (a + b) mod (2^k − 1) for any two words of k wires, all ones included. The result is below the modulus. 3k − 2 AND gates. */
export function addMersenne(builder: CircuitBuilder, a: Word, b: Word): Wire[] {
  checkWidths(builder, a, b);
  const sum = addAndReduceOnce(builder, a, b);
  // Only p + p is still p by now.
  const isP = sum.reduce((all, wire) => builder.and(all, wire), builder.one);
  return sum.map((wire) => builder.xor(wire, isP));
}

/** (a·b) mod (2^k − 1) for any two words of k wires, all ones included. The result is below the modulus. */
export function multiplyMersenne(builder: CircuitBuilder, a: Word, b: Word): Wire[] {
  checkWidths(builder, a, b);
  const product = multiply(builder, a, b);
  // 2^k = 1 (mod p), so the halves add up. The high one is below p, so one reduction is enough.
  return addAndReduceOnce(builder, product.slice(0, a.length), product.slice(a.length));
}
