import type { StateGraph } from '@pn/graph';
import { countWrongHubRoutes, type HubCheck } from '../hub/check-routes.js';
import { type CheckedTables, countWrongRoutes } from '../lean/check-routes.js';

/** The work that is done for every destination, a range of them at a time. */
const JOBS = { countWrongRoutes, countWrongHubRoutes };

interface JobInputs {
  countWrongRoutes: CheckedTables;
  countWrongHubRoutes: HubCheck;
}

export type JobName = keyof JobInputs;
export type JobResult<Name extends JobName> = ReturnType<(typeof JOBS)[Name]>;

export interface Job<Name extends JobName> {
  readonly name: Name;
  readonly graph: StateGraph;
  readonly input: JobInputs[Name];
}

export function runJob<Name extends JobName>(job: Job<Name>, first: number, count: number): JobResult<Name> {
  const jobs: {
    [Each in JobName]: (
      graph: StateGraph,
      input: JobInputs[Each],
      first: number,
      count: number,
    ) => JobResult<Each>;
  } = JOBS;
  return jobs[job.name](job.graph, job.input, first, count);
}
