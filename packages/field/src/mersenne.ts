import { checkInteger, PnError } from '@pn/core';
import { checkedRandom } from '@pn/core/internal';
import type { Field } from './field.js';

/** What differs between the Mersenne fields: the number type and the word size. */
interface Arithmetic<Element extends number | bigint>
  extends Omit<Field<Element>, 'negate' | 'invert' | 'dot' | 'sample' | 'decode'> {
  readonly zero: Element;
  /** The word at a byte offset, whole. */
  readWord(view: DataView, offset: number): Element;
  /** The low `bits` bits of a word. */
  truncate(word: Element): Element;
}

/** Completes the arithmetic modulo a prime 2^bits - 1 to a field, which trusts its arguments. */
export function mersenneField<Element extends number | bigint>(base: Arithmetic<Element>): Field<Element> {
  const { zero, readWord, truncate, ...operations } = base;
  const { add, subtract, multiply, bits, bytes, order } = operations;

  function words(data: Uint8Array): Element[] {
    if (data.length % bytes !== 0) {
      throw new PnError(
        'bad-input',
        `encoded elements take a multiple of ${bytes} bytes, not ${data.length}`,
      );
    }
    const view = new DataView(data.buffer, data.byteOffset, data.length);
    const read: Element[] = [];
    for (let offset = 0; offset < data.length; offset += bytes) read.push(readWord(view, offset));
    return read;
  }

  return {
    ...operations,
    negate: (a) => subtract(zero, a),
    invert(a) {
      // Fermat: a^(p - 2), and p - 2 = 2^bits - 3 is all ones but for bit 1.
      let power = a;
      for (let bit = bits - 2; bit >= 0; bit--) {
        power = multiply(power, power);
        if (bit !== 1) power = multiply(power, a);
      }
      return power;
    },
    dot(a, b) {
      let sum = zero;
      for (let i = 0; i < a.length; i++) sum = add(sum, multiply(a[i], b[i]));
      return sum;
    },
    sample(count, random) {
      const draw = checkedRandom(random);
      checkInteger('the count', count, 0, 2 ** 28);
      const elements: Element[] = [];
      while (elements.length < count) {
        for (const word of words(draw((count - elements.length) * bytes))) {
          if (truncate(word) !== order) elements.push(truncate(word));
        }
      }
      return elements;
    },
    decode: (data) => words(data).map(operations.fromInteger),
  };
}
