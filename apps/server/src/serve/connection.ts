import type { Duplex } from 'node:stream';
import { PnError } from '@pn/core';
import { refusalFrame } from '@pn/protocol';
import type { WebSocket } from 'ws';

/** A first frame is at most 4 kB. The rest is for the WebSocket's own framing. */
const HELLO_ALLOWANCE = 4096 + 256;
/** Neither party sends more than two frames without waiting for the other, so an honest client stays below this. */
const MAX_FRAMES_AHEAD = 6;

/** Counts the bytes of frames, in each direction. */
export type ByteCounter = (direction: 'received' | 'sent', bytes: number) => void;

/**
 * A client's WebSocket, with a bound on all that it can make the server hold. Between two frames of the server it
 * may send only so many bytes and frames. Bytes are counted as they come off the wire, so an oversized frame is cut
 * off before it has been gathered.
 */
export class Connection {
  /** The first frame. Rejects if the connection ends before it. */
  readonly hello: Promise<Uint8Array>;
  readonly #ending = new AbortController();
  #onFrame: (frame: Uint8Array) => void = () => {};
  #allowance = HELLO_ALLOWANCE;
  #bytesAhead = 0;
  #framesAhead = 0;
  #framesUnsent = 0;
  #awaitedSince: number | undefined;

  constructor(
    private readonly socket: WebSocket,
    wire: Duplex,
    private readonly meter: ByteCounter,
  ) {
    this.hello = new Promise((resolve, reject) => {
      this.signal.addEventListener('abort', () => reject(this.signal.reason));
      this.#onFrame = (frame) => {
        this.#onFrame = () => this.#fail('a frame came before the trip began');
        resolve(frame);
      };
    });
    wire.prependListener('data', (chunk: Buffer) => {
      this.#awaitedSince = performance.now();
      this.#bytesAhead += chunk.length;
      if (this.#bytesAhead <= this.#allowance) return;
      this.#fail('a frame is too long');
      socket.pause();
    });
    socket.on('message', (frame: Buffer, isBinary) => {
      if (this.signal.aborted) return;
      if (!isBinary) return this.#fail('a text frame came where all are binary');
      if (++this.#framesAhead > MAX_FRAMES_AHEAD) return this.#fail('frames came that were not asked for');
      this.#awaitedSince = undefined;
      meter('received', frame.length);
      this.#onFrame(frame);
    });
    socket.on('error', () => this.#fail('the WebSocket is malformed'));
    socket.on('close', () => this.#ending.abort(new PnError('connection', 'the client went away')));
  }

  /** Aborts, with a `PnError` as its reason, once the connection is over. */
  get signal(): AbortSignal {
    return this.#ending.signal;
  }

  /** Milliseconds for which it has been the client's turn, and not a byte has come. */
  get silence(): number {
    return this.#awaitedSince === undefined ? 0 : performance.now() - this.#awaitedSince;
  }

  /** Lets the client go on past its first frame, with `allowance` bytes for each turn. */
  admit(allowance: number, onFrame: (frame: Uint8Array) => void): void {
    this.#allowance = allowance;
    this.#onFrame = onFrame;
  }

  send(frame: Uint8Array): void {
    if (this.signal.aborted) return;
    if (++this.#framesUnsent > MAX_FRAMES_AHEAD) {
      this.#fail('the client does not read what it is sent');
      return;
    }
    this.#bytesAhead = 0;
    this.#framesAhead = 0;
    this.#awaitedSince = performance.now();
    this.meter('sent', frame.length);
    this.socket.send(frame, () => this.#framesUnsent--);
  }

  /** Closes the connection, after a refusal if there is a reason. Only the first call counts. */
  end(reason?: unknown): void {
    if (this.signal.aborted) return;
    if (reason !== undefined) this.socket.send(refusalFrame(reason));
    this.socket.close(1000);
    this.#ending.abort(reason ?? new PnError('connection', 'the trip is over'));
  }

  /** Ends the connection unless the function returned is called within the time. */
  deadline(seconds: number, message: string): () => void {
    const timer = setTimeout(() => this.end(new PnError('connection', message)), 1000 * seconds);
    return () => clearTimeout(timer);
  }

  #fail(message: string): void {
    this.end(new PnError('bad-message', message));
  }
}
