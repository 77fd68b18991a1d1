import { seededRandom } from '@pn/core';
import { field31, field61 } from '@pn/field';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

describe.each([
  { name: '2^31 - 1', field: field31, p: 2n ** 31n - 1n, cast: Number, widest: 2n ** 53n - 1n },
  { name: '2^61 - 1', field: field61, p: 2n ** 61n - 1n, cast: BigInt, widest: 2n ** 130n },
])('the field of $name', ({ field, p, cast, widest }) => {
  const element = fc.oneof(fc.bigInt(0n, p - 1n), fc.constantFrom(0n, 1n, p - 1n, p / 2n, p / 2n + 1n));
  const mod = (value) => cast(((value % p) + p) % p);

  test('agrees with integer arithmetic', () => {
    const law = fc.property(element, element, fc.bigInt(-widest, widest), (a, b, wide) => {
      expect(field.add(cast(a), cast(b))).toBe(mod(a + b));
      expect(field.subtract(cast(a), cast(b))).toBe(mod(a - b));
      expect(field.multiply(cast(a), cast(b))).toBe(mod(a * b));
      expect(field.negate(cast(a))).toBe(mod(-a));
      expect(field.dot([cast(a), cast(b)], [cast(b), cast(b)])).toBe(mod(a * b + b * b));
      expect(field.fromInteger(cast(wide))).toBe(mod(wide));
    });
    fc.assert(law, { numRuns: 2000 });
  });

  test('refuses what is no element, in every operation and every place', () => {
    const one = cast(1);
    const refusal = expect.objectContaining({ name: 'PnError', code: 'bad-input' });
    const otherType = cast === Number ? 1n : 1;
    const noIntegers = [otherType, 0.5, Number.NaN, 2 ** 53, '1', null, undefined];
    for (const wrong of [cast(-1), cast(p), cast(2n * p + 3n), ...noIntegers]) {
      for (const name of ['add', 'subtract', 'multiply']) {
        expect(() => field[name](wrong, one)).toThrow(refusal);
        expect(() => field[name](one, wrong)).toThrow(refusal);
      }
      for (const name of ['negate', 'invert', 'toSigned', 'encode', 'decode'])
        expect(() => field[name](wrong)).toThrow(refusal);
      expect(() => field.dot([wrong], [one])).toThrow(refusal);
      expect(() => field.dot([one], [wrong])).toThrow(refusal);
      expect(() => field.encode([one, wrong])).toThrow(refusal);
    }
    for (const wrong of noIntegers) expect(() => field.fromInteger(wrong)).toThrow(refusal);
    expect(() => field.sample(1, Math.random)).toThrow(refusal);
  });

  test('inverts every element, and 0 to 0', () => {
    fc.assert(
      fc.property(element, (a) => {
        expect(field.multiply(cast(a), field.invert(cast(a)))).toBe(cast(a === 0n ? 0 : 1));
      }),
    );
    expect(field.invert(cast(0))).toBe(cast(0));
  });

  test('gives back every integer within half the order', () => {
    fc.assert(
      fc.property(fc.bigInt(-(p / 2n), p / 2n), (a) => {
        expect(field.toSigned(field.fromInteger(cast(a)))).toBe(cast(a));
      }),
    );
  });

  test('decodes what it encoded, and any other words to elements', () => {
    fc.assert(
      fc.property(
        fc.array(element.map(cast)),
        fc.uint8Array({ minLength: 17, maxLength: 17 }),
        (all, junk) => {
          expect(field.decode(field.encode(all))).toEqual(all);
          for (const a of field.decode(junk.subarray(1))) expect(a >= 0 && a < p).toBe(true);
        },
      ),
    );
    expect(() => field.decode(new Uint8Array(3))).toThrow(/multiple of/);
  });

  test('samples every bit evenly, and draws again on the one word that would bias it', () => {
    const drawn = field.sample(4000, seededRandom(1)).map(BigInt);
    for (let bit = 0n; bit < field.bits; bit++) {
      expect(Math.abs(drawn.filter((a) => (a >> bit) & 1n).length - 2000)).toBeLessThan(160);
    }
    const fills = [0xff, 0x01];
    const [second] = field.sample(1, (length) => new Uint8Array(length).fill(fills.shift()));
    expect(field.encode([second])).toEqual(new Uint8Array(field.bytes).fill(1));
  });
});
