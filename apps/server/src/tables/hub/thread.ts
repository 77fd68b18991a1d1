import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { PnError } from '@pn/core';
import type { HubJob, HubRest, HubResult } from './compute.js';
import type { HubMessage } from './compute-worker.js';

/** A thread that begins a job at once, and ends it when it gets the costs. */
export class HubThread {
  readonly #worker: Worker;
  readonly #stop = new AbortController();
  readonly #answer: Promise<HubMessage[]>;

  constructor(readonly job: HubJob) {
    this.#worker = new Worker(new URL('./compute-worker.js', import.meta.url), {
      workerData: job,
      execArgv: [],
    });
    this.#answer = once(this.#worker, 'message', { signal: this.#stop.signal });
    // It may fail before anybody waits for it, or be closed with no answer.
    this.#answer.catch(() => {});
    this.#worker.on('error', () => {});
  }

  async finish(rest: HubRest, signal?: AbortSignal): Promise<HubResult> {
    const abort = () => this.#stop.abort(signal?.reason);
    signal?.throwIfAborted();
    signal?.addEventListener('abort', abort);
    this.#worker.postMessage(rest);
    const [message] = await this.#answer.finally(() => signal?.removeEventListener('abort', abort));
    if ('result' in message) return message.result;
    throw new PnError(message.code, message.message);
  }

  async close(): Promise<void> {
    await this.#worker.terminate();
  }
}
