import { PnError } from '../error.js';
import * as is from '../is.js';
import { check } from '../rules.js';

/** An ordered, reliable channel of binary frames. */
export interface Transport {
  /** Never throws for bytes: on a closed channel the frame is dropped, and the next `receive` fails. */
  send(frame: Uint8Array): void;
  /** The next frame. Once the channel is closed and empty it rejects with a `PnError`. */
  receive(): Promise<Uint8Array>;
  close(): void;
}

/** No party of a protocol here sends more than a few frames without waiting for one. */
const MAX_UNREAD = 8;

/** The receiving half of a transport: frames go in as they come, and are taken one at a time. */
export class Inbox {
  readonly #frames: Uint8Array[] = [];
  #waiting: { resolve(frame: Uint8Array): void; reject(error: PnError): void } | undefined;
  #end: PnError | undefined;

  put(frame: Uint8Array): void {
    check('frame', frame, is.bytes);
    if (this.#end) return;
    if (this.#waiting) this.#waiting.resolve(frame);
    else if (this.#frames.length < MAX_UNREAD) this.#frames.push(frame);
    else this.end(new PnError('bad-message', 'the other side sent frames that were not asked for'));
    this.#waiting = undefined;
  }

  /** Frames already in can still be taken; after them, every `take` fails with the first error given. */
  end(error: PnError = new PnError('connection', 'the connection was lost before the trip was over')): void {
    this.#end ??= error;
    this.#waiting?.reject(this.#end);
    this.#waiting = undefined;
  }

  take(): Promise<Uint8Array> {
    const frame = this.#frames.shift();
    if (frame) return Promise.resolve(frame);
    if (this.#end) return Promise.reject(this.#end);
    // The later call wins, since the earlier may be one that its caller has timed out. That one must not hang.
    this.#waiting?.reject(
      new PnError('bad-input', 'a transport receives one frame at a time; await each call'),
    );
    return new Promise((resolve, reject) => {
      this.#waiting = { resolve, reject };
    });
  }
}

/** The two ends of a channel within one process. */
export function transportPair(): [Transport, Transport] {
  const inboxes = [new Inbox(), new Inbox()];
  const end = (own: Inbox, other: Inbox): Transport => ({
    send: (frame) => other.put(frame),
    receive: () => own.take(),
    close() {
      for (const inbox of inboxes) inbox.end();
    },
  });
  return [end(inboxes[0], inboxes[1]), end(inboxes[1], inboxes[0])];
}
