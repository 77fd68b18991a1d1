import { bytesOf, labelledHash } from '@pn/core';
import { type Circuit, netlistOf } from './circuit.js';

/**
 * 32 bytes that two parties can compare, to know that they hold one circuit. It covers the groups' names and widths,
 * and every gate.
 *
 * @throws PnError `bad-input` if it is given no circuit.
 */
export function hashCircuit(circuit: Circuit): Uint8Array {
  const { kinds, operands, outputWires } = netlistOf(circuit);
  const groups = new TextEncoder().encode(JSON.stringify([circuit.inputs, circuit.outputs]));
  return labelledHash('pn/garble/circuit/v1')(groups, kinds, bytesOf(operands), bytesOf(outputWires));
}
