// A garbled circuit is: a salt for the gate hash, the seed of the labels that come with it, two rows for each AND
// gate, and one decoding bit for each output wire (least significant first, padded with zeros to a whole byte).
import { chacha20 } from '@noble/ciphers/chacha.js';
import { checkLength, labelledHash } from '@pn/core';
import { checkBytes } from '@pn/core/internal';
import { type Circuit, netlistOf, type WireRange } from '../circuit/circuit.js';
import { LABEL_BYTES } from './half-gates.js';

const SALT_BYTES = 16;
const SEED_BYTES = 16;
export const HEADER_BYTES = SALT_BYTES + SEED_BYTES;

const FIRST_TWEAK = 0;
const LABEL_KEY = 1;
const hash = /* @__PURE__ */ labelledHash('pn/garble/half-gates/v1');

const tablesEnd = (circuit: Circuit) => HEADER_BYTES + 2 * LABEL_BYTES * circuit.andGates;

/** The exact size of every garbling of a circuit: 32 bytes, 32 more for each AND gate, and a bit for each output wire. */
export function garbledBytes(circuit: Circuit): number {
  return Math.ceil(netlistOf(circuit).outputs.end / 8) + tablesEnd(circuit);
}

/** Checks a caller's labels for one input group, and copies them to their place among all the inputs'. */
export function placeLabels(
  all: Uint8Array,
  group: string,
  { start, width }: WireRange,
  labels: Uint8Array,
): void {
  const subject = `the label array of ${group}`;
  checkBytes(subject, labels);
  checkLength(subject, labels, width * LABEL_BYTES);
  all.set(labels, start * LABEL_BYTES);
}

/** What both parties read from a garbled circuit. */
export interface Sections {
  readonly firstTweak: Uint8Array;
  /** A view of the rows. */
  readonly tables: Uint8Array;
  /** A view of the decoding bits. */
  readonly decoding: Uint8Array;
  /** The active labels of wires whose value the garbler fixed. They say nothing of that value. */
  seededLabels(span: WireRange): Uint8Array;
}

/** Needs only the header of `bytes` to be filled in. */
export function sectionsOf(
  circuit: Circuit,
  bytes: Uint8Array,
  context: Uint8Array = new Uint8Array(),
): Sections {
  checkBytes('the context', context);
  const labelKey = hash(LABEL_KEY, context, bytes.subarray(0, HEADER_BYTES));
  return {
    // Tweaks that start at a random point keep an attack on many circuits from being easier than on one.
    firstTweak: hash(FIRST_TWEAK, context, bytes.subarray(0, SALT_BYTES)).subarray(0, LABEL_BYTES),
    tables: bytes.subarray(HEADER_BYTES, tablesEnd(circuit)),
    decoding: bytes.subarray(tablesEnd(circuit)),
    seededLabels({ start, width }) {
      const nonce = new Uint8Array(Uint32Array.of(start, 0, 0).buffer);
      return chacha20(labelKey, nonce, new Uint8Array(width * LABEL_BYTES));
    },
  };
}
