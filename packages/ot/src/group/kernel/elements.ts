// The group ristretto255 in WebAssembly, for the base OTs, which would spend most of a set-up on `bigint`. Nothing
// stays in the kernel's memory after a call.
import { checkLength, type Random } from '@pn/core';
import { pieceAt, select } from '../../bits.js';
import { wipingKernel } from '../../kernel.js';
import { GENERATOR_BYTES, invalidPoint, POINT_BYTES } from '../ristretto.js';
import { wasm } from './elements.wasm.js';

/** A point in the kernel's coordinates. Equal elements may differ in their limbs. */
export interface Element {
  readonly limbs: Uint8Array;
}

/** A number below the order of the group, least significant byte first. */
export interface Scalar {
  readonly bytes: Uint8Array;
}

/** Multiples of an element. They cost three multiplications to make, and make each about three times cheaper. */
export interface Multiples {
  readonly rows: Uint8Array;
}

const SCALAR_BYTES = 32;
const ELEMENT_BYTES = 192;
const TABLE_BYTES = 64 * 8 * ELEMENT_BYTES;

const call = wipingKernel<{
  decode(out: number, bytes: number): number;
  encode(out: number, point: number): void;
  equals(first: number, second: number): number;
  subtract(out: number, first: number, second: number): void;
  reduceScalar(out: number, wide: number): void;
  multiply(out: number, point: number, scalar: number): void;
  tabulate(out: number, point: number): void;
  multiplyTabulated(out: number, table: number, scalar: number): void;
}>(wasm);

const elementFrom = (inputs: readonly Uint8Array[], run: Parameters<typeof call>[2]): Element => ({
  limbs: call(inputs, new Uint8Array(ELEMENT_BYTES), run),
});

/** Reads a point from the other party, and refuses just what `decodePoint` refuses. */
export function decodeElement(bytes: Uint8Array, subject: string): Element {
  checkLength(`a point in ${subject}`, bytes, POINT_BYTES, 'bad-message');
  return elementFrom([bytes], (kernel, out, from) => {
    if (!kernel.decode(out, from)) throw invalidPoint(subject);
  });
}

export function encode(element: Element): Uint8Array {
  return call([element.limbs], new Uint8Array(POINT_BYTES), (kernel, out, from) => kernel.encode(out, from));
}

export function equals(first: Element, second: Element): boolean {
  let equal = false;
  call([first.limbs, second.limbs], new Uint8Array(), (kernel, _out, a, b) => {
    equal = kernel.equals(a, b) === 1;
  });
  return equal;
}

export function subtract(first: Element, second: Element): Element {
  return elementFrom([first.limbs, second.limbs], (kernel, out, a, b) => kernel.subtract(out, a, b));
}

/** `zero` or `one`, as the bit says, with no branch on it. */
export function selectElement(bit: number, zero: Element, one: Element): Element {
  return { limbs: select([bit], zero.limbs, one.limbs) };
}

/** The scalar that `randomScalar` makes of the same randomness. */
export function drawScalar(random: Random): Scalar {
  return {
    bytes: call([random(64)], new Uint8Array(SCALAR_BYTES), (kernel, out, wide) =>
      kernel.reduceScalar(out, wide),
    ),
  };
}

export function multiply(element: Element, scalar: Scalar): Element {
  return elementFrom([element.limbs, scalar.bytes], (kernel, out, point, by) =>
    kernel.multiply(out, point, by),
  );
}

export function tableOf(element: Element): Multiples {
  return {
    rows: call([element.limbs], new Uint8Array(TABLE_BYTES), (kernel, out, point) =>
      kernel.tabulate(out, point),
    ),
  };
}

/** It takes many scalars, so that the table is copied in and wiped once for all. */
export function multiplyTabulated(table: Multiples, scalars: readonly Scalar[]): Element[] {
  const inputs = [table.rows, ...scalars.map(({ bytes }) => bytes)];
  const products = call(
    inputs,
    new Uint8Array(scalars.length * ELEMENT_BYTES),
    (kernel, out, rows, ...by) => {
      for (const [i, scalar] of by.entries()) kernel.multiplyTabulated(out + i * ELEMENT_BYTES, rows, scalar);
    },
  );
  return scalars.map((_, i) => ({ limbs: pieceAt(products, i, ELEMENT_BYTES) }));
}

export function generator(): Element {
  return decodeElement(GENERATOR_BYTES, 'the generator');
}

let generatorRows: Multiples | undefined;

/** It is public, so one serves all sessions. */
export function generatorTable(): Multiples {
  generatorRows ??= tableOf(generator());
  return generatorRows;
}
