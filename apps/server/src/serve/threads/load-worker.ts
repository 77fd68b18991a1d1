import { parentPort, workerData } from 'node:worker_threads';
import { describeFailure, PnError } from '@pn/core';
import { kindsFor } from '../../tables/kinds.js';
import { type LoadMessage, type LoadOrder, loadHere } from './load.js';

const { outline, kind }: LoadOrder = workerData;
const post = (message: LoadMessage) => parentPort?.postMessage(message);

try {
  post({ loaded: await loadHere(outline, kindsFor([kind])[0]) });
} catch (error) {
  post({ code: error instanceof PnError ? error.code : 'system', message: describeFailure(error).line });
}
