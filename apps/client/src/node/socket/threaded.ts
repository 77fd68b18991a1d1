import { PnError } from '@pn/core';
import type { Socket } from '@pn/protocol';
import type { Dialling } from './guarded.js';
import type { SocketReport } from './messages.js';
import { catchUp, dialOnThread, order } from './thread.js';

const CONNECTING = 0;
const OPEN = 1;
const CLOSING = 2;
const CLOSED = 3;

type Listener = (event: { data: unknown }) => void;

/**
 * Stands for a guarded socket on another thread, so that nothing is read, left unread or answered by a thread that
 * does secret work. Frames always come as ArrayBuffers, and every end as 'close'.
 */
export class ThreadedSocket implements Socket {
  binaryType = 'arraybuffer';
  readyState = CONNECTING;
  failure: PnError | undefined;
  readonly #id: number;
  readonly #listeners: { type: string; listener: Listener }[] = [];

  constructor(call: Dialling) {
    this.#id = dialOnThread(call, (report) => this.#hear(report));
  }

  addEventListener(type: 'message' | 'open' | 'close' | 'error', listener: Listener): void {
    this.#listeners.push({ type, listener });
  }

  /** The caller keeps its frame. */
  send(frame: Uint8Array): void {
    if (this.readyState !== OPEN) return;
    order({ type: 'send', id: this.#id, frame: new Uint8Array(frame).buffer });
    // Whether a full inbox overflows must not depend on whether the work before this frame left time to listen.
    catchUp();
  }

  close(): void {
    if (this.readyState >= CLOSING) return;
    this.readyState = CLOSING;
    order({ type: 'close', id: this.#id });
  }

  #hear(report: SocketReport): void {
    if (report.type === 'close') {
      this.readyState = CLOSED;
      const { failure } = report;
      this.failure =
        failure && new PnError(failure.code, failure.message, { retryAfter: failure.retryAfter });
    } else if (this.readyState === CLOSING) return;
    else this.readyState = OPEN;
    const event = { data: report.type === 'message' ? report.frame : undefined };
    for (const { type, listener } of this.#listeners) if (type === report.type) listener(event);
  }
}
