// The private file of `hub` is a head in the usual wrapping, and then the arrays, whose SHA-256 the head holds. So an
// update need not read the old arrays, and a server reads the new ones straight into shared memory.

import { createHash } from 'node:crypto';
import type { FileHandle } from 'node:fs/promises';
import {
  ByteReader,
  ByteWriter,
  bytesOf,
  equalBytes,
  type FileFormat,
  PnError,
  packFile,
  unpackFile,
  wordsOf,
} from '@pn/core';
import type { StateGraph } from '@pn/graph';
import type { HubTables } from '@pn/protocol/hub-tables';
import { type Edition, readCosts, readSpare, readStamp, writeStamp } from '../edition.js';
import type { HubResult } from './compute.js';
import { readTurns, writeTurns } from './turns.js';

const FORMAT: FileFormat = { name: 'hub tables', magic: 'PN-HUB-TABLES', version: 1 };
const SUBJECT = 'the hub tables file';
const HASH_BYTES = 32;
/** The magic, the version, and the length of the rest of the head's payload. */
const PREAMBLE_BYTES = FORMAT.magic.length + 8;
/** Read or hashed at a time, so that a server goes on answering. */
const PIECE_BYTES = 2 ** 22;

const ARRAYS = ['labels', 'branches', 'localSlots', 'gateNumbers', 'gatePlaces', 'coreSlots'] as const;

/** All but the arrays and the index. */
export interface HubHead extends Edition, Omit<HubResult, 'source' | 'destination' | 'index'> {
  readonly indexHash: Uint8Array;
  readonly indexBytes: number;
}

export interface StoredHubTables extends HubHead, HubTables {}

export const arraysOf = ({ source, destination }: HubTables): Uint32Array[] =>
  [source, destination].flatMap((side) => ARRAYS.map((name) => side[name]));

function piecesOf(words: Uint32Array): Uint8Array[] {
  return Array.from({ length: Math.ceil(words.byteLength / PIECE_BYTES) }, (_, piece) =>
    bytesOf(words.subarray((piece * PIECE_BYTES) / 4, ((piece + 1) * PIECE_BYTES) / 4)),
  );
}

export function encodeHubTables(tables: StoredHubTables, mapHash: Uint8Array): Uint8Array[] {
  const { spare, plan, scale } = tables;
  const body = arraysOf(tables).flatMap(piecesOf);
  const writer = writeStamp(new ByteWriter(), mapHash, tables).varint(spare.rounds).varint(spare.columns);
  writer.bytes(bytesOf(tables.weights)).bytes(bytesOf(tables.exitTimes));
  writeTurns(writer, tables.turns);
  writer.varint(plan.coreSize).varint(plan.order.length).bytes(bytesOf(plan.order));
  writer.varint(scale.unit).varint(scale.entry).varint(scale.closure);
  writer
    .varint(tables.localHops)
    .varint(tables.coreHops)
    .varint(tables.positions)
    .varint(tables.scannedBytes);
  writer.varint(tables.tripBytes).varint(tables.indexBytes).bytes(tables.indexHash);
  for (const { length } of arraysOf(tables)) writer.varint(length);
  writer.bytes(body.reduce((hash, piece) => hash.update(piece), createHash('sha256')).digest());
  if (plan.zoneJunctions) writer.varint(plan.zoneJunctions);
  const payload = writer.finish();
  return [packFile(FORMAT, new ByteWriter().u32(payload.length).bytes(payload).finish()), ...body];
}

/** Fills `target` from `position` on, as far as the file goes. */
async function fill(file: FileHandle, target: Uint8Array, position: number): Promise<Uint8Array> {
  for (let done = 0; done < target.length; ) {
    const { bytesRead } = await file.read(
      target,
      done,
      Math.min(target.length - done, PIECE_BYTES),
      position + done,
    );
    if (bytesRead === 0) return target.subarray(0, done);
    done += bytesRead;
  }
  return target;
}

const damaged = () => new PnError('bad-input', `${SUBJECT} is damaged or cut short`);

/** Reads the head, and gives a function that reads the arrays. */
export async function readHubFile(file: FileHandle, graph: StateGraph, mapHash: Uint8Array) {
  const { size } = await file.stat();
  const preamble = new Uint8Array(PREAMBLE_BYTES);
  await fill(file, preamble, 0);
  const claimed = new DataView(preamble.buffer).getUint32(PREAMBLE_BYTES - 4, true);
  // Every later version must keep this length here, so that it can be told from a damaged file.
  const wrapped = await fill(file, new Uint8Array(Math.min(size, PREAMBLE_BYTES + claimed + HASH_BYTES)), 0);
  const reader = new ByteReader(unpackFile(FORMAT, wrapped).payload.subarray(4), SUBJECT);
  const stated: HubHead = {
    ...readStamp(reader, mapHash),
    spare: readSpare(reader),
    ...readCosts(reader, graph),
    turns: readTurns(reader),
    plan: {
      coreSize: reader.varint(),
      order: new Int32Array(wordsOf(reader.bytes(4 * reader.varint())).buffer),
    },
    scale: {
      unit: reader.varint() || reader.fail('it has no unit'),
      entry: reader.varint(),
      closure: reader.varint(),
    },
    localHops: reader.varint(),
    coreHops: reader.varint(),
    positions: reader.varint(),
    scannedBytes: reader.varint(),
    tripBytes: reader.varint(),
    indexBytes: reader.varint(),
    indexHash: reader.bytes(HASH_BYTES).slice(),
  };
  const lengths = [...ARRAYS, ...ARRAYS].map(() => reader.varint());
  const checksum = reader.bytes(HASH_BYTES);
  const zoneJunctions = reader.remaining > 0 ? reader.varint() : 0;
  const head = { ...stated, plan: { ...stated.plan, zoneJunctions } };
  reader.end();

  async function readArrays(): Promise<Pick<HubTables, 'source' | 'destination'>> {
    if (lengths.reduce((sum, length) => sum + 4 * length, wrapped.length) !== size) throw damaged();
    const arrays = lengths.map((length) => new Uint32Array(new SharedArrayBuffer(4 * length)));
    const hash = createHash('sha256');
    let position = wrapped.length;
    for (const piece of arrays.flatMap(piecesOf)) {
      hash.update(await fill(file, piece, position));
      position += piece.length;
    }
    if (!equalBytes(hash.digest(), checksum)) throw damaged();
    const sideFrom = (first: number) => {
      const [labels, branches, localSlots, gateNumbers, gatePlaces, coreSlots] = arrays.slice(first);
      return { labels, branches, localSlots, gateNumbers, gatePlaces, coreSlots };
    };
    return { source: sideFrom(0), destination: sideFrom(ARRAYS.length) };
  }
  return { head, readArrays };
}
