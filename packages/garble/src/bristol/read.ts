import { checkInteger, PnError } from '@pn/core';
import { fieldsOf } from '../checks.js';
import { CircuitBuilder, MAX_NODES } from '../circuit/builder.js';
import type { Circuit } from '../circuit/circuit.js';
import type { Wire } from '../circuit/draft.js';
import { Lines, quote } from './lines.js';

const DEFAULT_MAX_WIRES = 2 ** 20;
const UNSET = -1;

/** How many wires each kind of gate reads for each wire that it sets. */
const OPERANDS = new Map(Object.entries({ XOR: 2, AND: 2, INV: 1, EQ: 1, EQW: 1, MAND: 2 }));

const total = (widths: readonly number[]) => widths.reduce((sum, width) => sum + width, 0);

function readSizes(lines: Lines, maxWires: number): { gates: number; wires: number } {
  const fields = lines.next(2);
  if (fields.length === 0) lines.fail('the text is empty');
  if (fields[0].includes('\0'))
    lines.fail('this is binary data, or UTF-16 read as UTF-8; save it as plain text');
  if (fields.length !== 2)
    lines.fail('expected two numbers, of gates and of wires, with a space between them');
  const wires = lines.integer(fields[1], 'the number of wires', 1, Number.MAX_SAFE_INTEGER);
  if (wires > maxWires) lines.fail(`it has ${wires} wires, and maxWires allows ${maxWires}`);
  return { gates: lines.integer(fields[0], 'the number of gates', 0, wires), wires };
}

function readWidths(lines: Lines, side: 'input' | 'output', wires: number): number[] {
  const [count, ...fields] = lines.next(wires + 1);
  if (count === undefined) lines.fail(`the text ends before the widths of the ${side}s`);
  if (lines.integer(count, `the number of ${side}s`, side === 'input' ? 0 : 1, wires) !== fields.length) {
    lines.fail(
      `expected the number of ${side}s and then the width of each (the older Bristol Format is not read)`,
    );
  }
  const widths = fields.map((field) => lines.integer(field, `the width of an ${side}`, 1, wires));
  if (total(widths) > wires) lines.fail(`the ${side}s take ${total(widths)} wires, and there are ${wires}`);
  return widths;
}

/** Reads one gate. `values` holds the builder's wire for each wire of the file that has been set. */
function readGate(
  lines: Lines,
  fields: readonly string[],
  builder: CircuitBuilder,
  values: Int32Array,
): void {
  const kind = fields[fields.length - 1];
  const operands = OPERANDS.get(kind);
  if (!operands)
    lines.fail(`a gate must end in one of ${[...OPERANDS.keys()].join(', ')}, not ${quote(kind)}`);
  const sets = kind === 'MAND' ? lines.integer(fields[1] ?? '', 'the size of a MAND', 1, values.length) : 1;
  const reads = operands * sets;
  if (Number(fields[0]) !== reads || Number(fields[1]) !== sets || fields.length !== reads + sets + 3) {
    lines.fail(`expected "${reads} ${sets}" and then ${reads + sets} numbers before ${kind}`);
  }

  const wireAt = (place: number) => lines.integer(fields[2 + place], 'a wire', 0, values.length - 1);
  function operand(place: number): Wire {
    if (kind === 'EQ')
      return lines.integer(fields[2], 'the value of an EQ', 0, 1) ? builder.one : builder.zero;
    const wire = wireAt(place);
    return values[wire] === UNSET ? lines.fail(`wire ${wire} is read before it is set`) : values[wire];
  }

  const results = Array.from({ length: sets }, (_, i) => {
    if (operands === 1) return kind === 'INV' ? builder.not(operand(0)) : operand(0);
    // A MAND lists all its left operands, then all its right ones.
    return builder[kind === 'XOR' ? 'xor' : 'and'](operand(i), operand(sets + i));
  });
  results.forEach((result, i) => {
    const wire = wireAt(reads + i);
    if (values[wire] !== UNSET) lines.fail(`wire ${wire} already has a value`);
    values[wire] = result;
  });
}

/**
 * Reads a circuit in Bristol Fashion, with the gates XOR, AND, INV, EQ, EQW and MAND. Its groups are named 0, 1 and so
 * on. The text may come from anyone: time and memory are linear in its length and in `maxWires` (2^20 unless given).
 *
 * @example
 * const circuit = readBristol(readFileSync('adder64.txt', 'utf8'));
 * @throws PnError `bad-input`, with the line, for text that is no such circuit.
 */
export function readBristol(text: string, options: { readonly maxWires?: number } = {}): Circuit {
  if (typeof text !== 'string')
    throw new PnError('bad-input', 'a Bristol circuit must be a string; decode it first');
  const maxWires = checkInteger(
    'maxWires',
    fieldsOf('the options', options).maxWires ?? DEFAULT_MAX_WIRES,
    1,
    MAX_NODES - 1,
  );
  const lines = new Lines(text);
  const { gates, wires } = readSizes(lines, maxWires);
  const inputWidths = readWidths(lines, 'input', wires);
  const outputWidths = readWidths(lines, 'output', wires);

  const builder = new CircuitBuilder();
  const values = new Int32Array(wires).fill(UNSET);
  values.set(inputWidths.flatMap((width, group) => builder.input(group, width)));
  for (let gate = 0; gate < gates; gate++) {
    const fields = lines.next(3 * wires + 3);
    if (fields.length === 0) lines.fail(`the text ends after ${gate} of its ${gates} gates`);
    readGate(lines, fields, builder, values);
  }
  if (lines.next(0).length > 0) lines.fail(`the text goes on after its ${gates} gates`);

  let start = wires - total(outputWidths);
  const unset = values.indexOf(UNSET, start);
  if (unset >= 0) lines.fail(`the text ends, and no gate has set output wire ${unset}`);
  outputWidths.forEach((width, group) => {
    builder.output(group, Array.from(values.subarray(start, start + width)));
    start += width;
  });
  return builder.build();
}
