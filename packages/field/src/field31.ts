import { checkedField } from './checked.js';
import type { Field } from './field.js';
import { mersenneField } from './mersenne.js';

const ORDER = 2 ** 31 - 1;

/** Avoids `%`, which on doubles is slow and takes longer for some values than for others. */
function fromInteger(value: number): number {
  const high = Math.floor(value / 2 ** 31);
  const folded = value - high * 2 ** 31 + high;
  return folded < 0 ? folded + ORDER : folded >= ORDER ? folded - ORDER : folded;
}

const unchecked = mersenneField<number>({
  order: ORDER,
  bits: 31,
  bytes: 4,
  zero: 0,
  add: (a, b) => fromInteger(a + b),
  subtract: (a, b) => fromInteger(a - b),
  // In two halves, since a double holds 53 bits.
  multiply: (a, b) => fromInteger(fromInteger(a * (b >>> 16)) * 2 ** 16 + a * (b & 0xffff)),
  fromInteger,
  toSigned: (a) => (a > ORDER / 2 ? a - ORDER : a),
  encode: (elements) => new Uint8Array(Uint32Array.from(elements).buffer),
  readWord: (view, offset) => view.getUint32(offset, true),
  truncate: (word) => word & ORDER,
});

/**
 * The integers modulo 2^31 - 1, as numbers.
 *
 * @example
 * field31.toSigned(field31.multiply(3, field31.fromInteger(-1))); // -3
 * @throws PnError `bad-input`, from every operation, for an argument that is no element.
 */
export const field31: Field<number> = checkedField(unchecked, {
  isElement: (value) => typeof value === 'number' && (value & ORDER) === value && value !== ORDER,
  isInteger: Number.isSafeInteger,
});
