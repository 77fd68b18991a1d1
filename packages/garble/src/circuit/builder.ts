import { checkInteger, PnError, printable, toBits } from '@pn/core';
import { listOf } from '../checks.js';
import { AND, type Circuit, type GroupName, keyOf, MAX_WIRES, seal, XOR } from './circuit.js';
import { CircuitDraft, compile, type Literal, SOURCE, type Wire } from './draft.js';
import { nextBase } from './wire-base.js';

const ZERO = 0;
const ONE = 1;

/** Every node may take two wires: itself and its negation. */
export const MAX_NODES = MAX_WIRES / 2;

/**
 * Builds a circuit gate by gate. A gate costs nothing if its value follows from a constant or from two operands
 * that are equal or opposite, or if no output depends on it.
 *
 * @example
 * const builder = new CircuitBuilder();
 * builder.output('sum', add(builder, builder.input('a', 8), builder.input('b', 8)));
 * const circuit = builder.build();
 * @throws PnError `bad-input`, from every method, for a wrong name, width or wire.
 */
export class CircuitBuilder {
  /** The constant 0. */
  readonly zero: Wire = ZERO;
  /** The constant 1. */
  readonly one: Wire = ONE;
  readonly #draft = new CircuitDraft();
  readonly #base = nextBase();

  /** Declares an input group and returns its wires, least significant first. */
  input(name: GroupName, width: number): Wire[] {
    const key = this.#newName('inputs', name);
    checkInteger('the width of an input', width, 1, MAX_NODES);
    this.#checkRoom(width);
    const literals: Literal[] = [];
    for (let i = 0; i < width; i++) literals.push(this.#node(SOURCE, ZERO, ZERO));
    this.#draft.inputs.set(key, literals);
    return literals.map((literal) => this.#wire(literal));
  }

  /** Declares an output group from its wires, least significant first. */
  output(name: GroupName, wires: readonly Wire[]): void {
    const key = this.#newName('outputs', name);
    const literals = Array.from(listOf('the wires of an output', wires), (wire) => this.#literal(wire));
    checkInteger('the width of an output', literals.length, 1, MAX_NODES);
    this.#draft.outputs.set(key, literals);
  }

  /** The wires of a public whole number, least significant first. */
  constant(value: number | bigint, width: number): Wire[] {
    checkInteger('the width of a constant', width, 1, MAX_NODES);
    if (typeof value !== 'bigint') checkInteger('a constant', value, 0, Number.MAX_SAFE_INTEGER);
    if (BigInt(value) >> BigInt(width) !== 0n) {
      throw new PnError('bad-input', `a constant of ${width} bits must be from 0 to 2^${width} - 1`);
    }
    return Array.from(toBits(value, width));
  }

  not(a: Wire): Wire {
    return this.#wire(this.#literal(a) ^ 1);
  }

  xor(a: Wire, b: Wire): Wire {
    const left = this.#literal(a);
    const right = this.#literal(b);
    const sum = left ^ right;
    if (left <= ONE || right <= ONE || sum <= ONE) return this.#wire(sum);
    return this.#base + (this.#node(XOR, left & ~1, right & ~1) ^ (sum & 1));
  }

  and(a: Wire, b: Wire): Wire {
    const left = this.#literal(a);
    const right = this.#literal(b);
    if (left === ZERO || right === ZERO || left === (right ^ 1)) return ZERO;
    if (left === ONE || left === right) return b;
    return right === ONE ? a : this.#base + this.#node(AND, left, right);
  }

  /** Costs one AND gate. */
  or(a: Wire, b: Wire): Wire {
    return this.not(this.and(this.not(a), this.not(b)));
  }

  /** The circuit as it stands. Later calls to the builder do not change it. */
  build(): Circuit {
    if (this.#draft.outputs.size === 0) {
      throw new PnError('bad-input', 'the circuit has no output; call output() before build()');
    }
    return seal(compile(this.#draft));
  }

  #node(kind: number, left: Literal, right: Literal): Literal {
    if (this.#draft.nodes === MAX_NODES) this.#checkRoom(1);
    return this.#draft.add(kind, left, right);
  }

  #checkRoom(nodes: number): void {
    if (this.#draft.nodes + nodes > MAX_NODES)
      throw new PnError('bad-input', `a circuit must have fewer than ${MAX_NODES} gates and input bits`);
  }

  /** The two constants are the same in every builder. */
  #wire(literal: Literal): Wire {
    return literal <= ONE ? literal : this.#base + literal;
  }

  #literal(wire: Wire): Literal {
    if (wire === ZERO || wire === ONE) return wire;
    const literal = Number.isInteger(wire) ? wire - this.#base : ZERO;
    if (literal > ONE && literal < 2 * this.#draft.nodes) return literal;
    throw new PnError('bad-input', 'a wire is missing or does not come from this builder');
  }

  #newName(side: 'inputs' | 'outputs', name: GroupName): string {
    const key = keyOf(name);
    if (!this.#draft[side].has(key)) return key;
    throw new PnError('bad-input', `two ${side} are named "${printable(key)}"`);
  }
}
