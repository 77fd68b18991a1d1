import { distanceBetween } from '@pn/graph';

/** West, south, east and north, in degrees. It may cross the antimeridian. */
type Box = readonly [number, number, number, number];

/** In degrees. */
export const widthOf = ([west, , east]: Box): number => (east - west + 360) % 360;

/** A box's width across its middle, and its height, in metres. */
export function sizeOf(box: Box): [number, number] {
  const [, south, , north] = box;
  const lat = (south + north) / 2;
  return [
    widthOf(box) * distanceBetween({ lat, lon: 0 }, { lat, lon: 1 }),
    distanceBetween({ lat: south, lon: 0 }, { lat: north, lon: 0 }),
  ];
}
