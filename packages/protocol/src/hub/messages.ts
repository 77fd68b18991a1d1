import { LABEL_BYTES } from '@pn/garble';
import { MESSAGE_BYTES } from './layout.js';
import { TAG_WORDS } from './record-format.js';

export const LABEL_WORDS = LABEL_BYTES / 4;
export const MESSAGE_WORDS = MESSAGE_BYTES / 4;

/**
 * Splits one message of each OT of x into the labels, and the sum of the shares and of the first words of both `tags`.
 * The words are signed and spelt out, since a fresh client runs this before its engine has compiled it.
 */
export function splitMessages(
  messages: Uint8Array,
  tags: readonly Uint32Array[],
): { labels: Int32Array; secret: Uint32Array } {
  const words = new Int32Array(messages.buffer, messages.byteOffset, messages.length / 4);
  const labels = new Int32Array((words.length / MESSAGE_WORDS) * LABEL_WORDS);
  let first = 0;
  let second = 0;
  let third = 0;
  let fourth = 0;
  for (let at = 0, to = 0; at < words.length; at += MESSAGE_WORDS, to += LABEL_WORDS) {
    labels[to] = words[at];
    labels[to + 1] = words[at + 1];
    labels[to + 2] = words[at + 2];
    labels[to + 3] = words[at + 3];
    first ^= words[at + 4];
    second ^= words[at + 5];
    third ^= words[at + 6];
    fourth ^= words[at + 7];
  }
  const shares = [first, second, third, fourth];
  return { labels, secret: tags[0].slice(0, TAG_WORDS).map((word, i) => word ^ tags[1][i] ^ shares[i]) };
}
