import { seededRandom, toBits, xorBytes } from '@pn/core';
import * as pn from '@pn/garble';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyCase, refusal } from './circuits.js';

const GADGETS = [
  pn.add,
  pn.subtract,
  pn.greaterThan,
  pn.equal,
  pn.multiply,
  pn.addMersenne,
  pn.multiplyMersenne,
];

test('a builder refuses the wires of each of the thousand before it, though they have the same shape', () => {
  const earlier = Array.from({ length: 1000 }, () => new pn.CircuitBuilder().input('x', 8));
  const builder = new pn.CircuitBuilder();
  const own = builder.input('x', 8);
  const foreign = refusal('does not come from this builder');
  for (const wires of earlier) expect(() => builder.xor(own[0], wires[1])).toThrow(foreign);
  for (const gadget of GADGETS) expect(() => gadget(builder, own, earlier[0])).toThrow(foreign);
  expect(() => builder.output('y', earlier[0])).toThrow(foreign);
});

test.each(GADGETS)('%o names a wrong argument, and takes a typed array of constants', (gadget) => {
  const builder = new pn.CircuitBuilder();
  const word = builder.input('x', 4);
  expect(() => gadget(word, word)).toThrow(refusal('the CircuitBuilder first'));
  expect(() => gadget(builder, word[0], word)).toThrow(refusal('the first operand'));
  expect(() => gadget(builder, word, '1010')).toThrow(refusal('the second operand'));
  builder.output('typed', [gadget(builder, toBits(5, 4), word)].flat());
  builder.output('plain', [gadget(builder, builder.constant(5, 4), word)].flat());
  const { typed, plain } = pn.evaluatePlain(builder.build(), { x: toBits(3, 4) });
  expect(typed).toEqual(plain);
});

const builder = new pn.CircuitBuilder();
builder.output('y', builder.input('x', 1));
const circuit = builder.build();
const garbling = pn.garble(circuit);
const supplying = (labels, known) => pn.garble(circuit, { known, supplyLabels: () => labels });

test.each([
  ['the name of a group', () => builder.input(undefined, 1)],
  ['the wires of an output', () => builder.output('z', builder.one)],
  ['the values must be a plain object', () => pn.evaluatePlain(circuit)],
  ['must be an array', () => pn.evaluatePlain(circuit, { x: 1 })],
  ['only 0 and 1', () => pn.evaluatePlain(circuit, { x: [1n] })],
  ['must be an array', () => garbling.inputLabels('x', '1')],
  ['the options must be', () => pn.garble(circuit, null)],
  ['the options must be', () => pn.garble(circuit, Uint8Array.of(1))],
  ['known must be a plain object', () => pn.garble(circuit, { known: new Map([['x', [1]]]) })],
  ['what random returns', () => pn.garble(circuit, { random: Math.random })],
  ['supplyLabels must be a function', () => pn.garble(circuit, { supplyLabels: {} })],
  ['what supplyLabels returns', () => supplying(undefined)],
  ['what supplyLabels returns', () => supplying(Promise.resolve({}))],
  ['has length 15, not 16', () => supplying({ x: new Uint8Array(15) })],
  ['is known', () => supplying({ x: new Uint8Array(16) }, { x: [1] })],
  ['the labels must be a plain object', () => pn.evaluate(circuit, garbling.bytes, new Uint8Array(16))],
  ['the options must be', () => pn.evaluate(circuit, garbling.bytes, {}, Uint8Array.of(1))],
  ['the options must be', () => pn.readBristol('', 5)],
])('a wrong argument is named: %s', (cause, call) => expect(call).toThrow(refusal(cause)));

test('a garbling on supplied labels takes them for 0, and them plus the offset for 1', () => {
  const law = fc.property(anyCase, fc.nat(), ({ circuit, values, expected }, seed) => {
    const random = seededRandom(seed);
    const active = Object.fromEntries(circuit.inputs.map(({ name, width }) => [name, random(16 * width)]));
    const zerosOf = (name, offset) =>
      xorBytes(
        active[name],
        active[name].map((_, at) => offset[at % 16] * values[name][at >> 4]),
      );
    const supplyLabels = (offset) =>
      Object.fromEntries(circuit.inputs.map(({ name }) => [name, zerosOf(name, offset)]));
    expect(pn.evaluate(circuit, pn.garble(circuit, { random, supplyLabels }).bytes, active).bits).toEqual(
      expected,
    );
  });
  fc.assert(law);
});
