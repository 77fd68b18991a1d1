import { chacha20 } from '@noble/ciphers/chacha.js';
import { seededRandom } from '@pn/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Ring, STRIDE } from '../dist/ring/ring.js';
import { rowPad, uniformHalf } from '../dist/ring/seeds.js';
import { add, binomial, DEGREE, mapExponents, modQ, multiply, unpack } from './plain-ring.js';

const ring = new Ring();
const { kernel } = ring;
const start = ring.allocate(16 * STRIDE);
const address = (index: number) => start + index * STRIDE;
const x = address(13);
const y = address(14);
const z = address(15);

const Q = 2 ** 53;
const random = seededRandom('kernel');
const randomPolynomial = (bits: number) => unpack(random(256 * bits), bits);
const put = (at: number, values: readonly bigint[], unit = 1) =>
  ring.coefficients(at).set(values.map((value) => Number(value) / unit));
/** Throws unless each coefficient is a whole number of units. */
const get = (at: number, unit = 1) => Array.from(ring.coefficients(at), (value) => BigInt(value * unit));

function putSpectrum(at: number, values: readonly bigint[]) {
  put(x, values);
  kernel.forward(at, x);
}

function getSpectrum(at: number) {
  kernel.inverse(x, at);
  return Array.from(ring.coefficients(x), (value) => BigInt(Math.round(value)));
}

describe('the ring kernel agrees with plain integers', () => {
  it.each([11, 13, 20, 40, 53])('when it unpacks and packs %i bits', (bits) => {
    const packed = random(256 * bits);
    const again = new Uint8Array(256 * bits);
    ring.read(x, packed, bits);
    expect(get(x, 2 ** bits)).toEqual(unpack(packed, bits));
    ring.write(again, x, bits);
    expect(again).toEqual(packed);
  });

  it('when it rounds a sum that is not reduced', () => {
    const values = randomPolynomial(53).map((value) => value | 1n);
    const packed = new Uint8Array(256 * 20);
    put(x, values, 2 ** 30);
    ring.write(packed, x, 20);
    expect(unpack(packed, 20)).toEqual(values.map((value) => BigInt.asIntN(20, (value + 512n) >> 10n)));
  });

  it('when it pads and lifts a plaintext of any length', () => {
    const lifts = fc.property(fc.integer({ min: 1, max: 2816 }), (length) => {
      const bytes = random(2816);
      const pad = random(2816);
      ring.bytes(x, 2816).set(bytes);
      ring.bytes(y, 2816).set(pad);
      kernel.whiten(z, x, length, y);
      kernel.lift(x, z);
      const padded = pad.map((byte, i) => (i < length ? byte ^ bytes[i] : byte));
      const lifted = new Int32Array(kernel.memory.buffer, x, DEGREE);
      expect(Array.from(lifted, BigInt)).toEqual(unpack(padded, 11));
      kernel.forwardWhole(address(0), x);
      putSpectrum(address(1), unpack(padded, 11));
      expect(ring.coefficients(address(0))).toEqual(ring.coefficients(address(1)));
    });
    fc.assert(lifts, { numRuns: 20, examples: [[2816], [2815], [15]] });
  });

  it('when it counts coins', () => {
    const coins = random(6 * DEGREE);
    ring.bytes(y, coins.length).set(coins);
    kernel.binomial(x, y);
    expect(get(x)).toEqual(binomial(coins));
  });

  it.each([
    ['random', randomPolynomial(53), randomPolynomial(8).map((value) => value % 2n)],
    ['the largest', new Array(DEGREE).fill(2n ** 52n - 2n ** 26n - 1n), new Array(DEGREE).fill(-1n)],
  ])('when it multiplies %s operands exactly', (_name, a, secret) => {
    putSpectrum(address(2), secret);
    put(x, a, Q);
    ring.forwardHalves(address(0), x);
    for (const half of [address(0), address(1)]) kernel.multiply(half, half, address(2));
    ring.inverseHalves(x, address(0));
    expect(modQ(get(x, Q))).toEqual(modQ(multiply(a, secret)));
  });

  it.each([
    [2, kernel.addPairProducts],
    [3, kernel.addTripleProducts],
  ])('when it adds products to %i sums', (width, addProducts) => {
    const polynomials = Array.from({ length: 11 }, () => randomPolynomial(11));
    for (const [i, polynomial] of polynomials.entries()) putSpectrum(address(i), polynomial);
    addProducts(address(0), address(3), address(5), 2);
    for (let i = 0; i < width; i++) {
      const [first, second] = [0, 1].map((k) => multiply(polynomials[3 + k], polynomials[5 + k * width + i]));
      expect(getSpectrum(address(i))).toEqual(add(polynomials[i], add(first, second)));
    }
  });

  it('when it peels off a balanced digit', () => {
    const values = randomPolynomial(53);
    put(x, values, Q);
    kernel.peel(y, x, 10);
    expect(add(get(x, 2 ** 43), get(y), 2n ** 43n)).toEqual(values);
    expect(Math.max(...ring.coefficients(x).map(Math.abs))).toBeLessThanOrEqual(0.5);
  });

  it.each([0, 3, 7])('when it substitutes, subtracts and branches at level %i', (level) => {
    const power = (DEGREE >> level) + 1;
    const shift = 1 << level;
    const values = randomPolynomial(53);
    const image = mapExponents(values, (i) => i * power);
    const difference = modQ(add(values, image, -1n));
    put(x, values, Q);
    kernel.substitute(y, x, power);
    expect(get(y, Q)).toEqual(image);
    kernel.combine(z, x, y, -1);
    expect(modQ(get(z, Q))).toEqual(difference);
    kernel.branch(x, z, y, shift);
    expect(modQ(get(x, Q))).toEqual(modQ(add(values, image)));
    expect(modQ(get(z, Q))).toEqual(modQ(mapExponents(difference, (i) => i - shift)));
  });
});

it("expands seeds as noble's ChaCha20 does", () => {
  const law = fc.property(fc.uint8Array({ minLength: 32, maxLength: 32 }), fc.nat(255), (seed, index) => {
    for (const [purpose, bytes] of [uniformHalf(seed, index), rowPad(seed, index)].entries()) {
      const nonce = Uint8Array.of(purpose, index, ...new Uint8Array(10));
      expect(Buffer.compare(bytes, chacha20(seed, nonce, new Uint8Array(bytes.length)))).toBe(0);
    }
  });
  fc.assert(law, { numRuns: 20 });
});
