import { TAG_LENGTH } from '@pn/affine';
import { bytesOf, type Random } from '@pn/core';
import { field31 } from '@pn/field';
import { LABEL_BYTES } from '@pn/garble';

/** One OT for each bit of the two blinded products. */
export const CHOICE_BITS = 2 * field31.bits;

/** A wire's label, then a share of the gate. */
export const MESSAGE_BYTES = LABEL_BYTES + TAG_LENGTH * field31.bytes;

/**
 * The two messages of each OT. For bit i of axis a and value b the share is σ + b·2^i·α_a, so the shares of any z add
 * up to Σσ + α·z. Less the tag α·z + μ, that is the gate's secret G = Σσ - μ only for the true z.
 */
export function gateMessages(
  labels: readonly Uint8Array[],
  tagKeys: readonly (readonly number[])[],
  tagMask: readonly number[],
  random: Random,
): { zeros: Uint8Array; ones: Uint8Array; secret: number[] } {
  const zeros = new Uint32Array((CHOICE_BITS * MESSAGE_BYTES) / 4);
  const ones = new Uint32Array((CHOICE_BITS * MESSAGE_BYTES) / 4);
  const shares = field31.sample(CHOICE_BITS * TAG_LENGTH, random);
  const secret = tagMask.map(field31.negate);
  for (let wire = 0; wire < CHOICE_BITS; wire++) {
    for (const [value, messages] of [zeros, ones].entries()) {
      bytesOf(messages).set(
        labels[value].subarray(wire * LABEL_BYTES, (wire + 1) * LABEL_BYTES),
        wire * MESSAGE_BYTES,
      );
    }
    const key = tagKeys[Math.floor(wire / field31.bits)];
    for (let j = 0; j < TAG_LENGTH; j++) {
      const share = shares[wire * TAG_LENGTH + j];
      const at = (wire * MESSAGE_BYTES + LABEL_BYTES) / 4 + j;
      zeros[at] = share;
      ones[at] = field31.add(share, field31.multiply(key[j], 2 ** (wire % field31.bits)));
      secret[j] = field31.add(secret[j], share);
    }
  }
  return { zeros: bytesOf(zeros), ones: bytesOf(ones), secret };
}

/** Splits the chosen messages into the circuit's labels and the client's value of G. */
export function openGate(
  messages: Uint8Array,
  tag: readonly number[],
): { labels: Uint8Array; secret: number[] } {
  const labels = new Uint8Array(CHOICE_BITS * LABEL_BYTES);
  const view = new DataView(messages.buffer, messages.byteOffset, messages.length);
  const sums = tag.map((element) => -element);
  for (let wire = 0, at = 0; wire < CHOICE_BITS; wire++, at += MESSAGE_BYTES) {
    labels.set(messages.subarray(at, at + LABEL_BYTES), wire * LABEL_BYTES);
    for (let j = 0; j < TAG_LENGTH; j++)
      sums[j] += view.getUint32(at + LABEL_BYTES + j * field31.bytes, true);
  }
  return { labels, secret: sums.map(field31.fromInteger) };
}
