import { checkLength, PnError, printable } from '@pn/core';
import { listOf } from '../checks.js';

/** Names a group of wires. A number means the same as its decimal text. */
export type GroupName = string | number;

/** Bits, one an element, least significant first. `toExactBits` of `@pn/core` makes them from a number. */
export type Bits = ArrayLike<number>;

/** One input or output value of a circuit. */
export interface Group {
  readonly name: string;
  /** How many wires it has. */
  readonly width: number;
}

/** An immutable Boolean circuit. `CircuitBuilder` and `readBristol` make them. */
export interface Circuit {
  readonly inputs: readonly Group[];
  readonly outputs: readonly Group[];
  /** The gates that cost something to garble. XOR and NOT are free. */
  readonly andGates: number;
}

/** The most wires that a circuit has. It keeps every address of the garbling kernel below 2^31. */
export const MAX_WIRES = 2 ** 24;

/** Wires 0 and 1 carry those two values, so NOT is XOR with wire 1. The inputs follow, in order. */
export const CONSTANT_WIRES = 2;

export const XOR = 0;
export const AND = 1;

export function keyOf(group: GroupName): string {
  if (typeof group === 'string' || typeof group === 'number') return String(group);
  throw new PnError('bad-input', 'the name of a group must be a string or a number');
}

/** Where a group lies: among the wires for an input, or in `outputWires` for an output. */
export interface WireRange {
  readonly start: number;
  readonly width: number;
}

/** The groups of one side of a circuit. */
export class Ports {
  readonly spans = new Map<string, WireRange>();
  readonly end: number;

  constructor(
    readonly side: 'input' | 'output',
    groups: readonly Group[],
    start: number,
  ) {
    this.end = start;
    for (const { name, width } of groups) {
      this.spans.set(name, { start: this.end, width });
      this.end += width;
    }
  }

  describe(group: GroupName): string {
    return `${this.side} "${printable(String(group))}"`;
  }

  span(group: GroupName): WireRange {
    const span = this.spans.get(keyOf(group));
    if (span) return span;
    throw new PnError('bad-input', `the circuit has no ${this.describe(group)}`);
  }

  /** The span of a group, once `bits` are found to be a value for it. */
  spanFor(group: GroupName, bits: Bits): WireRange {
    const span = this.span(group);
    const subject = `the value of ${this.describe(group)}`;
    checkLength(subject, listOf(subject, bits), span.width);
    let valid = true;
    for (let i = 0; i < bits.length; i++) valid &&= typeof bits[i] === 'number' && (bits[i] & 1) === bits[i];
    if (valid) return span;
    throw new PnError('bad-input', `${subject} must hold only 0 and 1`);
  }

  /** Cuts an array with `size` bytes a wire into one copy for each group. */
  split(all: Uint8Array, size: number): Record<string, Uint8Array> {
    return Object.fromEntries(
      Array.from(this.spans, ([name, { start, width }]) => [
        name,
        all.slice(start * size, (start + width) * size),
      ]),
    );
  }
}

/** The gates in order of evaluation. Gate g reads `operands[2g]` and `operands[2g + 1]`, and sets wire `inputs.end + g`. */
export interface Netlist {
  readonly inputs: Ports;
  readonly outputs: Ports;
  readonly kinds: Uint8Array;
  readonly operands: Uint32Array;
  readonly outputWires: Uint32Array;
}

// Typed arrays cannot be frozen, and the kernel trusts these, so callers never get hold of them.
const netlists = new WeakMap<Circuit, Netlist>();

export function seal(netlist: Netlist): Circuit {
  const groups = ({ spans }: Ports) =>
    Object.freeze(Array.from(spans, ([name, { width }]) => Object.freeze({ name, width })));
  const { kinds } = netlist;
  let andGates = 0;
  for (let gate = 0; gate < kinds.length; gate++) andGates += kinds[gate] === AND ? 1 : 0;
  const circuit = Object.freeze({
    inputs: groups(netlist.inputs),
    outputs: groups(netlist.outputs),
    andGates,
  });
  netlists.set(circuit, netlist);
  return circuit;
}

export function netlistOf(circuit: Circuit): Netlist {
  const netlist = netlists.get(circuit);
  if (netlist) return netlist;
  throw new PnError('bad-input', 'this is not a circuit; make one with CircuitBuilder or readBristol');
}
