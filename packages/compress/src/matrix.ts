import { checkInteger, checkLength, PnError } from '@pn/core';

/** A matrix of signs, one bit an entry. */
export interface SignMatrix {
  readonly rows: number;
  readonly columns: number;
  /**
   * ceil(columns / 32) words a row. Column j is bit `j & 31` of word `j >> 5`: 1 for a positive product, 0 for zero or
   * a negative one. Bits past the last column are ignored.
   */
  readonly bits: Uint32Array;
  /** For each column, the one row whose entry may take either sign, or -1. */
  readonly freeRowOf?: Int32Array;
}

/** An integer factor for each row and each column. Their inner product is positive exactly where a sign matrix has a 1. */
export interface Decomposition {
  /** The length of each row's and each column's factor: d. */
  readonly rank: number;
  /** The bits of an entry, sign included: ν, at most 16. Every magnitude is below 2^(ν-1). */
  readonly precision: number;
  /** τ, at most 29. The magnitude of every product, free entries too, is below 2^τ. */
  readonly productBits: number;
  /** `rank` entries for each row in turn. */
  readonly rowFactors: Int16Array;
  /** `rank` entries for each column in turn. */
  readonly columnFactors: Int16Array;
}

/** The kernel keeps the index of a row or a column in 22 bits. */
const LONGEST_SIDE = 2 ** 21;

export function checkMatrix(matrix: SignMatrix): void {
  if (!(matrix?.bits instanceof Uint32Array)) {
    throw new PnError('bad-input', 'a sign matrix must have its bits in a Uint32Array');
  }
  const { rows, columns, bits, freeRowOf } = matrix;
  checkInteger('the number of rows', rows, 1, LONGEST_SIDE);
  checkInteger('the number of columns', columns, 1, LONGEST_SIDE);
  checkLength('bits', bits, rows * Math.ceil(columns / 32));
  if (freeRowOf === undefined) return;
  if (!(freeRowOf instanceof Int32Array)) throw new PnError('bad-input', 'freeRowOf must be an Int32Array');
  checkLength('freeRowOf', freeRowOf, columns);
  for (const row of freeRowOf) checkInteger('each entry of freeRowOf', row, -1, rows - 1);
}

export function bitAt({ columns, bits }: SignMatrix, row: number, column: number): number {
  return (bits[row * Math.ceil(columns / 32) + (column >> 5)] >>> (column & 31)) & 1;
}
