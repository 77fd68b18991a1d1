import { inflateSync } from 'node:zlib';
import { PnError } from '@pn/core';
import type { ByteStream } from '../input/byte-stream.js';
import { asDamage, damaged, quoted } from '../input/faults.js';
import type { OpenFile } from '../input/file.js';
import { decompressLz4 } from './lz4.js';
import { PrimitiveBlock } from './pbf-block.js';
import { ProtobufMessage } from './protobuf.js';
import type { OsmSink } from './sink.js';

/** The format's own limits. The field numbers here are those of fileformat.proto. */
const MOST_HEADER_BYTES = 64 * 1024;
const MOST_BLOCK_BYTES = 32 * 1024 * 1024;

const FEATURES = ['OsmSchema-V0.6', 'DenseNodes', 'LocationsOnWays', 'HistoricalInformation'];
const OTHER_COMPRESSIONS = new Map([
  [4, 'LZMA'],
  [5, 'bzip2'],
  [7, 'Zstandard'],
]);

/** PBF has no mark at its end, so these are the only clues to a file that was cut between two blocks. */
export interface PbfEnding {
  readonly hasRelations: boolean;
  /** Writers fill each block to one count of objects, which the true last block hardly ever reaches. */
  readonly endsOnFullBlock: boolean;
}

export function isPbf(head: Buffer): boolean {
  return head[0] === 0 && head[1] === 0 && head.includes('\n\tOSMHeader');
}

function unsupported(what: string): PnError {
  return new PnError('unsupported', `it uses ${what}; write it again with osmium cat`);
}

function checkSize(size: number, most: number): number {
  if (size >= 0 && size <= most) return size;
  throw damaged(`a PBF block claims a size outside the format's limit of ${most / 1024} KiB`);
}

async function takeWhole(bytes: ByteStream, count: number): Promise<Buffer> {
  const taken = await bytes.take(count);
  if (taken.length < count) throw damaged('it ends inside a PBF block');
  return taken;
}

function unpack(blob: ProtobufMessage, file: OpenFile): ProtobufMessage {
  let size = -1;
  let packed: { field: number; bytes: Uint8Array } | undefined;
  blob.each((field) => {
    if (field === 2) size = blob.integer();
    else if (field === 1 || field === 3 || field === 6) packed = { field, bytes: blob.bytes() };
    else if (OTHER_COMPRESSIONS.has(field)) throw unsupported(`${OTHER_COMPRESSIONS.get(field)} compression`);
  });
  if (!packed) throw damaged('a PBF block has no data');
  if (packed.field === 1) return new ProtobufMessage(packed.bytes);
  file.expand(checkSize(size, MOST_BLOCK_BYTES));
  if (packed.field === 6) return new ProtobufMessage(decompressLz4(packed.bytes, size));
  return new ProtobufMessage(inflateSync(packed.bytes, { maxOutputLength: Math.max(1, size) }));
}

async function nextBlock(file: OpenFile): Promise<{ type: string; block: ProtobufMessage }> {
  const headerSize = (await takeWhole(file.bytes, 4)).readUInt32BE();
  let type = '';
  let size = -1;
  new ProtobufMessage(await takeWhole(file.bytes, checkSize(headerSize, MOST_HEADER_BYTES))).each(
    (field, header) => {
      if (field === 1) type = header.text();
      else if (field === 3) size = header.integer();
    },
  );
  // The format lets a reader skip unknown types. None is in use, and skipping a damaged name would lose roads.
  if (type !== 'OSMHeader' && type !== 'OSMData') throw damaged(`a PBF block has the type ${quoted(type)}`);
  const blob = await takeWhole(file.bytes, checkSize(size, MOST_BLOCK_BYTES));
  return { type, block: unpack(new ProtobufMessage(blob), file) };
}

function checkFeatures(header: ProtobufMessage): void {
  header.each((field) => {
    const feature = field === 4 ? header.text() : undefined;
    if (feature !== undefined && !FEATURES.includes(feature))
      throw unsupported(`the PBF feature ${quoted(feature)}`);
  });
}

/** Reads OSM PBF, a block at a time. */
export async function readPbf(file: OpenFile, sink: OsmSink): Promise<PbfEnding> {
  let hasRelations = false;
  let endsOnFullBlock = false;
  let fullest = 0;
  try {
    while ((await file.bytes.peek(1)).length > 0) {
      const { type, block } = await nextBlock(file);
      if (type === 'OSMHeader') {
        checkFeatures(block);
        continue;
      }
      const { nodes, ways, relations } = new PrimitiveBlock(block, sink).counts;
      hasRelations ||= relations > 0;
      endsOnFullBlock = nodes + ways + relations === fullest;
      fullest = Math.max(fullest, nodes + ways + relations);
    }
  } catch (error) {
    throw asDamage(error, 'a PBF block does not decode');
  }
  return { hasRelations, endsOnFullBlock };
}
