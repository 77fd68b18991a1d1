import { existsSync } from 'node:fs';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { printable } from '@pn/core';
import type { Dialling } from './guarded.js';
import type { SocketOrder, SocketReport } from './messages.js';

/** Those who wait for a socket's last report. The thread keeps the process alive while there are any. */
const listeners = new Map<number, (report: SocketReport) => void>();
let worker: Worker | undefined;
let reports: MessagePort | undefined;
let lastId = 0;

const threadFile = () => new URL('./socket-worker.js', import.meta.url);

/** A program that is bundled into one file leaves the thread's own file behind. */
export const canStartThread = (): boolean => URL.canParse(import.meta.url) && existsSync(threadFile());

function hear(report: SocketReport): void {
  const listener = listeners.get(report.id);
  if (report.type === 'close') listeners.delete(report.id);
  if (listeners.size === 0) worker?.unref();
  listener?.(report);
}

/** Hears at once all that the thread has reported so far. */
export function catchUp(): void {
  while (reports) {
    const next = receiveMessageOnPort(reports);
    if (!next) return;
    hear(next.message);
  }
}

function failAll(cause: unknown): void {
  const reason = cause instanceof Error ? printable(cause.message).slice(0, 200) : 'it was ended';
  const failure = {
    code: 'system',
    message: `the thread that holds the connection failed: ${reason}`,
  } as const;
  for (const id of [...listeners.keys()]) hear({ type: 'close', id, failure });
}

/** Starts the one thread that holds all this thread's sockets, unless it is running. Only sockets hear of a fault. */
export function startThread(): void {
  if (worker) return;
  const { port1, port2 } = new MessageChannel();
  let fault: unknown;
  try {
    worker = new Worker(threadFile(), {
      workerData: port2,
      transferList: [port2],
      execArgv: [],
    });
  } catch (cause) {
    queueMicrotask(() => worker ?? failAll(cause));
    return;
  }
  reports = port1.on('message', hear);
  reports.unref();
  worker.on('error', (error) => {
    fault = error;
  });
  worker.on('exit', () => {
    catchUp();
    worker = undefined;
    failAll(fault);
  });
  worker.unref();
}

/** The order is carried out even if this thread is busy from now on. A frame is given away. */
export function order(given: SocketOrder): void {
  worker?.postMessage(given, given.type === 'send' ? [given.frame] : []);
}

/** Opens a socket on the thread, and gives its id. */
export function dialOnThread(call: Dialling, listener: (report: SocketReport) => void): number {
  const id = ++lastId;
  listeners.set(id, listener);
  startThread();
  worker?.ref();
  order({ type: 'dial', id, call });
  return id;
}
