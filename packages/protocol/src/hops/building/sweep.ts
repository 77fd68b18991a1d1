/// <reference types="node" />
import { once } from 'node:events';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { usableCores } from '@pn/core/internal/node';
import type { StateGraph } from '@pn/graph';

/** Destinations at a time. */
const RANGE = 128;

/** Below this many pairs, starting threads takes longer than the work. */
const THREADED_PAIRS = 500_000;

export interface SweepOptions {
  readonly threads?: number;
  readonly signal?: AbortSignal;
  onProgress?(fraction: number): void;
}

/** Work for a range of destinations. `script` is a module that passes the same `run` to `answerRanges`. */
export interface SweepJob<Data, Result> {
  readonly data: Data;
  run(data: Data, first: number, count: number): Result;
  readonly script: URL;
}

/** The worker's half of `sweep`. */
export function answerRanges<Data>(run: SweepJob<Data, unknown>['run']): void {
  parentPort?.on('message', ([first, count]: [number, number]) => {
    parentPort?.postMessage(run(workerData, first, count));
  });
}

/** Runs a job over all destinations on all cores, and hands `collect` each range's result in any order. */
export async function sweep<Data extends { readonly graph: StateGraph }, Result>(
  job: SweepJob<Data, Result>,
  collect: (result: Result, first: number) => void,
  { threads = usableCores(), signal, onProgress }: SweepOptions = {},
): Promise<void> {
  const { junctions, states } = job.data.graph;
  let taken = 0;
  let done = 0;
  const drain = async (run: (first: number, count: number) => Promise<Result>) => {
    while (taken < junctions) {
      signal?.throwIfAborted();
      const first = taken;
      const count = Math.min(RANGE, junctions - taken);
      taken += count;
      collect(await run(first, count), first);
      done += count;
      onProgress?.(done / junctions);
    }
  };
  if (junctions * states < THREADED_PAIRS)
    return drain(async (first, count) => job.run(job.data, first, count));

  const length = Math.min(threads, Math.ceil(junctions / RANGE));
  const workers = Array.from(
    { length },
    () => new Worker(job.script, { workerData: job.data, execArgv: [] }),
  );
  const ask = (worker: Worker) => async (first: number, count: number) => {
    worker.postMessage([first, count]);
    return (await once(worker, 'message'))[0] as Result;
  };
  try {
    await Promise.all(workers.map((worker) => drain(ask(worker))));
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
