import {
  BlindedEncoder,
  blindedBytes,
  evaluateBlinded,
  evaluateTagged,
  TaggedEncoder,
  taggedSizes,
} from '@pn/affine';
import { seededRandom } from '@pn/core';
import { field31, field61 } from '@pn/field';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const ROWS = 3;
const entry = fc.oneof(fc.integer({ min: -32768, max: 32767 }), fc.constantFrom(-32768, -1, 0, 32767));
const tables = fc.integer({ min: 1, max: 13 }).chain((rank) => {
  const table = fc
    .array(entry, { minLength: 2 * rank * ROWS, maxLength: 2 * rank * ROWS })
    .map((all) => Int16Array.from(all));
  return fc.record({ rank: fc.constant(rank), left: table, right: table, seed: fc.nat() });
});

const half = (table, rank, row, axis) =>
  [...table.subarray((2 * row + axis) * rank, (2 * row + axis + 1) * rank)].map(BigInt);
const dot = (a, b) => a.reduce((sum, x, i) => sum + x * b[i], 0n);
const mod = (value, p) => ((value % BigInt(p)) + BigInt(p)) % BigInt(p);

/** Encodes rows 1 and 2 with a gap after each, and returns row 2. */
function lastRow(bytes, encode) {
  const stride = bytes + 8;
  const target = new Uint8Array(2 * stride).fill(7);
  encode(1, { target, stride });
  expect(target.subarray(bytes, stride)).toEqual(new Uint8Array(8));
  return target.subarray(stride, stride + bytes);
}

function taggedPair(encoder, shape, round) {
  const { leftBytes, rightBytes } = taggedSizes(shape);
  return [
    lastRow(leftBytes, (...where) => encoder.encodeLeft(round, ...where)),
    lastRow(rightBytes, (...where) => encoder.encodeRight(...where)),
  ];
}

const blindedPair = (encoder, rank) => [
  lastRow(blindedBytes(rank), (...where) => encoder.encodeLeft(...where)),
  lastRow(blindedBytes(rank), (...where) => encoder.encodeRight(...where)),
];

test('a tagged pair gives the blinded products and their tag, in every round', () => {
  fc.assert(
    fc.property(tables, fc.nat(3), ({ rank, left, right, seed }, round) => {
      const shape = { rank, rounds: 4 };
      const encoder = new TaggedEncoder(shape, left, right, seededRandom(seed));
      const { blinds, tagMask } = encoder.secrets[round];
      const z = [0, 1].map((a) => dot(half(left, rank, 2, a), half(right, rank, 2, a)) + BigInt(blinds[a]));
      const tag = tagMask.map(
        (mask, j) => BigInt(mask) + dot(z, [BigInt(encoder.tagKeys[0][j]), BigInt(encoder.tagKeys[1][j])]),
      );
      const reduce = (value) => Number(mod(value, field31.order));
      const pair = taggedPair(encoder, shape, round);
      expect(evaluateTagged(shape, round, ...pair)).toEqual({
        products: z.map(reduce),
        tag: tag.map(reduce),
      });
      // A word left unreduced would say something about the value under the mask.
      for (const side of pair) expect(field31.encode(field31.decode(side))).toEqual(side);
    }),
  );
});

