import { wordsOf } from '@pn/core';
import { LABEL_BYTES } from '@pn/garble';
import { MESSAGE_BYTES } from './layout.js';
import { TAG_WORDS } from './record-format.js';

const LABEL_WORDS = LABEL_BYTES / 4;

/** Splits one message of each OT of x into the labels, and the sum of the shares and of the first words of both `tags`. */
export function splitMessages(
  messages: Uint8Array,
  tags: readonly Uint32Array[],
): { labels: Uint32Array; secret: Uint32Array } {
  const words = wordsOf(messages);
  const count = messages.length / MESSAGE_BYTES;
  const labels = new Uint32Array(count * LABEL_WORDS);
  const secret = tags[0].slice(0, TAG_WORDS).map((word, i) => word ^ tags[1][i]);
  for (let bit = 0, at = 0; bit < count; bit++) {
    for (let i = 0; i < LABEL_WORDS; i++) labels[bit * LABEL_WORDS + i] = words[at++];
    for (let i = 0; i < TAG_WORDS; i++) secret[i] ^= words[at++];
  }
  return { labels, secret };
}
