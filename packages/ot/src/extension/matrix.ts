// The matrices of the extension have a column for each base OT and a row for each transfer. A column is a whole
// number of 128-bit blocks, and its last block serves only to mask the check.
import { pieceAt } from '../bits.js';
import { pureKernel } from '../kernel.js';
import { wasm } from './matrix.wasm.js';

export const COLUMNS = 128;
/** The length of a row, of a block of a column, and of an element of GF(2^128). */
export const BLOCK_BYTES = 16;

const call = pureKernel<{
  transpose(rows: number, columns: number, blocks: number): void;
  digest(out: number, column: number, coefficients: number, blocks: number): void;
  addWhere(out: number, blocks: number, bits: number, block: number, count: number): void;
  keepWhere(out: number, pieces: number, bits: number, count: number, pieceBytes: number): void;
  addBytes(out: number, first: number, second: number, length: number): void;
}>(wasm);

export function columnBytes(count: number): number {
  return (Math.ceil(count / (8 * BLOCK_BYTES)) + 1) * BLOCK_BYTES;
}

/** The first `count` rows, written over the columns. Those of the masking block are never made. */
export function intoRows(columns: Uint8Array, count: number): Uint8Array {
  const blocks = columns.length / (COLUMNS * BLOCK_BYTES);
  const rows = columns.subarray(0, (blocks - 1) * COLUMNS * BLOCK_BYTES);
  call([columns], rows, (kernel, out, from) => kernel.transpose(out, from, blocks));
  return rows.subarray(0, count * BLOCK_BYTES);
}

/**
 * Maps each column to Σ χ_j·block_j + its masking block, in GF(2^128). That block has the coefficient 1 whatever
 * the others are, so no choice of them lays a column bare.
 */
export function digestColumns(columns: Uint8Array, coefficients: Uint8Array): Uint8Array {
  const blocks = coefficients.length / BLOCK_BYTES + 1;
  const count = columns.length / (blocks * BLOCK_BYTES);
  const digests = new Uint8Array(count * BLOCK_BYTES);
  // One column at a time, so that its copy stays in the cache.
  for (let i = 0; i < count; i++) {
    const inputs = [pieceAt(columns, i, blocks * BLOCK_BYTES), coefficients];
    call(inputs, pieceAt(digests, i, BLOCK_BYTES), (kernel, out, from, chi) =>
      kernel.digest(out, from, chi, blocks),
    );
  }
  return digests;
}

/** Adds `block` to each of `blocks` for which the packed `bits` have a 1, with no branch on a bit. */
export function addWhere(
  blocks: Uint8Array,
  bits: Uint8Array,
  block: Uint8Array,
  sums: Uint8Array = new Uint8Array(blocks.length),
): Uint8Array {
  return call([blocks, bits, block], sums, (kernel, out, from, where, addend) =>
    kernel.addWhere(out, from, where, addend, blocks.length / BLOCK_BYTES),
  );
}

/** Adds `addend` to `sum`, in place. */
export function addBytes(sum: Uint8Array, addend: Uint8Array): Uint8Array {
  return call([sum, addend], sum, (kernel, out, first, second) =>
    kernel.addBytes(out, first, second, sum.length),
  );
}

/** Adds one column to each of `columns`, in place. */
export function addToColumns(columns: Uint8Array, column: Uint8Array): void {
  for (let i = 0; i < COLUMNS; i++) addBytes(pieceAt(columns, i, column.length), column);
}

/** Cuts `pieces` into one for each of `bits`, and multiplies each by its bit, with no branch on it. */
export function keepWhere(pieces: Uint8Array, bits: Uint8Array): Uint8Array {
  return call([pieces, bits], new Uint8Array(pieces.length), (kernel, out, from, where) =>
    kernel.keepWhere(out, from, where, bits.length, pieces.length / bits.length),
  );
}
