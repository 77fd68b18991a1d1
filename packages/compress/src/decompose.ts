import { PnError } from '@pn/core';
import { signErrors } from './exact.js';
import type { Decomposition, SignMatrix } from './matrix.js';
import { planReduction, restoreColumns, writeReduced } from './reduction.js';
import { runHere, runOnWorkers } from './runners.js';
import type { ScanResult } from './search.js';
import { finishInTurns } from './slices.js';
import { createWorkspace, fitsInMemory, viewMatrix } from './workspace.js';

interface Settings {
  readonly threads: number;
  readonly maxRank: number;
  readonly minRank: number;
  readonly seed: number;
  readonly signal?: AbortSignal;
}

/** Up to this many rows and columns together, a pass takes milliseconds, less than starting a worker. */
const MOST_LINES_WITHOUT_WORKERS = 400;
/** A thread with fewer rows and columns than this would spend its time waiting. */
const LINES_A_THREAD = 500;

/** Reduces one matrix, searches for its factors, and checks them against the matrix as it was given. */
export async function decompose(
  matrix: SignMatrix,
  settings: Settings,
  onPass: (pass: ScanResult) => void,
): Promise<Decomposition> {
  const { signal, seed, minRank } = settings;
  const subject = `a matrix of ${matrix.rows} by ${matrix.columns}`;
  const reduction = await finishInTurns(planReduction(matrix), signal);
  const lines = matrix.rows + reduction.columns;
  const threads = Math.min(settings.threads, Math.ceil(lines / LINES_A_THREAD));
  const shape = { rows: matrix.rows, columns: reduction.columns, threads };
  let maxRank = settings.maxRank;
  while (maxRank > 0 && !fitsInMemory(shape, maxRank)) maxRank--;
  if (maxRank === 0)
    throw new PnError('bad-input', `${subject} does not fit in WebAssembly's 4 GB; cut it into parts`);

  const workspace = createWorkspace(shape, maxRank);
  await finishInTurns(writeReduced(matrix, reduction, viewMatrix(workspace)), signal);
  const run = lines <= MOST_LINES_WITHOUT_WORKERS ? runHere : runOnWorkers;
  const reduced = await run(workspace, { minRank, maxRank, seed }, onPass, signal);
  if (!reduced) {
    const way = maxRank < settings.maxRank ? 'a higher rank would not fit in memory' : 'allow a higher rank';
    throw new PnError('incompressible', `found no factors of rank ${maxRank} or less for ${subject}; ${way}`);
  }

  const whole = restoreColumns(matrix, reduction, reduced);
  if ((await finishInTurns(signErrors(matrix, whole), signal)) > 0) {
    throw new PnError(
      'bad-input',
      `the factors of ${subject} failed the last check; it must not change meanwhile`,
    );
  }
  return whole;
}
