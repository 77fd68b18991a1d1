import { createHash } from 'node:crypto';
import {
  ByteReader,
  ByteWriter,
  concatBytes,
  equalBytes,
  labelledHash,
  PnError,
  packFile,
  printable,
  seededRandom,
  systemRandom,
  toBits,
  toExactBits,
  toHex,
  unpackFile,
  xorBytes,
} from '@pn/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const bytes = fc.uint8Array({ maxLength: 300 });
const format = { name: 'sample', magic: 'SAMPLE', version: 2 };

test('a reader gets back what a writer wrote', () => {
  const values = [fc.nat(255), fc.nat(), fc.double(), fc.maxSafeNat(), fc.string({ unit: 'binary' }), bytes];
  fc.assert(
    fc.property(...values, (byte, word, real, big, text, tail) => {
      const written = new ByteWriter().u8(byte).u32(word).f64(real).varint(big).text(text).bytes(tail);
      const reader = new ByteReader(written.finish(), 'the sample');
      const read = [reader.u8(), reader.u32(), reader.f64(), reader.varint(), reader.text()];
      expect([...read, reader.bytes(tail.length)]).toEqual([byte, word, real, big, text, tail]);
      reader.end();
    }),
  );
});

test('whatever a reader accepts has only one encoding', () => {
  const law = fc.property(fc.uint8Array({ maxLength: 12 }), (input) => {
    const reader = new ByteReader(input, 'the sample');
    let value;
    try {
      value = reader.varint();
    } catch (error) {
      return error instanceof PnError;
    }
    expect(new ByteWriter().varint(value).bytes(reader.bytes(reader.remaining)).finish()).toEqual(input);
  });
  fc.assert(law, { numRuns: 1000 });
});

test('a file opens whole or not at all', () => {
  fc.assert(
    fc.property(bytes, fc.nat(), fc.integer({ min: 1, max: 255 }), (payload, at, flip) => {
      const file = packFile(format, payload);
      expect(unpackFile(format, file)).toEqual({ version: 2, payload });
      expect(toHex(file.slice(-32))).toBe(createHash('sha256').update(file.slice(0, -32)).digest('hex'));
      expect(() => unpackFile(format, file.subarray(0, at % file.length))).toThrow(PnError);
      file[at % file.length] ^= flip;
      expect(() => unpackFile(format, file)).toThrow(/damaged|not a sample/);
    }),
  );
});

test('a newer file says that it is newer', () => {
  const file = packFile({ ...format, version: 3 }, new Uint8Array());
  expect(() => unpackFile(format, file)).toThrow(/version 3 .* upgrade/);
});

test('a hash depends on its label, its context and where its parts are cut', () => {
  fc.assert(
    fc.property(bytes, bytes, (a, b) => {
      const digests = [
        labelledHash('one')(a, b),
        labelledHash('two')(a, b),
        labelledHash('one', Uint8Array.of(0))(a, b),
        labelledHash('one')(concatBytes([a, b])),
        labelledHash('one')(a, b, 0),
        labelledHash('one')(a, b, new Uint8Array()),
      ];
      expect(new Set(digests.map(toHex)).size).toBe(digests.length);
      expect(labelledHash('one')(a, b)).toEqual(digests[0]);
    }),
  );
});

test('bits and exclusive or follow integer arithmetic', () => {
  fc.assert(
    fc.property(fc.maxSafeNat(), bytes, (value, a) => {
      expect(Number.parseInt(toBits(value, 53).reverse().join(''), 2)).toBe(value);
      expect(toBits(BigInt(value), 53)).toEqual(toBits(value, 53));
      const pad = seededRandom(value)(a.length);
      expect(equalBytes(xorBytes(xorBytes(a, pad), pad), a)).toBe(true);
    }),
  );
});

test('seeded randomness repeats by seed and never by call; the system fills any length', () => {
  const first = seededRandom(7);
  const second = seededRandom(7);
  expect(first(40)).toEqual(second(40));
  expect(first(40)).not.toEqual(seededRandom(7)(40));
  expect(new Set(systemRandom(200_000).subarray(-10_000)).size).toBe(256);
});

test('printable text holds no control character, and keeps the rest', () => {
  fc.assert(fc.property(fc.string({ unit: 'binary' }), (text) => !/\p{Cc}/u.test(printable(text))));
  expect(printable('Götaplatsen\u001b[2J\n東')).toBe('Götaplatsen [2J 東');
});

test('toExactBits gives the bits of what fits, and refuses all else', () => {
  const law = fc.property(fc.bigInt(-9n, 2n ** 66n), fc.nat(66), (value, count) => {
    if (value < 0n || value >= 2n ** BigInt(count)) expect(() => toExactBits(value, count)).toThrow(PnError);
    else expect(toExactBits(value, count).reduceRight((sum, bit) => 2n * sum + BigInt(bit), 0n)).toBe(value);
  });
  fc.assert(law);
  for (const value of [5_000_000_000, -1, 0.5, Number.NaN, '7', undefined])
    expect(() => toExactBits(value, 32)).toThrow(PnError);
});
