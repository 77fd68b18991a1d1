// The entry point of each worker thread.
import { parentPort, workerData } from 'node:worker_threads';
import type { Assignment, PassReport } from './runners.js';
import { search } from './search.js';
import { finishNow } from './slices.js';
import { Team } from './team.js';

const { workspace, plan, thread }: Assignment = workerData;
const team = new Team(workspace, thread);
if (thread > 0) team.follow();

const post = (report: PassReport) => parentPort?.postMessage(report);
post({ found: finishNow(search(team, plan, (pass) => post({ pass }))) });
