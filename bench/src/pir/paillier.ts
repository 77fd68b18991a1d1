import { systemRandom, toHex } from '@pn/core';
import { paillierPir } from '@pn/pir/paillier';
import { PublicKey } from 'paillier-bigint';
import { timed } from '../timing.js';
import { checkFetched } from './check.js';

/** The cost of fetching one record of one plaintext on one core, in processor time. */
export interface PaillierFigures {
  readonly bits: number;
  readonly records: number;
  readonly queryBytes: number;
  readonly answerBytes: number;
  readonly createClientMs: number;
  readonly queryMs: number;
  readonly answerMs: number;
  readonly decodeMs: number;
  /** One exponentiation by paillier-bigint, with a record as the exponent: the median of a sample. */
  readonly exponentiationMs: number;
  /** One such exponentiation a record, over the whole answer. The baseline is spared the later two dimensions. */
  readonly speedup: number;
}

const SAMPLE = 15;

const toBigInt = (bytes: Uint8Array) => BigInt(`0x${toHex(bytes)}`);

/** Paillier PIR's multi-exponentiation beside one exponentiation a record. The defaults take about 20 seconds. */
export function benchPaillier({ bits = 3072, records = 1000 } = {}): PaillierFigures {
  const scheme = paillierPir({ bits });
  const shape = { records, recordBytes: scheme.plaintextBytes };
  const database = systemRandom(records * shape.recordBytes);
  const client = timed(1, () => scheme.createClient([shape]));
  const server = scheme.createServer([shape], client.result.publicKeys);
  const query = timed(1, () => client.result.query(shape, records - 1));
  const answer = timed(1, () => server.answer(shape, query.result.bytes, database));
  const record = timed(1, () => query.result.decode(answer.result));
  checkFetched('Paillier PIR', record.result, database.subarray(-shape.recordBytes));

  const n = toBigInt(client.result.publicKeys);
  const peer = new PublicKey(n, n + 1n);
  const selector = toBigInt(query.result.bytes.subarray(0, bits / 4));
  const exponentiation = timed(SAMPLE, () =>
    peer.multiply(selector, toBigInt(systemRandom(shape.recordBytes))),
  );
  return {
    bits,
    records,
    queryBytes: query.result.bytes.length,
    answerBytes: answer.result.length,
    createClientMs: client.ms,
    queryMs: query.ms,
    answerMs: answer.ms,
    decodeMs: record.ms,
    exponentiationMs: exponentiation.ms,
    speedup: (records * exponentiation.ms) / answer.ms,
  };
}
