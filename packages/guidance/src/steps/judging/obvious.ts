import { AHEAD, ALIKE, DEAD_AHEAD, NARROW, nearest, STRAIGHT } from '../angles.js';
import { isFarBelow, isMotorway, isService, outranks, rankOf, tierOf } from '../classes.js';
import { isNamed, keepsName } from '../roads.js';
import { type Arm, bendOf } from '../seeing/arm.js';
import type { View } from '../seeing/view.js';

/** In degrees. A main road that turns more than this, where a street goes straight on, has to be pointed out. */
const CORNER = 80;
/** A road that turns off more sharply than this tempts nobody, whatever its name. */
const HAIRPIN = 135;

/** Whether an arm is beneath notice for a driver who goes from one road to another. */
function isBeneath({ road }: Arm, from: Arm, onto: Arm): boolean {
  if (road.ramp && !from.road.ramp && !onto.road.ramp)
    return rankOf(road) > rankOf(onto.road) || !isService(onto.road);
  if (isFarBelow(road, from.road) && isFarBelow(road, onto.road)) return true;
  return rankOf(from.road) === rankOf(onto.road) && tierOf(road) > tierOf(from.road);
}

/** Whether a driver who was told nothing might take `other` rather than a way that lies ahead. */
function rivalsAhead(from: Arm, way: Arm, other: Arm): boolean {
  const bend = bendOf(way);
  const otherBend = bendOf(other);
  if (!other.open && bend < NARROW) return false;
  const stays = keepsName(from.road, way.road);
  const otherStays = keepsName(from.road, other.road);
  if (otherStays && !stays && other.open && otherBend < HAIRPIN && !isService(other.road) && !other.road.ramp)
    return true;
  if (isBeneath(other, from, way)) return false;
  if (outranks(from.road, way.road, other.road) && otherBend > bend - ALIKE) return false;
  if (stays && !otherStays) {
    if (rankOf(other.road) > rankOf(way.road) + 1 && otherBend >= bend) return false;
    if (otherBend > 1.4 * bend && otherBend - bend > 15) return false;
  }
  return otherBend <= 2 * bend || otherBend - bend <= ALIKE;
}

/** At a corner even a street that may not be entered makes a driver look twice. */
function rivalsAside(from: Arm, way: Arm, other: Arm): boolean {
  if (bendOf(other) > 2 * bendOf(way)) return false;
  if (isService(other.road) && !isService(way.road) && !isService(from.road)) return false;
  if (!keepsName(from.road, way.road) || !isBeneath(other, from, way)) return true;
  return (
    bendOf(way) > CORNER && other.open && (bendOf(other) <= STRAIGHT || bendOf(other) < bendOf(way) + ALIKE)
  );
}

function standsOut({ from, arms }: View, way: Arm): boolean {
  const rivals = bendOf(way) <= AHEAD ? rivalsAhead : rivalsAside;
  return !arms.some((other) => other !== way && rivals(from, way, other));
}

/** Whether the one open arm is a way ahead all the same: onto a motorway, or the near half of a road that splits. */
function isOnlyWayAhead({ from, arms }: View, way: Arm): boolean {
  if (isMotorway(way.road) && bendOf(way) <= AHEAD) return true;
  const isOneRoad = arms.length === 2 && arms.every(({ road }) => keepsName(from.road, road));
  return isOneRoad && arms.some((arm) => Math.abs(bendOf(arm) - 90) > NARROW);
}

/** The arm that a driver would take if told nothing, if there is one. */
export function obviousArm(view: View): Arm | undefined {
  const { from, arms } = view;
  const streets = isService(from.road) ? arms : arms.filter(({ road }) => !isService(road));
  if (streets.length === 1 && streets[0].open) return streets[0];

  const open = arms.filter((arm) => arm.open);
  const equals = open.filter(({ road }) => !isFarBelow(road, from.road) && !(road.ramp && !from.road.ramp));
  const named = isNamed(from.road)
    ? nearest(equals.filter(({ road }) => keepsName(from.road, road)))
    : undefined;
  if (named && bendOf(named) < DEAD_AHEAD && rankOf(named.road) === rankOf(from.road)) return named;
  if (named && standsOut(view, named)) return named;
  const equal = nearest(equals);
  if (equal && equal !== named && standsOut(view, equal)) return equal;

  const straightest = nearest(open);
  if (!straightest) return undefined;
  if (open.length === 1 && isOnlyWayAhead(view, straightest)) return straightest;
  // Where the main road alone turns off, to go straight on is to leave it.
  const leavesMainRoad = equals.length === 1 && isFarBelow(straightest.road, from.road);
  if (straightest === equal || leavesMainRoad || isService(straightest.road)) return undefined;
  return bendOf(straightest) <= AHEAD && standsOut(view, straightest) ? straightest : undefined;
}