test('the tagged kernel writes what the formulas give in plain arithmetic', () => {
  fc.assert(
    fc.property(tables, ({ rank, left, right, seed }) => {
      const shape = { rank, rounds: 1 };
      const twin = seededRandom(seed);
      const draw = (count) => field31.sample(count, twin).map(BigInt);
      const q = draw(12 * rank);
      const alpha = [draw(5), draw(5)];
      const pad = draw(2 * rank);
      const c = draw(7);
      const beta = draw(2);
      const mu = draw(5);
      const zeros = Array(rank).fill(0n);
      const x = [...half(left, rank, 2, 0), ...half(left, rank, 2, 1)];
      const y = [half(right, rank, 2, 0), half(right, rank, 2, 1)];
      const masks = [
        [...q.slice(0, rank), ...zeros],
        [...zeros, ...q.slice(rank, 2 * rank)],
      ];
      const vectors = [
        [...y[0], ...zeros],
        [...zeros, ...y[1]],
      ];
      const offsets = [...beta];
      for (let j = 0; j < 5; j++) {
        masks.push(q.slice(2 * rank * (j + 1), 2 * rank * (j + 2)));
        vectors.push(y.flatMap((part, a) => part.map((value) => alpha[a][j] * value)));
        offsets.push(alpha[0][j] * beta[0] + alpha[1][j] * beta[1] + mu[j]);
      }
      const masked = vectors.map((vector, o) => vector.map((value, i) => value - masks[o][i]));
      const expected = [
        [...x.map((value, i) => value - pad[i]), ...masks.map((mask, o) => dot(x, mask) + c[o] + offsets[o])],
        [
          ...masked[0].slice(0, rank),
          ...masked[1].slice(rank),
          ...masked.slice(2).flat(),
          ...masked.map((vector, o) => dot(pad, vector) - c[o]),
        ],
      ].map((side) => field31.encode(side.map((value) => Number(mod(value, field31.order)))));
      expect(taggedPair(new TaggedEncoder(shape, left, right, seededRandom(seed)), shape, 0)).toEqual(
        expected,
      );
    }),
  );
});

test('a blinded pair gives scale times product plus shift, in reduced words', () => {
  fc.assert(
    fc.property(tables, ({ rank, left, right, seed }) => {
      const encoder = new BlindedEncoder(rank, left, right, seededRandom(seed));
      const expected = encoder.blindings.map(({ scale, shift }, a) =>
        mod(scale * dot(half(left, rank, 2, a), half(right, rank, 2, a)) + shift, field61.order),
      );
      const pair = blindedPair(encoder, rank);
      expect(evaluateBlinded(rank, ...pair)).toEqual(expected);
      for (const side of pair) expect(field61.encode(field61.decode(side))).toEqual(side);
    }),
  );
});

/** The rank of a matrix over a field, by elimination. */
function rankOf(rows, field) {
  let found = 0;
  for (let column = 0; column < rows[0].length; column++) {
    const pivot = rows.findIndex((row, i) => i >= found && row[column] > 0);
    if (pivot < 0) continue;
    [rows[found], rows[pivot]] = [rows[pivot], rows[found]];
    const top = rows[found++];
    for (let i = found; i < rows.length; i++) {
      const factor = field.multiply(rows[i][column], field.invert(top[column]));
      rows[i] = rows[i].map((value, k) => field.subtract(value, field.multiply(factor, top[k])));
    }
  }
  return found;
}

test('no linear relation holds among the words of a pair, across rounds either', () => {
  const table = new Int16Array(4 * ROWS);
  const shape = { rank: 2, rounds: 2 };
  const tagged = Array.from({ length: 80 }, (_, seed) => {
    const encoder = new TaggedEncoder(shape, table, table, seededRandom(seed));
    const sides = [...taggedPair(encoder, shape, 0), taggedPair(encoder, shape, 1)[0]];
    return [1, ...sides.flatMap(field31.decode)];
  });
  expect(rankOf(tagged, field31)).toBe(tagged[0].length);
  const blinded = Array.from({ length: 30 }, (_, seed) => [
    1n,
    ...blindedPair(new BlindedEncoder(2, table, table, seededRandom(seed)), 2).flatMap(field61.decode),
  ]);
  expect(rankOf(blinded, field61)).toBe(blinded[0].length);
});

test('rows outside the table and targets of the wrong size are refused', () => {
  const encoder = new BlindedEncoder(1, new Int16Array(4), new Int16Array(4));
  expect(() => encoder.encodeLeft(2, { target: new Uint8Array(32), stride: 32 })).toThrow(/number of rows/);
  expect(() => encoder.encodeLeft(0, { target: new Uint8Array(33), stride: 32 })).toThrow(/encodings/);
  expect(() => encoder.encodeLeft(0, { target: new Uint8Array(32), stride: 16 })).toThrow(/stride/);
  expect(() => new BlindedEncoder(2, new Int16Array(3), new Int16Array(4))).toThrow(/rows of 4/);
});
