import { modifierOf, NARROW, nearest, slightly } from '../angles.js';
import { isMotorway, isRamp, isService } from '../classes.js';
import { type Arm, bendOf } from '../seeing/arm.js';
import type { Lookout } from '../seeing/trail.js';
import { changesMode, type View } from '../seeing/view.js';
import type { Modifier } from '../step.js';
import { type Action, follow, turnType } from './action.js';
import { forkOnto, prongsOf } from './forks.js';
import { onMotorway } from './motorways.js';
import { obviousArm } from './obvious.js';
import { outletOf } from './slip-roads.js';

/** In degrees. Of two turns to one side, the nearer to this is the plain one. */
const SQUARE = 95;

/** Names a turn so that no other open arm has the same name, where the words allow. */
function distinctModifier({ arms, onto }: View, obvious: Arm | undefined): Modifier {
  const modifier = modifierOf(onto.angle);
  const others = arms.filter(
    (arm) => arm !== onto && arm.open && (isService(onto.road) || !isService(arm.road)),
  );
  const alike = others.filter((arm) => modifierOf(arm.angle) === modifier);
  const twin = nearest(alike, onto.angle);
  if (!twin) return modifier;
  const isBetween = alike.some((arm) => (arm.angle - onto.angle) * (twin.angle - onto.angle) < 0);
  if (isBetween) return modifier;
  if (modifier === 'straight')
    return twin !== obvious && bendOf(onto) < bendOf(twin) / 2 ? modifier : slightly(onto.angle - twin.angle);
  const side = onto.angle < 0 ? 'left' : 'right';
  const isInner = bendOf(onto) < bendOf(twin);
  if (modifier.startsWith('slight')) return isInner ? modifier : side;
  if (modifier.startsWith('sharp')) return isInner ? side : modifier;
  if (alike.length === 1 && Math.abs(bendOf(onto) - SQUARE) < Math.abs(bendOf(twin) - SQUARE)) return side;
  return isInner ? `slight ${side}` : `sharp ${side}`;
}

/** Whether the road ends at another that runs across it. */
function isEndOfRoad({ arms }: View): boolean {
  const isAcross = (arm: Arm) => Math.abs(bendOf(arm) - 90) < NARROW;
  return arms.length === 2 && arms.every(isAcross) && arms[0].angle * arms[1].angle < 0;
}

/** A map without details lacks the part of a motorway that leads out of it or into it, so ramps there seem to be all. */
function atEdgeOfMap({ from, onto }: View): Action | undefined {
  if (from.road.roadClass === 'motorway' && !from.road.ramp && onto.road.ramp)
    return { type: 'off ramp', modifier: modifierOf(onto.angle) };
  const joins = isRamp(from.road) && isMotorway(onto.road) && onto.road.roadClass === 'motorway';
  return joins ? { type: 'merge', modifier: 'straight' } : undefined;
}

/** Decides what one node off any roundabout asks of a driver. */
export function classify(lookout: Lookout, view: View, hasDetails: boolean): Action {
  const { from, onto, arms } = view;
  if (view.reverses) return { type: 'continue', modifier: 'uturn' };
  // The captain picks the way.
  if (from.way.mode !== 'driving' && !changesMode(view) && arms.length > 1)
    return { type: 'silent', modifier: 'straight' };
  const special = (arms.length === 1 && !hasDetails ? atEdgeOfMap(view) : undefined) ?? onMotorway(view);
  if (special && !(special.type === 'silent' && changesMode(view))) return special;
  if (arms.length === 1) return follow(view);

  const prongs = prongsOf(view);
  const areAllLinks = from.road.ramp && prongs.length > 0 && prongs[0].road.ramp;
  const obvious = areAllLinks ? undefined : obviousArm(view);
  if (obvious === onto && !changesMode(view)) return follow(view);
  if (!obvious && prongs.includes(onto)) {
    const other = prongs.length === 2 && !areAllLinks ? prongs.find((arm) => arm !== onto) : undefined;
    return other && outletOf(lookout, view, other) ? follow(view) : forkOnto(prongs, onto);
  }
  const type = turnType(view);
  if (!obvious && isEndOfRoad(view) && !type.endsWith('ramp'))
    return { type: 'end of road', modifier: onto.angle < 0 ? 'left' : 'right' };
  return { type, modifier: distinctModifier(view, obvious) };
}
