import { PnError } from '@pn/core';
import type { PublicMap } from '@pn/graph';
import { planRoute, type RoutePlan, snapPosition } from '@pn/guidance';
import type { Clock } from '@pn/protocol';
import type { City } from '../remote/city.js';
import type { Listing } from '../remote/listing.js';
import type { Region } from '../remote/region.js';
import { citiesOf, type End, planMiddle } from './cities.js';
import { Leg } from './leg.js';
import { type Found, find, locate, type Planning, planUnseen } from './places.js';

/** The middle part from one city to another, or its fault. It is public, so every pair's is planned, and none in a fixed time. */
function planMiddles(listing: Listing, { cities, highways }: Region): (() => RoutePlan)[][] {
  return cities.map((from) =>
    cities.map((to) => {
      try {
        if (from === to) throw new PnError('system', 'a journey in one city has no middle');
        const middle = planMiddle(listing, highways.map, from.entry, to.entry);
        return () => middle;
      } catch (fault) {
        return () => {
          throw fault;
        };
      }
    }),
  );
}

const outerLegs = (
  [origin, goal]: readonly PublicMap[],
  { from, to }: { readonly from: Found; readonly to: Found },
  middle: RoutePlan,
  planning: Planning,
): Leg[] => [
  new Leg(origin, planRoute(origin, from.position, middle.from.position, planning), { from }),
  new Leg(goal, planRoute(goal, middle.to.position, to.position, planning), { to }),
];

/** A leg on every map of a region, and which of them the journey drives, in order. */
export interface Tour {
  readonly legs: readonly Leg[];
  readonly driven: readonly number[];
  /** Why it drives none. */
  readonly fault?: unknown;
}

/**
 * Plans a journey whose cities the server is not to learn: a leg on each city and then one on the highways. An end that is
 * on no map is refused. A fault that the server's waypoints cause is held back, since it may spare some pairs of cities.
 */
export function planTour(
  listing: Listing,
  { cities, highways }: Region,
  ends: readonly End[],
  planning: Planning,
): Promise<Tour> {
  const maps = cities.map(({ map }) => map);
  const middles = planMiddles(listing, { cities, highways });
  const tourOf = (driven: readonly number[], own: readonly Leg[], fault?: unknown): Tour => ({
    legs: [...maps, highways.map].map((map, index) => own[driven.indexOf(index)] ?? new Leg(map)),
    driven,
    fault,
  });
  const plan = () => {
    const [from, to] = citiesOf(cities, ends);
    const found = { from: find(from.map, ends[0].place), to: find(to.map, ends[1].place) };
    const start = found.from.position;
    const goal = found.to.position;
    if (from === to)
      return tourOf(
        [cities.indexOf(from)],
        [new Leg(from.map, planRoute(from.map, start, goal, planning), found)],
      );
    snapPosition(from.map, start, { stubs: 'start' });
    snapPosition(to.map, goal, { stubs: 'destination' });
    try {
      const driven = [cities.indexOf(from), cities.length, cities.indexOf(to)];
      const middle = middles[driven[0]][driven[2]]();
      const [out, on] = outerLegs([from.map, to.map], found, middle, planning);
      return tourOf(driven, [out, new Leg(highways.map, middle), on]);
    } catch (fault) {
      return tourOf([], [], fault);
    }
  };
  return planUnseen(
    { maps, places: ends.map(({ place }) => place), plans: 2, snaps: 2 },
    plan,
    planning.clock,
  );
}

/** The legs to and from a middle part whose cities are named. */
export function planOuterLegs(
  from: Required<End>,
  middle: RoutePlan,
  to: Required<End>,
  planning: Planning,
): Promise<Leg[]> {
  const origin = from.city.map;
  const goal = to.city.map;
  const plan = () =>
    outerLegs([origin, goal], { from: find(origin, from.place), to: find(goal, to.place) }, middle, planning);
  return planUnseen({ maps: [origin, goal], places: [from.place, to.place], plans: 2 }, plan, planning.clock);
}

/** For a drive whose city the server is not to learn: two positions on each city, and which of them is the real one. */
export function planDriveAmong(cities: readonly City[], ends: readonly End[], clock?: Clock) {
  const plan = () => {
    const [city, other] = citiesOf(cities, ends);
    if (city !== other) throw oneMapNeeded();
    const positions = ends.map(({ place }) => locate(city.map, place));
    planRoute(city.map, positions[0], positions[1]);
    return {
      city,
      places: cities.map((each) =>
        each === city ? positions : [each.map.junctions[0], each.map.junctions[0]],
      ),
    };
  };
  return planUnseen(
    { maps: cities.map(({ map }) => map), places: ends.map(({ place }) => place), plans: 1 },
    plan,
    clock,
  );
}

export const oneMapNeeded = (): PnError =>
  new PnError('bad-input', '--follow and --pin need both places on one map');
