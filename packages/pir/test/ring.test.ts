import { seededRandom } from '@pn/core';
import { type RecordSource, ringPir } from '@pn/pir';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { gridOf } from '../dist/ring/grid.js';
import { Ring } from '../dist/ring/ring.js';
import { expectRefusal, parties, randomDatabase, recordAt } from './parties.js';

describe('ring PIR', () => {
  const shape = { records: 41, recordBytes: 2816 };
  const database = randomDatabase(shape);

  it('reaches every row and column of a grid that is not full', () => {
    const { rows, columns } = gridOf(shape);
    expect(rows * columns).toBeGreaterThan(shape.records);
    const { client, server } = parties(ringPir, [shape]);
    for (let index = 0; index < shape.records; index++) {
      const query = client.query(shape, index);
      expect(query.decode(server.answer(shape, query.bytes, database))).toEqual(
        recordAt(database, shape, index),
      );
    }
  });

  it('cuts a database beyond the largest grid into shards, and reads it in small runs', () => {
    const huge = { records: 2 * 128 ** 2 + 5, recordBytes: 1400 };
    expect(gridOf(huge).shards).toBe(2);
    let longestRun = 0;
    const numbered: RecordSource = (first, count, target) => {
      longestRun = Math.max(longestRun, target.length);
      const view = new DataView(target.buffer, target.byteOffset);
      for (let i = 0; i < count; i++) view.setUint32(i * huge.recordBytes, first + i);
    };
    const { client, server } = parties(ringPir, [huge]);
    const { rows, columns } = gridOf(huge);
    for (const index of [2 * rows * columns - 1, 2 * rows * columns, huge.records - 1]) {
      const query = client.query(huge, index);
      const record = query.decode(server.answer(huge, query.bytes, numbered));
      expect(new DataView(record.buffer).getUint32(0)).toBe(index);
    }
    expect(longestRun).toBeLessThanOrEqual(65_536);
  });

  it('fetches a record that is larger than a run', () => {
    const tall = { records: 5, recordBytes: 70_001 };
    const records = randomDatabase(tall);
    const { client, server } = parties(ringPir, [tall]);
    const query = client.query(tall, 3);
    expect(query.decode(server.answer(tall, query.bytes, records))).toEqual(recordAt(records, tall, 3));
  });

  it('finds every block a place, within the sides whose noise is measured', () => {
    const shapes = fc.record({
      records: fc.oneof(fc.integer({ min: 1, max: 40_000 }), fc.integer({ min: 1, max: 10_000_000 })),
      recordBytes: fc.integer({ min: 1, max: 20_000 }),
    });
    fc.assert(
      fc.property(shapes, (shape) => {
        const { rows, columns, shards, blocks } = gridOf(shape);
        expect(Math.max(rows, columns)).toBeLessThanOrEqual(128);
        expect(rows * columns * shards).toBeGreaterThanOrEqual(blocks);
      }),
    );
  });

  it('costs under 37 kB a fetch and 700 kB of keys, up to the largest grid', () => {
    const largest = { records: 128 ** 2, recordBytes: 2816 };
    expect(ringPir.queryBytes(largest) + ringPir.answerBytes(largest)).toBeLessThan(37_000);
    expect(ringPir.publicKeyBytes([shape, largest])).toBeLessThan(700_000);
  });

  it('refuses a shape whose answer would not fit in memory', () => {
    expectRefusal('bad-input', /1 GiB/, () => ringPir.answerBytes({ records: 2 ** 31, recordBytes: 2816 }));
  });

  it('answers any keys and query of the right length', () => {
    const random = seededRandom('junk');
    const server = ringPir.createServer([shape], random(ringPir.publicKeyBytes([shape])));
    const answer = server.answer(shape, random(ringPir.queryBytes(shape)), database);
    expect(answer).toHaveLength(ringPir.answerBytes(shape));
  });
});

describe('ring servers that share a thread', () => {
  const shapes = [
    { records: 9, recordBytes: 1001 },
    { records: 200, recordBytes: 2816 },
  ];
  const [small, large] = shapes.map((shape) => {
    const { client, server } = parties(ringPir, [shape], shape.records);
    const query = client.query(shape, 8);
    const database = randomDatabase(shape);
    const answer = (source: RecordSource | Uint8Array = database) =>
      server.answer(shape, query.bytes, source);
    return { query, answer, record: recordAt(database, shape, 8) };
  });

  it('leave no trace in each other’s answers', () => {
    const before = small.answer();
    expect(large.query.decode(large.answer())).toEqual(large.record);
    expect(small.answer()).toEqual(before);
    expect(small.query.decode(before)).toEqual(small.record);
  });

  it('read nothing from the scratch memory that they did not write', () => {
    const shape = { records: 11, recordBytes: 2816 + 1001 };
    const client = ringPir.createClient([shape], seededRandom('scratch'));
    const query = client.query(shape, 10);
    const database = randomDatabase(shape);
    const staticBytes = new Ring().kernel.firstFreeByte();
    const soil = (byte: number) => {
      let memory: Uint8Array = new Uint8Array();
      large.answer((_first, _count, target) => {
        memory = new Uint8Array(target.buffer);
      });
      expect(memory.length).toBeGreaterThan(ringPir.publicKeyBytes([shape]));
      memory.fill(byte, staticBytes);
    };
    // As doubles, bytes of 255 are NaN, which spreads through any arithmetic that touches it.
    const [clean, soiled] = [0, 255].map((byte) => {
      soil(byte);
      const server = ringPir.createServer([shape], client.publicKeys);
      soil(byte);
      return server.answer(shape, query.bytes, database);
    });
    expect(soiled).toEqual(clean);
    expect(query.decode(soiled)).toEqual(recordAt(database, shape, 10));
  });

  it('hand a record source none of the earlier records', () => {
    large.answer();
    expect(large.query.decode(large.answer(() => {}))).toEqual(new Uint8Array(2816));
  });

  it('refuse to run inside one another, and work again afterwards', () => {
    expectRefusal('bad-input', /record source/, () => large.answer(() => small.answer()));
    for (const { query, answer, record } of [small, large]) expect(query.decode(answer())).toEqual(record);
  });
});
