import { seededRandom } from '@pn/core';
import { ringPir } from '@pn/pir';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const recordOf = ({ recordBytes }, index) => seededRandom(`record ${index % 7}`)(recordBytes);

function fetchInShares(shape, index, ownerOf) {
  const client = ringPir.createClient([shape], seededRandom('keys'));
  const query = client.query(shape, index);
  const split = ringPir.createServer([shape], client.publicKeys).split(shape);
  const records = Array.from({ length: 7 }, (_, each) => recordOf(shape, each));
  let read = 0;
  const source = (first, count, target) => {
    for (let i = 0; i < count; i++) target.set(records[(first + i) % 7], i * shape.recordBytes);
    read += count;
  };
  const parts = Array.from({ length: split.parts }, (_, part) => part).reverse();
  const takenBy = (owner) => parts.filter((part) => ownerOf(part) === owner);
  const shares = [...new Set(parts.map((part) => ownerOf(part)))].map((owner) =>
    split.share(query.bytes, source, takenBy(owner)),
  );
  return { record: query.decode(split.join(shares)), read };
}

test('however the parts of an answer are dealt, the shares join to the record, and each record is read once', () => {
  const shapes = fc.record({
    records: fc.integer({ min: 1, max: 90 }),
    recordBytes: fc.integer({ min: 1, max: 7000 }),
  });
  const law = fc.property(shapes, fc.nat(), fc.func(fc.nat(2)), (shape, pick, ownerOf) => {
    const index = pick % shape.records;
    expect(fetchInShares(shape, index, ownerOf)).toEqual({
      record: recordOf(shape, index),
      read: shape.records,
    });
  });
  fc.assert(law, { numRuns: 15 });
});

test('so they do over two shards', () => {
  const shape = { records: 16_400, recordBytes: 2816 };
  const { record, read } = fetchInShares(shape, 16_399, (part) => part % 2);
  expect([record, read]).toEqual([recordOf(shape, 16_399), shape.records]);
});

test('a part that does not exist, is missing or is doubled, or a share of another shape, is refused', () => {
  const shape = { records: 4, recordBytes: 8 };
  const client = ringPir.createClient([shape]);
  const { share, join } = ringPir.createServer([shape], client.publicKeys).split(shape);
  const { bytes } = client.query(shape, 0);
  expect(() => share(bytes, new Uint8Array(32), [1])).toThrow(/a part of an answer/);
  expect(() => share(bytes, new Uint8Array(32), 0)).toThrow(/iterable/);
  const [none, whole] = [[], [0]].map((parts) => share(bytes, new Uint8Array(32), parts));
  expect(() => join([none])).toThrow(/part 0 of the answer 0 times/);
  expect(() => join([whole, whole])).toThrow(/2 times/);
  expect(() => join([])).toThrow(/at least one share/);
  expect(() => join([new Float64Array(3)])).toThrow(/a share of an answer/);
});
