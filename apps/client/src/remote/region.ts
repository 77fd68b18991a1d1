import { PnError } from '@pn/core';
import { check } from '@pn/core/internal';
import { LISTING } from '../rules.js';
import { findMap } from './choice.js';
import type { City } from './city.js';
import type { Listing, MapEntry } from './listing.js';
import type { Server } from './server.js';

/** The maps that a server joins, all fetched and checked. */
export interface Region {
  /** A map that is listed under several names is here once. */
  readonly cities: readonly City[];
  readonly highways: City;
}

/** The maps that the server joins by highways. */
export function joinedCities(listing: Listing): MapEntry[] {
  check('listing', listing, LISTING);
  const { intercity, maps } = listing;
  return maps.filter(({ name }) => intercity?.cities.some((city) => city.name === name));
}

/**
 * Fetches every joined map, in the order of the list, so that the downloads say nothing of which will be used. `named` are
 * cities that the user has named, joined or not.
 */
export async function loadRegion(
  server: Server,
  listing: Listing,
  named: readonly MapEntry[] = [],
): Promise<Region> {
  if (!listing.intercity) throw new PnError('unsupported', 'this server does not join its cities');
  const distinct = [...named, ...joinedCities(listing)].filter(
    (entry, i, all) => all.findIndex(({ hash }) => hash === entry.hash) === i,
  );
  const cities: City[] = [];
  for (const entry of listing.maps.filter((each) => distinct.includes(each)))
    cities.push(await server.load(entry));
  return { cities, highways: await server.load(findMap(listing, listing.intercity.highways)) };
}
