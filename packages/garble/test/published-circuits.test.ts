import { createCipheriv, createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { toBits, toHex } from '@pn/core';
import { readBristol, writeBristol } from '@pn/garble';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeWithOutsideData, outsideFile } from '../../../test/outside-data.js';
import { runGarbled, toBigInt } from './circuits.js';

/** A published circuit as a function on integers. It is garbled both as read and as written out again. */
function load(file: string): (...values: bigint[]) => bigint {
  const circuit = readBristol(readFileSync(outsideFile(`bristol/${file}.txt`), 'utf8'));
  const copy = readBristol(writeBristol(circuit));
  return (...values) => {
    const inputs = Object.fromEntries(
      circuit.inputs.map(({ name, width }, i) => [name, toBits(values[i], width)]),
    );
    const outputs = runGarbled(circuit, inputs);
    expect(runGarbled(copy, inputs)).toEqual(outputs);
    return toBigInt(outputs[0]);
  };
}

const bigEndian = (bytes: Uint8Array) => BigInt(`0x${toHex(bytes)}`);
const doubleBits = (value: number) => new BigUint64Array(Float64Array.of(value).buffer)[0];
const word = fc.bigInt(0n, 2n ** 64n - 1n);
const block = fc.uint8Array({ minLength: 16, maxLength: 16 });
const double = fc.oneof(
  fc.double({ min: -1e300, max: 1e300, noNaN: true }),
  fc.integer().map((n) => n / 7),
);
const SHA256_START = 0x6a09e667_bb67ae85_3c6ef372_a54ff53a_510e527f_9b05688c_1f83d9ab_5be0cd19n;

describeWithOutsideData('the published Bristol circuits, garbled', () => {
  test.each<[string, (a: bigint, b: bigint) => bigint]>([
    ['adder64', (a, b) => a + b],
    ['sub64', (a, b) => a - b],
    ['mult64', (a, b) => a * b],
    ['neg64', (a) => -a],
    ['zero_equal', (a) => BigInt(a === 0n)],
  ])('%s agrees with plain arithmetic', (file, meaning) => {
    const run = load(file);
    const agrees = (a: bigint, b: bigint) => run(a, b) === BigInt.asUintN(64, meaning(a, b));
    fc.assert(fc.property(word, word, agrees), { numRuns: 25, examples: [[0n, 0n]] });
  });

  test.each<[string, (a: number, b: number) => bigint]>([
    ['FP-add', (a, b) => doubleBits(a + b)],
    ['FP-eq', (a, b) => BigInt(a === b)],
  ])('%s agrees with IEEE 754', (file, meaning) => {
    const run = load(file);
    const agrees = (a: number, b: number) => run(doubleBits(a), doubleBits(b)) === meaning(a, b);
    fc.assert(fc.property(double, double, agrees), { numRuns: 25, examples: [[0.1, 0.1]] });
  });

  test('aes_128 agrees with OpenSSL', () => {
    const run = load('aes_128');
    const agrees = (key: Uint8Array, text: Uint8Array) =>
      run(bigEndian(key), bigEndian(text)) ===
      bigEndian(createCipheriv('aes-128-ecb', key, null).update(text));
    fc.assert(fc.property(block, block, agrees), { numRuns: 10 });
  });

  test('sha256 agrees with OpenSSL', () => {
    const run = load('sha256');
    function agrees(message: Uint8Array) {
      const padded = Buffer.concat([message, Uint8Array.of(0x80)], 64);
      padded.writeUInt16BE(8 * message.length, 62);
      return (
        run(bigEndian(padded), SHA256_START) === bigEndian(createHash('sha256').update(message).digest())
      );
    }
    fc.assert(fc.property(fc.uint8Array({ maxLength: 55, size: 'max' }), agrees), { numRuns: 5 });
  });
});
