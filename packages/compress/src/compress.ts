import { checkInteger, PnError } from '@pn/core';
import { check, is } from '@pn/core/internal';
import { usableCores } from '@pn/core/internal/node';
import { decompose } from './decompose.js';
import { checkMatrix, type Decomposition, type SignMatrix } from './matrix.js';
import type { ScanResult } from './search.js';

/** Where a compression stands. */
export interface Progress {
  /** An estimate of the share of all the work that is done. It never falls, and is 1 only in the last report. */
  readonly fraction: number;
  /** The index of the matrix in hand. */
  readonly matrix: number;
  /** The rank being tried. */
  readonly rank: number;
  /** About how many of its entries are still wrong, or too near zero to survive rounding. */
  readonly errors: number;
}

/** The options of `compress`. */
export interface CompressOptions {
  /** Called after each pass over a matrix, and when a matrix is done. */
  readonly onProgress?: (progress: Progress) => void;
  /** The most worker threads to use. The default is one for each core. It has no effect on the result. */
  readonly threads?: number;
  /** The largest rank to try, up to 256. The default is 96. */
  readonly maxRank?: number;
  /** Stops the work; the promise then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Picks the starting point: a whole number, 0 by default. The same input and seed give the same factors. */
  readonly seed?: number;
}

function checkOptions(options: CompressOptions) {
  check('options', options ?? {}, is.object);
  const { onProgress, signal, threads = usableCores(), maxRank = 96, seed = 0 } = options ?? {};
  checkInteger('threads', threads, 1, 4096);
  checkInteger('maxRank', maxRank, 1, 256);
  checkInteger('seed', seed, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    throw new PnError('bad-input', 'onProgress must be a function');
  }
  if (signal !== undefined && !(signal instanceof AbortSignal)) {
    throw new PnError('bad-input', 'signal must be an AbortSignal');
  }
  return { onProgress, signal, threads, maxRank, seed };
}

/**
 * Finds, for each matrix, integer factors of low rank whose product has its signs. Every entry is checked in exact
 * arithmetic. The matrices are taken in turn, each on all threads, and must not change until the promise settles. They
 * are taken to share a table: no effort goes into bringing one below the rank of an earlier one.
 *
 * @example
 * const matrix = { rows: 32, columns: 32, bits: Uint32Array.from({ length: 32 }, (_, i) => 2 ** i - 1) };
 * const [{ rank, rowFactors, columnFactors }] = await compress([matrix]);
 * @throws PnError `bad-input` for a wrong argument or a matrix that is too large, `incompressible` if the search
 * stalls at `maxRank`, and `system` if memory or a thread fails.
 */
export async function compress(
  matrices: readonly SignMatrix[],
  options: CompressOptions = {},
): Promise<Decomposition[]> {
  if (!Array.isArray(matrices)) throw new PnError('bad-input', 'compress takes an array of sign matrices');
  const { onProgress, ...settings } = checkOptions(options);
  for (const matrix of matrices) checkMatrix(matrix);

  const results: Decomposition[] = [];
  let fraction = 0;
  for (const [index, matrix] of matrices.entries()) {
    const onPass = ({ rank, errors }: ScanResult) => {
      const share = 0.98 * (1 - Math.log1p(errors) / Math.log1p(matrix.rows * matrix.columns));
      fraction = Math.max(fraction, (index + share) / matrices.length);
      onProgress?.({ fraction, matrix: index, rank, errors });
    };
    const minRank = results.reduce((largest, { rank }) => Math.max(largest, rank), 1);
    const found = await decompose(matrix, { ...settings, minRank }, onPass);
    results.push(found);
    fraction = (index + 1) / matrices.length;
    onProgress?.({ fraction, matrix: index, rank: found.rank, errors: 0 });
  }
  return results;
}
