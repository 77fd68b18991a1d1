// bigint-crypto-utils finds primes only with randomness of its own, so the search is here, on the caller's.
import { bytesToNumberBE } from '@noble/ciphers/utils.js';
import type { Random } from '@pn/core';
import { modPow } from './arithmetic.js';

const TRIAL_LIMIT = 10_000;

/** A random candidate of 512 bits or more that passes these many rounds is composite with a chance below 2^−128. */
const ROUNDS = 16;

const SMALL_PRIMES: bigint[] = [];
for (let n = 2, composite = new Uint8Array(TRIAL_LIMIT); n < TRIAL_LIMIT; n++) {
  if (composite[n]) continue;
  SMALL_PRIMES.push(BigInt(n));
  for (let multiple = n * n; multiple < TRIAL_LIMIT; multiple += n) composite[multiple] = 1;
}

/** A number from 1 to `limit` − 1, within 2^−128 of uniform. */
export function randomBelow(limit: bigint, random: Random): bigint {
  const length = Math.ceil(limit.toString(16).length / 2) + 16;
  return 1n + (bytesToNumberBE(random(length)) % (limit - 1n));
}

/** The Miller–Rabin test for a candidate that is 3 modulo 4, where it comes down to one power. */
function passesMillerRabin(candidate: bigint, random: Random): boolean {
  for (let round = 0; round < ROUNDS; round++) {
    const power = modPow(randomBelow(candidate, random), candidate >> 1n, candidate);
    if (power !== 1n && power !== candidate - 1n) return false;
  }
  return true;
}

/** A prime of `length` bytes that is 3 modulo 4. Its top two bits are set, so a product of two has full length. */
export function randomPrime(length: number, random: Random): bigint {
  for (;;) {
    const bytes = random(length);
    bytes[0] |= 0xc0;
    bytes[length - 1] |= 3;
    const candidate = bytesToNumberBE(bytes);
    if (SMALL_PRIMES.every((prime) => candidate % prime !== 0n) && passesMillerRabin(candidate, random)) {
      return candidate;
    }
  }
}
