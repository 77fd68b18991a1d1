import { type Random, wordsOf } from '@pn/core';
import {
  DEGREE,
  MODULUS_BITS,
  PLAINTEXT_BITS,
  packedBytes,
  QUERY_BITS,
  ROUNDED_A_BITS,
  ROUNDED_B_BITS,
} from './parameters.js';
import { Ring, STRIDE } from './ring.js';

const COIN_BYTES = 6 * DEGREE;

/** A ring-LWE secret, in a kernel of its own. All arithmetic on it is exact, so no rounding error depends on it. */
export class SecretKey {
  readonly #ring = new Ring();
  readonly #secret = this.#ring.allocate(STRIDE);
  readonly #spectrum = this.#ring.allocate(STRIDE);
  readonly #halves = this.#ring.allocate(2 * STRIDE);
  readonly #product = this.#ring.allocate(STRIDE);
  readonly #term = this.#ring.allocate(STRIDE);
  readonly #coins = this.#ring.allocate(COIN_BYTES);
  readonly #random: Random;

  constructor(random: Random) {
    this.#random = random;
    const words = wordsOf(random(4 * DEGREE));
    const secret = this.#ring.coefficients(this.#secret);
    // Each of −1, 0 and 1 comes up with a chance within 2^−32 of a third.
    for (let i = 0; i < DEGREE; i++) secret[i] = Math.floor((3 * words[i]) / 2 ** 32) - 1;
    this.#ring.kernel.forward(this.#spectrum, this.#secret);
  }

  /** Writes b = a·s + e + message, rounded as a query is. The message is in fractions of q. */
  encrypt(b: Uint8Array, a: Uint8Array, message: Float64Array): void {
    this.#encryptZero(a);
    this.#ring.coefficients(this.#term).fill(0).set(message);
    this.#ring.kernel.combine(this.#product, this.#product, this.#term, 1);
    this.#ring.write(b, this.#product, QUERY_BITS);
  }

  /** Writes b = a·s + e + weight·s(X^power), in full. The weight is a fraction of q. */
  encryptImage(b: Uint8Array, a: Uint8Array, power: number, weight: number): void {
    this.#encryptZero(a);
    this.#ring.kernel.substitute(this.#term, this.#secret, power);
    this.#ring.kernel.combine(this.#product, this.#product, this.#term, weight);
    this.#ring.write(b, this.#product, MODULUS_BITS);
  }

  /** Writes the plaintext of a rounded ciphertext: b − a·s, to `bits` bits. Bits beyond the default are its noise. */
  decrypt(plaintext: Uint8Array, result: Uint8Array, bits = PLAINTEXT_BITS): void {
    this.#multiply(result, ROUNDED_A_BITS);
    this.#ring.read(this.#term, result.subarray(packedBytes(ROUNDED_A_BITS)), ROUNDED_B_BITS);
    this.#ring.kernel.combine(this.#product, this.#term, this.#product, -1);
    this.#ring.write(plaintext, this.#product, bits);
  }

  #multiply(a: Uint8Array, bits: number): void {
    const ring = this.#ring;
    ring.read(this.#product, a, bits);
    ring.forwardHalves(this.#halves, this.#product);
    for (const half of [this.#halves, this.#halves + STRIDE])
      ring.kernel.multiply(half, half, this.#spectrum);
    ring.inverseHalves(this.#product, this.#halves);
  }

  #encryptZero(a: Uint8Array): void {
    const coins = this.#random(COIN_BYTES);
    this.#multiply(a, MODULUS_BITS);
    this.#ring.bytes(this.#coins, COIN_BYTES).set(coins);
    this.#ring.kernel.binomial(this.#term, this.#coins);
    this.#ring.kernel.combine(this.#product, this.#product, this.#term, 2 ** -MODULUS_BITS);
  }
}
