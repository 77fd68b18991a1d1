import { check } from '@pn/core/internal';
import type { Directions } from '../local/directions.js';
import type { PlaceInput } from '../local/places.js';
import { planDriveByResets } from '../local/resets.js';
import type { DriveEnds } from '../local/setting-off.js';
import type { City } from '../remote/city.js';
import type { Listing, MapEntry } from '../remote/listing.js';
import type { Server } from '../remote/server.js';
import { heldToOptions } from '../remote/strays.js';
import { chooseSuite, offerOf, prepareVenue } from '../remote/suites.js';
import { travel } from '../remote/travel.js';
import { CITY, ENTRY, FOLLOW_OPTIONS, LISTING, PLACE, SERVER } from '../rules.js';
import { type FollowOptions, type Schedule, scheduleOf } from './follow-options.js';
import { followByRefreshing } from './refresh.js';
import { readUnseen } from './route.js';
import { refuseDriveInZones } from './zones.js';

/**
 * Guides a drive, on a server that allows detours: a driver who leaves the route gets a new one at the next reset, or
 * with `hub` at the next of a fixed number of trips. It lasts a fixed time, however soon the driver arrives, since
 * stopping would show when that was. It resolves with the last route.
 */
export async function followRoute(
  server: Server,
  city: City,
  from: PlaceInput,
  to: PlaceInput,
  options: FollowOptions,
): Promise<Directions> {
  check('server', server, SERVER);
  check('city', city, CITY);
  check('from', from, PLACE);
  check('to', to, PLACE);
  check('options', options, FOLLOW_OPTIONS);
  const [held] = heldToOptions(server, [city], options);
  return follow(server, held, [from, to], options);
}

export async function follow(
  server: Server,
  city: City,
  ends: DriveEnds,
  options: FollowOptions,
): Promise<Directions> {
  const venue = await prepareVenue(server, city, options, true);
  refuseDriveInZones(venue);
  if (!venue.suite.hasResets) return followByRefreshing(server, venue, ends, options);
  const { ticket, read } = await planDriveByResets(city, ends, options, options.clock);
  const ride = await travel(server, venue, ticket, { ...options, detours: true }, 0);
  return readUnseen(server, [{ map: city.map, ...ride }], () => read(ride.cost), options.clock);
}

/** The trips that `followRoute` would make, or null if it would make one long one, or none. */
export function scheduleFor(
  listing: Listing,
  entry: MapEntry,
  options: Pick<FollowOptions, 'suite' | 'pir' | 'refreshSeconds' | 'trips'> = {},
): Schedule | null {
  check('listing', listing, LISTING);
  check('entry', entry, ENTRY);
  check('options', options, FOLLOW_OPTIONS);
  const { detours } = listing;
  const suite = chooseSuite(entry, options, true);
  return detours && !suite.hasResets
    ? scheduleOf(detours, offerOf(entry, suite.name)?.tripBytes, options)
    : null;
}
