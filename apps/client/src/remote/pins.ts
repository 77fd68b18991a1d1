import { fingerprint, PnError, toHex } from '@pn/core';
import { check } from '@pn/core/internal';
import { COMPANIONS, listPublicFiles } from '@pn/graph/internal';
import * as z from 'zod/mini';
import { ENTRY } from '../rules.js';
import { type MapEntry, sha256 } from './listing.js';

/** The names of further public files. */
export const INDEX = 'index';
export const DETAILS = 'details';
export const PLACES = 'places';

/** Those that are decoded into the map, and so fetched with it. Only the page has a use for the scenery. */
export type Companion = Exclude<(typeof COMPANIONS)[number], 'scenery'>;

export const isCompanion = (name: string): name is Companion =>
  name !== 'scenery' && COMPANIONS.some((each) => each === name);

export const listedFile = <File extends { readonly name: string }>(
  { files }: { readonly files?: readonly File[] },
  name: string,
): File | undefined => files?.find((file) => file.name === name);

export const fileListOf = ({ hash, files = [] }: MapEntry): Uint8Array => listPublicFiles(hash, files);

/** The pin that covers a map and all its further public files. It is the server's word until others confirm it. */
export function fullPinOf(entry: MapEntry): string {
  check('entry', entry, ENTRY);
  return toHex(fingerprint(fileListOf(entry)));
}

export const isFullPin = (entry: MapEntry, pin?: string): boolean => pin?.toLowerCase() === fullPinOf(entry);

export const fitsPin = (entry: MapEntry, pin: string): boolean =>
  pin.toLowerCase() === entry.hash || isFullPin(entry, pin);

export const notPinned = (entry: MapEntry): PnError =>
  new PnError(
    'stale-map',
    `the server's map has the hash ${entry.hash} and the full pin ${fullPinOf(entry)}, not the pinned one; no trip was made`,
  );

/**
 * An entry with only the files that may be used under a pin. One of the map alone leaves the index, which can only spoil
 * a route. By any other file the server could decide which places are accepted, and watch whether a trip follows.
 */
export function entryUnder(entry: MapEntry, pin?: string): MapEntry {
  if (pin === undefined || isFullPin(entry, pin)) return entry;
  if (!fitsPin(entry, pin)) throw notPinned(entry);
  return entry.files ? { ...entry, files: entry.files.filter(({ name }) => name === INDEX) } : entry;
}

const fileList = z.tuple([z.string(), sha256, z.array(z.tuple([z.string(), sha256]))]);

/** Undoes `fileListOf`. Any other file gives nothing. */
export function readFileList(file: Uint8Array) {
  if (file[0] !== '['.charCodeAt(0)) return undefined;
  try {
    const [, hash, files] = fileList.parse(JSON.parse(new TextDecoder().decode(file)));
    return { hash, files: files.map(([name, hash]) => ({ name, hash })) };
  } catch {
    return undefined;
  }
}
