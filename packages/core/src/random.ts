import { chacha20 } from '@noble/ciphers/chacha.js';
import { checkBytes, checkLength, PnError } from './error.js';
import { labelledHash } from './hash.js';
import * as is from './is.js';
import { check } from './rules.js';

/** Returns `length` fresh, uniform bytes in an array of their own. */
export type Random = (length: number) => Uint8Array<ArrayBuffer>;

/** The most that `getRandomValues` fills in one call. */
const QUOTA = 65_536;
const SEED = is.where('a string or a number', (seed) => ['string', 'number', 'bigint'].includes(typeof seed));

/** The operating system's generator: the default wherever randomness is a parameter. */
export const systemRandom: Random = (length) => {
  check('length', length, is.count);
  const bytes = new Uint8Array(length);
  for (let at = 0; at < length; at += QUOTA) crypto.getRandomValues(bytes.subarray(at, at + QUOTA));
  return bytes;
};

/** A caller's generator, or the system's. It throws where a wrong one, such as `Math.random`, would give secrets of zeros. */
export function checkedRandom(random: Random = systemRandom): Random {
  if (random === systemRandom) return random;
  if (typeof random !== 'function')
    throw new PnError('bad-input', 'random must be a function from a length to that many bytes');
  return (length) => {
    const bytes = random(length);
    checkBytes('what random returns', bytes);
    checkLength('what random returns', bytes, length);
    return bytes;
  };
}

/** A repeatable stream, for tests. It is only as secret as its seed. */
export function seededRandom(seed: string | number): Random {
  check('seed', seed, SEED);
  const key = labelledHash('pn/core/seeded-random/v1')(new TextEncoder().encode(String(seed)));
  const calls = new BigUint64Array(2);
  const nonce = new Uint8Array(calls.buffer, 0, 12);
  return (length) => {
    check('length', length, is.count);
    const bytes = new Uint8Array(length);
    chacha20(key, nonce, bytes, bytes);
    calls[0]++;
    return bytes;
  };
}
