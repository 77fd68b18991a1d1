import { systemRandom } from '@pn/core';
import { ringPir, type Shape } from '@pn/pir';
import { median, timed } from '../timing.js';
import { checkFetched } from './check.js';
import { sealFirstDimension } from './seal.js';

/** The cost of fetching one record on one core. Times are medians, in processor time. */
export interface RingFigures extends Shape {
  readonly publicKeyBytes: number;
  readonly queryBytes: number;
  readonly answerBytes: number;
  readonly createClientMs: number;
  readonly createServerMs: number;
  readonly queryMs: number;
  readonly answerMs: number;
  readonly decodeMs: number;
}

export interface PirFigures {
  /** Ring PIR's whole answer, query expansion and both dimensions included. */
  readonly ring: RingFigures;
  /** node-seal on the same bytes, for the first dimension alone. */
  readonly sealMs: number;
  /** A lower bound, since node-seal is spared the rest of an answer. */
  readonly speedup: number;
}

/** Times each step of ring PIR on a random database. A server keeps nothing of one, so every run starts afresh. */
function benchRing(shape: Shape, runs = 21): RingFigures {
  const database = systemRandom(shape.records * shape.recordBytes);
  const client = timed(runs, () => ringPir.createClient([shape]));
  const server = timed(runs, () => ringPir.createServer([shape], client.result.publicKeys));
  const query = timed(runs, () => client.result.query(shape, shape.records - 1));
  const answer = timed(runs, () => server.result.answer(shape, query.result.bytes, database));
  const record = timed(runs, () => query.result.decode(answer.result));
  checkFetched('ring PIR', record.result, database.subarray(-shape.recordBytes));
  return {
    ...shape,
    publicKeyBytes: client.result.publicKeys.length,
    queryBytes: query.result.bytes.length,
    answerBytes: answer.result.length,
    createClientMs: client.ms,
    createServerMs: server.ms,
    queryMs: query.ms,
    answerMs: answer.ms,
    decodeMs: record.ms,
  };
}

/** Ring PIR beside node-seal, by default on 2.3 MB. They take turns, so that other load weighs on both alike. */
export async function benchPir(shape: Shape = { records: 7475, recordBytes: 304 }): Promise<PirFigures> {
  const ring = benchRing(shape);
  const database = systemRandom(shape.records * shape.recordBytes);
  const client = ringPir.createClient([shape]);
  const server = ringPir.createServer([shape], client.publicKeys);
  const query = client.query(shape, 0).bytes;
  const sealAnswer = await sealFirstDimension(database);
  const turns = Array.from({ length: 11 }, () => ({
    sealMs: timed(1, sealAnswer).ms,
    ringMs: timed(9, () => server.answer(shape, query, database)).ms,
  }));
  const sealMs = median(turns.map((turn) => turn.sealMs));
  const answerMs = median(turns.map((turn) => turn.ringMs));
  return { ring: { ...ring, answerMs }, sealMs, speedup: sealMs / answerMs };
}
