import { PnError } from '@pn/core';
import { fieldsOf } from '../checks.js';
import { AND, type Bits, type Circuit, netlistOf } from './circuit.js';

/**
 * Runs a circuit in the clear on the bits of every input group. Returns the bits of every output group.
 *
 * @throws PnError `bad-input` if a group is missing or unknown, or its value is not that many bits.
 */
export function evaluatePlain(
  circuit: Circuit,
  values: Readonly<Record<string, Bits>>,
): Record<string, Uint8Array> {
  const { inputs, outputs, kinds, operands, outputWires } = netlistOf(circuit);
  const wires = new Uint8Array(inputs.end + kinds.length);
  wires[1] = 1;
  for (const [name, bits] of Object.entries(fieldsOf('the values', values)))
    wires.set(bits, inputs.spanFor(name, bits).start);
  for (const name of inputs.spans.keys()) {
    if (!Object.hasOwn(values, name)) throw new PnError('bad-input', `${inputs.describe(name)} has no value`);
  }
  for (let gate = 0; gate < kinds.length; gate++) {
    const left = wires[operands[2 * gate]];
    const right = wires[operands[2 * gate + 1]];
    wires[inputs.end + gate] = kinds[gate] === AND ? left & right : left ^ right;
  }
  const outputBits = Uint8Array.from(outputWires, (wire) => wires[wire]);
  return outputs.split(outputBits, 1);
}
