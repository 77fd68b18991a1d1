import { ByteReader, ByteWriter, equalBytes, type FileFormat, PnError, packFile, unpackFile } from '@pn/core';
import { check, is } from '@pn/core/internal';
import type { PublicMap } from '@pn/graph';
import { deflate, inflate, MAP, MAP_HASH } from '@pn/graph/internal';
import { PLACES } from '../rules.js';
import { ColumnReader, ColumnWriter } from './columns.js';
import type { Alias, House, NamedPlace, Places } from './places.js';

const FORMAT: FileFormat = { name: 'places', magic: 'PN-PLACES\r\n', version: 1 };
const SUBJECT = 'the places file';

const COLUMNS = [
  'lat',
  'lon',
  'number',
  'street',
  'town',
  'category',
  'flags',
  'name',
  'on',
  'link',
] as const;
type Columns<Column> = Record<(typeof COLUMNS)[number], Column>;

const columnsOf = <Column>(make: () => Column) =>
  Object.fromEntries(COLUMNS.map((name) => [name, make()])) as Columns<Column>;

/** Oʻahu has about a hundredth of the first, and less of the others. */
export const MOST = { features: 500_000, houses: 3_000_000, aliases: 1_000_000, namesOfOne: 32 };
/** Of all names and addresses, counted each time that they are used. A text is stored once, and is searched each time. */
const MOST_LETTERS = { named: 16_000_000, houses: 160_000_000 };
const MOST_BYTES = 64 * 2 ** 20;

const lettersOf = ({ number, street, town }: House): number => number.length + street.length + town.length;

function excessOf({ features, houses, aliases }: Places): string | undefined {
  if (features.length > MOST.features) return `more than ${MOST.features} named places`;
  if (houses.length > MOST.houses) return `more than ${MOST.houses} house numbers`;
  if (aliases.length > MOST.aliases) return `more than ${MOST.aliases} other names of streets`;
  let named = aliases.reduce((sum, { name }) => sum + 1 + name.length, 0);
  for (const { names } of features) for (const name of names) named += 1 + name.length;
  const posted = [features, houses].reduce(
    (sum, all) => all.reduce((own: number, one) => own + lettersOf(one), sum),
    0,
  );
  return named > MOST_LETTERS.named || posted > MOST_LETTERS.houses ? 'too much text' : undefined;
}

function writeHouse(columns: Columns<ColumnWriter>, house: House): void {
  columns.lat.degrees(house.position.lat);
  columns.lon.degrees(house.position.lon);
  for (const field of ['number', 'street', 'town'] as const) columns[field].text(house[field]);
}

const readHouse = ({ lat, lon, number, street, town }: Columns<ColumnReader>): House => ({
  position: { lat: lat.degrees(90), lon: lon.degrees(180) },
  number: number.text(),
  street: street.text(),
  town: town.text(),
});

/** A places file. `mapHash` is the SHA-256 of the file of `map`. One that no client would read is a `PnError`. */
export function encodePlaces(places: Places, map: PublicMap, mapHash: Uint8Array): Uint8Array<ArrayBuffer> {
  check('places', places, PLACES);
  check('map', map, MAP);
  check('mapHash', mapHash, MAP_HASH);
  const { features, houses, aliases } = places;
  const columns = columnsOf(() => new ColumnWriter());
  for (const feature of features) {
    writeHouse(columns, feature);
    columns.category.text(feature.category);
    columns.flags.bytes.varint(2 * (feature.names.length - 1) + Number(feature.isMinor));
    for (const name of feature.names) columns.name.text(name);
  }
  for (const house of houses) writeHouse(columns, house);
  for (const { name, street, link } of aliases) {
    columns.name.text(name);
    columns.on.step(street);
    columns.link.bytes.varint(link);
  }
  const writer = new ByteWriter().bytes(mapHash);
  for (const { length } of [features, houses, aliases]) writer.varint(length);
  for (const column of COLUMNS.map((name) => columns[name].bytes.finish()))
    writer.varint(column.length).bytes(column);
  const body = writer.finish();
  const excess = excessOf(places) ?? (body.length > MOST_BYTES && 'more than 64 MB of places');
  if (excess) throw new PnError('bad-input', `the map has ${excess}; use a smaller area, or --no-places`);
  readBody(new ByteReader(body, "the map's places"), map, mapHash);
  return packFile(FORMAT, deflate(body));
}

function readBody(reader: ByteReader, { streets }: PublicMap, mapHash: Uint8Array): Places {
  if (!equalBytes(reader.bytes(mapHash.length), mapHash))
    throw new PnError('bad-input', 'the places were made for another map');
  const counts = [MOST.features, MOST.houses, MOST.aliases].map((most) => ({ length: reader.varint(most) }));
  const columns = columnsOf(() => new ColumnReader(reader, SUBJECT));
  const features = Array.from(counts[0], (): NamedPlace => {
    const { position, number, street, town } = readHouse(columns);
    const flags = columns.flags.bytes.varint(2 * MOST.namesOfOne - 1);
    const names = [columns.name.text()];
    while (names.length <= flags >> 1) names.push(columns.name.text());
    return {
      position,
      number,
      street,
      town,
      names,
      category: columns.category.text(),
      isMinor: flags % 2 === 1,
    };
  });
  const houses = Array.from(counts[1], () => readHouse(columns));
  const aliases = Array.from(counts[2], (): Alias => {
    const street = columns.on.step(0, streets.length - 1);
    return {
      name: columns.name.text(),
      street,
      link: columns.link.bytes.varint(streets[street].roads.length - 1),
    };
  });
  for (const name of COLUMNS) columns[name].bytes.end();
  reader.end();
  const places = { features, houses, aliases };
  const excess = excessOf(places);
  return excess ? reader.fail(`it has ${excess}`) : places;
}

/**
 * Reads the places of a map from a source that need not be trusted. Sizes are bounded and every index is in range;
 * otherwise it throws a `PnError`.
 */
export function decodePlaces(file: Uint8Array, map: PublicMap, mapHash: Uint8Array): Places {
  check('file', file, is.bytes);
  check('map', map, MAP);
  check('mapHash', mapHash, MAP_HASH);
  return readBody(new ByteReader(inflate(unpackFile(FORMAT, file).payload, SUBJECT), SUBJECT), map, mapHash);
}
