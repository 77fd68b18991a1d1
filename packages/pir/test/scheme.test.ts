import { concatBytes, labelledHash, seededRandom, toHex } from '@pn/core';
import { type PirScheme, type RecordSource, ringPir, type Shape } from '@pn/pir';
import { paillierPir } from '@pn/pir/paillier';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { expectRefusal, parties, randomDatabase, recordAt } from './parties.js';

const cases: [PirScheme, { runs: number; records: number; transcript: string }][] = [
  [ringPir, { runs: 40, records: 300, transcript: '6f3822a954dae3827006771089fa11de' }],
  [paillierPir({ bits: 1024 }), { runs: 5, records: 40, transcript: '9783a487a79fc5fcccc51533a6b10ddd' }],
];

for (const [scheme, limits] of cases) {
  describe(`${scheme.name} PIR`, () => {
    const { plaintextBytes } = scheme;
    const small = { records: 23, recordBytes: 40 };
    const wide = { records: 3, recordBytes: plaintextBytes + 1 };
    const database = randomDatabase(small);
    const { client, server } = parties(scheme, [small, wide]);
    const query = client.query(small, 22);

    it('fetches any record of any shape, in messages of the stated sizes', () => {
      const recordBytes = fc.oneof(
        fc.integer({ min: 1, max: 2 * plaintextBytes + 1 }),
        fc.constantFrom(1, plaintextBytes, 2 * plaintextBytes),
      );
      const shapes = fc.record({ records: fc.integer({ min: 1, max: limits.records }), recordBytes });
      const fetches = fc.property(shapes, fc.nat(), (shape, seed) => {
        const { client, server } = parties(scheme, [shape], seed);
        const database = randomDatabase(shape, seed);
        const query = client.query(shape, seed % shape.records);
        const answer = server.answer(shape, query.bytes, database);
        expect(query.decode(answer)).toEqual(recordAt(database, shape, seed % shape.records));
        expect(client.publicKeys).toHaveLength(scheme.publicKeyBytes([shape]));
        expect(query.bytes).toHaveLength(scheme.queryBytes(shape));
        expect(answer).toHaveLength(scheme.answerBytes(shape));
      });
      fc.assert(fetches, { numRuns: limits.runs });
    });

    it('fetches the only byte of the smallest database', () => {
      const shape = { records: 1, recordBytes: 1 };
      const { client, server } = parties(scheme, [shape]);
      const query = client.query(shape, 0);
      expect(query.decode(server.answer(shape, query.bytes, Uint8Array.of(7)))).toEqual(Uint8Array.of(7));
    });

    it('serves a second shape under the same keys', () => {
      const records = randomDatabase(wide);
      const query = client.query({ ...wide }, 1);
      expect(query.decode(server.answer({ ...wide }, query.bytes, records))).toEqual(
        recordAt(records, wide, 1),
      );
    });

    it('answers one query again over other records, all zeros and all ones among them', () => {
      for (const fresh of [randomDatabase(small, 1), database.map(() => 0), database.map(() => 255)]) {
        expect(query.decode(server.answer(small, query.bytes, fresh))).toEqual(recordAt(fresh, small, 22));
      }
    });

    it('asks a record source for each record once, in order, and answers as for an array', () => {
      let next = 0;
      const source: RecordSource = (first, count, target) => {
        expect([first, target]).toEqual([next, new Uint8Array(count * small.recordBytes)]);
        next += count;
        target.set(database.subarray(first * small.recordBytes, next * small.recordBytes));
      };
      expect(server.answer(small, query.bytes, source)).toEqual(server.answer(small, query.bytes, database));
      expect(next).toBe(small.records);
    });

    it('refuses a record source that would write later', () => {
      expectRefusal('bad-input', /synchronous/, () => server.answer(small, query.bytes, async () => {}));
    });

    it('refuses a record source that returns its records, but not one that also writes them', () => {
      const recordsOf = (first, count) =>
        database.slice(first * small.recordBytes, (first + count) * small.recordBytes);
      for (const source of [recordsOf, (first, count) => [recordsOf(first, count)]])
        expectRefusal('bad-input', /not return them/, () => server.answer(small, query.bytes, source));
      const both = (first, count, target) => {
        target.set(recordsOf(first, count));
        return recordsOf(first, count);
      };
      expect(query.decode(server.answer(small, query.bytes, both))).toEqual(recordAt(database, small, 22));
    });

    it('refuses text, arrays and wider numbers in place of bytes, even of the right length', () => {
      const answer = new Uint8Array(scheme.answerBytes(small));
      for (const spoil of [
        ({ length }) => '1'.repeat(length),
        (bytes) => [...bytes],
        (bytes) => Int32Array.from(bytes),
      ])
        for (const call of [
          () => scheme.createServer([small, wide], spoil(client.publicKeys)),
          () => server.answer(small, spoil(query.bytes), database),
          () => server.answer(small, query.bytes, spoil(database)),
          () => query.decode(spoil(answer)),
        ])
          expectRefusal('bad-input', /Uint8Array/, call);
    });

    it('refuses a missing shape, and a generator that gives no bytes', () => {
      expectRefusal('bad-input', /shape/, () => scheme.answerBytes(undefined));
      expectRefusal('bad-input', /shape/, () => client.query(null, 0));
      expectRefusal('bad-input', /random/, () => scheme.createClient([small], Math.random));
    });

    it('takes messages that lie at odd offsets in larger frames', () => {
      const framed = (bytes: Uint8Array) =>
        Buffer.concat([Uint8Array.of(9), bytes, bytes]).subarray(1, -bytes.length);
      const server = scheme.createServer([small, wide], framed(client.publicKeys));
      const answer = server.answer(small, framed(query.bytes), framed(database));
      expect(query.decode(framed(answer))).toEqual(recordAt(database, small, 22));
    });

    it('charges the same for any record up to a plaintext, and more beyond', () => {
      const cost = (recordBytes: number) => scheme.answerBytes({ records: 100, recordBytes });
      expect(cost(plaintextBytes)).toBe(cost(1));
      expect(cost(plaintextBytes + 1)).toBe(2 * cost(1));
    });

    it('never sends the same bytes twice for one index', () => {
      const again = client.query(small, 22).bytes;
      expect(again.filter((byte, i) => byte === query.bytes[i]).length).toBeLessThan(again.length / 50);
    });

    it('draws the same randomness whatever the index', () => {
      const random = vi.fn(seededRandom('draws'));
      const client = scheme.createClient([small], random);
      const [first, last] = [0, 22].map((index) => {
        random.mockClear();
        client.query(small, index);
        return [...random.mock.calls];
      });
      expect(first).not.toEqual([]);
      expect(last).toEqual(first);
    });

    it('decodes any bytes of the right length to a record', () => {
      const noise = seededRandom('noise')(scheme.answerBytes(small));
      for (const answer of [noise, noise.map(() => 0), noise.map(() => 255)]) {
        expect(query.decode(answer)).toHaveLength(small.recordBytes);
      }
    });

    it('keeps its wire format', () => {
      const transcript = [client.publicKeys, query.bytes, server.answer(small, query.bytes, database)];
      expect(toHex(labelledHash('transcript')(...transcript).subarray(0, 16))).toBe(limits.transcript);
    });

    it('refuses messages of the wrong length before reading any record', () => {
      const source = vi.fn();
      const answer = new Uint8Array(scheme.answerBytes(small));
      const longer = (bytes: Uint8Array) => concatBytes([bytes, Uint8Array.of(1)]);
      for (const damage of [longer, (bytes: Uint8Array) => bytes.subarray(1), () => new Uint8Array()]) {
        expectRefusal('bad-message', /key/, () =>
          scheme.createServer([small, wide], damage(client.publicKeys)),
        );
        expectRefusal('bad-message', /query/, () => server.answer(small, damage(query.bytes), source));
        expectRefusal('bad-message', /answer/, () => query.decode(damage(answer)));
      }
      expect(source).not.toHaveBeenCalled();
    });

    it('refuses a bad shape wherever one is taken', () => {
      const bad: Shape[] = [0, -1, 1.5, Number.NaN, 2 ** 32].flatMap((value) => [
        { ...small, records: value },
        { ...small, recordBytes: value },
      ]);
      for (const shape of bad) {
        expectRefusal('bad-input', /record/, () => scheme.publicKeyBytes([shape]));
        expectRefusal('bad-input', /record/, () => scheme.queryBytes(shape));
        expectRefusal('bad-input', /record/, () => scheme.answerBytes(shape));
        expectRefusal('bad-input', /record/, () => scheme.createClient([shape]));
        expectRefusal('bad-input', /record/, () => scheme.createServer([shape], client.publicKeys));
      }
      expectRefusal('bad-input', /at least one shape/, () => scheme.createClient([]));
    });

    it('refuses an unlisted shape, an index out of range and a database of the wrong size', () => {
      const other = { ...small, records: 24 };
      expectRefusal('bad-input', /shape/, () => client.query(other, 0));
      expectRefusal('bad-input', /shape/, () => server.answer(other, query.bytes, randomDatabase(other)));
      for (const index of [-1, 23, 0.5])
        expectRefusal('bad-input', /index/, () => client.query(small, index));
      expectRefusal('bad-input', /database/, () => server.answer(small, query.bytes, database.subarray(1)));
    });
  });
}
