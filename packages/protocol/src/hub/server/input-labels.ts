import { bytesOf, wordsOf } from '@pn/core';
import { entryPlaces } from '../inputs.js';
import { MESSAGE_BYTES } from '../layout.js';
import { splitMessages } from '../messages.js';
import { POSITION_BITS, TAG_WORDS, WORD_BITS } from '../record-format.js';
import { BOTH } from '../sides.js';
import type { OfferParts } from './offer.js';

/** The server's side of the OTs of x. */
export interface InputAnswer {
  readonly response: Uint8Array;
  readonly offset: Uint8Array;
  /** The label of 0 for each input wire. */
  readonly zeros: Uint8Array;
  /** G. */
  readonly secret: Uint32Array;
}

/** For each bit of x, how its two messages differ, and its mask as a word of zeros or ones. */
function describeInputs({ layout, tables, secrets }: OfferParts, offset: Uint32Array) {
  const places = entryPlaces(layout.index);
  const differences = new Uint32Array((layout.choiceBits * MESSAGE_BYTES) / 4);
  const masks = new Int32Array(layout.choiceBits);
  let bit = 0;
  let at = 0;
  for (const side of BOTH) {
    const { columns } = tables.tags[side];
    for (const [position, mask] of secrets[side].masks.entries()) {
      for (const place of places) {
        const column = (position * POSITION_BITS + place) * TAG_WORDS;
        for (let i = 0; i < offset.length; i++) differences[at++] = offset[i];
        for (let i = 0; i < TAG_WORDS; i++) differences[at++] = columns[column + i];
        masks[bit++] = place < WORD_BITS ? (mask << (31 - place)) >> 31 : 0;
      }
    }
  }
  return { differences: bytesOf(differences), masks };
}

/**
 * The message for value b of bit i is the label of b ⊕ M_i, which removes the mask, and the share σ_i ⊕ b·A_i. So the two
 * differ by the offset and A_i, and the OT makes the one for 0. With both tags the shares add up to G = ⊕σ ⊕ μ ⊕ μ′ only
 * for the bits of the two records.
 */
export function answerInputs(parts: OfferParts, choice: Uint8Array, offset: Uint8Array): InputAnswer {
  const added = wordsOf(offset);
  const { differences, masks } = describeInputs(parts, added);
  const { response, zeros } = parts.ot.answerCorrelated(choice, differences, MESSAGE_BYTES);
  const { labels, secret } = splitMessages(
    zeros,
    BOTH.map((side) => parts.secrets[side].tagMasks),
  );
  for (let bit = 0, at = 0; bit < masks.length; bit++)
    for (let i = 0; i < added.length; i++) labels[at++] ^= added[i] & masks[bit];
  return { response, offset, zeros: bytesOf(labels), secret };
}
