import { ByteReader, ByteWriter, concatBytes, type ErrorCode, PnError, printable } from '@pn/core';

/** A frame is one of these bytes, then its parts end to end. */
const FRAME_TYPES = {
  refusal: 0,
  hello: 1,
  welcome: 2,
  'pir-keys': 3,
  'ot-offer': 4,
  'ot-matrix': 5,
  'ot-challenge': 6,
  'ot-proof': 7,
  'circuits-request': 8,
  circuits: 9,
  'key-choice': 10,
  keys: 11,
  fetch: 12,
  records: 13,
  choice: 14,
  labels: 15,
  zones: 16,
} as const;

/** No server sends a longer frame. The longest are those of `hub` on the largest maps. */
export const MAX_FRAME_BYTES = 16_000_000;

export type FrameType = keyof typeof FRAME_TYPES;

/** A frame that is due, with the exact length of each part. */
export interface Expected {
  readonly type: FrameType;
  readonly sizes: readonly number[];
}

/** One turn of a party: frames to send, then frames to wait for. */
export interface Exchange {
  readonly send?: readonly Uint8Array[];
  readonly receive?: readonly Expected[];
  /** Names the client's work before this turn. Turns of one name leave after one delay. */
  readonly work?: string;
  /** Work of the server's other threads, which this turn waits for. It never rejects. */
  readonly wait?: Promise<void>;
  /** How many rounds are complete once this turn is. */
  readonly completes?: number;
}

/** A party as a state machine with no I/O. It is resumed with the parts of each frame that it waited for. */
export type Party<Result> = Generator<Exchange, Result, Uint8Array[][]>;

export function frame(type: FrameType, ...parts: readonly Uint8Array[]): Uint8Array {
  return concatBytes([Uint8Array.of(FRAME_TYPES[type]), ...parts]);
}

export function expect(type: FrameType, ...sizes: readonly number[]): Expected {
  return { type, sizes };
}

/** What follows the type byte, if that is the one due. */
export function payloadOf(bytes: Uint8Array, type: FrameType): Uint8Array {
  if (bytes[0] !== FRAME_TYPES[type])
    throw new PnError('bad-message', `another frame came where "${type}" was due`);
  return bytes.subarray(1);
}

/** Checks a frame's type and exact size, and cuts it into its parts. */
export function partsOf(bytes: Uint8Array, { type, sizes }: Expected): Uint8Array[] {
  const payload = payloadOf(bytes, type);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  if (payload.length !== total) {
    throw new PnError('bad-message', `a "${type}" frame holds ${payload.length} bytes, not ${total}`);
  }
  const reader = new ByteReader(payload, `a "${type}" frame`, 'bad-message');
  return sizes.map((size) => reader.bytes(size));
}

const REFUSAL_CODES: readonly ErrorCode[] = [
  'bad-message',
  'unsupported',
  'denied',
  'busy',
  'connection',
  'system',
];
const MAX_REFUSAL_LENGTH = 300;
const MAX_RETRY_SECONDS = 7 * 86_400;

/** The server's last frame when it turns a trip down. Only a `PnError` has its message passed on. */
export function refusalFrame(error: unknown): Uint8Array {
  const known = error instanceof PnError && REFUSAL_CODES.includes(error.code);
  const { code, message, retryAfter } = known ? error : new PnError('system', 'it had an internal fault');
  const wait = Math.min(Math.ceil(retryAfter ?? 0), MAX_RETRY_SECONDS);
  return frame('refusal', new ByteWriter().text(code).text(message).varint(wait).finish());
}

/** Throws what a refusal says, and lets any other frame pass. */
export function throwIfRefusal(bytes: Uint8Array): void {
  if (bytes[0] !== FRAME_TYPES.refusal) return;
  const reader = new ByteReader(bytes.subarray(1), "the server's refusal", 'bad-message');
  const claimed = reader.text();
  const message = reader.text();
  const wait = reader.varint(MAX_RETRY_SECONDS);
  const code = REFUSAL_CODES.find((known) => known === claimed) ?? 'connection';
  const reason = printable(message.slice(0, MAX_REFUSAL_LENGTH));
  const advice = wait > 0 ? `; try again in ${wait} s` : '';
  // A relay has only this frame in which to say that the server is down, and a server that is down refuses nothing.
  const lead =
    claimed === 'connection' ? 'the connection to the server failed' : 'the server refused the trip';
  throw new PnError(code, `${lead}: ${reason}${advice}`, {
    retryAfter: wait || undefined,
  });
}
