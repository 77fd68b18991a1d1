import { PnError } from '@pn/core';
import { check } from '@pn/core/internal';
import type { Position } from '@pn/graph';
import { POSITION } from '@pn/graph/internal';
import { type End, entriesAt, planMiddle } from '../local/cities.js';
import { planOuterLegs, planTour } from '../local/crossing.js';
import { type Directions, directionsOf, sumCosts } from '../local/directions.js';
import { joinDirections } from '../local/join.js';
import type { PlaceInput } from '../local/places.js';
import { findMap } from '../remote/choice.js';
import type { City } from '../remote/city.js';
import type { Listing, MapEntry } from '../remote/listing.js';
import { joinedCities, type Region } from '../remote/region.js';
import type { Server } from '../remote/server.js';
import { heldToOptions } from '../remote/strays.js';
import { prepareVenue, type Venue } from '../remote/suites.js';
import { CITY_PLACE, LISTING, ROUTE_OPTIONS, SERVER } from '../rules.js';
import { type MapRide, planningFor, type RouteOptions, readUnseen, rideLeg, venueFor } from './route.js';
import { agreeToZones, checkZoneOptions, refuseDecoyInZones, withZones } from './zones.js';

/** One end of a journey between cities. */
export interface CityPlace {
  readonly city: City;
  readonly place: PlaceInput;
}

/**
 * A private trip to a public waypoint, a middle part in the clear, and a private trip from another waypoint. The server
 * learns the two cities, so tell the user first; `findJourney` does that, or names neither. All three parts run before
 * any is looked at. `highways` is the map that the listing names; it is downloaded if not given.
 */
export async function findRouteBetween(
  server: Server,
  listing: Listing,
  from: CityPlace,
  to: CityPlace,
  options: RouteOptions & { readonly highways?: City } = {},
): Promise<Directions> {
  check('server', server, SERVER);
  check('listing', listing, LISTING);
  check('from', from, CITY_PLACE);
  check('to', to, CITY_PLACE);
  check('options', options, ROUTE_OPTIONS);
  checkZoneOptions(options);
  if (!listing.intercity) throw new PnError('unsupported', 'this server does not join its cities');
  const [fromCity, toCity] = heldToOptions(server, [from.city, to.city], options);
  const highways = options.highways ?? (await server.load(findMap(listing, listing.intercity.highways)));
  const { clock } = options;
  const origin = await venueFor(server, fromCity, options);
  const target = await venueFor(server, toCity, options);
  const middle = planMiddle(listing, highways.map, from.city.entry, to.city.entry);
  const [out, on] = await planOuterLegs(
    { ...from, city: fromCity },
    middle,
    { ...to, city: toCity },
    planningFor([origin, target], options),
  );

  const zones = await agreeToZones(
    [
      { venue: origin, leg: out },
      { venue: target, leg: on },
    ],
    options,
  );

  const first = await rideLeg(server, origin, out, options, 0, zones[0]);
  const { exits, liveSeconds, tables } = await server.askInClear(highways.entry, middle);
  const last = await rideLeg(server, target, on, options, 1, zones[1]);

  const read = () => {
    const stretch = { start: middle.start, destination: middle.destination, exits, arrived: true };
    const inClear = { stretches: [stretch], liveSeconds, legs: [{ firstRound: 0, ...tables }] };
    const leaving = out.read(first.cost).directions;
    const arriving = on.read(last.cost).directions;
    const three = [leaving, directionsOf(highways.map, middle, inClear, first.cost, false), arriving];
    const hops = leaving.stats.hops + arriving.stats.hops;
    return withZones(joinDirections(three, sumCosts([first.cost, last.cost]), hops), zones);
  };
  return readUnseen(server, [first, { map: highways.map, maxHops: exits.length }, last], read, clock);
}

/**
 * A trip on every map of a region, in a fixed order, so that the server learns no city. Between two cities the middle is
 * the trip on the highways.
 */
export async function findRouteUnnamed(
  server: Server,
  listing: Listing,
  region: Region,
  ends: readonly End[],
  options: RouteOptions,
): Promise<{ directions: Directions; cities: City[] }> {
  const all = [...region.cities, region.highways];
  const venues: Venue[] = [];
  for (const city of all)
    venues.push(await prepareVenue(server, city, options, options.onHops !== undefined));
  for (const venue of venues) refuseDecoyInZones(venue);
  const tour = await planTour(listing, region, ends, planningFor(venues, options));
  const rides: MapRide[] = [];
  for (const [index, leg] of tour.legs.entries())
    rides.push(await rideLeg(server, venues[index], leg, options, index));

  const read = () => {
    if (tour.driven.length === 0) throw tour.fault;
    const parts = tour.driven.map((index) => tour.legs[index].read(rides[index].cost).directions);
    const hops = parts.reduce((sum, { stats }) => sum + stats.hops, 0);
    const cost = sumCosts(rides.map((ride) => ride.cost));
    const directions =
      parts.length === 1 ? { ...parts[0], stats: { ...cost, hops } } : joinDirections(parts, cost, hops);
    return { directions, cities: tour.driven.map((index) => all[index]) };
  };
  return readUnseen(server, rides, read, options.clock);
}

/**
 * The joined cities whose bounds hold a position, or failing that, nearly do.
 *
 * @deprecated Superseded by `findJourney`. The bounds in a listing are the server's word, so it can draw them to learn the
 * neighbourhood from whichever map is then fetched. No function that has only the listing can prevent that.
 */
export function citiesAt(listing: Listing, position: Position): MapEntry[] {
  check('listing', listing, LISTING);
  check('position', position, POSITION);
  return entriesAt(joinedCities(listing), position);
}
