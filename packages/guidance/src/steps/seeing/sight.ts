import type { Position } from '@pn/graph';
import { angleBetween, type Spot, type Surroundings } from '@pn/graph/internal';

const METRES_PER_DEGREE = 111_195;
const RADIANS = Math.PI / 180;

// A look around a node stops at these, so that no map can make one dear.
export const MOST_ARMS = 10;
const SIGHT_LINKS = 8;

// In metres.
/** How far a driver looks along a street to judge its direction. */
const SIGHT = 12;
/** A first link this short, before a long one, only leads from the middle of the junction to a lane. */
const OFFSET = { link: 5, before: 15 };

/** Metres east and north. Within sight of a junction the earth is flat. */
export type Offset = readonly [east: number, north: number];

export const offsetBetween = (from: Position, to: Position): Offset => [
  angleBetween(from.lon, to.lon) * Math.cos(from.lat * RADIANS) * METRES_PER_DEGREE,
  (to.lat - from.lat) * METRES_PER_DEGREE,
];

export const lengthOf = ([east, north]: Offset): number => Math.sqrt(east * east + north * north);

export const bearingOf = ([east, north]: Offset): number => (Math.atan2(east, north) / RADIANS + 360) % 360;

export const isSamePlace = (a: Position, b: Position): boolean => a.lat === b.lat && a.lon === b.lon;

export const isSameSpot = (a: Spot, b: Spot): boolean => a.arc === b.arc && a.at === b.at;

/** The direction in which a street seems to leave a spot. */
export function sightAlong(around: Surroundings, { arc, at }: Spot): number {
  const last = Math.min(around.linksOn(arc), at + SIGHT_LINKS);
  let near = around.nodeAt({ arc, at });
  let east = 0;
  let north = 0;
  let seen = 0;
  for (let next = at + 1; next <= last && seen < SIGHT; next++) {
    const far = around.nodeAt({ arc, at: next });
    const link = offsetBetween(near, far);
    const length = lengthOf(link);
    if (seen <= OFFSET.link && length >= OFFSET.before) return bearingOf(link);
    const share = Math.min(1, (SIGHT - seen) / length);
    east += share * link[0];
    north += share * link[1];
    seen += length;
    near = far;
  }
  return bearingOf([east, north]);
}
