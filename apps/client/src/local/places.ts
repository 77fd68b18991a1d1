import { check } from '@pn/core/internal';
import type { Position, PublicMap } from '@pn/graph';
import { warmUp } from '@pn/guidance';
import { findPlace, parsePosition, warmSearch } from '@pn/places';
import { type Clock, inFixedTime } from '@pn/protocol';
import { PLACE } from '../rules.js';
import { boundsHere } from './bounds.js';

/** A position, or text: coordinates, a link that holds some, an address, a named place, a street or a crossing. */
export type PlaceInput = Position | string;

/** What a place was taken to mean. */
export type Found = ReturnType<typeof findPlace>;

export function find(map: PublicMap, place: PlaceInput): Found {
  if (typeof place === 'string') return findPlace(map, place);
  const position = { lat: place.lat, lon: place.lon };
  return { label: `${position.lat},${position.lon}`, kind: 'coordinates', category: 'coordinates', position };
}

export const locate = (map: PublicMap, place: PlaceInput): Position =>
  typeof place === 'string' ? findPlace(map, place).position : place;

/** The position of a place that needs no map for it. */
export function coordinatesOf(place: PlaceInput): Position | undefined {
  check('place', place, PLACE);
  return typeof place === 'string' ? parsePosition(place) : place;
}

/** What planning needs to know of a journey's trips. */
export interface Planning {
  /** Whether their suite pays for turns. */
  readonly paysTurns: boolean;
  readonly clock?: Clock;
}

/** What is to be planned, in terms that say nothing of the places but how many there are and whether any has a name. */
export interface Workload {
  /** The maps on which the places may lie. The time is that for the worst of them. */
  readonly maps: readonly PublicMap[];
  readonly places: readonly PlaceInput[];
  /** How many trips are planned. */
  readonly plans: number;
  /** How many places are snapped besides. */
  readonly snaps?: number;
}

/** Milliseconds for a pause of the garbage collector, and for the caller's own functions. */
export const SLACK = 50;

/**
 * Plans on some places. That takes longer for some than for others, and the server can time the gap before the trip. So
 * it is given the time that the worst places on those maps would need.
 */
export function planUnseen<Plans>(
  { maps, places, plans, snaps = 0 }: Workload,
  plan: () => Plans,
  clock?: Clock,
): Promise<Plans> {
  const names = places.some((place) => !coordinatesOf(place));
  const worst = maps.map((map) => {
    warmUp(map);
    if (names) warmSearch(map);
    const bounds = boundsHere(map, clock);
    return (names ? places.length * bounds.name : 0) + snaps * bounds.snap + plans * bounds.plan;
  });
  return inFixedTime(SLACK + Math.max(0, ...worst), plan, clock);
}
