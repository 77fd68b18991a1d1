import type { DirectionDetail, Road, WayDetail } from '@pn/graph';
import { angleBetween, type Spot, type Surroundings } from '@pn/graph/internal';
import { sightAlong } from './sight.js';

/** A way out of a node, whether or not cars may take it. */
export interface Arm {
  readonly spot: Spot;
  readonly road: Road;
  readonly way: WayDetail;
  /** The signs for a car that takes it. */
  readonly signs: DirectionDetail;
  readonly bearing: number;
  /** The turn that leads into it, as a driver sees that. Right is positive. */
  readonly angle: number;
  /** Whether traffic runs out along it, and in. */
  readonly outward: boolean;
  readonly inward: boolean;
  /** Whether the route could take it. */
  readonly open: boolean;
}

export function armAt(around: Surroundings, spot: Spot, heading: number, open: boolean): Arm {
  const bearing = sightAlong(around, spot);
  return {
    spot,
    road: around.roadAfter(spot),
    way: around.wayAfter(spot),
    signs: around.directionAfter(spot),
    bearing,
    angle: angleBetween(heading, bearing),
    outward: around.isOpen(spot.arc),
    inward: around.isOpen(spot.arc ^ 1),
    open,
  };
}

/** How far from straight on an arm is, in degrees. */
export const bendOf = ({ angle }: Pick<Arm, 'angle'>): number => Math.abs(angle);

/** The degrees between two arms. */
export const spreadOf = (a: Arm, b: Arm): number => Math.abs(angleBetween(a.bearing, b.bearing));
