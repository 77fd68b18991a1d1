import type { Random } from '@pn/core';

/** The public outline of a database. Shapes are compared by value. */
export interface Shape {
  readonly records: number;
  readonly recordBytes: number;
}

/**
 * Writes records `first` to `first + count − 1`, end to end, into `target`, which is exactly that long and arrives
 * zeroed. It must not keep `target` or call into a PIR server. An answer asks for each record once, in order, in runs
 * of at most 64 KiB (or one record, if that is more).
 */
export type RecordSource = (first: number, count: number, target: Uint8Array) => void;

/** All the records end to end, or a function that makes them as they are needed. */
export type Database = Uint8Array | RecordSource;

/** One request for one record. */
export interface PirQuery {
  /** What the server gets. It hides the index. */
  readonly bytes: Uint8Array;
  /**
   * The record in an answer to this query. It may be called for many answers. A wrong length is a `bad-message`;
   * any bytes of the right length give some record, so that a server learns nothing from a failure.
   */
  decode(answer: Uint8Array): Uint8Array;
}

/** The party that holds the secret key. */
export interface PirClient {
  /** What the server needs, once, to answer this client on any of its shapes. */
  readonly publicKeys: Uint8Array;
  /** A freshly encrypted request for record `index` of one of the client's shapes. */
  query(shape: Shape, index: number): PirQuery;
}

/** The party that holds the records. It keeps one client's public keys, and nothing of any query or database. */
export interface PirServer {
  /** Answers a query, which may be answered again over other records. A malformed one is a `bad-message`. */
  answer(shape: Shape, query: Uint8Array, database: Database): Uint8Array;
  /** Cuts the work of an answer into parts, for servers of the same keys on several threads. Only the ring scheme has it. */
  split?(shape: Shape): SplitAnswer;
}

/** One answer as the work of several servers. Each part must be taken by exactly one of them. */
export interface SplitAnswer {
  readonly parts: number;
  /** Works through the parts that `taken` gives, one at a time, and reads only their records. */
  share(query: Uint8Array, database: Database, taken: Iterable<number>): Float64Array;
  /** The answer. Its bytes may differ from those of `answer` by a rounding, and it decodes to the same record. */
  join(shares: readonly Float64Array[]): Uint8Array;
}

/** Single-server private information retrieval. Every size is an exact function of the shapes. */
export interface PirScheme {
  readonly name: string;
  /** The largest record that costs no more to fetch than a smaller one. */
  readonly plaintextBytes: number;
  publicKeyBytes(shapes: readonly Shape[]): number;
  queryBytes(shape: Shape): number;
  answerBytes(shape: Shape): number;
  /** Draws one set of keys for all of `shapes`. `random` defaults to the system's generator. */
  createClient(shapes: readonly Shape[], random?: Random): PirClient;
  /** `shapes` are those that the client was created with. Malformed keys are a `bad-message`. */
  createServer(shapes: readonly Shape[], publicKeys: Uint8Array): PirServer;
}
