import { systemRandom, wordsOf } from '@pn/core';
import { checkCount, LIMITS } from '../limits.js';

/** Returns `column`, or a longer copy if it has no room for `length` elements. */
export function withRoom(column: Int32Array, length: number): Int32Array {
  if (length <= column.length) return column;
  const longer = new Int32Array(Math.max(length, 2 * column.length));
  longer.set(column);
  return longer;
}

/**
 * Numbers distinct pairs of 32-bit integers from 0, in order of arrival. It takes about 20 bytes a pair, outside the
 * JavaScript heap, and unlike a Map it holds more than 2^24.
 */
export class PairIndex {
  size = 0;
  readonly #what: string;
  readonly #flags: string | undefined;
  /** Keeps a crafted file from filling one chain. No result depends on it. */
  readonly #salt = wordsOf(systemRandom(4))[0];
  #pairs: Int32Array = new Int32Array(1024);
  /** Open addressing: a pair's number plus one, or 0 for a free bucket. */
  #buckets = new Int32Array(1024);

  /** For the refusal at the limit: what is counted, and the flags that would cut the count down. */
  constructor(what: string, flags?: string) {
    this.#what = what;
    this.#flags = flags;
  }

  #bucketOf(a: number, b: number): number {
    let hash = Math.imul(a ^ this.#salt, 0x9e3779b1);
    hash = Math.imul(hash ^ (hash >>> 15) ^ b, 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
    const mask = this.#buckets.length - 1;
    for (let bucket = (hash ^ (hash >>> 16)) & mask; ; bucket = (bucket + 1) & mask) {
      const at = 2 * (this.#buckets[bucket] - 1);
      if (at < 0 || (this.#pairs[at] === a && this.#pairs[at + 1] === b)) return bucket;
    }
  }

  /** The pair's number, or -1. */
  find(a: number, b: number): number {
    return this.#buckets[this.#bucketOf(a, b)] - 1;
  }

  /** The pair's number, which is the next one if the pair is new. */
  add(a: number, b: number): number {
    const bucket = this.#bucketOf(a, b);
    if (this.#buckets[bucket] > 0) return this.#buckets[bucket] - 1;
    checkCount(this.size + 1, LIMITS.heldObjects, this.#what, this.#flags);
    this.#pairs = withRoom(this.#pairs, 2 * this.size + 2);
    this.#pairs[2 * this.size] = a;
    this.#pairs[2 * this.size + 1] = b;
    this.#buckets[bucket] = ++this.size;
    if (4 * this.size > 3 * this.#buckets.length) {
      this.#buckets = new Int32Array(2 * this.#buckets.length);
      for (let i = 0; i < this.size; i++)
        this.#buckets[this.#bucketOf(this.#pairs[2 * i], this.#pairs[2 * i + 1])] = i + 1;
    }
    return this.size - 1;
  }
}
