import type { Position } from '@pn/graph';
import { angleBetween, type Spot } from '@pn/graph/internal';
import { AHEAD, NARROW, nearest } from '../angles.js';
import { isService, rankOf } from '../classes.js';
import { isNamed, isSameRoad } from '../roads.js';
import { type Arm, bendOf } from '../seeing/arm.js';
import { isSamePlace, sightAlong } from '../seeing/sight.js';
import type { Lookout } from '../seeing/trail.js';
import type { View } from '../seeing/view.js';

/** In metres: the longest slip road off a motorway, and how much shorter it is for each rank below. */
const LONGEST = { metres: 250, perRank: 12.5 };
/** In metres. A longer one-way street with a name of its own is a street, though it cuts a corner. */
const LONGEST_NAMED = 60;
/** In degrees: how widely a link may turn off, and how nearly straight the cross road runs past its end. */
const WIDEST_LINK = 100;
const THROUGH = 120;

/** Where a slip road comes out, and the way on from there. */
export interface Outlet {
  readonly node: Position;
  readonly onward: Spot;
}

/**
 * The outlet of an arm that is a slip road: a short link or one-way street that cuts the corner between the road ahead and a road
 * that crosses it.
 */
export function outletOf(lookout: Lookout, { from, arms }: View, slip: Arm): Outlet | undefined {
  const isLane = slip.road.ramp
    ? bendOf(slip) <= WIDEST_LINK
    : !slip.inward && !isService(slip.road) && bendOf(slip) <= AHEAD;
  if (!isLane || from.road.roadClass === 'motorway') return undefined;
  const main = nearest(arms.filter((arm) => arm !== slip && arm.open && !isService(arm.road)));
  if (!main || bendOf(main) > AHEAD || (main.road.ramp && !from.road.ramp)) return undefined;

  const { around } = lookout;
  const reach = LONGEST.metres - LONGEST.perRank * rankOf(from.road);
  const isStreet = (way: Spot) => !isService(around.roadAfter(way));
  const end = lookout.trailFrom(slip.spot, reach).find(({ ways }) => ways.filter(isStreet).length > 1);
  if (!end || end.metres > reach) return undefined;
  const side = Math.sign(slip.angle - main.angle);
  const ways = end.ways
    .filter(isStreet)
    .map((spot) => ({ spot, angle: side * angleBetween(end.bearing, sightAlong(around, spot)) }));
  // The cross road comes from the side of the main road, and goes on away from it.
  const inner = nearest(ways, -150);
  const outer =
    inner &&
    nearest(
      ways.filter((way) => way !== inner && around.isOpen(way.spot.arc)),
      inner.angle + 180,
    );
  if (!inner || !outer || inner.angle > -NARROW || outer.angle - inner.angle < THROUGH) return undefined;
  if (side * angleBetween(main.bearing, sightAlong(around, outer.spot)) < NARROW) return undefined;

  const cross = around.roadAfter(outer.spot);
  if (
    cross.roundabout ||
    around.wayAfter(outer.spot).mode !== from.way.mode ||
    slip.way.mode !== from.way.mode
  )
    return undefined;
  const isOwnStreet =
    !slip.road.ramp &&
    isNamed(slip.road) &&
    !isSameRoad(slip.road, from.road) &&
    !isSameRoad(slip.road, cross);
  if (isOwnStreet && end.metres > LONGEST_NAMED) return undefined;

  const [ahead, across] = [main.spot, inner.spot].map((start) =>
    lookout.trailFrom(start, reach).filter((stop) => stop.ways.length > 1 && stop.metres <= reach),
  );
  const meet = ahead.some((one) => across.some((other) => isSamePlace(one.node, other.node)));
  return meet ? { node: end.node, onward: outer.spot } : undefined;
}
