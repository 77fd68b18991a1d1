import { ristretto255 } from '@noble/curves/ed25519.js';
import { bytesToNumberLE } from '@noble/curves/utils.js';
import { concatBytes } from '@pn/core';
import { expect, test, vi } from 'vitest';
// From the source, since a mock does not reach into a built package.
import { hazayLindellReceiver } from '../src/hazay-lindell.js';
import { BAD_POINTS, seeded } from './parties.js';

/** The bytes that reached noble's decoder. */
const decoded = vi.hoisted((): Uint8Array[] => []);

// noble's classes are frozen, so a subclass stands in for a spy.
vi.mock('@noble/curves/ed25519.js', async (original) => {
  const noble = await original<typeof import('@noble/curves/ed25519.js')>();
  class Point extends noble.ristretto255.Point {
    static override fromBytes(bytes: Uint8Array) {
      decoded.push(bytes.slice());
      return noble.ristretto255.Point.fromBytes(bytes);
    }
  }
  return { ...noble, ristretto255: { Point } };
});

const { Point } = ristretto255;
const choices = [0, 1].map((bit) =>
  hazayLindellReceiver(seeded('work')).receiver.choose(Uint8Array.of(bit), 16),
);
const responseWith = (w0: Uint8Array, w1: Uint8Array) =>
  concatBytes([w0, new Uint8Array(16), w1, new Uint8Array(16)]);
const generator = Point.BASE.toBytes();
const valid = Point.BASE.double().toBytes();

test('Hazay–Lindell takes two square roots for any W, of the same bytes for either choice', () => {
  for (const w of [valid, ...BAD_POINTS]) {
    const [forZero, forOne] = choices.map((choice) => {
      decoded.length = 0;
      choice.open(responseWith(w, valid));
      return [...decoded];
    });
    expect(forZero).toEqual(forOne);
    // The decoder gets as far as its square root just for even elements of the field.
    const rooted = forZero.map(bytesToNumberLE).filter((s) => Point.Fp.isValidNot0(s) && s % 2n === 0n);
    expect(rooted).toHaveLength(2);
  }
});

test('Hazay–Lindell multiplies G in place of an invalid W or the identity', () => {
  for (const choice of choices) {
    const expected = choice.open(responseWith(generator, generator));
    expect(choice.open(responseWith(valid, valid))).not.toEqual(expected);
    for (const w of BAD_POINTS) expect(choice.open(responseWith(w, w))).toEqual(expected);
  }
});
