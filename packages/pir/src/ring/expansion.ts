// Oblivious expansion (Angel, Chen, Laine and Setty 2018, Section 3.3): one ciphertext becomes a ciphertext for each
// of its first coefficients. Level l parts the coefficients whose bit l is 0 from those where it is 1, by the
// automorphism X → X^(2048/2^l + 1). A branch that holds a single selector stops early, so n take n − 1 key switches.
import type { Grid } from './grid.js';
import { DEGREE, GADGETS, type Gadget, MODULUS_BITS, packedBytes, SEED_BYTES } from './parameters.js';
import { CIPHERTEXT, type Ring, STRIDE } from './ring.js';
import type { SecretKey } from './secret-key.js';
import { uniformHalf } from './seeds.js';

/** The public keys are a seed and then, for each digit of each level, the second half of a ciphertext. */
const KEY_BYTES = packedBytes(MODULUS_BITS);
/** A server holds each such ciphertext as three spectra: two for the halves of a, and b. */
const PREPARED_KEY = 3 * STRIDE;

const MAX_DIGITS = Math.max(...GADGETS.map(({ digits }) => digits));

const powerAt = (level: number) => (DEGREE >> level) + 1;
const levelsFor = (selectors: number) => 32 - Math.clz32(selectors - 1);
const countKeys = (gadgets: readonly Gadget[]) => gadgets.reduce((sum, { digits }) => sum + digits, 0);

/** The levels that the largest of the grids needs. */
export function gadgetsFor(grids: readonly Grid[]): readonly Gadget[] {
  return GADGETS.slice(0, levelsFor(Math.max(...grids.map(({ rows, columns }) => rows + columns))));
}

export const publicKeyBytes = (gadgets: readonly Gadget[]) => SEED_BYTES + countKeys(gadgets) * KEY_BYTES;

/** The factor by which expansion multiplies a coefficient: 2 for each level that its branch goes through. */
export function expansionGain(selector: number, selectors: number): number {
  let gain = 1;
  while ((selector % gain) + gain < selectors) gain *= 2;
  return gain;
}

/** Encrypts −s(X^power) at the weight of each digit of each level. */
export function makePublicKeys(secret: SecretKey, gadgets: readonly Gadget[], seed: Uint8Array): Uint8Array {
  const keys = new Uint8Array(publicKeyBytes(gadgets));
  keys.set(seed);
  let index = 0;
  gadgets.forEach(({ digits, digitBits }, level) => {
    for (let digit = 1; digit <= digits; digit++, index++) {
      const target = keys.subarray(SEED_BYTES + index * KEY_BYTES);
      secret.encryptImage(target, uniformHalf(seed, index), powerAt(level), -(2 ** (-digit * digitBits)));
    }
  });
  return keys;
}

export const preparedKeyBytes = (gadgets: readonly Gadget[]) => countKeys(gadgets) * PREPARED_KEY;

/** Writes the spectra that `expand` needs at `prepared`. */
export function prepareKeys(
  ring: Ring,
  prepared: number,
  gadgets: readonly Gadget[],
  keys: Uint8Array,
): void {
  const polynomial = ring.allocate(STRIDE);
  for (let index = 0; index < countKeys(gadgets); index++) {
    const key = prepared + index * PREPARED_KEY;
    ring.read(polynomial, uniformHalf(keys.subarray(0, SEED_BYTES), index), MODULUS_BITS);
    // Decryption multiplies any rounding error in a by the secret, so products with a have to be exact.
    ring.forwardHalves(key, polynomial);
    ring.read(polynomial, keys.subarray(SEED_BYTES + index * KEY_BYTES), MODULUS_BITS);
    ring.kernel.forward(key + 2 * STRIDE, polynomial);
  }
}

/** Expands the ciphertext at `selectors` into a list of `count` ciphertexts there, as spectra. */
export function expand(ring: Ring, selectors: number, count: number, prepared: number): void {
  const { kernel } = ring;
  const image = ring.allocate(STRIDE);
  const spare = ring.allocate(STRIDE);
  const sums = ring.allocate(PREPARED_KEY);
  const digitSpectra = ring.allocate(MAX_DIGITS * STRIDE);

  const part = (even: number, level: number, key: number) => {
    const { digits, digitBits } = GADGETS[level];
    const odd = even + (CIPHERTEXT << level);
    kernel.substitute(image, even, powerAt(level));
    for (let digit = 0; digit < digits; digit++) {
      kernel.peel(spare, image, digitBits);
      kernel.forward(digitSpectra + digit * STRIDE, spare);
    }
    ring.bytes(sums, PREPARED_KEY).fill(0);
    kernel.addTripleProducts(sums, digitSpectra, key, digits);
    ring.inverseHalves(image, sums);
    kernel.branch(even, odd, image, 1 << level);
    kernel.inverse(spare, sums + 2 * STRIDE);
    kernel.substitute(image, even + STRIDE, powerAt(level));
    kernel.combine(image, image, spare, 1);
    kernel.branch(even + STRIDE, odd + STRIDE, image, 1 << level);
  };

  for (let level = 0, key = prepared; 1 << level < count; key += GADGETS[level++].digits * PREPARED_KEY) {
    const branches = Math.min(1 << level, count - (1 << level));
    for (let branch = 0; branch < branches; branch++) part(selectors + branch * CIPHERTEXT, level, key);
  }
  for (let half = selectors; half < selectors + count * CIPHERTEXT; half += STRIDE) {
    ring.coefficients(spare).set(ring.coefficients(half));
    kernel.forward(half, spare);
  }
}
