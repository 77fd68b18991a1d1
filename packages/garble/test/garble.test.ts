import { createHash } from 'node:crypto';
import { seededRandom, toBits, toHex, xorBytes } from '@pn/core';
import { add, CircuitBuilder, evaluate, garble, garbledBytes, LABEL_BYTES } from '@pn/garble';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyCase, refusal } from './circuits.js';

const builder = new CircuitBuilder();
builder.output('sum', add(builder, builder.input('a', 32), builder.input('b', 32)));
const adder = builder.build();
const zeros = toBits(0, 32);
const ones = toBits(2 ** 32 - 1, 32);
const labelsIn = (bytes: Uint8Array) => toHex(bytes).match(/.{32}/g) ?? [];

test('the evaluator gets the right bits and their labels, whichever groups the garbler knows', () => {
  fc.assert(
    fc.property(anyCase, fc.nat(), fc.uint8Array(), ({ circuit, values, expected }, seed, context) => {
      const isKnown = (name: string) => (seed >> Number(name)) & 1;
      const groups = Object.entries(values);
      const known = Object.fromEntries(groups.filter(([name]) => isKnown(name)));
      const { bytes, inputLabels, outputLabels } = garble(circuit, {
        context,
        known,
        random: seededRandom(seed),
      });
      const sent = groups
        .filter(([name]) => !isKnown(name))
        .map(([name, bits]) => [name, inputLabels(name, bits)]);
      const { bits, labels } = evaluate(circuit, bytes, Object.fromEntries(sent), { context });
      expect(bytes.length).toBe(garbledBytes(circuit));
      expect(bits).toEqual(expected);
      for (const { name } of circuit.outputs)
        expect(labels[name]).toEqual(outputLabels(name, expected[name]));
    }),
    { numRuns: 300 },
  );
});

test('a garbling takes 32 bytes, 32 more an AND gate, and a bit an output wire', () => {
  expect(garbledBytes(adder)).toBe(32 + 32 * 32 + Math.ceil(33 / 8));
});

test('any bytes of the right length evaluate to outputs of the right shape', () => {
  fc.assert(
    fc.property(anyCase, fc.nat(), ({ circuit }, seed) => {
      const random = seededRandom(seed);
      const junk = Object.fromEntries(
        circuit.inputs.map(({ name, width }) => [name, random(width * LABEL_BYTES)]),
      );
      const { bits, labels } = evaluate(circuit, random(garbledBytes(circuit)), junk);
      for (const { name, width } of circuit.outputs) {
        expect(bits[name].join('')).toMatch(new RegExp(`^[01]{${width}}$`));
        expect(labels[name].length).toBe(width * LABEL_BYTES);
      }
    }),
  );
});

test('another context, another salt or a forged label yields no valid label after an AND gate', () => {
  const context = Uint8Array.of(1);
  const { bytes, inputLabels, outputLabels } = garble(adder, { context, random: seededRandom('forgery') });
  const labels = { a: inputLabels('a', ones), b: inputLabels('b', ones) };
  const valid = [0, 1].flatMap((bit) => labelsIn(outputLabels('sum', new Array(33).fill(bit))));
  const validAmong = (...call: Parameters<typeof evaluate>) =>
    labelsIn(evaluate(...call).labels.sum.subarray(LABEL_BYTES)).filter((label) => valid.includes(label))
      .length;
  expect(validAmong(adder, bytes, labels, { context })).toBe(32);
  expect(validAmong(adder, bytes, labels, { context: Uint8Array.of(2) })).toBe(0);
  expect(validAmong(adder, bytes.with(0, bytes[0] ^ 1), labels, { context })).toBe(0);
  expect(validAmong(adder, bytes, { ...labels, a: labels.a.with(0, labels.a[0] ^ 1) }, { context })).toBe(0);
});

test('two garblings share no label, row or offset', () => {
  const blocks = [0, 1].flatMap(() => {
    const { bytes, inputLabels } = garble(adder);
    const low = inputLabels('a', zeros);
    const high = inputLabels('a', ones);
    return [bytes, low, high, xorBytes(low, high).subarray(0, LABEL_BYTES)].flatMap(labelsIn);
  });
  expect(new Set(blocks).size).toBe(blocks.length);
});

test("the labels that the evaluator derives for known inputs are distinct, and the same whatever the garbler's values", () => {
  const copier = new CircuitBuilder();
  copier.output('copy', [copier.zero, copier.one, ...copier.input('a', 32), ...copier.input('b', 32)]);
  const circuit = copier.build();
  const [first, second] = [zeros, ones].map((a) => {
    const { bytes, outputLabels } = garble(circuit, { known: { a, b: a }, random: seededRandom('known') });
    const { copy } = evaluate(circuit, bytes, {}).labels;
    expect(copy).toEqual(outputLabels('copy', [0, 1, ...a, ...a]));
    return labelsIn(copy);
  });
  expect(first).toEqual(second);
  expect(new Set(first).size).toBe(66);
});

test("a label's select bit is 1 about half the time, whatever its value", () => {
  const random = seededRandom('select');
  for (const value of [zeros, ones]) {
    const labels = Array.from({ length: 50 }, () =>
      labelsIn(garble(adder, { random }).inputLabels('a', value)),
    );
    const set = labels.flat().filter((label) => Number.parseInt(label[1], 16) & 1).length;
    expect(Math.abs(set - 800)).toBeLessThan(100);
  }
});

test('a known input gives out no further label, which would reveal the offset', () => {
  expect(() => garble(adder, { known: { a: zeros } }).inputLabels('a', ones)).toThrow(refusal('is known'));
});

test('wrong names, lengths and types are refused by name', () => {
  const { bytes, inputLabels, outputLabels } = garble(adder);
  expect(() => garble(adder, { known: { c: zeros } })).toThrow(refusal('no input "c"'));
  expect(() => garble(adder, { context: 'round 1' as never })).toThrow(
    refusal('context must be a Uint8Array'),
  );
  expect(() => inputLabels('a', [1])).toThrow(refusal('input "a" has length 1, not 32'));
  expect(() => outputLabels('a', zeros)).toThrow(refusal('no output "a"'));
  expect(() => evaluate(adder, bytes.subarray(1), {})).toThrow(refusal('the garbled circuit', 'bad-message'));
  expect(() => evaluate(adder, bytes, { a: zeros })).toThrow(refusal('input "a" has length 32, not 512'));
  expect(() => evaluate(adder, bytes, { c: zeros })).toThrow(refusal('no input "c"'));
});

test('the bytes of a seeded garbling do not drift', () => {
  const { bytes } = garble(adder, {
    context: Uint8Array.of(7),
    known: { a: ones },
    random: seededRandom('format'),
  });
  expect(createHash('sha256').update(bytes).digest('hex')).toMatchInlineSnapshot(
    `"d6eb33bd64b8dfdd21300df48a5a7abc7d534697ad8e30bbf055ddfa63a7ffd8"`,
  );
});
