// When both learn the outputs, the evaluator returns its output labels, which it cannot forge. A garbler could hide
// anything of the evaluator's input in those. So it first commits to both labels of each output wire, and the evaluator
// returns only labels that it committed to.
import { concatBytes, equalBytes, labelledHash, PnError } from '@pn/core';
import { type Circuit, type Evaluation, type Garbling, LABEL_BYTES } from '@pn/garble';
import { byGroup, wiresIn } from './groups.js';
import type { CheckedArguments, Outputs } from './party.js';

const HASH_BYTES = 32;

/** For each value. */
export const commitmentBytes = ({ circuit, reveal }: CheckedArguments): number =>
  reveal === 'both' ? HASH_BYTES * wiresIn(circuit.outputs) : 0;

function commitTo(id: Uint8Array, labels: Uint8Array): Uint8Array {
  const hash = labelledHash('pn/twoparty/output/v1', id);
  const wires = { length: labels.length / LABEL_BYTES };
  return concatBytes(
    Array.from(wires, (_, wire) => hash(wire, labels.subarray(wire * LABEL_BYTES, (wire + 1) * LABEL_BYTES))),
  );
}

function labelsFor(circuit: Circuit, garbling: Garbling, outputs: Outputs): Uint8Array {
  return concatBytes(circuit.outputs.map(({ name }) => garbling.outputLabels(name, outputs[name])));
}

/** The commitments to the labels of 0, and to those of 1. */
export function commitments(
  { circuit, reveal }: CheckedArguments,
  id: Uint8Array,
  garbling: Garbling,
): Uint8Array[] {
  if (reveal !== 'both') return [];
  return [0, 1].map((value) => {
    const bits = new Uint8Array(wiresIn(circuit.outputs)).fill(value);
    return commitTo(id, labelsFor(circuit, garbling, byGroup(circuit.outputs, bits, 1)));
  });
}

export function sendOutputs(
  { channel, circuit }: CheckedArguments,
  id: Uint8Array,
  evaluation: Evaluation,
  committed: readonly Uint8Array[],
): void {
  const bits = concatBytes(circuit.outputs.map(({ name }) => evaluation.bits[name]));
  const labels = concatBytes(circuit.outputs.map(({ name }) => evaluation.labels[name]));
  const expected = committed[0].map((_, at) => committed[bits[Math.floor(at / HASH_BYTES)]][at]);
  if (!equalBytes(commitTo(id, labels), expected))
    throw new PnError(
      'bad-message',
      'the circuit gave labels that the garbler did not commit to: it cheated, or a frame was damaged',
    );
  channel.send('outputs', bits, labels);
}

export async function receiveOutputs(
  { channel, circuit }: CheckedArguments,
  garbling: Garbling,
): Promise<Outputs> {
  const wires = wiresIn(circuit.outputs);
  const [bits, labels] = await channel.receive('outputs', wires, wires * LABEL_BYTES);
  const outputs = byGroup(circuit.outputs, bits, 1);
  if (bits.every((bit) => bit <= 1) && equalBytes(labels, labelsFor(circuit, garbling, outputs)))
    return outputs;
  throw new PnError(
    'bad-message',
    "the evaluator's outputs are not the circuit's: it cheated, or a frame was damaged",
  );
}
