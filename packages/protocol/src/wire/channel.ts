import { PnError } from '@pn/core';
import type { Transport } from '@pn/core/internal';
import { check, is } from '@pn/core/internal';
import { type Expected, type Party, partsOf } from './frames.js';

/** After the deadline, time for frames that came while this thread was busy to be handed over. */
const GRACE = 250;

/** One party's end of a trip: counts bytes, checks frames, and gives up on a silent peer. */
export class Channel {
  bytesSent = 0;
  bytesReceived = 0;
  /** Milliseconds to wait for a frame. */
  patience: number;
  readonly #transport: Transport;
  readonly #inspect: (frame: Uint8Array) => void;

  constructor(transport: Transport, patience: number, inspect: (frame: Uint8Array) => void = () => {}) {
    this.#transport = transport;
    this.patience = patience;
    this.#inspect = inspect;
  }

  send(frames: readonly Uint8Array[] = []): void {
    for (const frame of frames) {
      this.bytesSent += frame.length;
      this.#transport.send(frame);
    }
  }

  async nextFrame(): Promise<Uint8Array> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const silence = new Promise<never>((_, reject) => {
      const seconds = Math.round(this.patience / 1000);
      const giveUp = () =>
        reject(new PnError('connection', `nothing came from the other side for ${seconds} s`));
      timer = setTimeout(() => {
        timer = setTimeout(giveUp, GRACE);
      }, this.patience);
    });
    const frame = await Promise.race([this.#transport.receive(), silence]).finally(() => clearTimeout(timer));
    check('what transport.receive gave', frame, is.bytes);
    this.bytesReceived += frame.length;
    this.#inspect(frame);
    return frame;
  }

  async receive(expected: readonly Expected[] = []): Promise<Uint8Array[][]> {
    const frames: Uint8Array[][] = [];
    for (const next of expected) frames.push(partsOf(await this.nextFrame(), next));
    return frames;
  }

  /** Runs a party as fast as it goes. That is for work that no route has touched. */
  async run<Result>(party: Party<Result>): Promise<Result> {
    for (let step = party.next([]); ; step = party.next(await this.receive(step.value.receive))) {
      if (step.done) return step.value;
      this.send(step.value.send);
    }
  }
}
