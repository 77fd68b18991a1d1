import { AHEAD, ALIKE, modifierOf, NARROW, slightly } from '../angles.js';
import { isMotorway, isRamp } from '../classes.js';
import { isNewName, isSameRoad, keepsName, sharesRef } from '../roads.js';
import { type Arm, bendOf, spreadOf } from '../seeing/arm.js';
import { changesMode, type View } from '../seeing/view.js';
import type { ManeuverType, Modifier } from '../step.js';

/** What a node asks of a driver. Where it is `silent`, to follow the road is enough. */
export interface Action {
  readonly type: ManeuverType | 'silent';
  readonly modifier: Modifier;
}

/** What a turn is called if nothing else is special about it. */
export function turnType({ from, onto }: View): ManeuverType {
  if (isRamp(onto.road) && !isRamp(from.road)) return isMotorway(from.road) ? 'off ramp' : 'on ramp';
  return keepsName(from.road, onto.road) ? 'continue' : 'turn';
}

/** The arm by which the road that is taken comes in, if it goes through the junction rather than beginning there. */
const upstreamOf = ({ arms, onto }: View): Arm | undefined =>
  arms.find((arm) => spreadOf(arm, onto) > 180 - NARROW && isSameRoad(arm.road, onto.road));

/** Traffic that comes from behind on the left is joined by moving left. */
export const mergeWith = (upstream: Arm): Action => ({ type: 'merge', modifier: slightly(upstream.angle) });

function isRenamed({ from, onto }: View): boolean {
  // Motorways change their honorary names far more often than their numbers.
  if (isMotorway(from.road) && isMotorway(onto.road) && sharesRef(from.road, onto.road)) return false;
  const before = from.way.pronunciation;
  const after = onto.way.pronunciation;
  return isNewName(from.road, onto.road) || (after !== '' && before !== '' && after !== before);
}

/** What is left to say of a way on that a driver would take anyway. */
export function follow(view: View): Action {
  const { from, onto } = view;
  const modifier = modifierOf(onto.angle);
  const type = turnType(view);
  if (type === 'on ramp' || type === 'off ramp') return { type, modifier };
  if (changesMode(view)) return { type: 'notification', modifier };
  if (!isRenamed(view)) return { type: 'silent', modifier };
  const upstream = upstreamOf(view);
  if (!upstream) return { type: 'new name', modifier };
  if (isMotorway(onto.road) && bendOf(onto) <= AHEAD) return mergeWith(upstream);
  if (isRamp(from.road) && isRamp(onto.road)) return { type: 'silent', modifier };
  return { type: 'turn', modifier: bendOf(onto) < ALIKE ? 'straight' : modifier };
}
