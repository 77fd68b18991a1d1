import { type Circuit, CircuitBuilder, evaluate, garble, type Wire } from '@pn/garble';
import fc from 'fast-check';
import { expect } from 'vitest';

export type Values = Record<string, Uint8Array>;

export const toBigInt = (bits: Uint8Array) => BigInt(`0b0${bits.toReversed().join('')}`);

/** Garbles, hands over one label for each input wire, and evaluates. */
export function runGarbled(circuit: Circuit, values: Values): Values {
  const { bytes, inputLabels } = garble(circuit);
  const labels = Object.entries(values).map(([name, bits]) => [name, inputLabels(name, bits)]);
  return evaluate(circuit, bytes, Object.fromEntries(labels)).bits;
}

const MEANINGS = {
  xor: (a: number, b: number) => a ^ b,
  and: (a: number, b: number) => a & b,
  or: (a: number, b: number) => a | b,
  not: (a: number) => 1 - a,
};

const bits = fc.uint8Array({ min: 0, max: 1, minLength: 1, maxLength: 5 });
const gate = fc.tuple(fc.constantFrom('xor', 'and', 'or', 'not'), fc.nat(), fc.nat());

/** A random circuit with numbered groups, values for it, and the outputs worked out beside the builder. */
export const anyCase = fc
  .record({
    stages: fc.array(fc.tuple(bits, fc.array(gate, { maxLength: 40, size: 'max' })), {
      minLength: 1,
      maxLength: 3,
    }),
    picks: fc.array(fc.array(fc.nat(), { minLength: 1, maxLength: 20, size: 'max' }), {
      minLength: 1,
      maxLength: 3,
    }),
  })
  .map(({ stages, picks }) => {
    const builder = new CircuitBuilder();
    const wires: Wire[] = [builder.zero, builder.one];
    const carried = [0, 1];
    const values: Values = {};
    const expected: Values = {};
    stages.forEach(([input, gates], group) => {
      values[group] = input;
      wires.push(...builder.input(group, input.length));
      carried.push(...input);
      for (const [kind, ...operands] of gates) {
        const [a, b] = operands.map((pick) => pick % wires.length);
        wires.push(builder[kind](wires[a], wires[b]));
        carried.push(MEANINGS[kind](carried[a], carried[b]));
      }
    });
    picks.forEach((places, group) => {
      const picked = (all: number[]) => places.map((place) => all[place % all.length]);
      builder.output(group, picked(wires));
      expected[group] = Uint8Array.from(picked(carried));
    });
    return { circuit: builder.build(), values, expected };
  });

/** Matches the one error class, by its code and a part of its message. */
export const refusal = (part: string, code = 'bad-input') =>
  expect.objectContaining({ name: 'PnError', code, message: expect.stringContaining(part) });
