import { munkres } from 'munkres';

/** The compass bearing of each direction: north, east, west, south. */
const COMPASS_BEARINGS = [0, 90, 270, 180];

const degreesApart = (a: number, b: number): number => 180 - Math.abs(180 - Math.abs(a - b));

/**
 * Gives each of up to four bearings a direction of its own, so that the angles between them add up to the least (the
 * paper's Section 3). Sums of angles often tie; a trace of their squares then keeps the exits in their circular order.
 */
export function orient(bearings: readonly number[]): number[] {
  const costs = bearings.map((bearing) =>
    COMPASS_BEARINGS.map((direction) => degreesApart(bearing, direction)).map(
      (angle) => angle + 1e-9 * angle ** 2,
    ),
  );
  const directions = bearings.map(() => 0);
  for (const [exit, direction] of munkres(costs)) directions[exit] = direction;
  return directions;
}

/**
 * Splits more than four exits into three that stay and a fan of the rest, as narrow as can be, so that the fan too
 * stands for one direction. `bearing` is that of the fan's middle.
 */
export function splitFan<Exit extends { readonly bearing: number }>(
  exits: readonly Exit[],
): { kept: Exit[]; fan: Exit[]; bearing: number } {
  const sorted = exits.toSorted((a, b) => a.bearing - b.bearing);
  const size = sorted.length - 3;
  const widths = sorted.map(
    ({ bearing }, i) => (sorted[(i + size - 1) % sorted.length].bearing - bearing + 360) % 360,
  );
  const first = widths.reduce((best, width, i) => (width < widths[best] ? i : best), 0);
  const turned = [...sorted.slice(first), ...sorted.slice(0, first)];
  return {
    kept: turned.slice(size),
    fan: turned.slice(0, size),
    bearing: (turned[0].bearing + widths[first] / 2) % 360,
  };
}
