import {
  AND,
  type Circuit,
  CONSTANT_WIRES,
  type Group,
  type Netlist,
  netlistOf,
} from '../circuit/circuit.js';

const widthsLine = (groups: readonly Group[]) =>
  [groups.length, ...groups.map(({ width }) => width)].join(' ');

/** The file's number for each wire. The format wants the inputs first and the outputs last, in order. */
function renumber({ inputs, kinds, outputWires }: Netlist): { numbers: Uint32Array; firstOutput: number } {
  const places = new Map<number, number>();
  outputWires.forEach((wire, place) => {
    if (wire >= inputs.end && !places.has(wire)) places.set(wire, place);
  });
  const numbers = new Uint32Array(inputs.end + kinds.length);
  let next = 0;
  for (let wire = CONSTANT_WIRES; wire < numbers.length; wire++)
    if (!places.has(wire)) numbers[wire] = next++;
  for (const [wire, place] of places) numbers[wire] = next + place;
  return { numbers, firstOutput: next };
}

/**
 * Writes a circuit in Bristol Fashion. Groups keep their order and lose their names. The gates are XOR, AND and INV,
 * with EQ only for an output that is constant and EQW only for one that repeats an input or another output.
 */
export function writeBristol(circuit: Circuit): string {
  const netlist = netlistOf(circuit);
  const { inputs, kinds, operands, outputWires } = netlist;
  const { numbers, firstOutput } = renumber(netlist);
  const gates = Array.from(kinds, (kind, gate) => {
    const left = operands[2 * gate];
    const right = operands[2 * gate + 1];
    const result = inputs.end + gate;
    // The builder folds constants away, so the only one that a gate reads is the 1 of a negation.
    if (right < CONSTANT_WIRES) return `1 1 ${numbers[left]} ${numbers[result]} INV`;
    return `2 1 ${numbers[left]} ${numbers[right]} ${numbers[result]} ${kind === AND ? 'AND' : 'XOR'}`;
  });
  outputWires.forEach((wire, place) => {
    const result = firstOutput + place;
    if (wire < CONSTANT_WIRES) gates.push(`1 1 ${wire} ${result} EQ`);
    else if (numbers[wire] !== result) gates.push(`1 1 ${numbers[wire]} ${result} EQW`);
  });
  const sizes = `${gates.length} ${firstOutput + outputWires.length}`;
  return [sizes, widthsLine(circuit.inputs), widthsLine(circuit.outputs), '', ...gates, ''].join('\n');
}
