import { checkLength, PnError } from '@pn/core';
import { blocksPerRun, readBlocks } from '../database.js';
import type { RecordSource } from '../scheme.js';
import { columnsOf, type Grid } from './grid.js';
import {
  PIECES,
  PLAINTEXT_BYTES,
  packedBytes,
  RESULT_BYTES,
  ROUNDED_A_BITS,
  ROUNDED_B_BITS,
} from './parameters.js';
import { CIPHERTEXT, type Ring, STRIDE } from './ring.js';

/** How many plaintexts are transformed before they are added to their column's sum, which is then read only once. */
const BATCH = 4;

/**
 * Multiplies a database by an expanded query. The row selectors reduce each column to one ciphertext. That is rounded
 * and cut into plaintexts, among which the column selectors choose. The transformed database is never held.
 */
export class Selection {
  readonly #ring: Ring;
  readonly #grid: Grid;
  readonly #selectors: number;
  readonly #pads: number;
  readonly #polynomial: number;
  readonly #spectra: number;
  readonly #packed: number;
  readonly #run: number;
  /** A ciphertext for each slice. */
  readonly #columnSums: number;
  /** A ciphertext for each piece of each slice. */
  readonly #shardSums: number;

  /** `selectors` and `pads` are the addresses of the expanded query and of a plaintext for each row. */
  constructor(ring: Ring, grid: Grid, selectors: number, pads: number) {
    this.#ring = ring;
    this.#grid = grid;
    this.#selectors = selectors;
    this.#pads = pads;
    this.#polynomial = ring.allocate(STRIDE);
    this.#spectra = ring.allocate(BATCH * STRIDE);
    this.#packed = ring.allocate(RESULT_BYTES);
    this.#run = ring.allocate(blocksPerRun(grid) * grid.blockBytes);
    this.#columnSums = ring.allocate(grid.slices * CIPHERTEXT);
    this.#shardSums = ring.allocate(grid.slices * PIECES * CIPHERTEXT);
  }

