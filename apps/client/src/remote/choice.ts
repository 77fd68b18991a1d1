import { PnError, printable } from '@pn/core';
import { check, is } from '@pn/core/internal';
import { LISTING } from '../rules.js';
import type { Listing, MapEntry } from './listing.js';
import { fitsPin, notPinned } from './pins.js';

/** What the user has said of the map that they want. */
export interface MapChoice {
  /** Its name. */
  readonly map?: string;
  /** Its full pin, or the SHA-256 of the map alone, in hex. Under the latter its road details are not used. */
  readonly pin?: string;
}

/** The map of that name, or the only one. */
export function findMap(listing: Listing, name?: string): MapEntry {
  check('listing', listing, LISTING);
  check('name', name, is.optional(is.text));
  const { maps } = listing;
  const entry = name === undefined && maps.length === 1 ? maps[0] : maps.find((map) => map.name === name);
  if (entry) return entry;
  const fault = name === undefined ? 'name a map with --map' : `the server has no map called "${name}"`;
  throw new PnError(
    'bad-input',
    printable(`${fault}; it has ${maps.map((map) => map.name).join(', ') || 'none'}`),
  );
}

/** The entry that a choice means. Under a pin it goes by the hashes, and nothing else in the list counts. */
export function chosenEntry(listing: Listing, { map, pin }: MapChoice): MapEntry {
  if (pin === undefined || map !== undefined) return findMap(listing, map);
  const entry = listing.maps.find((each) => fitsPin(each, pin));
  if (entry) return entry;
  if (listing.maps.length === 1) throw notPinned(listing.maps[0]);
  throw new PnError('stale-map', "none of the server's maps is the pinned one; no trip was made");
}
