import { PnError, toHex } from '@pn/core';
import { check } from '@pn/core/internal';
import type { PublicMap } from '@pn/graph';
import { oneMapNeeded, planDriveAmong } from '../local/crossing.js';
import type { Directions } from '../local/directions.js';
import { joinLegs } from '../local/join.js';
import { planLegs } from '../local/leg.js';
import { planSettingOff } from '../local/setting-off.js';
import type { MapChoice } from '../remote/choice.js';
import type { City } from '../remote/city.js';
import { rested } from '../remote/rest.js';
import type { Server } from '../remote/server.js';
import { chooseSuite, likelySuite, offerOf, prepareVenue } from '../remote/suites.js';
import type { TravelOptions } from '../remote/travel.js';
import { JOURNEY, ROUTE_OPTIONS, SERVER } from '../rules.js';
import { findRouteBetween, findRouteUnnamed } from './between.js';
import { follow } from './follow.js';
import type { FollowOptions } from './follow-options.js';
import { refuseMisplaced } from './misplaced.js';
import { planningFor, type RouteOptions, rideLegs, venueFor } from './route.js';
import { type Journey, settle } from './settle.js';
import { checkZoneOptions, hasZones, objectionTo, warningOfZones } from './zones.js';

/** Directions, and what the operator says of the speeds. */
export interface Answer extends Directions {
  readonly note: string;
}

const QUICKER = 'Each counts against any quota. It is quicker to name the cities, with --yes or --map.';

const stopsNotice = (stops: number, inZones: boolean): string =>
  `The server will see ${stops + 1} trips, and so that there ${stops === 1 ? 'is 1 stop' : `are ${stops} stops`}, ${inZones ? 'and the zone of each' : 'but not where'}. Each trip counts against any quota.`;

function noted(
  directions: Directions,
  cities: readonly City[],
  options: TravelOptions,
  wantsHops: boolean,
): Answer {
  const notes = cities.map(
    ({ entry }) => (offerOf(entry, chooseSuite(entry, options, wantsHops).name) ?? entry).tables.note,
  );
  return { ...directions, note: [...new Set(notes)].filter(Boolean).join('; ') };
}

/** Where the pinned files are in the cache, does the planning before any contact, so that the server can time none of it. */
export async function planAhead<Plans>(
  server: Server,
  { pin }: MapChoice,
  plan: (map: PublicMap) => Promise<Plans>,
): Promise<Plans | undefined> {
  await rested(server);
  if (pin === undefined) return undefined;
  const cached = await server.recall(pin);
  if (!cached) return undefined;
  return plan(cached.map).catch((error: unknown) => {
    // The usual warning of such a pin needs the server's list, which this failure comes before.
    const isMapAlone = toHex(cached.hash) === pin.toLowerCase();
    if (!(isMapAlone && error instanceof PnError && error.code === 'bad-input')) throw error;
    throw new PnError(
      'bad-input',
      `${error.message} (this pin covers the map alone, with no addresses or named places)`,
    );
  });
}

/**
 * Lists the maps, fetches those that a journey needs, and finds its route. Nothing in the list or the files can make the
 * server learn more of the ends than the cities that `consent` has allowed.
 *
 * @example
 * const server = connect('http://127.0.0.1:8080');
 * const { route, steps } = await findJourney(server, { from: 'Main St & 5th Ave', to: '57.7060,11.9850' });
 * @throws PnError `bad-input` for a wrong argument or place, `no-route`, `stale-map` if a file or a pin does not
 * match, `connection`, `bad-message`, or the code of a refusal, such as `denied` or `busy`. Do not retry by yourself:
 * the server can watch who asks again.
 */
export async function findJourney(
  server: Server,
  journey: Journey,
  options: RouteOptions = {},
): Promise<Answer> {
  check('server', server, SERVER);
  check('journey', journey, JOURNEY);
  check('options', options, ROUTE_OPTIONS);
  checkZoneOptions(options);
  refuseMisplaced(server, journey, options);
  const { via = [] } = journey;
  const places = [journey.from, ...via, journey.to];
  const wantsHops = options.onHops !== undefined;
  const likely = planningFor([{ suite: likelySuite(options, wantsHops) }], options);
  const early = await planAhead(server, journey, (map) => planLegs(map, places, likely));
  const settled = await settle(server, journey, async (city) => {
    const venue = await prepareVenue(server, city, options, wantsHops);
    return { ...venue, objection: objectionTo(venue, options) };
  });
  if (settled.kind === 'one') {
    const venue = await venueFor(server, settled.city, options);
    if (via.length > 0) journey.onNotice?.(stopsNotice(via.length, hasZones(venue)));
    const legs = early ?? (await planLegs(settled.city.map, places, planningFor([venue], options)));
    const directions = joinLegs(await rideLegs(server, venue, legs, warningOfZones(journey, options)));
    return noted(directions, [settled.city], options, wantsHops);
  }
  if (settled.kind === 'unnamed') {
    journey.onNotice?.(
      `So that the server learns no city, each of its ${settled.region.cities.length} joined cities gets a trip, and so do the highways. ${QUICKER}`,
    );
    const { directions, cities } = await findRouteUnnamed(
      server,
      settled.listing,
      settled.region,
      settled.ends,
      options,
    );
    return noted(directions, cities, options, wantsHops);
  }
  const { listing, from, to, highways } = settled;
  const directions = await findRouteBetween(
    server,
    listing,
    { city: from, place: journey.from },
    { city: to, place: journey.to },
    { ...warningOfZones(journey, options), highways },
  );
  return noted(directions, [from, to], options, wantsHops);
}

/** Like `findJourney`, for a drive. Where no city may be named, every joined city gets one, in turn. */
export async function followJourney(
  server: Server,
  journey: Journey,
  options: FollowOptions,
): Promise<Answer> {
  if (journey.via?.length)
    throw new PnError('bad-input', 'a followed drive takes no stops; follow one part at a time');
  const given = [journey.from, journey.to];
  const likely = planningFor([{ suite: likelySuite(options, true) }], options);
  const early = await planAhead(server, journey, (map) => planSettingOff(map, given, likely));
  const settled = await settle(server, journey, (city) => prepareVenue(server, city, options, true));
  if (settled.kind === 'named') throw oneMapNeeded();
  if (settled.kind === 'one')
    return noted(await follow(server, settled.city, early ?? given, options), [settled.city], options, true);

  const { cities } = settled.region;
  journey.onNotice?.(
    `So that the server learns no city, each of its ${cities.length} joined cities gets a whole drive in turn. Yours may have to wait, and stopping early shows which it was. ${QUICKER}`,
  );
  const drive = await planDriveAmong(cities, settled.ends, options.clock);
  const idle = {
    ...options,
    position: () => undefined,
    destination: undefined,
    onGuidance: undefined,
    onFault: undefined,
  };
  const real = cities.indexOf(drive.city);
  // A failure is held back, since it may come of the route.
  const outcomes: PromiseSettledResult<Directions>[] = [];
  for (const [index, places] of drive.places.entries())
    outcomes.push(
      ...(await Promise.allSettled([follow(server, cities[index], places, index === real ? options : idle)])),
    );
  const outcome = outcomes[real];
  if (outcome.status === 'rejected') throw outcome.reason;
  return noted(outcome.value, [drive.city], options, true);
}
