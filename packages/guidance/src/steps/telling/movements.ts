import { angleBetween } from '@pn/graph/internal';
import { modifierOf, STRAIGHT, sideOf } from '../angles.js';
import { isRamp } from '../classes.js';
import { isNamed, isNewName, keepsName } from '../roads.js';
import type { Arm } from '../seeing/arm.js';
import type { View } from '../seeing/view.js';
import { angleOver, type Cue } from './cue.js';

/** In degrees. Two turns that add up to more lead back. */
const BACK = 145;

export const isQuiet = ({ type }: Cue): boolean => type === 'silent' || type === 'new name';

export const isTurn = ({ type }: Cue): boolean =>
  type === 'turn' || type === 'continue' || type === 'end of road';

export const turnSameWay = (a: Cue, b: Cue): boolean => sideOf(a.modifier) * sideOf(b.modifier) > 0;

export const turnOppositeWays = (a: Cue, b: Cue): boolean => sideOf(a.modifier) * sideOf(b.modifier) < 0;

export const leadsBack = (a: Cue, b: Cue): boolean =>
  Math.abs(angleOver(a.first, b.last)) > BACK &&
  !turnOppositeWays(a, b) &&
  keepsName(a.first.from.road, b.onto.road);

/** One cue that spans two, and says what it is given. */
export const spanning = (a: Cue, b: Cue, { type, modifier }: Pick<Cue, 'type' | 'modifier'>): Cue => ({
  type,
  modifier,
  first: a.first,
  last: b.last,
  onto: b.onto,
});

/** The direction of two cues together. */
export function modifierOver(a: Cue, b: Cue): Cue['modifier'] {
  const angle = angleOver(a.first, b.last);
  // A jog ends up parallel, but it starts with a turn that the driver must not miss.
  if (
    !isQuiet(a) &&
    (Math.abs(angle) <= STRAIGHT || angle * sideOf(a.modifier) < 0) &&
    Math.abs(angle) <= BACK
  )
    return a.modifier;
  // Past a half turn the bearings alone would name the wrong side.
  const side = sideOf(a.modifier) || sideOf(b.modifier);
  return modifierOf(Math.abs(angle) > BACK && side !== 0 ? side * Math.abs(angle) : angle);
}

/** Two cues as the one movement that they amount to. */
export function asOne(a: Cue, b: Cue): Cue {
  const from = a.first.from.road;
  if (a.type === 'fork' || a.type === 'merge' || a.type === 'off ramp') return spanning(a, b, a);
  const modifier = modifierOver(a, b);
  if (a.type === 'on ramp' && isRamp(b.onto.road)) return spanning(a, b, { type: a.type, modifier });
  if (b.type === 'on ramp') return spanning(a, b, { type: b.type, modifier });
  if (isQuiet(a) && isQuiet(b))
    return spanning(a, b, { type: isNewName(from, b.onto.road) ? 'new name' : 'silent', modifier });
  if (a.type === 'end of road') return spanning(a, b, { type: a.type, modifier });
  if (!keepsName(from, b.onto.road)) return spanning(a, b, { type: 'turn', modifier });
  // The few metres across a road often bear that road's name.
  const goesOn = modifier === 'straight' && !(isNamed(a.onto.road) && keepsName(from, a.onto.road));
  return spanning(a, b, { type: goesOn ? 'silent' : 'continue', modifier });
}

/** Whether the road between two junctions only crosses the median of a dual carriageway. */
export function crossesMedian(near: View, far: View): boolean {
  if (near.onto.road.ramp && near.from.road.ramp) return false;
  const isAcross = (angle: number) => Math.abs(angle) > 30 && Math.abs(angle) < 150;
  const isOneWay = (arm: Arm) => arm.inward !== arm.outward && !arm.road.ramp;
  const turnsIn = near.mapped
    .filter((arm) => isOneWay(arm) && arm.inward)
    .map((arm) => angleBetween((arm.bearing + 180) % 360, near.onto.bearing));
  const turnsOut = far.mapped.filter((arm) => isOneWay(arm) && arm.outward).map(({ angle }) => angle);
  return turnsIn.some(
    (into) =>
      isAcross(into) && turnsOut.some((out) => isAcross(out) && into * out > 0 && Math.abs(into + out) > 135),
  );
}