  /** The rounded sums of every shard, end to end. */
  answer(source: RecordSource): Uint8Array {
    const { columns, shards, answerBytes } = this.#grid;
    const answer = new Uint8Array(answerBytes);
    for (let shard = 0; shard < shards; shard++) {
      this.#sums().fill(0);
      const past = Math.min((shard + 1) * columns, columnsOf(this.#grid));
      for (let column = shard * columns; column < past; column++) this.#takeColumn(source, column);
      this.#roundShard(answer, shard);
    }
    return answer;
  }

  /**
   * The sums of every shard over some columns only, as spectra, and then how often each column was taken. Columns are
   * numbered through all shards.
   */
  share(source: RecordSource, taken: Iterable<number>): Float64Array {
    const length = this.#sums().length;
    const tally = this.#grid.shards * length;
    const share = new Float64Array(tally + columnsOf(this.#grid));
    let shard = 0;
    this.#sums().fill(0);
    for (const column of taken) {
      const its = Math.floor(column / this.#grid.columns);
      if (its !== shard) {
        share.set(this.#sums(), shard * length);
        shard = its;
        this.#sums().set(share.subarray(shard * length, (shard + 1) * length));
      }
      this.#takeColumn(source, column);
      share[tally + column]++;
    }
    share.set(this.#sums(), shard * length);
    return share;
  }

  /** The answer, from shares that have every column between them. It needs no selectors. */
  join(shares: readonly Float64Array[]): Uint8Array {
    const { shards, answerBytes } = this.#grid;
    const answer = new Uint8Array(answerBytes);
    const sums = this.#sums();
    const tally = shards * sums.length;
    const columns = columnsOf(this.#grid);
    for (const share of shares) checkLength('a share of an answer', share, tally + columns);
    for (let column = 0; column < columns; column++) {
      const times = shares.reduce((sum, share) => sum + share[tally + column], 0);
      if (times !== 1)
        throw new PnError(
          'bad-input',
          `the shares hold part ${column} of the answer ${times} times, not once`,
        );
    }
    for (let shard = 0; shard < shards; shard++) {
      sums.fill(0);
      for (const share of shares)
        for (let i = 0, from = shard * sums.length; i < sums.length; i++) sums[i] += share[from + i];
      this.#roundShard(answer, shard);
    }
    return answer;
  }

  #sums(): Float64Array {
    const { buffer } = this.#ring.kernel.memory;
    return new Float64Array(buffer, this.#shardSums, (this.#grid.slices * PIECES * CIPHERTEXT) / 8);
  }

  #takeColumn(source: RecordSource, column: number): void {
    const { blocks, rows, columns } = this.#grid;
    this.#sumColumn(source, column * rows, Math.min(rows, blocks - column * rows));
    this.#addColumn(column % columns);
  }

  #roundShard(answer: Uint8Array, shard: number): void {
    const sums = this.#grid.slices * PIECES;
    for (let sum = 0; sum < sums; sum++) {
      this.#round(this.#shardSums + sum * CIPHERTEXT);
      answer.set(this.#ring.bytes(this.#packed, RESULT_BYTES), (shard * sums + sum) * RESULT_BYTES);
    }
  }

  #sumColumn(source: RecordSource, firstBlock: number, rows: number): void {
    const grid = this.#grid;
    const runRows = blocksPerRun(grid);
    this.#ring.bytes(this.#columnSums, grid.slices * CIPHERTEXT).fill(0);
    for (let row = 0; row < rows; row += runRows) {
      const count = Math.min(runRows, rows - row);
      readBlocks(grid, source, firstBlock + row, this.#ring.bytes(this.#run, count * grid.blockBytes));
      for (let slice = 0; slice < grid.slices; slice++) this.#addRun(slice, row, count);
    }
  }

  #addRun(slice: number, firstRow: number, count: number): void {
    const { kernel } = this.#ring;
    const { blockBytes } = this.#grid;
    const start = this.#run + slice * PLAINTEXT_BYTES;
    const length = Math.min(PLAINTEXT_BYTES, blockBytes - slice * PLAINTEXT_BYTES);
    for (let done = 0; done < count; done += BATCH) {
      const batch = Math.min(BATCH, count - done);
      const row = firstRow + done;
      for (let i = 0; i < batch; i++) {
        const pad = this.#pads + (row + i) * PLAINTEXT_BYTES;
        kernel.whiten(this.#packed, start + (done + i) * blockBytes, length, pad);
        this.#transform(this.#spectra + i * STRIDE, this.#packed);
      }
      const selectors = this.#selectors + row * CIPHERTEXT;
      kernel.addPairProducts(this.#columnSums + slice * CIPHERTEXT, this.#spectra, selectors, batch);
    }
  }

  #addColumn(column: number): void {
    const selector = this.#selectors + (this.#grid.rows + column) * CIPHERTEXT;
    for (let slice = 0; slice < this.#grid.slices; slice++) {
      this.#round(this.#columnSums + slice * CIPHERTEXT);
      for (let piece = 0; piece < PIECES; piece++) {
        const sum = this.#shardSums + (slice * PIECES + piece) * CIPHERTEXT;
        this.#transform(this.#spectra, this.#packed + piece * PLAINTEXT_BYTES);
        this.#ring.kernel.addPairProducts(sum, this.#spectra, selector, 1);
      }
    }
  }

  #transform(spectrum: number, plaintext: number): void {
    this.#ring.kernel.lift(this.#polynomial, plaintext);
    this.#ring.kernel.forwardWhole(spectrum, this.#polynomial);
  }

  /** Turns a sum of spectra, which is destroyed, into a rounded ciphertext at `#packed`. */
  #round(sum: number): void {
    const { kernel } = this.#ring;
    kernel.inverse(this.#polynomial, sum);
    kernel.pack(this.#packed, this.#polynomial, ROUNDED_A_BITS);
    kernel.inverse(this.#polynomial, sum + STRIDE);
    kernel.pack(this.#packed + packedBytes(ROUNDED_A_BITS), this.#polynomial, ROUNDED_B_BITS);
  }
}
