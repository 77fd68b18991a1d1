import { checkInteger, checkLength, PnError } from '@pn/core';
import type { Dimensions } from './kernel/layout.js';
import { bitAt, checkMatrix, type Decomposition, type SignMatrix } from './matrix.js';
import { finishNow, type Slices } from './slices.js';
import { Team } from './team.js';
import { createWorkspace, fitsInMemory, viewMatrix } from './workspace.js';

type Factors = Pick<Decomposition, 'rank' | 'rowFactors' | 'columnFactors'>;

/** The matrix passes through the kernel's memory this many rows at a time. */
const BAND_ROWS = 64;

function largestNorm(factors: Int16Array, rank: number): number {
  let largest = 0;
  for (let start = 0; start < factors.length; start += rank) {
    let sum = 0;
    for (let k = start; k < start + rank; k++) sum += factors[k] * factors[k];
    largest = Math.max(largest, sum);
  }
  return Math.ceil(Math.sqrt(largest));
}

/** Copies factors to the kernel's integers, starting at a line. */
function writeIntegers(team: Team, firstLine: number, factors: Int16Array): void {
  const { rank, stride, lines, integers } = team.layout;
  const padded = new Int16Array(team.buffer, integers, lines * stride);
  for (let line = firstLine, at = 0; at < factors.length; line++, at += rank) {
    padded.set(factors.subarray(at, at + rank), line * stride);
  }
}

function* countInKernel(
  matrix: SignMatrix,
  { rank, rowFactors, columnFactors }: Factors,
  band: Dimensions,
): Slices<number> {
  const workspace = createWorkspace(band, rank);
  const view = viewMatrix(workspace);
  const words = Math.ceil(matrix.columns / 32);
  const team = new Team(workspace);
  team.setRank(rank);
  writeIntegers(team, band.rows, columnFactors);
  team.run('packPanels', 0, matrix.columns);
  let errors = 0;
  for (let first = 0; first < matrix.rows; first += band.rows) {
    const end = Math.min(first + band.rows, matrix.rows);
    view.bits.set(matrix.bits.subarray(first * words, end * words));
    for (let column = 0; column < matrix.columns; column++) {
      view.freeRowOf[column] = (matrix.freeRowOf?.[column] ?? -1) - first;
    }
    writeIntegers(team, 0, rowFactors.subarray(first * rank, end * rank));
    errors += team.sum('checkRows', 0, end - first);
    yield;
  }
  return errors;
}

function* countInDoubles(matrix: SignMatrix, { rank, rowFactors, columnFactors }: Factors): Slices<number> {
  let errors = 0;
  for (let row = 0; row < matrix.rows; row++) {
    for (let column = 0; column < matrix.columns; column++) {
      let product = 0;
      for (let k = 0; k < rank; k++) product += rowFactors[row * rank + k] * columnFactors[column * rank + k];
      if (Number(product > 0) !== bitAt(matrix, row, column) && matrix.freeRowOf?.[column] !== row) errors++;
    }
    yield;
  }
  return errors;
}

/** Counts wrong signs: in 32-bit integers where the Cauchy-Schwarz inequality rules out overflow, else in doubles. */
export function signErrors(matrix: SignMatrix, factors: Factors): Slices<number> {
  const { rank, rowFactors, columnFactors } = factors;
  const band = { rows: BAND_ROWS, columns: matrix.columns, threads: 1 };
  const safe = largestNorm(rowFactors, rank) * largestNorm(columnFactors, rank) < 2 ** 31;
  return safe && fitsInMemory(band, rank)
    ? countInKernel(matrix, factors, band)
    : countInDoubles(matrix, factors);
}

/** Up to this rank, a sum of products of 16-bit integers is exact in a double. */
const LARGEST_EXACT_RANK = 2 ** 22;

/** The number of entries, free ones apart, whose sign the factors get wrong. Exact, and run on the calling thread. */
export function countSignErrors(matrix: SignMatrix, decomposition: Factors): number {
  checkMatrix(matrix);
  if (
    !(decomposition?.rowFactors instanceof Int16Array && decomposition.columnFactors instanceof Int16Array)
  ) {
    throw new PnError(
      'bad-input',
      'a decomposition must have rowFactors and columnFactors, each an Int16Array',
    );
  }
  const { rows, columns } = matrix;
  const { rank, rowFactors, columnFactors } = decomposition;
  checkInteger('the rank', rank, 1, LARGEST_EXACT_RANK);
  checkLength('rowFactors', rowFactors, rows * rank);
  checkLength('columnFactors', columnFactors, columns * rank);
  return finishNow(signErrors(matrix, decomposition));
}
