import { bytesToNumberLE, numberToBytesLE } from '@noble/curves/utils.js';
import { blake3 } from '@noble/hashes/blake3.js';
import { ByteWriter, concatBytes, labelledHash, seededRandom, toHex, xorBytes } from '@pn/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  addBytes,
  addWhere,
  columnBytes,
  digestColumns,
  intoRows,
  keepWhere,
} from '../dist/extension/matrix.js';
import { TweakedHash } from '../dist/tweaked-hash.js';
import { context, pieces } from './parties.js';

const random = seededRandom('kernels');

test("the tweaked hash is noble's keyed BLAKE3 of the index and the input", () => {
  const key = labelledHash('test', context)();
  const shapes = [fc.constantFrom<16 | 32>(16, 32), fc.nat(2 ** 32 - 2000), fc.nat(11), fc.nat(200)] as const;
  const law = fc.property(...shapes, (inputBytes, first, count, dkLen) => {
    const inputs = random(count * inputBytes);
    const data = random(count * dkLen);
    const expected = concatBytes(
      pieces(inputs, inputBytes).map((input, i) =>
        blake3(
          new ByteWriter()
            .u32(first + i)
            .bytes(input)
            .finish(),
          { key, dkLen },
        ),
      ),
    );
    const hash = new TweakedHash('test', context, inputBytes);
    expect(toHex(hash.expand(first, inputs, dkLen))).toBe(toHex(expected));
    expect(toHex(hash.mask(first, inputs, data.slice()))).toBe(toHex(xorBytes(expected, data)));
  });
  fc.assert(law, {
    examples: [
      [16, 7, 1301, 16],
      [32, 0, 9, 20_001],
    ],
  });
});

test('row j holds bit j of every column', () => {
  const law = fc.property(fc.nat(400), (count) => {
    const matrix = random(128 * columnBytes(count));
    const columns = pieces(matrix, columnBytes(count)).map(bytesToNumberLE);
    const row = (j: number) =>
      columns.reduceRight((bits, column) => 2n * bits + ((column >> BigInt(j)) & 1n), 0n);
    expect(pieces(intoRows(matrix, count), 16).map(bytesToNumberLE)).toEqual(
      Array.from({ length: count }, (_, j) => row(j)),
    );
  });
  fc.assert(law, { numRuns: 15 });
});

function fieldProduct(a: bigint, b: bigint): bigint {
  let product = 0n;
  for (let bit = 127n; bit >= 0n; bit--) {
    product = (product << 1n) ^ (a * ((b >> bit) & 1n));
    if (product >> 128n) product ^= (1n << 128n) | 0b1000_0111n;
  }
  return product;
}

test('a digest is the masking block plus the combination of the others in GF(2^128)', () => {
  const law = fc.property(fc.nat(3), fc.nat(30), (count, blocks) => {
    const columns = Array.from({ length: count }, () => random(16 * (blocks + 1)));
    const coefficients = random(16 * blocks);
    const chi = [...pieces(coefficients, 16).map(bytesToNumberLE), 1n];
    const expected = columns.map((column) =>
      pieces(column, 16).reduce((sum, block, j) => sum ^ fieldProduct(bytesToNumberLE(block), chi[j]), 0n),
    );
    expect(digestColumns(concatBytes(columns), coefficients)).toEqual(
      concatBytes(expected.map((sum) => numberToBytesLE(sum, 16))),
    );
  });
  fc.assert(law, { numRuns: 50 });
});

test('the masking block stays in the digest when every coefficient is 0', () => {
  const column = random(48);
  expect(digestColumns(column, new Uint8Array(32))).toEqual(column.slice(32));
});

test('a block is added just where the bits say', () => {
  const law = fc.property(fc.nat(40), (count) => {
    const blocks = random(16 * count);
    const bits = random(5);
    const block = random(16);
    const expected = pieces(blocks, 16).map((each, i) =>
      (bytesToNumberLE(bits) >> BigInt(i)) & 1n ? xorBytes(each, block) : each,
    );
    expect(addWhere(blocks, bits, block)).toEqual(concatBytes(expected));
  });
  fc.assert(law);
});

test('bytes of any length are added, and pieces of any length kept, as plain loops do it', () => {
  const law = fc.property(fc.nat(9), fc.integer({ min: 1, max: 50 }), fc.nat(), (count, size, seed) => {
    const random = seededRandom(seed);
    const bytes = random(count * size);
    const addend = random(count * size);
    const bits = random(count).map((byte) => byte & 1);
    expect(addBytes(bytes.slice(), addend)).toEqual(xorBytes(bytes, addend));
    expect(keepWhere(bytes, bits)).toEqual(bytes.map((byte, at) => byte * bits[Math.floor(at / size)]));
  });
  fc.assert(law);
});
