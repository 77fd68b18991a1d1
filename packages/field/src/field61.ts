import { checkedField } from './checked.js';
import type { Field } from './field.js';
import { mersenneField } from './mersenne.js';

const ORDER = 2n ** 61n - 1n;

const fromInteger = (value: bigint): bigint => ((value % ORDER) + ORDER) % ORDER;

const unchecked = mersenneField<bigint>({
  order: ORDER,
  bits: 61,
  bytes: 8,
  zero: 0n,
  add: (a, b) => (a + b) % ORDER,
  subtract: (a, b) => (a + ORDER - b) % ORDER,
  multiply: (a, b) => (a * b) % ORDER,
  fromInteger,
  toSigned: (a) => (a > ORDER / 2n ? a - ORDER : a),
  encode: (elements) => new Uint8Array(BigUint64Array.from(elements).buffer),
  readWord: (view, offset) => view.getBigUint64(offset, true),
  truncate: (word) => word & ORDER,
});

/**
 * The integers modulo 2^61 - 1, as bigints.
 *
 * @example
 * field61.multiply(7n, field61.invert(7n)); // 1n
 * @throws PnError `bad-input`, from every operation, for an argument that is no element.
 */
export const field61: Field<bigint> = checkedField(unchecked, {
  isElement: (value) => typeof value === 'bigint' && value >= 0n && value < ORDER,
  isInteger: (value) => typeof value === 'bigint',
});
