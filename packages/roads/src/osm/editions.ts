import { PairIndex, withRoom } from './pair-index.js';
import type { Entity } from './sink.js';

const high = (id: number) => Math.floor(id / 2 ** 32);

/**
 * Gives each id a row, and settles which of an object's copies fills it. Merged extracts and history files repeat
 * objects in several versions, and Overpass repeats them without their tags.
 */
export class Editions {
  readonly #index: PairIndex;
  #ranks: Int32Array = new Int32Array(1024);

  constructor(what: string) {
    this.#index = new PairIndex(what, '--bbox');
  }

  get size(): number {
    return this.#index.size;
  }

  /** The id's row, or -1. */
  find(id: number): number {
    return this.#index.find(high(id), id | 0);
  }

  /** The row to put this copy in, or -1 if a better copy is there. */
  admit({ id, version, deleted, tags }: Entity): number {
    const row = this.#index.add(high(id), id | 0);
    const rank = 4 * (version > 0 ? Math.min(version, 2 ** 28) : 0) + (deleted ? 3 : tags.size > 0 ? 2 : 1);
    this.#ranks = withRoom(this.#ranks, row + 1);
    if (rank < this.#ranks[row]) return -1;
    this.#ranks[row] = rank;
    return row;
  }
}
