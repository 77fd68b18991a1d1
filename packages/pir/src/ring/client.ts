import type { Random } from '@pn/core';
import type { PirClient, PirQuery, Shape } from '../scheme.js';
import { checkMessage, findLayout, locate } from '../shapes.js';
import { expansionGain, gadgetsFor, makePublicKeys } from './expansion.js';
import type { Grid } from './grid.js';
import {
  PIECES,
  PLAINTEXT_BITS,
  PLAINTEXT_BYTES,
  QUERY_BYTES,
  RESULT_BYTES,
  SEED_BYTES,
} from './parameters.js';
import { SecretKey } from './secret-key.js';
import { rowPad, uniformHalf } from './seeds.js';

/** The message that expands to a plaintext 1 at the row's and the column's selectors, and to 0 at the others. */
function selection({ rows, columns }: Grid, row: number, column: number): Float64Array {
  const message = new Float64Array(rows + columns);
  for (let i = 0; i < message.length; i++) {
    const selected = Number(i === row) | Number(i === rows + column);
    message[i] = selected / ((1 << PLAINTEXT_BITS) * expansionGain(i, message.length));
  }
  return message;
}

export class RingClient implements PirClient {
  readonly publicKeys: Uint8Array;
  readonly #grids: readonly Grid[];
  readonly #random: Random;
  readonly #secret: SecretKey;
  readonly #keySeed: Uint8Array;

  constructor(grids: readonly Grid[], random: Random) {
    this.#grids = grids;
    this.#random = random;
    this.#secret = new SecretKey(random);
    this.#keySeed = random(SEED_BYTES);
    this.publicKeys = makePublicKeys(this.#secret, gadgetsFor(grids), this.#keySeed);
  }

  query(shape: Shape, index: number): PirQuery {
    const grid = findLayout(this.#grids, shape);
    const { block, offset } = locate(grid, index);
    const row = block % grid.rows;
    const column = Math.floor(block / grid.rows) % grid.columns;
    const shard = Math.floor(block / (grid.rows * grid.columns));

    const seed = this.#random(SEED_BYTES);
    const bytes = new Uint8Array(QUERY_BYTES);
    bytes.set(seed);
    this.#secret.encrypt(bytes.subarray(SEED_BYTES), uniformHalf(seed, 0), selection(grid, row, column));

    const pad = rowPad(this.#keySeed, row);
    const decode = (answer: Uint8Array) => {
      checkMessage('the PIR answer', answer, grid.answerBytes);
      const plaintexts = new Uint8Array(grid.slices * PLAINTEXT_BYTES);
      for (let slice = 0; slice < grid.slices; slice++) {
        const pieces = answer.subarray((shard * grid.slices + slice) * PIECES * RESULT_BYTES);
        this.#open(plaintexts.subarray(slice * PLAINTEXT_BYTES), pieces, pad);
      }
      return plaintexts.slice(offset, offset + grid.recordBytes);
    };
    return { bytes, decode };
  }

  /** Decrypts the pieces of the chosen column's result, and then that result. */
  #open(plaintext: Uint8Array, pieces: Uint8Array, pad: Uint8Array): void {
    const result = new Uint8Array(RESULT_BYTES);
    for (let piece = 0; piece < PIECES; piece++) {
      this.#secret.decrypt(result.subarray(piece * PLAINTEXT_BYTES), pieces.subarray(piece * RESULT_BYTES));
    }
    this.#secret.decrypt(plaintext, result);
    for (let i = 0; i < PLAINTEXT_BYTES; i++) plaintext[i] ^= pad[i];
  }
}
