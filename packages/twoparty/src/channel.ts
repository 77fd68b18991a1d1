import { concatBytes, PnError } from '@pn/core';
import type { Transport } from '@pn/core/internal';
import { checkBytes } from '@pn/core/internal';

/** A frame is its message's place in this list, as one byte from `FIRST_TYPE` on, and then its parts. */
const MESSAGES = [
  'greeting',
  'OT offer',
  'OT matrix',
  'OT challenge',
  'choice',
  'circuit',
  'outputs',
] as const;
const FIRST_TYPE = 0x80;

/** The first byte of a greeting. */
export const VERSION = 1;

type Message = (typeof MESSAGES)[number];

/** After the deadline, milliseconds for a frame that came while this thread was busy to be handed over. */
const GRACE = 50;

const SILENT = Symbol();

/** One party's end of a computation. It checks each frame's type and length, and gives up on a silent peer. */
export class Channel {
  constructor(
    private readonly transport: Transport,
    private readonly patience: number,
  ) {}

  send(message: Message, ...parts: readonly Uint8Array[]): void {
    const frame = concatBytes([Uint8Array.of(FIRST_TYPE + MESSAGES.indexOf(message)), ...parts]);
    try {
      this.transport.send(frame);
    } catch (cause) {
      throw new PnError('connection', `the transport could not send the ${message}`, { cause });
    }
  }

  /** The parts of the next frame, which must be `message` and have just these sizes. */
  async receive(message: Message, ...sizes: readonly number[]): Promise<Uint8Array[]> {
    const frame = await this.#nextFrame(message);
    checkBytes('a frame from the transport', frame);
    // Another version's greeting may have another length.
    if (message === 'greeting' && frame[0] === FIRST_TYPE && frame.length > 1 && frame[1] !== VERSION)
      throw new PnError('unsupported', `the other party speaks version ${frame[1]}, not ${VERSION}`);
    const length = sizes.reduce((sum, size) => sum + size, 1);
    if (frame[0] !== FIRST_TYPE + MESSAGES.indexOf(message) || frame.length !== length)
      throw new PnError('bad-message', `the other party sent something else where its ${message} was due`);
    let end = 1;
    return sizes.map((size) => {
      end += size;
      return frame.subarray(end - size, end);
    });
  }

  async #nextFrame(message: Message): Promise<Uint8Array> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const silence = new Promise<typeof SILENT>((resolve) => {
      timer = setTimeout(() => {
        timer = setTimeout(resolve, GRACE, SILENT);
      }, this.patience);
    });
    let heard: Uint8Array | typeof SILENT;
    try {
      heard = await Promise.race([this.transport.receive(), silence]);
    } catch (cause) {
      if (cause instanceof PnError && cause.code !== 'connection') throw cause;
      throw new PnError('connection', `the connection ended before the other party's ${message} came`, {
        cause,
      });
    } finally {
      clearTimeout(timer);
    }
    if (heard !== SILENT) return heard;
    throw new PnError(
      'connection',
      `the other party's ${message} did not come within ${this.patience / 1000} s`,
    );
  }
}
