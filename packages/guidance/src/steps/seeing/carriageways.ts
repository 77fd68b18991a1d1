import { angleBetween, type Surroundings } from '@pn/graph/internal';
import { isNamed, isSameRoad } from '../roads.js';
import { type Arm, spreadOf } from './arm.js';
import { lengthOf, type Offset, offsetBetween } from './sight.js';
import type { Lookout, Stop } from './trail.js';

/** In degrees: how widely two carriageways may part at their node, and how nearly parallel they then run. */
const WIDEST_SPLIT = 100;
const PARALLEL = 30;
/** In metres: how far along they are compared, and how far apart they may be there. */
const REACH = 60;
const WIDEST_MEDIAN = 45;

/** Where a trail is after so many metres, from its start, and its direction there. */
function placeOn(around: Surroundings, { spot }: Arm, trail: readonly Stop[], metres: number) {
  const stop = trail.find((one) => one.metres >= metres) ?? trail[trail.length - 1];
  const [east, north] = offsetBetween(around.nodeAt(spot), stop.node);
  const radians = (stop.bearing * Math.PI) / 180;
  const past = stop.metres - metres;
  const offset: Offset = [east - past * Math.sin(radians), north - past * Math.cos(radians)];
  return { offset, bearing: stop.bearing };
}

function runTogether(lookout: Lookout, pair: readonly Arm[]): boolean {
  const trails = pair.map(({ spot }) => lookout.trailFrom(spot, REACH));
  if (trails.some(({ length }) => length === 0)) return false;
  const metres = Math.min(REACH, ...trails.map((trail) => trail[trail.length - 1].metres));
  const [one, other] = pair.map((arm, i) => placeOn(lookout.around, arm, trails[i], metres));
  const apart = lengthOf([one.offset[0] - other.offset[0], one.offset[1] - other.offset[1]]);
  const isParallel = Math.abs(angleBetween(one.bearing, other.bearing)) < PARALLEL;
  return apart < (isParallel ? WIDEST_MEDIAN : metres / 2);
}

/** Whether two neighbouring arms are the two directions of one road, which a driver sees as one arm. */
export function areCarriageways(lookout: Lookout, a: Arm, b: Arm): boolean {
  if (a.inward === a.outward || b.inward === b.outward || a.inward === b.inward) return false;
  if (a.road.roundabout || b.road.roundabout || a.road.ramp !== b.road.ramp) return false;
  const isOneRoad =
    isNamed(a.road) || isNamed(b.road) ? isSameRoad(a.road, b.road) : a.road.roadClass === b.road.roadClass;
  return isOneRoad && spreadOf(a, b) <= WIDEST_SPLIT && runTogether(lookout, [a, b]);
}

/** The direction halfway between two arms. */
export const middleOf = (a: Arm, b: Arm): number =>
  (a.bearing + angleBetween(a.bearing, b.bearing) / 2 + 360) % 360;
