import { equalBytes as areEqual } from '@noble/ciphers/utils.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { checkInteger, checkLength, PnError } from './error.js';
import * as is from './is.js';
import { check } from './rules.js';

const PARTS = is.listOf(is.bytes);
const VIEW = is.where('a typed array', ArrayBuffer.isView);
const INTEGER = is.where(
  'a whole number or a bigint',
  (value) => typeof value === 'bigint' || Number.isInteger(value),
);

/** Two lower-case hexadecimal digits a byte. */
export function toHex(bytes: Uint8Array): string {
  check('bytes', bytes, is.bytes);
  return bytesToHex(bytes);
}

/** The parts, end to end, in a new array. noble's takes them as arguments, so a long list would overflow the stack. */
export function concatBytes(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  check('parts', parts, PARTS);
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

/** The exclusive or of two arrays of one length. */
export function xorBytes(a: Uint8Array, b: Uint8Array): Uint8Array<ArrayBuffer> {
  check('a', a, is.bytes);
  check('b', b, is.bytes);
  checkLength('the second operand', b, a.length);
  const sum = new Uint8Array(a.length);
  for (let i = 0; i < a.length; i++) sum[i] = a[i] ^ b[i];
  return sum;
}

/** Compares without stopping at the first difference. */
export function equalBytes(a: Uint8Array, b: Uint8Array): boolean {
  check('a', a, is.bytes);
  check('b', b, is.bytes);
  // Fresh views, since noble refuses a Buffer from another realm.
  return areEqual(bytesOf(a), bytesOf(b));
}

/** The bytes under a typed array, not copied. Like WebAssembly, this takes the machine to be little-endian. */
export function bytesOf(view: ArrayBufferView): Uint8Array {
  check('view', view, VIEW);
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

/** A copy of the bytes as little-endian 32-bit words. The length must be a multiple of 4. */
export function wordsOf(bytes: Uint8Array): Uint32Array<ArrayBuffer> {
  check('bytes', bytes, is.bytes);
  if (bytes.length % 4 !== 0) throw new PnError('bad-input', 'the length of bytes must be a multiple of 4');
  return new Uint32Array(new Uint8Array(bytes).buffer);
}

/** The low `count` bits of a non-negative integer, least significant first, one a byte. */
export function toBits(value: number | bigint, count: number): Uint8Array<ArrayBuffer> {
  check('value', value, INTEGER);
  check('count', count, is.count);
  const bits = new Uint8Array(count);
  if (typeof value === 'bigint') for (let i = 0; i < count; i++) bits[i] = Number((value >> BigInt(i)) & 1n);
  else for (let i = 0, rest = value; i < count; i++, rest = Math.floor(rest / 2)) bits[i] = rest & 1;
  return bits;
}

/** Like `toBits`, but throws unless `value` is a whole number that fits `count` bits. Use it for numbers from outside. */
export function toExactBits(value: number | bigint, count: number): Uint8Array<ArrayBuffer> {
  checkInteger('the number of bits', count, 0, 2 ** 24);
  if (typeof value !== 'bigint' && !Number.isSafeInteger(value))
    throw new PnError('bad-input', 'the value must be a whole number, and a bigint from 2^53 on');
  if (BigInt(value) >> BigInt(count) !== 0n)
    throw new PnError('bad-input', `a value of ${count} bits must be from 0 to 2^${count} - 1`);
  return toBits(value, count);
}
