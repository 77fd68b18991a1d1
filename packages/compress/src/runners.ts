import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import { PnError, printable } from '@pn/core';
import type { Decomposition } from './matrix.js';
import { type ScanResult, type SearchPlan, search } from './search.js';
import { finishInTurns } from './slices.js';
import { Team, type Workspace } from './team.js';

/** What a worker starts with. */
export interface Assignment {
  readonly workspace: Workspace;
  readonly plan: SearchPlan;
  readonly thread: number;
}

/** What the leading worker posts after each pass, and at the end. */
export type PassReport = { readonly pass: ScanResult } | { readonly found: Decomposition | undefined };

type Runner = (
  workspace: Workspace,
  plan: SearchPlan,
  onPass: (pass: ScanResult) => void,
  signal?: AbortSignal,
) => Promise<Decomposition | undefined>;

/** Searches on the calling thread. */
export const runHere: Runner = (workspace, plan, onPass, signal) =>
  finishInTurns(search(new Team(workspace), plan, onPass), signal);

function workerFailure(cause: unknown): PnError {
  const reason = printable(cause instanceof Error ? cause.message : String(cause));
  return new PnError('system', `a compression thread failed: ${reason}`, { cause });
}

function startWorker(workerData: Assignment): Worker {
  try {
    // Some flags of the main script, such as --input-type, would stop a worker from loading.
    return new Worker(new URL('./worker.js', import.meta.url), { workerData, execArgv: [] });
  } catch (cause) {
    throw workerFailure(cause);
  }
}

/** Searches on worker threads, all of which have ended by the time the promise settles. */
export const runOnWorkers: Runner = async (workspace, plan, onPass, signal) => {
  const failure = new AbortController();
  const stop = signal ? AbortSignal.any([signal, failure.signal]) : failure.signal;
  const workers: Worker[] = [];
  try {
    for (let thread = 0; thread < workspace.shape.threads; thread++) {
      workers.push(
        startWorker({ workspace, plan, thread }).on('error', (cause) => failure.abort(workerFailure(cause))),
      );
    }
    const messages = on(workers[0], 'message', { signal: stop });
    for (;;) {
      const report: PassReport = (await messages.next()).value[0];
      stop.throwIfAborted();
      if ('found' in report) return report.found;
      onPass(report.pass);
    }
  } catch (error) {
    throw stop.aborted ? stop.reason : error;
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
};
