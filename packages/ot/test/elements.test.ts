import { ristretto255 } from '@noble/curves/ed25519.js';
import { bytesToNumberLE, hexToBytes, numberToBytesLE } from '@noble/curves/utils.js';
import { equalBytes, toHex } from '@pn/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  decodeElement,
  drawScalar,
  type Element,
  encode,
  equals,
  generator,
  multiply,
  multiplyTabulated,
  type Scalar,
  selectElement,
  subtract,
  tableOf,
} from '../dist/group/kernel/elements.js';
import { decodePoint, hashToPoint, type Point, randomScalar } from '../dist/group/ristretto.js';
import { BAD_POINTS, expectRefusal } from './parties.js';
import { INVALID_ENCODINGS, MULTIPLES } from './rfc9496.js';

const ORDER = ristretto255.Point.Fn.ORDER;
const PRIME = ristretto255.Point.Fp.ORDER;

const points = fc.uint8Array().map((bytes) => hashToPoint('test', bytes));
const elementOf = (point: Point) => decodeElement(point.toBytes(), 'the test');
const scalarOf = (value: bigint): Scalar => ({ bytes: numberToBytesLE(value, 32) });
const hexOf = (element: Element) => toHex(encode(element));

test("the generator's multiples are those of RFC 9496", () => {
  const table = tableOf(generator());
  const scalars = MULTIPLES.map((_, i) => scalarOf(BigInt(i)));
  expect(scalars.map((scalar) => hexOf(multiply(generator(), scalar)))).toEqual(MULTIPLES);
  expect(multiplyTabulated(table, scalars).map(hexOf)).toEqual(MULTIPLES);
});

test("decoding refuses RFC 9496's invalid encodings, the identity and a wrong length", () => {
  for (const hex of [...INVALID_ENCODINGS, MULTIPLES[0]]) {
    expectRefusal(() => decodeElement(hexToBytes(hex), 'the test'), 'bad-message', /invalid or the identity/);
  }
  for (const length of [0, 31, 33]) {
    expectRefusal(() => decodeElement(new Uint8Array(length), 'the test'), 'bad-message', /length/);
  }
});

test('decoding accepts just what `decodePoint` accepts, refuses in its words, and encodes to the input', () => {
  function outcome(run: () => Uint8Array): unknown {
    try {
      return run();
    } catch (error) {
      return error;
    }
  }
  const nearEdges = [0n, PRIME, 2n ** 255n].flatMap((edge) =>
    Array.from({ length: 81 }, (_, i) => numberToBytesLE(BigInt.asUintN(256, edge + BigInt(i - 40)), 32)),
  );
  const valid = points.map((point) => bytesToNumberLE(point.toBytes()));
  const candidates = fc
    .oneof(
      fc.bigInt(0n, 2n ** 256n - 1n),
      fc.bigInt(0n, PRIME / 2n).map((half) => 2n * half),
      valid.chain((s) => fc.constantFrom(s, PRIME - s, PRIME + s, 2n * PRIME - s, 2n ** 255n + s)),
    )
    .map((value): Uint8Array => numberToBytesLE(value, 32));
  const law = fc.property(candidates, (bytes) => {
    expect(outcome(() => encode(decodeElement(bytes, 'the test')))).toEqual(
      outcome(() => decodePoint(bytes, 'the test').toBytes()),
    );
  });
  fc.assert(law, { numRuns: 900, examples: [...BAD_POINTS, ...nearEdges].map((bytes) => [bytes]) });
});

test("a difference is noble's, for equal points, opposite points and the identity too", () => {
  const law = fc.property(points, points, (p, q) => {
    for (const other of [q, p, p.negate()]) {
      expect(hexOf(subtract(elementOf(p), elementOf(other)))).toBe(p.subtract(other).toHex());
    }
    const identity = subtract(elementOf(q), elementOf(q));
    expect(hexOf(subtract(elementOf(p), identity))).toBe(p.toHex());
    expect(hexOf(subtract(identity, elementOf(p)))).toBe(p.negate().toHex());
  });
  fc.assert(law, { numRuns: 40 });
});

test('elements are equal just when their encodings are, whichever curve points stand for them', () => {
  const law = fc.property(points, points, (p, q) => {
    const difference = subtract(elementOf(p), elementOf(q));
    for (const other of [p.subtract(q), q.subtract(p), p].filter((point) => !point.is0())) {
      expect(equals(difference, elementOf(other))).toBe(equalBytes(encode(difference), other.toBytes()));
    }
  });
  fc.assert(law, { numRuns: 40 });
});

test("a multiple is noble's, with a table or without", () => {
  // All 7s are the largest digits. An 8 below them turns every digit into −8, and all Fs carry through zeros.
  const patterns = [...'1789f'].map((nibble) => nibble.repeat(63)).concat(`${'7'.repeat(62)}8`);
  const edges = [1n, 2n, 2n ** 252n, ORDER - 2n, ORDER - 1n, ...patterns.map((hex) => BigInt(`0x${hex}`))];
  const law = fc.property(points, fc.bigInt(1n, ORDER - 1n), (point, value) => {
    const expected = point.multiply(value).toHex();
    expect(hexOf(multiply(elementOf(point), scalarOf(value)))).toBe(expected);
    expect(hexOf(multiplyTabulated(tableOf(elementOf(point)), [scalarOf(value)])[0])).toBe(expected);
  });
  const point = hashToPoint('test', Uint8Array.of(1));
  fc.assert(law, { numRuns: 80, examples: edges.map((edge) => [point, edge]) });
});

test('a bit selects its element', () => {
  const pair = [generator(), multiply(generator(), scalarOf(2n))] as const;
  for (const bit of [0, 1]) expect(selectElement(bit, ...pair)).toEqual(pair[bit]);
});

test('a scalar is the one that `randomScalar` makes of the same bytes', () => {
  const nearMultiples = fc
    .tuple(fc.bigInt(1n, 2n ** 259n), fc.bigInt(-2n, 2n))
    .map(([multiple, step]) => multiple * (ORDER - 1n) + step);
  const law = fc.property(fc.oneof(fc.bigInt(0n, 2n ** 512n - 1n), nearMultiples), (wide) => {
    const random = (length: number) => Uint8Array.from(numberToBytesLE(wide, length));
    expect(bytesToNumberLE(drawScalar(random).bytes)).toBe(randomScalar(random));
  });
  const edges = [0n, 2n ** 32n - 1n, 2n ** 252n - 1n, ORDER - 2n, ORDER - 1n, ORDER, 2n ** 512n - 1n];
  fc.assert(law, { numRuns: 300, examples: edges.map((edge) => [edge]) });
});
