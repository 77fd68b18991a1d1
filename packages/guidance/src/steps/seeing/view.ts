import type { LaneTurn, Position } from '@pn/graph';
import { angleBetween, type Spot } from '@pn/graph/internal';
import { reversed } from '../angles.js';
import { type Arm, armAt } from './arm.js';
import { areCarriageways, middleOf } from './carriageways.js';
import { isSameSpot, MOST_ARMS, sightAlong } from './sight.js';
import type { Lookout } from './trail.js';

/** No road has more, and any further ones are not read. */
export const MOST_LANES = 16;

/** What a driver sees where one part of a route gives way to the next. */
export interface View {
  readonly position: Position;
  /** The arm that the route comes by. */
  readonly from: Arm;
  /** The one that it takes. It is among `arms` unless the route `reverses`. */
  readonly onto: Arm;
  /** The ways on, from left to right. The two carriageways of a road are one. */
  readonly arms: readonly Arm[];
  /** Every arm as it is mapped: `from`, `onto` unless that is the same, and the rest. */
  readonly mapped: readonly Arm[];
  /** The direction of travel, as it seems. */
  readonly heading: number;
  /** Whether the route goes back along the road that it came by. */
  readonly reverses: boolean;
  /** The arrows of the lanes that lead here. */
  readonly arrows: readonly (readonly LaneTurn[])[];
  /** The number of the motorway's exit here, or empty. */
  readonly exitNumber: string;
}

const leftToRight = (a: Arm, b: Arm): number => a.angle - b.angle;

/** Joins the carriageways of each road into the one that leads out. That of the road behind is left out. */
function asSeen(lookout: Lookout, from: Arm, others: readonly Arm[]) {
  const sorted = others.toSorted(leftToRight);
  if (sorted.length < 2) return { heading: reversed(from.bearing), arms: sorted };
  const twin = [sorted[0], sorted[sorted.length - 1]].find((arm) => areCarriageways(lookout, from, arm));
  const heading = reversed(twin ? middleOf(from, twin) : from.bearing);
  const rest = sorted.filter((arm) => arm !== twin);
  const arms: Arm[] = [];
  for (let i = 0; i < rest.length; i++) {
    const arm = rest[i];
    const next = rest.at(i + 1);
    if (next && areCarriageways(lookout, arm, next)) {
      arms.push({
        ...(arm.outward ? arm : next),
        angle: angleBetween(heading, middleOf(arm, next)),
        inward: true,
      });
      i++;
    } else arms.push(twin ? { ...arm, angle: angleBetween(heading, arm.bearing) } : arm);
  }
  return { heading, arms };
}

/** Looks around at the node where a route reaches one spot and leaves by another. */
export function viewAt(lookout: Lookout, position: Position, reached: Spot, left: Spot): View {
  const { around } = lookout;
  const back = around.reverse(reached);
  const travel = reversed(sightAlong(around, back));
  const turnsRound = left.arc === back.arc && Math.abs(left.at - back.at) <= 1;
  const from = armAt(around, back, travel, turnsRound);
  const taken = turnsRound ? [] : [armAt(around, left, travel, true)];
  const passed = around
    .armsAt(reached)
    .slice(0, MOST_ARMS)
    .filter((spot) => !isSameSpot(spot, back) && !isSameSpot(spot, left))
    .map((spot) =>
      armAt(around, spot, travel, around.wayAfter(spot).access !== 'none' && around.mayTurn(reached, spot)),
    );
  const { heading, arms } = asSeen(lookout, from, [...taken, ...passed]);
  const onward = turnsRound ? undefined : arms.find(({ spot }) => spot === left);
  return {
    position,
    from,
    onto: onward ?? taken.at(0) ?? from,
    arms,
    mapped: [from, ...taken, ...passed],
    heading,
    reverses: !onward,
    arrows: around.directionAfter({ arc: reached.arc, at: reached.at - 1 }).turnLanes.slice(0, MOST_LANES),
    exitNumber: around.marksAt(reached).find(({ kind }) => kind === 'exit')?.text ?? '',
  };
}

/** Whether a driver would say that roads meet here. */
export const isJunction = ({ arms }: View): boolean => arms.length > 1;

export const hasChoice = ({ arms, onto }: View): boolean => arms.some((arm) => arm.open && arm !== onto);

export const changesMode = ({ from, onto }: View): boolean => from.way.mode !== onto.way.mode;
