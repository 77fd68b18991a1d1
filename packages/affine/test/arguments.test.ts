import { BlindedEncoder, evaluateBlinded, evaluateTagged, TaggedEncoder, taggedSizes } from '@pn/affine';
import { expect, test } from 'vitest';

const shape = { rank: 1, rounds: 1 };
const table = Int16Array.of(1, 2);
const blinded = new BlindedEncoder(1, table, table);
const tagged = new TaggedEncoder(shape, table, table);

test.each([
  ['the left table must be an Int16Array', () => new TaggedEncoder(shape, Int32Array.of(1, 2), table)],
  ['the right table must be an Int16Array', () => new TaggedEncoder(shape, table, [1, 2])],
  ['the left table must be an Int16Array', () => new BlindedEncoder(1, Uint16Array.of(1, 2), table)],
  ['the rank', () => new TaggedEncoder(undefined, table, table)],
  ['the rank', () => taggedSizes(null)],
  ['what random returns', () => new BlindedEncoder(1, table, table, Math.random)],
  ['what random returns', () => new TaggedEncoder(shape, table, table, Math.random)],
  ['the target must be', () => blinded.encodeLeft(0, new Uint8Array(32))],
  ['the target must be', () => tagged.encodeRight(0, { target: new Uint32Array(76), stride: 76 })],
  ['the target must be', () => tagged.encodeLeft(0, 0)],
  ['the left encoding must be', () => evaluateBlinded(1, 'x'.repeat(32), new Uint8Array(32))],
  ['the right encoding must be', () => evaluateTagged(shape, 0, new Uint8Array(36), Array(76).fill(0))],
])('a wrong argument is named: %s', (cause, call) => {
  expect(call).toThrow(
    expect.objectContaining({ code: 'bad-input', message: expect.stringContaining(cause) }),
  );
});
