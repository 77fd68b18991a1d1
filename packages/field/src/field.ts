import type { Random } from '@pn/core';

/** A prime field. Elements are the integers from 0 to `order - 1`; operations return only those, and refuse others. */
export interface Field<Element extends number | bigint> {
  readonly order: Element;
  /** The bits of `order`. */
  readonly bits: number;
  /** The size of an encoded element. */
  readonly bytes: number;
  add(a: Element, b: Element): Element;
  subtract(a: Element, b: Element): Element;
  multiply(a: Element, b: Element): Element;
  negate(a: Element): Element;
  /** The inverse of 0 is 0, so that no element can make it fail. */
  invert(a: Element): Element;
  /** The inner product of two vectors of one length. */
  dot(a: ArrayLike<Element>, b: ArrayLike<Element>): Element;
  /** The element congruent to any integer (for `number`, any safe integer). */
  fromInteger(value: Element): Element;
  /** The integer of least size that is congruent to an element. */
  toSigned(a: Element): Element;
  /** Exactly uniform elements. */
  sample(count: number, random?: Random): Element[];
  /** Little-endian words, end to end. */
  encode(elements: ArrayLike<Element>): Uint8Array<ArrayBuffer>;
  /** Reduces each word, so that any whole number of words decodes. */
  decode(bytes: Uint8Array): Element[];
}
