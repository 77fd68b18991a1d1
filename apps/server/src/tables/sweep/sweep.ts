import { sweep } from '@pn/protocol/internal/node';
import type { WorkOptions } from '../work.js';
import { type Job, type JobName, runJob } from './jobs.js';

/** Adds up the wrong routes that a check finds. */
export async function sweepCheck(job: Job<JobName>, work: WorkOptions): Promise<number> {
  let wrong = 0;
  await sweep(
    { data: job, run: runJob, script: new URL('./sweep-worker.js', import.meta.url) },
    (count) => {
      wrong += count;
    },
    { ...work, onProgress: (fraction) => work.onProgress?.('check', fraction) },
  );
  return wrong;
}
