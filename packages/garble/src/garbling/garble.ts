import { u32 } from '@noble/ciphers/utils.js';
import { PnError, type Random, wordsOf } from '@pn/core';
import { checkedRandom } from '@pn/core/internal';
import { fieldsOf } from '../checks.js';
import {
  type Bits,
  type Circuit,
  CONSTANT_WIRES,
  type GroupName,
  netlistOf,
  type WireRange,
} from '../circuit/circuit.js';
import { garbledBytes, HEADER_BYTES, placeLabels, sectionsOf } from './format.js';
import { LABEL_BYTES, runGates } from './half-gates.js';

/** Options of `garble`. */
export interface GarbleOptions {
  /** Binds the garbling to one use, such as a session and a round. The evaluator must give the same bytes. */
  readonly context?: Uint8Array;
  readonly random?: Random;
  /** Values of the garbler's own input groups. Their labels travel inside `bytes`, at no cost in size. */
  readonly known?: Readonly<Record<string, Bits>>;
  /**
   * For correlated OT. It is given the fresh offset, by which the two labels of every wire differ, and returns the labels
   * of 0 for some input groups. The evaluator must learn nothing of the offset, and so only one label a wire.
   */
  supplyLabels?(offset: Uint8Array): Readonly<Record<string, Uint8Array>>;
}

/** One garbling, good for one evaluation. Whoever sees both labels of any one wire can open all of it. */
export interface Garbling {
  /** What the evaluator gets. */
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** The labels that stand for `bits` on an input group that is not `known`, 16 bytes a wire. */
  inputLabels(group: GroupName, bits: Bits): Uint8Array<ArrayBuffer>;
  /** The labels that the evaluator ends with if an output group comes out as `bits`. Hash them before use as keys. */
  outputLabels(group: GroupName, bits: Bits): Uint8Array<ArrayBuffer>;
}

/** Adds the offset, in place, to the labels whose bit is 1. No branch depends on a bit. */
function flip<Labels extends Uint8Array>(labels: Labels, bits: Bits, offset: Uint8Array): Labels {
  const words = u32(labels);
  const added = wordsOf(offset);
  let at = 0;
  for (let wire = 0; wire < bits.length; wire++) {
    // Without `| 0`, a bit of 0 would give the floating-point -0, which engines handle apart.
    const mask = -bits[wire] | 0;
    for (let i = 0; i < added.length; i++) words[at++] ^= added[i] & mask;
  }
  return labels;
}

const supplyNone: NonNullable<GarbleOptions['supplyLabels']> = () => ({});

const labelsIn = (labels: Uint8Array, { start, width }: WireRange) =>
  new Uint8Array(labels.subarray(start * LABEL_BYTES, (start + width) * LABEL_BYTES));

/**
 * Garbles a circuit with half-gates and free XOR, under fresh labels, a fresh offset and a fresh hash key.
 *
 * @example
 * const garbling = garble(circuit, { context, known: { reserve: toExactBits(900, 32) } });
 * const labels = garbling.inputLabels('bid', toExactBits(1200, 32));
 * @throws PnError `bad-input` for an unknown group, a value that is not its bits, or an option of the wrong type.
 */
export function garble(circuit: Circuit, options: GarbleOptions = {}): Garbling {
  const { context, known = {}, supplyLabels = supplyNone } = fieldsOf('the options', options);
  const random = checkedRandom(options.random);
  const netlist = netlistOf(circuit);
  const { inputs, outputs } = netlist;
  if (typeof supplyLabels !== 'function') throw new PnError('bad-input', 'supplyLabels must be a function');
  const fixed = new Map<WireRange, Bits>([[{ start: 0, width: CONSTANT_WIRES }, [0, 1]]]);
  for (const [name, bits] of Object.entries(fieldsOf('known', known)))
    fixed.set(inputs.spanFor(name, bits), bits);

  /** The evaluator has one label of each known wire already. A second would give away the offset. */
  function unknown(group: GroupName, span: WireRange): WireRange {
    if (!fixed.has(span)) return span;
    throw new PnError(
      'bad-input',
      `${inputs.describe(group)} is known, so its labels are in the garbled bytes`,
    );
  }

  const bytes = new Uint8Array(garbledBytes(circuit));
  bytes.set(random(HEADER_BYTES));
  const { firstTweak, tables, decoding, seededLabels } = sectionsOf(circuit, bytes, context);
  const secrets = random((1 + inputs.end) * LABEL_BYTES);
  const offset = secrets.subarray(0, LABEL_BYTES);
  const inputZeros = secrets.subarray(LABEL_BYTES);
  // The two labels of a wire must differ in their select bit.
  offset[0] |= 1;
  for (const [span, bits] of fixed)
    inputZeros.set(flip(seededLabels(span), bits, offset), span.start * LABEL_BYTES);
  const supplied = fieldsOf('what supplyLabels returns', supplyLabels(new Uint8Array(offset)));
  for (const [name, labels] of Object.entries(supplied))
    placeLabels(inputZeros, inputs.describe(name), unknown(name, inputs.span(name)), labels);

  const outputZeros = runGates(netlist, { firstTweak, labels: inputZeros, tables, offset });
  for (let i = 0; i < outputs.end; i++) decoding[i >> 3] |= (outputZeros[i * LABEL_BYTES] & 1) << (i & 7);

  return {
    bytes,
    inputLabels: (group, bits) =>
      flip(labelsIn(inputZeros, unknown(group, inputs.spanFor(group, bits))), bits, offset),
    outputLabels: (group, bits) => flip(labelsIn(outputZeros, outputs.spanFor(group, bits)), bits, offset),
  };
}
