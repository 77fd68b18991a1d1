import { seededRandom, xorBytes } from '@pn/core';
import { type RecordSource, ringPir } from '@pn/pir';
import { describe, expect, it } from 'vitest';
import { gridOf } from '../dist/ring/grid.js';
import { SecretKey } from '../dist/ring/secret-key.js';
import { rowPad } from '../dist/ring/seeds.js';
import { parties } from './parties.js';
import { DEGREE, unpack } from './plain-ring.js';

const PLAINTEXT = 2816;
const RESULT = 3 * PLAINTEXT;
const SIDE = 128;

const meanSquare = (values: readonly number[]) =>
  values.reduce((sum, value) => sum + value ** 2, 0) / values.length;

/** A result's noise, in steps of its 13-bit second half. Decoding tolerates up to 2. */
function noiseOf(secret: SecretKey, result: Uint8Array): number[] {
  const phase = new Uint8Array(256 * 20);
  secret.decrypt(phase, result, 20);
  return unpack(phase, 20).map((value) => Number(BigInt.asIntN(9, value)) / 2 ** 7);
}

/** The last rounding is uniform within ±½, so it comes off the tolerance, and its variance off the noise. */
const marginOf = (noise: readonly number[]) => 1.5 / Math.sqrt(meanSquare(noise) - 1 / 12);

/** The noise of the second dimension, which is in the answer, and of the first, in the result that it carries. */
function noisesOf(secret: SecretKey, answer: Uint8Array): { inner: number[]; outer: number[] } {
  const result = new Uint8Array(RESULT);
  const outer = [0, 1, 2].flatMap((piece) => {
    secret.decrypt(result.subarray(piece * PLAINTEXT), answer.subarray(piece * RESULT));
    return noiseOf(secret, answer.subarray(piece * RESULT));
  });
  return { inner: noiseOf(secret, result), outer };
}

/** Plaintexts whose every coefficient is −1024 or 1023. Unpadded, they bring √3 times the noise of random ones. */
const extremes = Array.from({ length: SIDE }, (_, row) => {
  const plaintext = new Uint8Array(PLAINTEXT);
  const signs = seededRandom(row)(DEGREE);
  for (let bit = 0; bit < 8 * PLAINTEXT; bit++) {
    plaintext[bit >> 3] |= ((signs[Math.floor(bit / 11)] & 1) ^ Number(bit % 11 === 10)) << (bit & 7);
  }
  return plaintext;
});

function repeating(plaintexts: readonly Uint8Array[]): RecordSource {
  return (first, count, target) => {
    for (let i = 0; i < count; i++) target.set(plaintexts[(first + i) % plaintexts.length], i * PLAINTEXT);
  };
}

/** The margins, in σ, of the first and the second dimension, over a few keys and indices. */
function margins(records: number, plaintexts: readonly Uint8Array[]): number[] {
  const shape = { records, recordBytes: PLAINTEXT };
  const noises = [0, records >> 1, records - 1].map((index, seed) => {
    const { client, server } = parties(ringPir, [shape], seed);
    const query = client.query(shape, index);
    const answer = server.answer(shape, query.bytes, repeating(plaintexts));
    expect(query.decode(answer)).toEqual(plaintexts[index % plaintexts.length]);
    // A client draws its secret first, so the same seed gives the same one.
    return noisesOf(new SecretKey(seededRandom(seed)), answer);
  });
  return [marginOf(noises.flatMap(({ inner }) => inner)), marginOf(noises.flatMap(({ outer }) => outer))];
}

describe('the noise of an answer stays 10σ inside the tolerance', () => {
  it('on the largest grid, which is the noisiest', () => {
    expect(gridOf({ records: SIDE ** 2, recordBytes: PLAINTEXT })).toMatchObject({
      rows: SIDE,
      columns: SIDE,
    });
    for (const plaintexts of [extremes, [new Uint8Array(PLAINTEXT)]]) {
      for (const margin of margins(SIDE ** 2, plaintexts)) expect(margin).toBeGreaterThan(10);
    }
  });

  it.each([1, 4, 15, 60, 240, 950, 1500, 3800, 7500])('with %i plaintexts', (records) => {
    for (const margin of margins(records, extremes)) expect(margin).toBeGreaterThan(10);
  });

  it('but not for a database that is chosen to cancel the pad', () => {
    const shape = { records: SIDE ** 2, recordBytes: PLAINTEXT };
    const { client, server } = parties(ringPir, [shape], 'cancel');
    const seed = client.publicKeys.subarray(0, 32);
    const column = extremes.map((plaintext, row) => xorBytes(plaintext, rowPad(seed, row)));
    const answer = server.answer(shape, client.query(shape, 0).bytes, repeating(column));
    const { inner, outer } = noisesOf(new SecretKey(seededRandom('cancel')), answer);
    expect(marginOf(inner)).toBeLessThan(10);
    expect(marginOf(outer)).toBeGreaterThan(10);
  });
});
