import type { Position } from './network.js';
import { checkPoint } from './rules.js';

/** The mean radius of WGS 84, in metres. */
const EARTH_RADIUS = 6_371_008.8;
const RADIANS = Math.PI / 180;

/** Coordinates are kept as OpenStreetMap keeps them, in steps of about a centimetre. */
export const UNITS_PER_DEGREE = 1e7;

/** Degrees in whole units. Adding 0 turns -0 into 0. */
export const toUnits = (degrees: number): number => Math.round(degrees * UNITS_PER_DEGREE) + 0;

/** The great-circle distance in metres. */
export function distanceBetween(a: Position, b: Position): number {
  checkPoint('a', a);
  checkPoint('b', b);
  const north = Math.sin(((b.lat - a.lat) * RADIANS) / 2);
  const east = Math.sin(((b.lon - a.lon) * RADIANS) / 2);
  const haversine = north ** 2 + Math.cos(a.lat * RADIANS) * Math.cos(b.lat * RADIANS) * east ** 2;
  return 2 * EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(haversine)));
}

/** The direction in which to leave `a` for `b`, in degrees clockwise from north: at least 0 and below 360. */
export function bearingBetween(a: Position, b: Position): number {
  checkPoint('a', a);
  checkPoint('b', b);
  const from = a.lat * RADIANS;
  const to = b.lat * RADIANS;
  const across = (b.lon - a.lon) * RADIANS;
  const east = Math.sin(across) * Math.cos(to);
  const north = Math.cos(from) * Math.sin(to) - Math.sin(from) * Math.cos(to) * Math.cos(across);
  return (Math.atan2(east, north) / RADIANS + 360) % 360;
}

/** The turn from one bearing to another, within ±180 degrees. Right is positive. */
export function angleBetween(before: number, after: number): number {
  const turned = after - before + 540;
  // The remainder of a fraction is slow to take, and these give the same to the last bit.
  if (!(turned >= 0 && turned < 1080)) return (turned % 360) - 180;
  return turned - (turned < 360 ? 0 : turned < 720 ? 360 : 720) - 180;
}

/** The position's place along a Hilbert curve over the globe, whose cells are under a metre wide. */
export function hilbertIndex({ lat, lon }: Position): number {
  const side = 2 ** 26;
  let x = Math.floor(((lon + 180) / 360) * (side - 1));
  let y = Math.floor(((lat + 90) / 360) * (side - 1));
  let index = 0;
  for (let half = side / 2; half >= 1; half >>= 1) {
    const right = x & half ? 1 : 0;
    const up = y & half ? 1 : 0;
    index = 4 * index + ((3 * right) ^ up);
    if (up) continue;
    const swap = x ^ y ^ -right;
    x ^= swap;
    y ^= swap;
  }
  return index;
}

/** Along a meridian. */
export const METRES_PER_DEGREE = EARTH_RADIUS * RADIANS;

/** The same longitude, or difference of longitudes, within ±180. */
export const wrapLongitude = (degrees: number): number =>
  Math.abs(degrees) < 180 ? degrees + 0 : degrees - 360 * Math.round(degrees / 360);

/** The position at a share of the way from one to another, the short way round. */
export const positionBetween = (from: Position, to: Position, share: number): Position => ({
  lat: from.lat + share * (to.lat - from.lat),
  lon: wrapLongitude(from.lon + share * wrapLongitude(to.lon - from.lon)),
});
