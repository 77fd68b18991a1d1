import { bytesOf } from '@pn/core';
import { entryPlaces } from '../inputs.js';
import { MESSAGE_BYTES } from '../layout.js';
import { LABEL_WORDS, MESSAGE_WORDS, splitMessages } from '../messages.js';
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

/** Signed words are small integers to an engine, so code that it has not yet optimised allocates nothing for them. */
const signed = (view: Uint8Array | Uint32Array) =>
  new Int32Array(view.buffer, view.byteOffset, view.byteLength / 4);

/** Adds 16 bytes to others, under a mask of zeros or ones. */
function addBlock(sums: Int32Array, at: number, blocks: Int32Array, from: number, mask: number): void {
  sums[at] ^= blocks[from] & mask;
  sums[at + 1] ^= blocks[from + 1] & mask;
  sums[at + 2] ^= blocks[from + 2] & mask;
  sums[at + 3] ^= blocks[from + 3] & mask;
}

/** For each bit of x, how its two messages differ, and its mask as a word of zeros or ones. */
function describeInputs({ layout, tables, secrets }: OfferParts, offset: Int32Array) {
  const places = entryPlaces(layout.index);
  const differences = new Int32Array(layout.choiceBits * MESSAGE_WORDS);
  const masks = new Int32Array(layout.choiceBits);
  let bit = 0;
  for (const side of BOTH) {
    const columns = signed(tables.tags[side].columns);
    signed(secrets[side].masks).forEach((mask, position) => {
      for (let i = 0; i < places.length; i++, bit++) {
        const column = (position * POSITION_BITS + places[i]) * TAG_WORDS;
        addBlock(differences, bit * MESSAGE_WORDS, offset, 0, -1);
        addBlock(differences, bit * MESSAGE_WORDS + LABEL_WORDS, columns, column, -1);
        masks[bit] = places[i] < WORD_BITS ? (mask << (31 - places[i])) >> 31 : 0;
      }
    });
  }
  return { differences: bytesOf(differences), masks };
}

/**
 * The message for value b of bit i is the label of b ⊕ M_i, which removes the mask, and the share σ_i ⊕ b·A_i. So the two
 * differ by the offset and A_i, and the OT makes the one for 0. With both tags the shares add up to G = ⊕σ ⊕ μ ⊕ μ′ only
 * for the bits of the two records.
 */
export function answerInputs(parts: OfferParts, choice: Uint8Array, offset: Uint8Array): InputAnswer {
  const added = signed(offset);
  const { differences, masks } = describeInputs(parts, added);
  const { response, zeros } = parts.ot.answerCorrelated(choice, differences, MESSAGE_BYTES);
  const { labels, secret } = splitMessages(
    zeros,
    BOTH.map((side) => parts.secrets[side].tagMasks),
  );
  for (let bit = 0; bit < masks.length; bit++) addBlock(labels, bit * LABEL_WORDS, added, 0, masks[bit]);
  return { response, offset, zeros: bytesOf(labels), secret };
}
