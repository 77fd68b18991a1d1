import { ringPir } from '@pn/pir';

/**
 * Stands in for ring PIR and sends the index in the clear, for laws that run many trips and hold whatever the PIR hides.
 * It makes a small trip several times cheaper.
 */
export const clearPir = {
  name: ringPir.name,
  plaintextBytes: ringPir.plaintextBytes,
  publicKeyBytes: () => 1,
  queryBytes: () => 4,
  answerBytes: ({ recordBytes }) => recordBytes,
  createClient: () => ({
    publicKeys: new Uint8Array(1),
    query: (_shape, index) => ({
      bytes: new Uint8Array(Uint32Array.of(index).buffer),
      decode: (answer) => answer.slice(),
    }),
  }),
  createServer: () => ({
    answer({ records, recordBytes }, query, database) {
      const all = new Uint8Array(records * recordBytes);
      if (typeof database === 'function') database(0, records, all);
      else all.set(database);
      const index = Buffer.from(query).readUInt32LE();
      return all.slice(index * recordBytes, (index + 1) * recordBytes);
    },
  }),
};
