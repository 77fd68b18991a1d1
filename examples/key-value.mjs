// Looks keys up in a server's table. The server learns neither the key nor whether it was there.
//
//     node key-value.mjs [key]...
//
// PIR fetches by number, so each key goes into the bucket that its hash names, and all buckets are padded to one size.
// The client fetches its key's bucket and searches that. It sees the bucket's other entries too, and nothing proves that a value is true.
import { ByteReader, ByteWriter, labelledHash, PnError } from '@pn/core';
import { ringPir } from '@pn/pir';

const hash = labelledHash('example/key-value/v1');

function bucketOf(key, buckets) {
  const digest = hash(new TextEncoder().encode(key));
  return new DataView(digest.buffer, digest.byteOffset).getUint32(0, true) % buckets;
}

/** The server's side. Only `shape` is public. */
function createTable(entries) {
  const buckets = Array.from({ length: Math.max(1, Math.ceil(entries.size / 8)) }, () => []);
  for (const entry of entries) buckets[bucketOf(entry[0], buckets.length)].push(entry);
  const records = buckets.map((bucket) => {
    const writer = new ByteWriter().varint(bucket.length);
    for (const [key, value] of bucket) writer.text(key).text(value);
    return writer.finish();
  });
  const recordBytes = records.reduce((most, record) => Math.max(most, record.length), 0);
  const database = new Uint8Array(records.length * recordBytes);
  for (const [i, record] of records.entries()) database.set(record, i * recordBytes);
  const shape = { records: records.length, recordBytes };
  return {
    shape,
    connect(publicKeys) {
      const server = ringPir.createServer([shape], publicKeys);
      return (query) => server.answer(shape, query, database);
    },
  };
}

/** The value of a key in its bucket. It is undefined if the key is absent, or if the server has spoilt the bucket. */
function valueIn(record, key) {
  const bucket = new ByteReader(record, 'the bucket');
  try {
    const entries = Array.from({ length: bucket.varint(record.length) }, () => [
      bucket.text(),
      bucket.text(),
    ]);
    return new Map(entries).get(key);
  } catch (error) {
    if (error instanceof PnError) return undefined;
    throw error;
  }
}

/**
 * The client's side. An absent key costs one query like any other. A server can spoil some buckets, or make them slow to
 * read, and watch what follows. So every query is made before any answer is read, and none is made again.
 */
function lookUp({ shape, connect }, keys) {
  const client = ringPir.createClient([shape]);
  const queries = keys.map((key) => client.query(shape, bucketOf(key, shape.records)));
  const ask = connect(client.publicKeys);
  const answers = queries.map((query) => ask(query.bytes));
  return keys.map((key, i) => valueIn(queries[i].decode(answers[i]), key));
}

const extensions = new Map([
  ['Ada', '1815'],
  ['Émile', '1858'],
  ...Array.from({ length: 10_000 }, (_, i) => [`room ${i}`, String(20_000 + i)]),
]);

const asked = process.argv.slice(2);
const keys = asked.length > 0 ? asked : ['Ada', 'Émile', 'room 4711', 'Grace'];
for (const [i, value] of lookUp(createTable(extensions), keys).entries())
  console.log(`${keys[i]}: ${value ?? 'not found'}`);
