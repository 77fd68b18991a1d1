import { checkInteger, checkLength, PnError } from '@pn/core';
import { checkBytes, checkedRandom } from '@pn/core/internal';
import type { OtOptions, OtSizes } from './transfer.js';

/** The most transfers in one batch or one extension. */
const MAX_COUNT = 2 ** 24;
const MAX_MESSAGE_BYTES = 2 ** 20;
/** The most bytes on one side of a batch, which keeps every address of a kernel within 31 bits. */
const MAX_BATCH_BYTES = 2 ** 28;

export function checkCount(count: number): number {
  return checkInteger('the number of transfers', count, 0, MAX_COUNT);
}

/** Returns the bytes on one side of a batch. */
export function checkBatch(count: number, messageBytes: number): number {
  checkInteger('the length of a message', messageBytes, 1, MAX_MESSAGE_BYTES);
  return checkInteger('the bytes in a batch', checkCount(count) * messageBytes, 0, MAX_BATCH_BYTES);
}

/** Checks the arguments of `choose`, and returns the number of transfers. */
export function checkChoices(bits: Uint8Array, messageBytes: number): number {
  if (!ArrayBuffer.isView(bits) && !Array.isArray(bits))
    throw new PnError('bad-input', 'the choices must be a Uint8Array of 0s and 1s');
  checkBatch(bits.length, messageBytes);
  let valid = true;
  for (let i = 0; i < bits.length; i++) valid &&= typeof bits[i] === 'number' && (bits[i] & 1) === bits[i];
  if (!valid) throw new PnError('bad-input', 'each choice must be 0 or 1, in a byte of its own');
  return bits.length;
}

/** A wrong type is the caller's mistake, and a wrong length the other party's. */
export function checkMessage(subject: string, message: Uint8Array, length: number): void {
  checkBytes(subject, message);
  checkLength(subject, message, length, 'bad-message');
}

/** Checks an array of messages, end to end, and returns how many it holds. */
export function countMessages(subject: string, messages: Uint8Array, messageBytes: number): number {
  checkBytes(subject, messages);
  const count = Math.ceil(messages.length / checkBatch(1, messageBytes));
  checkLength(subject, messages, checkBatch(count, messageBytes));
  return count;
}

/** Checks the sender's own arguments of `answer`, and returns the number of transfers. */
export function checkPairs(zeros: Uint8Array, ones: Uint8Array, messageBytes: number): number {
  const count = countMessages('the array of messages for 0', zeros, messageBytes);
  checkBytes('the array of messages for 1', ones);
  checkLength('the array of messages for 1', ones, zeros.length);
  return count;
}

/** The options with their default, and a copy of the context that the caller cannot change under a session. */
export function readOptions(options: OtOptions): Required<OtOptions> {
  if (!(options?.context instanceof Uint8Array)) {
    throw new PnError('bad-input', 'the options need a context: a Uint8Array that names the session');
  }
  return { context: new Uint8Array(options.context), random: checkedRandom(options.random ?? undefined) };
}

/** Runs a sender's answers with what every sender promises: the length is checked first, and one bad request is the last. */
export function requestGuard(sizes: OtSizes) {
  let refusing = false;
  return <Answer>(request: Uint8Array, count: number, answer: () => Answer): Answer => {
    if (refusing) throw new PnError('bad-message', 'an earlier OT request was bad; start a new set-up');
    try {
      checkMessage('the OT request', request, sizes.requestBytes(count));
      return answer();
    } catch (error) {
      refusing = error instanceof PnError && error.code === 'bad-message';
      throw error;
    }
  };
}
