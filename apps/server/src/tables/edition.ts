import { type ByteReader, type ByteWriter, equalBytes, PnError } from '@pn/core';
import type { StateGraph, TurnPenalty } from '@pn/graph';
import type { Tables } from '@pn/protocol';

/** The most spare rounds and spare columns. */
export const MAX_SPARE = { rounds: 1000, columns: 64 } as const;

const MAX_WORD = 2 ** 32 - 1;
const HASH_BYTES = 32;

/** What holds for the turns of `hub` on top of their public costs. */
export interface StoredTurns {
  readonly penalties: readonly TurnPenalty[];
  /** The map's conditions that close a street or ban a turn, at the time for which the tables are made. */
  readonly closed: readonly string[];
}

/** Four a state: the costs that the routes minimise, and the tenths of a second that each exit takes. */
export interface Costs {
  readonly weights: Float64Array;
  readonly exitTimes: Float64Array;
  /** Only `hub` heeds and stores them. */
  readonly turns?: StoredTurns;
}

/** What is remembered of a file or a feed, so that the next version of it can be judged. */
export interface SourceRecord {
  /** A hash of its path, or of its URL without the keys. */
  readonly id: string;
  /** The hash of a fetched feed's content, and empty for a file. */
  readonly digest: string;
  readonly readings: number;
  readonly isEvents: boolean;
  readonly measuredAt: number;
}

/** One set of speeds, as every kind of tables stores it. */
export interface Edition extends Costs, Pick<Tables, 'version' | 'updatedAt' | 'spare'> {
  /** When these speeds were handed in, in milliseconds since 1970. It decides which of two updates is the newer. */
  readonly requestedAt: number;
  /** When they were read off the road, likewise, where that is known. Their age counts from it. */
  readonly measuredAt?: number;
  readonly records?: readonly SourceRecord[];
  /** When the build of their map was handed in, likewise. */
  readonly builtAt: number;
  /** What travellers are told about the speeds. Public. */
  readonly note: string;
}

/** The `updatedAt` of some tables, in seconds. A trip states it, and clients show the age of the speeds by it. */
export const shownTime = ({ measuredAt, requestedAt }: Pick<Edition, 'measuredAt' | 'requestedAt'>): number =>
  Math.floor((measuredAt ?? requestedAt) / 1000);

/** What says which speeds some tables are of. Every file of tables starts with it. */
type Stamp = Omit<Edition, keyof Costs | 'spare'>;

export function writeStamp(writer: ByteWriter, mapHash: Uint8Array, stamp: Stamp): ByteWriter {
  return writer
    .bytes(mapHash)
    .varint(stamp.version)
    .varint(stamp.requestedAt)
    .varint(stamp.builtAt)
    .text(stamp.note);
}

export function readStamp(reader: ByteReader, mapHash: Uint8Array): Stamp {
  if (!equalBytes(reader.bytes(HASH_BYTES), mapHash))
    throw new PnError('bad-input', 'the routing tables were made for another map');
  const version = reader.varint(MAX_WORD);
  const requestedAt = reader.varint(1000 * MAX_WORD);
  const builtAt = reader.varint(1000 * MAX_WORD);
  return { version, requestedAt, builtAt, updatedAt: shownTime({ requestedAt }), note: reader.text() };
}

export function readSpare(reader: ByteReader): Edition['spare'] {
  return { rounds: reader.varint(MAX_SPARE.rounds), columns: reader.varint(MAX_SPARE.columns) };
}

/** A copy of the next bytes in shared memory, so that worker threads need none of their own. */
export function readShared(reader: ByteReader, length: number): SharedArrayBuffer {
  const bytes = reader.bytes(length);
  const buffer = new SharedArrayBuffer(length);
  new Uint8Array(buffer).set(bytes);
  return buffer;
}

export function readCosts(reader: ByteReader, { exits }: StateGraph): Costs {
  const weights = new Float64Array(readShared(reader, 8 * exits.length));
  const exitTimes = new Float64Array(readShared(reader, 8 * exits.length));
  const isCost = (value: number) => Number.isSafeInteger(value) && value >= 0;
  if (!weights.every(isCost) || !exitTimes.every(isCost)) reader.fail('a cost is not a whole number');
  return { weights, exitTimes };
}
