import { toBits } from '@pn/core';
import {
  add,
  addMersenne,
  CircuitBuilder,
  equal,
  evaluatePlain,
  greaterThan,
  multiplex,
  multiply,
  multiplyMersenne,
  subtract,
  type Word,
} from '@pn/garble';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { refusal, toBigInt } from './circuits.js';

type Gadget = (builder: CircuitBuilder, a: Word, b: Word) => Word;
/** `ones` is the greatest value of the wider operand. */
type Meaning = (a: bigint, b: bigint, ones: bigint) => bigint;

const above: Gadget = (builder, a, b) => [greaterThan(builder, a, b)];
const same: Gadget = (builder, a, b) => [equal(builder, a, b)];
const choose: Gadget = (builder, a, b) => multiplex(builder, a[0], a, b);

const ANY_WIDTHS: [string, Gadget, Meaning][] = [
  ['add', add, (a, b) => a + b],
  ['subtract', subtract, (a, b, ones) => (a - b) & (2n * ones + 1n)],
  ['greaterThan', above, (a, b) => BigInt(a > b)],
  ['equal', same, (a, b) => BigInt(a === b)],
  ['multiply', multiply, (a, b) => a * b],
];
const ONE_WIDTH: [string, Gadget, Meaning][] = [
  ['multiplex', choose, (a, b) => (a & 1n ? b : a)],
  ['addMersenne', addMersenne, (a, b, ones) => (a + b) % ones],
  ['multiplyMersenne', multiplyMersenne, (a, b, ones) => (a * b) % ones],
];

const allOnes = (width: number) => (1n << BigInt(width)) - 1n;
const anyValue = (width: number) =>
  fc.oneof(fc.bigInt(0n, allOnes(width)), fc.constantFrom(0n, 1n, allOnes(width) - 1n, allOnes(width)));

function circuitOf(gadget: Gadget, aWidth: number, bWidth = aWidth) {
  const builder = new CircuitBuilder();
  builder.output('out', gadget(builder, builder.input('a', aWidth), builder.input('b', bWidth)));
  return builder.build();
}

function checker(gadget: Gadget, meaning: Meaning, aWidth: number, bWidth = aWidth) {
  const circuit = circuitOf(gadget, aWidth, bWidth);
  return (a: bigint, b: bigint) => {
    const { out } = evaluatePlain(circuit, { a: toBits(a, aWidth), b: toBits(b, bWidth) });
    expect(toBigInt(out)).toBe(meaning(a, b, allOnes(Math.max(aWidth, bWidth))));
  };
}

describe.each([...ANY_WIDTHS, ...ONE_WIDTH])('%s agrees with plain arithmetic', (_name, gadget, meaning) => {
  test('on every pair of up to 5 bits', () => {
    for (let width = 1; width <= 5; width++) {
      const check = checker(gadget, meaning, width);
      for (let a = 0n; a <= allOnes(width); a++) for (let b = 0n; b <= allOnes(width); b++) check(a, b);
    }
  });

  test.each([14, 15, 31, 61, 127])('on %i bits, all ones included', (width) => {
    const ones = allOnes(width);
    fc.assert(fc.property(anyValue(width), anyValue(width), checker(gadget, meaning, width)), {
      examples: [
        [ones, ones],
        [ones, 1n],
        [ones - 1n, 1n],
        [ones - 1n, ones - 1n],
      ],
    });
  });

  test('with a constant operand', () => {
    fc.assert(
      fc.property(anyValue(17), anyValue(17), (a, b) => {
        const withConstant: Gadget = (builder, wires) => gadget(builder, wires, builder.constant(b, 17));
        checker(withConstant, meaning, 17)(a, b);
      }),
    );
  });
});

test.each(ANY_WIDTHS)('%s takes operands of different widths', (_name, gadget, meaning) => {
  const operand = fc
    .integer({ min: 1, max: 48 })
    .chain((width) => fc.tuple(fc.constant(width), anyValue(width)));
  fc.assert(
    fc.property(operand, operand, ([aWidth, a], [bWidth, b]) =>
      checker(gadget, meaning, aWidth, bWidth)(a, b),
    ),
    { numRuns: 300 },
  );
});

test.each([2, 13, 31, 61])('the gadgets cost what they promise on %i bits', (n) => {
  const costs = [add, subtract, above, same, choose, addMersenne].map(
    (gadget) => circuitOf(gadget, n).andGates,
  );
  expect(costs).toEqual([n, n, n, n - 1, n, 3 * n - 2]);
  expect(circuitOf(multiply, n).andGates).toBeLessThanOrEqual(2 * n * n - n);
});

test('a product modulo 2^61 - 1 takes under 70% of the gates of the school method', () => {
  expect(circuitOf(multiplyMersenne, 61).andGates).toBeLessThan(0.7 * 2 * 61 * 61);
});

test.each(ONE_WIDTH)('%s refuses operands of different widths', (_name, gadget) => {
  expect(() => circuitOf(gadget, 3, 4)).toThrow(refusal('has length'));
});
