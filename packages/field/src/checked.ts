import { checkLength, PnError } from '@pn/core';
import { checkBytes } from '@pn/core/internal';
import type { Field } from './field.js';

/** Tests of a value's type and range. */
interface Tests {
  isElement(value: unknown): boolean;
  isInteger(value: unknown): boolean;
}

/** A field whose operations refuse what is no element. `dot` and `invert` check once, and not at each step. */
export function checkedField<Element extends number | bigint>(
  field: Field<Element>,
  { isElement, isInteger }: Tests,
): Field<Element> {
  const { add, subtract, multiply, negate, invert, toSigned, fromInteger } = field;
  const type = typeof field.order === 'bigint' ? 'bigint' : 'whole number';

  function element(value: Element): Element {
    if (isElement(value)) return value;
    throw new PnError(
      'bad-input',
      `a field element must be a ${type} from 0 to 2^${field.bits} - 2; fromInteger reduces others`,
    );
  }

  function vector(elements: ArrayLike<Element>): ArrayLike<Element> {
    if (typeof elements !== 'object' || !Number.isInteger(elements?.length))
      throw new PnError('bad-input', 'a vector must be an array of field elements');
    for (let i = 0; i < elements.length; i++) element(elements[i]);
    return elements;
  }

  return {
    ...field,
    add: (a, b) => add(element(a), element(b)),
    subtract: (a, b) => subtract(element(a), element(b)),
    multiply: (a, b) => multiply(element(a), element(b)),
    negate: (a) => negate(element(a)),
    invert: (a) => invert(element(a)),
    toSigned: (a) => toSigned(element(a)),
    dot(a, b) {
      checkLength('the second vector', vector(b), vector(a).length);
      return field.dot(a, b);
    },
    fromInteger(value) {
      if (isInteger(value)) return fromInteger(value);
      throw new PnError(
        'bad-input',
        `fromInteger takes a ${type}${type === 'bigint' ? '' : ' below 2^53 in size'}`,
      );
    },
    encode: (elements) => field.encode(vector(elements)),
    decode(bytes) {
      checkBytes('the encoded elements', bytes);
      return field.decode(bytes);
    },
  };
}
