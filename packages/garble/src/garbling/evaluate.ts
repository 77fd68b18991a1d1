import { checkLength } from '@pn/core';
import { checkBytes } from '@pn/core/internal';
import { fieldsOf } from '../checks.js';
import { type Circuit, CONSTANT_WIRES, netlistOf } from '../circuit/circuit.js';
import { garbledBytes, placeLabels, sectionsOf } from './format.js';
import { LABEL_BYTES, runGates } from './half-gates.js';

/** What the evaluator learns, by the name of each output group. */
export interface Evaluation {
  /** One bit a byte, least significant first. */
  readonly bits: Record<string, Uint8Array>;
  /** 16 bytes a wire. */
  readonly labels: Record<string, Uint8Array>;
}

/**
 * Evaluates a garbled circuit. `labels` holds 16 bytes a wire for each input group that was not `known` to `garble`;
 * a group left out is taken to be known. Only a wrong name, type or length throws. Whatever the bytes hold, the same
 * work is done, so wrong labels, a wrong context or a damaged circuit give meaningless outputs and no error.
 *
 * @example
 * const { bits } = evaluate(circuit, garbling.bytes, { bid: labels }, { context });
 * @throws PnError `bad-message` if `bytes` has the wrong length, and `bad-input` for any other wrong argument.
 */
export function evaluate(
  circuit: Circuit,
  bytes: Uint8Array,
  labels: Readonly<Record<string, Uint8Array>>,
  options: { readonly context?: Uint8Array } = {},
): Evaluation {
  const netlist = netlistOf(circuit);
  const { inputs, outputs } = netlist;
  checkBytes('the garbled circuit', bytes);
  checkLength('the garbled circuit', bytes, garbledBytes(circuit), 'bad-message');
  const { firstTweak, tables, decoding, seededLabels } = sectionsOf(
    circuit,
    bytes,
    fieldsOf('the options', options).context,
  );

  const active = new Uint8Array(inputs.end * LABEL_BYTES);
  for (const [name, given] of Object.entries(fieldsOf('the labels', labels)))
    placeLabels(active, inputs.describe(name), inputs.span(name), given);
  active.set(seededLabels({ start: 0, width: CONSTANT_WIRES }));
  for (const [name, span] of inputs.spans) {
    if (!Object.hasOwn(labels, name)) active.set(seededLabels(span), span.start * LABEL_BYTES);
  }

  const results = runGates(netlist, { firstTweak, labels: active, tables });
  const bits = new Uint8Array(outputs.end).map(
    (_, i) => (results[i * LABEL_BYTES] ^ (decoding[i >> 3] >> (i & 7))) & 1,
  );
  return { bits: outputs.split(bits, 1), labels: outputs.split(results, LABEL_BYTES) };
}
