import { ByteReader, ByteWriter, type FileFormat, PnError, packFile, unpackFile } from '@pn/core';
import { check } from '@pn/core/internal';
import { deflate, inflate, MAX_INFLATED_BYTES } from './deflated.js';
import { excessOf } from './limits.js';
import type { PublicMap } from './public-map.js';
import { MAP } from './rules.js';
import { MAX_STATES, readStates, writeStates } from './state-codec.js';
import { MAX_NODES, readStreets, writeStreets } from './street-codec.js';

export const MAP_FORMAT: FileFormat = { name: 'public map', magic: 'PN-MAP\r\n', version: 1 };
const SUBJECT = 'the public map file';

/** The public map as a file. The same map always gives the same bytes. One that no client would read is a `PnError`. */
export function encodePublicMap(map: PublicMap): Uint8Array<ArrayBuffer> {
  check('map', map, MAP);
  const excess = excessOf(map);
  if (excess) throw new PnError('bad-input', `clients would refuse this map: ${excess}; correct the source`);
  const writer = new ByteWriter();
  writeStreets(writer, map);
  writeStates(writer, map);
  const body = writer.finish();
  const nodes = map.streets.reduce((sum, street) => sum + street.nodes.length, 0);
  if (body.length > MAX_INFLATED_BYTES || nodes > MAX_NODES || map.graph.states > MAX_STATES) {
    throw new PnError('bad-input', 'the map is too large for a public map file; use a smaller area');
  }
  return packFile(MAP_FORMAT, deflate(body));
}

/**
 * Reads a public map from a source that need not be trusted. Sizes are bounded, every index is in range, exits follow
 * streets and every state reaches every junction; otherwise it throws a `PnError`.
 */
export function decodePublicMap(file: Uint8Array): PublicMap {
  const reader = new ByteReader(inflate(unpackFile(MAP_FORMAT, file).payload, SUBJECT), SUBJECT);
  const { junctions, streets } = readStreets(() => new ByteReader(reader.bytes(reader.varint()), SUBJECT));
  const states = readStates(reader, streets, junctions.length);
  reader.end();
  const map = { junctions, streets, ...states };
  const excess = excessOf(map);
  if (excess) throw new PnError('bad-input', `${SUBJECT} holds what no real map does: ${excess}`);
  return map;
}
