import type { Shape } from '../scheme.js';
import { type Blocking, blockingOf, checkAnswerBytes } from '../shapes.js';
import { MAX_SIDE, PIECES, PLAINTEXT_BYTES, RESULT_BYTES } from './parameters.js';

/** Blocks fill a grid column by column, and then the next shard's grid. One query selects from every shard. */
export interface Grid extends Blocking {
  readonly rows: number;
  readonly columns: number;
  readonly shards: number;
  readonly answerBytes: number;
}

// The server's costs that depend on the grid, counted in transforms. They decide the wire format, so they are fixed.
/** Each row and each column has a selector, which takes one key switch and two transforms. */
const SELECTOR_COST = 16;
/** Each column of each slice is transformed back, rounded, and multiplied in as three plaintexts. */
const COLUMN_COST = 11;

/** The cheapest grid among those with the fewest shards, which have the shortest answer. */
export function gridOf(shape: Shape): Grid {
  const blocking = blockingOf(shape, PLAINTEXT_BYTES);
  const shards = Math.ceil(blocking.blocks / MAX_SIDE ** 2);
  const answerBytes = checkAnswerBytes(shards * blocking.slices * PIECES * RESULT_BYTES);
  const blocksPerShard = Math.ceil(blocking.blocks / shards);
  let best = { rows: MAX_SIDE, columns: MAX_SIDE, cost: Number.POSITIVE_INFINITY };
  for (let rows = Math.ceil(blocksPerShard / MAX_SIDE); rows <= MAX_SIDE; rows++) {
    const columns = Math.ceil(blocksPerShard / rows);
    const cost = (rows + columns) * SELECTOR_COST + shards * blocking.slices * columns * COLUMN_COST;
    if (cost < best.cost) best = { rows, columns, cost };
  }
  return { ...blocking, rows: best.rows, columns: best.columns, shards, answerBytes };
}

/** The columns that hold a block, in all shards together. */
export const columnsOf = ({ blocks, rows }: Grid): number => Math.ceil(blocks / rows);
