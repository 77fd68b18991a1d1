import { bearingBetween, distanceBetween, type Position } from '@pn/graph';
import { angleBetween } from '@pn/graph/internal';
import type { Modifier } from './step.js';

/** How far a driver looks along a street to judge its direction, in metres. */
const SIGHT = 20;

// In degrees from straight on.
/** No turn at all. */
export const STRAIGHT = 20;
/** A slight turn. */
export const NARROW = 40;
/** Still a way ahead rather than one to the side. */
export const AHEAD = 60;
/** Less than this between two directions is too little to tell them apart by. */
export const ALIKE = 25;
/** So straight that it is surely the same road. */
export const DEAD_AHEAD = 3;

/** The direction in which a line sets out, past any kink in its first few metres. */
export function bearingFrom(line: readonly Position[]): number {
  let left = SIGHT;
  for (let i = 1; i < line.length; i++) {
    const length = distanceBetween(line[i - 1], line[i]);
    if (length >= left) {
      const near = line[i - 1];
      const far = line[i];
      const share = left / length;
      return bearingBetween(line[0], {
        lat: near.lat + share * (far.lat - near.lat),
        lon: near.lon + share * angleBetween(near.lon, far.lon),
      });
    }
    left -= length;
  }
  return bearingBetween(line[0], line[line.length - 1]);
}

/** The direction in which a line comes to its end. */
export const bearingInto = (line: readonly Position[]): number =>
  (bearingFrom(line.toReversed()) + 180) % 360;

/** Names a turn. No angle is a U-turn by itself: that also takes coming back along the same road. */
export function modifierOf(angle: number): Modifier {
  const size = Math.abs(angle);
  const side = angle < 0 ? 'left' : 'right';
  if (size <= STRAIGHT) return 'straight';
  if (size <= NARROW) return `slight ${side}`;
  return size <= 120 ? side : `sharp ${side}`;
}

/** -1 for a modifier to the left, 1 for one to the right, and otherwise 0. */
export const sideOf = (modifier: Modifier): number =>
  Number(modifier.endsWith('right')) - Number(modifier.endsWith('left'));

/** A slight turn to the left for a negative `side`, and otherwise to the right. */
export const slightly = (side: number): Modifier => (side < 0 ? 'slight left' : 'slight right');

export const reversed = (bearing: number): number => (bearing + 180) % 360;

export const wholeDegrees = (bearing: number): number => Math.round(bearing) % 360;

/** The one whose angle is nearest to `angle`, or else to straight on. */
export function nearest<Item extends { readonly angle: number }>(
  items: readonly Item[],
  angle = 0,
): Item | undefined {
  let best: Item | undefined;
  for (const item of items)
    if (!best || Math.abs(item.angle - angle) < Math.abs(best.angle - angle)) best = item;
  return best;
}
