import { PnError } from '@pn/core';
import { check, is } from '@pn/core/internal';
import type { PublicMap } from '@pn/graph';
import type { Clock } from '@pn/protocol';
import { boundsHere } from '../local/bounds.js';
import type { Directions, Hop } from '../local/directions.js';
import { type Leg, planLegs } from '../local/leg.js';
import { type PlaceInput, type Planning, SLACK } from '../local/places.js';
import type { TripZones } from '../local/zones.js';
import type { City } from '../remote/city.js';
import { whileResting } from '../remote/rest.js';
import type { Server } from '../remote/server.js';
import { heldToOptions } from '../remote/strays.js';
import { paysTurns, prepareVenue, type Venue } from '../remote/suites.js';
import { type Ride, type TravelOptions, travel } from '../remote/travel.js';
import { CITY, PLACE, ROUTE_OPTIONS, SERVER } from '../rules.js';
import { agreeToZones, checkZoneOptions, objectionTo, withZones, type ZoneOptions } from './zones.js';

/** Which suite a journey runs on, and whom it tells of its progress. */
export interface RouteOptions extends TravelOptions, ZoneOptions {
  /**
   * The streets so far, after every round. A user who sees the route arrive and then hangs up tells the server its
   * length, so leave this out unless they asked for it. With `hub` all of them come after the last round.
   */
  onHops?(hops: readonly Hop[], trip: number): void;
}

/** A trip that has run on a map. */
export interface MapRide extends Ride {
  readonly map: PublicMap;
}

/** Room for a caller's first look at the directions, such as writing them out. */
const READINGS = 2;

/** Reads some trips' routes. The server hears nothing more until the longest that they could have given would be read. */
export function readUnseen<Result>(
  server: Server,
  rides: readonly Omit<MapRide, 'cost'>[],
  read: () => Result,
  clock?: Clock,
): Result {
  // This warms each map too, which must not fall inside the reading.
  const bounds = rides.map(({ map }) => boundsHere(map, clock));
  const allowance = () =>
    bounds.reduce(
      (sum, { snap, directions }, i) => sum + SLACK + snap + READINGS * directions(rides[i].maxHops),
      SLACK,
    );
  return whileResting(server, allowance, read, clock);
}

/** Makes one leg's trip, and leaves its result unread. It can name zones only if `agreeToZones` gave it some. */
export async function rideLeg(
  server: Server,
  venue: Venue,
  leg: Leg,
  options: RouteOptions,
  index: number,
  agreed?: TripZones,
): Promise<MapRide> {
  const { onHops } = options;
  const ticket = leg.ticket(onHops && ((hops) => onHops(hops, index)));
  return {
    map: leg.map,
    ...(await travel(server, venue, ticket, { ...options, nameZones: agreed !== undefined }, index)),
  };
}

/** Makes every trip of a journey on one map, and only then reads any. */
export async function rideLegs(
  server: Server,
  venue: Venue,
  legs: readonly Leg[],
  options: RouteOptions,
): Promise<Directions[]> {
  const zones = await agreeToZones(
    legs.map((leg) => ({ venue, leg })),
    options,
  );
  const rides: MapRide[] = [];
  for (const [index, leg] of legs.entries())
    rides.push(await rideLeg(server, venue, leg, options, index, zones[index]));
  return readUnseen(
    server,
    rides,
    () => legs.map((leg, index) => withZones(leg.read(rides[index].cost).directions, [zones[index]])),
    options.clock,
  );
}

export const planningFor = (venues: readonly Pick<Venue, 'suite'>[], { clock }: TravelOptions): Planning => ({
  paysTurns: venues.every(({ suite }) => paysTurns(suite)),
  clock,
});

/** A venue at which a journey could be made. Call it before any place is looked at. */
export async function venueFor(server: Server, city: City, options: RouteOptions): Promise<Venue> {
  const venue = await prepareVenue(server, city, options, options.onHops !== undefined);
  const objection = objectionTo(venue, options);
  if (objection) throw objection;
  return venue;
}

/**
 * Directions from each place to the next, one trip each; the server sees how many. All are planned before the first
 * begins, and none is looked at until the last is over. On a map with turn costs the route leaves each stop in the
 * direction that it came, unless `continueStraight` is false.
 */
export async function findRoutes(
  server: Server,
  city: City,
  places: readonly PlaceInput[],
  options: RouteOptions & { readonly continueStraight?: boolean } = {},
): Promise<Directions[]> {
  check('server', server, SERVER);
  check('city', city, CITY);
  check('places', places, is.listOf(PLACE));
  check('options', options, ROUTE_OPTIONS);
  checkZoneOptions(options);
  if (places.length < 2) throw new PnError('bad-input', 'a route needs two places or more');
  const [held] = heldToOptions(server, [city], options);
  const venue = await venueFor(server, held, options);
  const itinerary = { ...planningFor([venue], options), continueStraight: options.continueStraight };
  return rideLegs(server, venue, await planLegs(held.map, places, itinerary), options);
}

/**
 * The fastest route between two places. The server learns neither.
 *
 * @example
 * const city = await server.load(findMap(await server.list()));
 * const { route, steps } = await findRoute(server, city, '12 Mill Road', { lat: 57.706, lon: 11.985 });
 * @throws PnError `bad-input` for a wrong argument or place, `no-route`, `stale-map` if a file or a pin does not
 * match, `connection`, `bad-message`, or the code of a refusal, such as `denied` or `busy`. Do not retry by yourself:
 * the server can watch who asks again.
 */
export async function findRoute(
  server: Server,
  city: City,
  from: PlaceInput,
  to: PlaceInput,
  options: RouteOptions = {},
): Promise<Directions> {
  check('from', from, PLACE);
  check('to', to, PLACE);
  return (await findRoutes(server, city, [from, to], options))[0];
}
