import type { Socket } from 'node:net';
import { PnError } from '@pn/core';
import { WebSocket } from 'ws';
import { agentFor } from '../agent.js';
import type { ProxyServer } from '../proxy/parse.js';
import { turnedAway } from './turned-away.js';

/** Milliseconds for all that comes before the socket is open, a proxy's part included. */
const HANDSHAKE_PATIENCE = 20_000;
/** Milliseconds for the last frames to leave, if the server is not reading. */
const FLUSH_PATIENCE = 1000;
/** No party of the protocol sends more than two frames without waiting for one. */
const MAX_UNASKED = 8;
/** Bytes allowed on the wire beyond a frame's own: its fragments' headers, and what is read along with it. */
const WIRE_SLACK = 2 ** 20;

/** What to dial, as plain data that can be passed to a thread. */
export interface Dialling {
  readonly url: string;
  readonly proxy: ProxyServer | undefined;
  readonly headers?: Record<string, string>;
  /** It is passed in so that the sockets' thread need not load the protocol. */
  readonly maxFrameBytes: number;
}

type Data = Parameters<WebSocket['send']>[0];
type SendOptions = Parameters<WebSocket['send']>[1];
type Sent = (error?: Error) => void;

/**
 * A WebSocket that reads all the time, and hangs up without a word on whatever no trip holds. It goes by the wire
 * alone, never by what its listeners have consumed. It hides nothing if its own thread does secret work.
 */
export class GuardedSocket extends WebSocket {
  /** Why it ended, if that was the proxy's doing, or a refusal or a breach by the server. */
  failure: PnError | undefined;
  readonly #maxFrameBytes: number;
  readonly #abort: AbortController;
  #flushTimer: NodeJS.Timeout | undefined;
  #wire: Socket | undefined;
  #framesUnasked = 0;
  #bytesSinceFrame = 0;

  constructor({ url, proxy, headers, maxFrameBytes }: Dialling) {
    const abort = new AbortController();
    const agent = agentFor(new URL(url), proxy, abort.signal);
    super(url, { agent, headers, maxPayload: maxFrameBytes, perMessageDeflate: false, autoPong: false });
    this.#maxFrameBytes = maxFrameBytes;
    this.#abort = abort;
    // The time-out of `ws` starts afresh with every byte, and does not cover a proxy.
    const handshakeTimer = setTimeout(() => abort.abort(), HANDSHAKE_PATIENCE);
    this.once('upgrade', ({ socket }) => {
      this.#wire = socket;
    });
    this.once('open', () => {
      clearTimeout(handshakeTimer);
      this.#wire?.once('end', () => this.#hangUp());
      this.#wire?.prependListener('data', (chunk: Buffer) => this.#count(chunk.length));
    });
    this.once('unexpected-response', (_, response) => this.#fail(turnedAway(response)));
    this.on('ping', () => this.#refuse('a ping'));
    this.on('pong', () => this.#refuse('a pong'));
    this.on('error', (error) => this.#fail(error));
    this.once('close', () => {
      clearTimeout(handshakeTimer);
      clearTimeout(this.#flushTimer);
      abort.abort();
    });
  }

  /** No listener hears of a frame that is refused, or of those that were read along with it. */
  override emit(event: string | symbol, ...values: unknown[]): boolean {
    if (event !== 'message') return super.emit(event, ...values);
    const [, isBinary] = values;
    this.#bytesSinceFrame = 0;
    if (!isBinary) this.#refuse('a text frame');
    else if (++this.#framesUnasked > MAX_UNASKED) this.#refuse('frames that were not asked for');
    return !this.failure && super.emit(event, ...values);
  }

  override send(data: Data, options?: SendOptions | Sent, sent?: Sent): void {
    this.#framesUnasked = 0;
    if (typeof options === 'function') super.send(data, options);
    else super.send(data, options ?? {}, sent);
  }

  /** Does nothing, since back-pressure would show the server how busy the reader is. */
  override pause(): void {}

  /** Hangs up as soon as what was sent has left, and waits for no answer. */
  override close(code?: number): void {
    if (code === undefined) this.#hangUp();
    // `ws` also calls this with a code just before it reports a bad frame, which must get no answer.
    else queueMicrotask(() => this.#hangUp(code));
  }

  override terminate(): void {
    super.terminate();
    this.#abort.abort();
  }

  #hangUp(code?: number): void {
    if (this.readyState === this.CONNECTING) this.terminate();
    if (!this.#wire || this.#wire.destroyed) return;
    super.close(code);
    this.#wire.destroySoon();
    this.#flushTimer ??= setTimeout(() => this.terminate(), FLUSH_PATIENCE);
  }

  #count(bytes: number): void {
    this.#bytesSinceFrame += bytes;
    if (this.#bytesSinceFrame > this.#maxFrameBytes + WIRE_SLACK) this.#refuse('a frame that never ends');
  }

  #fail(error: Error): void {
    const code = 'code' in error ? String(error.code) : '';
    if (error instanceof PnError) this.failure ??= error;
    else if (/^WS_ERR_UNSUPPORTED_.*_LENGTH$/.test(code))
      this.#refuse(`a frame of over ${this.#maxFrameBytes} bytes`);
    else if (code.startsWith('WS_ERR_')) this.#refuse('a malformed frame');
    this.terminate();
  }

  #refuse(what: string): void {
    this.failure ??= new PnError(
      'bad-message',
      `the server sent ${what}, which no trip allows, so the client hung up`,
    );
    this.terminate();
  }
}
