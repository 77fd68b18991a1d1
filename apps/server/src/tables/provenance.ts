// The file of `lean` is fixed at version 1, and has no room for when its speeds were measured. So that lies in a small
// private file beside the tables of every kind, which is written first and holds their last few editions.

import { join } from 'node:path';
import { ByteReader, ByteWriter, type FileFormat, PnError, packFile, unpackFile } from '@pn/core';
import { systemCode } from '../store/faults.js';
import { loadFile, type MapOutline, namedByHash } from '../store/read.js';
import { type Edition, shownTime } from './edition.js';
import type { FolderFile } from './kind.js';

const FORMAT: FileFormat = { name: 'sources', magic: 'PN-SOURCES', version: 1 };
const MAX_TIME = 1000 * 2 ** 32;
/** Editions that are kept beyond those in the folder, for a server that is in the middle of reading one. */
const RECENT = 4;

type Entry = Pick<Edition, 'version' | 'requestedAt'> & Required<Pick<Edition, 'measuredAt' | 'records'>>;

export const sourcesFile = (mapHash: Uint8Array): string => namedByHash('sources', mapHash);

const isOf = (edition: Pick<Edition, 'version' | 'requestedAt'>) => (entry: Entry) =>
  entry.version === edition.version && entry.requestedAt === edition.requestedAt;

function encode(entries: readonly Entry[]): Uint8Array {
  const writer = new ByteWriter().varint(entries.length);
  for (const { version, requestedAt, measuredAt, records } of entries) {
    writer.varint(version).varint(requestedAt).varint(measuredAt).varint(records.length);
    for (const { id, digest, readings, isEvents, measuredAt } of records)
      writer.text(id).text(digest).varint(readings).varint(Number(isEvents)).varint(measuredAt);
  }
  return packFile(FORMAT, writer.finish());
}

function decode(file: Uint8Array): Entry[] {
  const reader = new ByteReader(unpackFile(FORMAT, file).payload, 'the sources file');
  const entries = Array.from({ length: reader.varint(file.length) }, () => ({
    version: reader.varint(),
    requestedAt: reader.varint(MAX_TIME),
    measuredAt: reader.varint(MAX_TIME),
    records: Array.from({ length: reader.varint(file.length) }, () => ({
      id: reader.text(),
      digest: reader.text(),
      readings: reader.varint(),
      isEvents: reader.varint(1) === 1,
      measuredAt: reader.varint(MAX_TIME),
    })),
  }));
  reader.end();
  return entries;
}

/** A folder of the first release has none. */
function readEntries({ folder, hash }: MapOutline): Promise<Entry[]> {
  return loadFile(join(folder, sourcesFile(hash)), '', decode).catch((error: unknown) => {
    if (error instanceof PnError && systemCode(error.cause) === 'ENOENT') return [];
    throw error;
  });
}

/** Adds when some tables' speeds were measured, and what they came from, as far as the folder knows. */
export async function withProvenance<Tables extends Edition>(
  stored: MapOutline,
  tables: Tables,
): Promise<Tables> {
  const entry = (await readEntries(stored)).find(isOf(tables));
  return entry ? { ...tables, ...entry, updatedAt: shownTime(entry) } : tables;
}

/** The file for a folder that holds `present`, and is about to get `coming`. It replaces a damaged one. */
export async function provenanceFile(
  stored: MapOutline,
  present: readonly Edition[],
  coming: readonly Edition[],
): Promise<FolderFile> {
  const old = await readEntries(stored).catch(() => []);
  const kept = old.filter((entry, index) => index < RECENT || present.some((each) => isOf(each)(entry)));
  const added = coming.map(({ version, requestedAt, measuredAt = requestedAt, records = [] }) => ({
    version,
    requestedAt,
    measuredAt,
    records,
  }));
  const entries = [...added, ...kept].filter((entry, index, all) => all.findIndex(isOf(entry)) === index);
  return { name: sourcesFile(stored.hash), pieces: [encode(entries)], isPublic: false };
}
