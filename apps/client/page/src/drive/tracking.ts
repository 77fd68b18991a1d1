import type { Fix } from '@pn/client/browser';
import { bearingBetween, distanceBetween, type Position } from '@pn/graph';
import type { Course } from './course.js';
import { match, type Tolerance } from './match.js';

/** What the device says. `accuracy` is in metres. */
export interface DeviceFix extends Fix {
  readonly accuracy?: number;
}

/** A drive as it stands. It is tracked one leg at a time, since the way on from a stop is often the way that led there. */
export interface Tracking {
  /** What the driver is told to follow. */
  readonly course?: Course;
  /** The server's latest route. It knows the traffic, so it is taken up again whenever the car is on it. */
  readonly served?: Course;
  /** The legs beyond the next stop. */
  readonly later: readonly Course[];
  /** How many stops were reached or skipped. */
  readonly passed: number;
  /** Where the car was when it reached a stop, for as long as it stays near. */
  readonly reachedAt?: Position;
  /** Metres along `course`. */
  readonly along: number;
  /** Metres along all the courses so far. */
  readonly driven: number;
  readonly status: 'waiting' | 'on course' | 'off course' | 'arrived';
  readonly car?: DeviceFix;
  /** Where the car was when its heading was last known. */
  readonly sighted?: Position;
}

/** In metres. A reading that is vaguer than `VAGUE` cannot tell one street from the next. */
const STRAYED = 30;
const VAGUE = 100;
const ARRIVED = 20;
const LEFT_STOP = 70;
/** A move shows the heading if it is longer than the noise, and too short to hide a turn. */
const MOVE = { least: 12, most: 150 };

/** It is stricter than staying on a course, so that a car does not flit between two. */
const JOINING: Tolerance = { metres: 15, degrees: 45 };
const staying = ({ accuracy = 0 }: DeviceFix): Tolerance => ({
  metres: Math.max(STRAYED, 1.5 * accuracy),
  degrees: 120,
});

export const setOff = (served?: Course, ...later: readonly Course[]): Tracking => ({
  course: served,
  served,
  later,
  passed: 0,
  along: 0,
  driven: 0,
  status: 'waiting',
});

/** Many devices give no heading, and none does at a standstill. */
function sight({ car, sighted }: Tracking, reading: DeviceFix): { car: DeviceFix; sighted: Position } {
  if (reading.heading !== undefined || !sighted) return { car: reading, sighted: reading };
  const moved = distanceBetween(sighted, reading);
  if (moved < Math.max(MOVE.least, reading.accuracy ?? 0))
    return { car: { ...reading, heading: car?.heading }, sighted };
  const heading = moved > MOVE.most ? undefined : bearingBetween(sighted, reading);
  return { car: { ...reading, heading }, sighted: reading };
}

const statusAt = ({ length }: Course, along: number) => (length - along <= ARRIVED ? 'arrived' : 'on course');

function placeOnLeg(state: Tracking): Tracking {
  const { course, served, car } = state;
  if (!car || state.status === 'arrived' || (car.accuracy ?? 0) > VAGUE) return state;
  const rejoined = served && served !== course ? match(served, car, 0, JOINING) : undefined;
  if (served && rejoined !== undefined)
    return { ...state, course: served, along: rejoined, status: statusAt(served, rejoined) };
  const along = course && match(course, car, state.along, staying(car));
  if (!course || along === undefined) return { ...state, status: 'off course' };
  const driven = Math.max(0, state.driven + along - state.along);
  return { ...state, along, driven, status: statusAt(course, along) };
}

function place(state: Tracking): Tracking {
  const placed = placeOnLeg(state);
  return placed.status === 'arrived' && placed.later.length > 0 ? passStop(placed, placed.car) : placed;
}

/** Goes on to the next leg. Without `reachedAt` the stop is skipped. */
export function passStop(state: Tracking, reachedAt?: Position): Tracking {
  if (state.later.length === 0) return state;
  const { car, sighted, driven, passed } = state;
  return place({ ...setOff(...state.later), car, sighted, driven, passed: passed + 1, reachedAt });
}

/** The last arrival is final: a car that then looks for somewhere to park is not sent back. */
export function moveTo(state: Tracking, reading: DeviceFix): Tracking {
  const isAtStop = state.reachedAt && distanceBetween(state.reachedAt, reading) < LEFT_STOP;
  return place({ ...state, ...sight(state, reading), reachedAt: isAtStop ? state.reachedAt : undefined });
}

/** Takes a way back that was found on the device, unless the car has found its own meanwhile. */
export const takeDetour = (state: Tracking, course: Course): Tracking =>
  state.status === 'off course' ? place({ ...state, course, along: 0 }) : state;

/** A route of the server's starts where the car was a while ago, so it waits until the car is on it. */
export const takeServed = (state: Tracking, served: Course): Tracking =>
  place({ ...state, served, course: state.course ?? served });

/** Drops the routes, which lead to a destination that is no longer wanted. */
export const startAfresh = ({ car, sighted }: Tracking): Tracking => place({ ...setOff(), car, sighted });
