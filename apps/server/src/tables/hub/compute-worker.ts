import { once } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';
import { type ErrorCode, PnError } from '@pn/core';
import { beginHubJob, type HubResult } from './compute.js';
import { arraysOf } from './file.js';

/** An error that crosses to another thread loses its code, so a known one goes as data. */
export type HubMessage =
  { readonly result: HubResult } | { readonly code: ErrorCode; readonly message: string };

try {
  const finish = beginHubJob(workerData);
  const [rest] = parentPort ? await once(parentPort, 'message') : [];
  const result = finish(rest);
  const buffers = arraysOf(result).map(({ buffer }) => buffer as ArrayBuffer);
  parentPort?.postMessage({ result } satisfies HubMessage, buffers);
} catch (error) {
  if (!(error instanceof PnError)) throw error;
  parentPort?.postMessage({ code: error.code, message: error.message } satisfies HubMessage);
}
