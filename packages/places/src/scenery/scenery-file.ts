import { ByteReader, ByteWriter, equalBytes, type FileFormat, PnError, packFile, unpackFile } from '@pn/core';
import { deflate, inflate } from '@pn/graph/internal';
import { ColumnReader, ColumnWriter } from '../file/columns.js';
import { formOf, KINDS, MOST, type Scenery, type Shape, UNITS_PER_DEGREE } from './scenery.js';

const FORMAT: FileFormat = { name: 'scenery', magic: 'PN-SCENERY\r\n', version: 1 };
const SUBJECT = 'the scenery file';
const HASH_BYTES = 32;

const COLUMNS = ['kind', 'name', 'weight', 'count', 'lon', 'lat'] as const;

const columnsOf = <Column>(make: () => Column) =>
  Object.fromEntries(COLUMNS.map((name) => [name, make()])) as Record<(typeof COLUMNS)[number], Column>;

const FEWEST_POINTS = { area: 3, line: 2, label: 1 };

function checkHash(mapHash: Uint8Array): void {
  if (!(mapHash instanceof Uint8Array) || mapHash.length !== HASH_BYTES)
    throw new PnError('bad-input', `the map's hash must be ${HASH_BYTES} bytes`);
}

/** A scenery file. `mapHash` is the SHA-256 of the map's file. Scenery that no client would read is a `PnError`. */
export function encodeScenery(scenery: Scenery, mapHash: Uint8Array): Uint8Array<ArrayBuffer> {
  checkHash(mapHash);
  if (!Array.isArray(scenery)) throw new PnError('bad-input', 'the scenery must be a list of shapes');
  const columns = columnsOf(() => new ColumnWriter());
  for (const { kind, name, weight, parts } of scenery as Scenery) {
    columns.kind.bytes.u8(KINDS.indexOf(kind));
    columns.name.text(name);
    columns.weight.bytes.u8(weight);
    columns.count.bytes.varint(parts.length);
    for (const part of parts) {
      columns.count.bytes.varint(part.length / 2);
      for (let i = 0; i < part.length; i++)
        (i % 2 ? columns.lat : columns.lon).step(Math.round(part[i] * UNITS_PER_DEGREE));
    }
  }
  const writer = new ByteWriter().varint(scenery.length);
  for (const column of COLUMNS.map((name) => columns[name].bytes.finish()))
    writer.varint(column.length).bytes(column);
  const body = writer.finish();
  readBody(new ByteReader(body, "the map's scenery"));
  return packFile(FORMAT, new ByteWriter().bytes(mapHash).bytes(deflate(body)).finish());
}

function readBody(reader: ByteReader): Scenery {
  const length = reader.varint(MOST.shapes);
  const { kind, name, weight, count, lon, lat } = columnsOf(() => new ColumnReader(reader, SUBJECT));
  const left = { ...MOST };
  const degrees = (column: ColumnReader, most: number) =>
    column.step(-most * UNITS_PER_DEGREE, most * UNITS_PER_DEGREE) / UNITS_PER_DEGREE;
  const scenery = Array.from({ length }, (): Shape => {
    const own = KINDS[kind.bytes.varint(KINDS.length - 1)];
    const form = formOf(own);
    const text = name.text();
    if (text && --left.names < 0) reader.fail('it has too many names');
    let room = form === 'label' ? 1 : MOST.pointsOfOne;
    const partCount = count.bytes.varint(Math.min(left.parts, form === 'area' ? room : 1));
    if (partCount === 0) reader.fail('a shape has no points');
    left.parts -= partCount;
    const parts: number[][] = [];
    while (parts.length < partCount) {
      const points = count.bytes.varint(Math.min(left.points, room));
      if (points < FEWEST_POINTS[form]) reader.fail('a shape has too few points');
      left.points -= points;
      room -= points;
      const part = new Array<number>(2 * points);
      for (let i = 0; i < part.length; i += 2) {
        part[i] = degrees(lon, 360);
        part[i + 1] = degrees(lat, 90);
      }
      parts.push(part);
    }
    return { kind: own, name: text, weight: weight.bytes.varint(31), parts };
  });
  for (const column of [kind, name, weight, count, lon, lat]) column.bytes.end();
  reader.end();
  return scenery;
}

function deflatedPartOf(file: Uint8Array, mapHash: Uint8Array): Uint8Array {
  checkHash(mapHash);
  if (!(file instanceof Uint8Array)) throw new PnError('bad-input', `${SUBJECT} must be bytes`);
  const { payload } = unpackFile(FORMAT, file);
  if (!equalBytes(payload.subarray(0, HASH_BYTES), mapHash))
    throw new PnError('bad-input', 'the scenery was made for another map');
  return payload.subarray(HASH_BYTES);
}

/** Throws a `PnError` unless the file is whole and was made for that map. It decodes nothing. */
export function checkScenery(file: Uint8Array, mapHash: Uint8Array): void {
  deflatedPartOf(file, mapHash);
}

/** Reads the scenery of a map from a source that need not be trusted. Past any bound it throws a `PnError`. */
export function decodeScenery(file: Uint8Array, mapHash: Uint8Array): Scenery {
  return readBody(new ByteReader(inflate(deflatedPartOf(file, mapHash), SUBJECT), SUBJECT));
}
