import { fingerprint, PnError, printable, toHex } from '@pn/core';
import { check, is } from '@pn/core/internal';
import { decodeMapDetails, decodePublicMap } from '@pn/graph';
import { boundsOf } from '@pn/graph/internal';
import { decodePlaces, type MapWithPlaces } from '@pn/places';
import { hubZones, type TripMap } from '@pn/protocol';
import { ENTRY } from '../rules.js';
import type { MapEntry } from './listing.js';
import { type Companion, DETAILS, listedFile, PLACES } from './pins.js';

/** A public map, downloaded whole and checked against its hash. */
export interface City {
  /** Its sizes and bounds are those of `map`. */
  readonly entry: MapEntry;
  readonly file: Uint8Array;
  readonly hash: Uint8Array;
  /** It has its `details` and its `places`, unless the server lists none or the pin is of the map alone. */
  readonly map: MapWithPlaces;
  /** The files that those came in. */
  readonly details?: Uint8Array;
  readonly places?: Uint8Array;
  /** What stands for it in a URL, if not its name. */
  readonly address?: string;
  /** What the user's pin covers, if it was loaded under one. */
  readonly pin?: 'full' | 'map';
  /** The file of the index that `hub` needs, once `loadIndex` or a full pin has fetched it. */
  readonly index?: Uint8Array;
}

export const tripMapOf = ({ map, hash, index }: City): TripMap => ({ graph: map.graph, hash, index });

/** A file that does not decode is the server's fault, and not the caller's. */
export function unlessMalformed<Result>(what: string, decode: () => Result): Result {
  try {
    return decode();
  } catch (cause) {
    if (!(cause instanceof PnError) || cause.code !== 'bad-input') throw cause;
    throw new PnError('bad-message', `the server's ${what} cannot be read: ${cause.message}`, { cause });
  }
}

/** A map's file and all that follows from it alone. */
export interface MapFile extends Pick<City, 'file' | 'hash' | 'map' | Companion> {
  readonly facts: Pick<MapEntry, 'bytes' | 'bounds' | 'junctions' | 'states'>;
}

/** `hash` is the SHA-256 that the file must have, in hex. */
export function decodeMapFile(file: Uint8Array, hash: string): MapFile {
  const actual = fingerprint(file);
  if (toHex(actual) !== hash)
    throw new PnError('stale-map', 'the map changed or was damaged on its way; try again');
  const map = unlessMalformed('map', () => decodePublicMap(file));
  const { junctions, states } = map.graph;
  return { file, hash: actual, map, facts: { bytes: file.length, bounds: boundsOf(map), junctions, states } };
}

/** `hash` is the SHA-256 that the further file of that name must have, in hex. */
export function checkFile(name: string, file: Uint8Array, hash?: string): Uint8Array {
  if (toHex(fingerprint(file)) === hash) return file;
  throw new PnError('stale-map', printable(`the map's ${name} changed or was damaged on its way; try again`));
}

/** A map with one of the files that come with it. `hash` is the SHA-256 that the file must have, in hex. */
export function withCompanion(base: MapFile, name: Companion, file: Uint8Array, hash?: string): MapFile {
  checkFile(name, file, hash);
  const { map } = base;
  const added =
    name === DETAILS
      ? { details: unlessMalformed('road details', () => decodeMapDetails(file, map, base.hash)) }
      : { places: unlessMalformed('places', () => decodePlaces(file, map, base.hash)) };
  return { ...base, map: { ...map, ...added }, [name]: file };
}

export const cityOf = (entry: MapEntry, { facts, ...decoded }: MapFile): City => ({
  ...decoded,
  entry: { ...entry, ...facts },
});

/** Degrees. It is what the map's coordinates are rounded to. */
const PRECISION = 1e-7;

/** Refuses an entry that says anything of its map that is not so. */
export function checkEntry(entry: MapEntry, { facts }: MapFile): void {
  const wrong = (['junctions', 'states', 'bytes'] as const).find((name) => entry[name] !== facts[name]);
  const isMoved = facts.bounds.some((edge, i) => !(Math.abs(edge - entry.bounds[i]) <= PRECISION));
  if (!wrong && !isMoved) return;
  const fault = wrong ? `${entry[wrong]} ${wrong}, and it has ${facts[wrong]}` : 'other bounds than it has';
  throw new PnError(
    'bad-message',
    printable(`the server's list does not match its map ${entry.name}: it claims ${fault}`),
  );
}

/**
 * Decodes a public map that is already at hand, such as one passed to a Web Worker: a city's `entry`, `file`,
 * `details` and `places`. Its own sizes and bounds replace the entry's.
 */
export function openCity(entry: MapEntry, file: Uint8Array, details?: Uint8Array, places?: Uint8Array): City {
  check('entry', entry, ENTRY);
  check('file', file, is.bytes);
  check('details', details, is.optional(is.bytes));
  check('places', places, is.optional(is.bytes));
  let decoded = decodeMapFile(file, entry.hash);
  if (details) decoded = withCompanion(decoded, DETAILS, details, listedFile(entry, DETAILS)?.hash);
  if (places) decoded = withCompanion(decoded, PLACES, places, listedFile(entry, PLACES)?.hash);
  return cityOf(entry, decoded);
}

/** The city with its index, which is checked against the map and the pin. */
export function withIndex(city: City, index: Uint8Array): City {
  const indexed = { ...city, index };
  const zones = unlessMalformed('index', () => hubZones(tripMapOf(indexed)));
  // The server could give each person zones of another size.
  if (zones && city.pin === 'map')
    throw new PnError(
      'bad-input',
      printable(
        `the map ${city.entry.name} is cut into zones, which a pin of the map alone does not cover; give the full pin, which pn-client maps prints`,
      ),
    );
  return indexed;
}
