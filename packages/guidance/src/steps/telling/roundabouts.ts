import { ALIKE, modifierOf } from '../angles.js';
import type { Survey } from '../junctions.js';
import { bendOf } from '../seeing/arm.js';
import { isSamePlace } from '../seeing/sight.js';
import type { View } from '../seeing/view.js';
import { angleOver, type Cue, cueAt, type Scene } from './cue.js';

/** In degrees. A whole turn of more than this leads back the way that the route came. */
const RIGHT_ROUND = 165;

/** The ways out that a driver on a ring passes at one node, on its outer side. Private streets and drives count too. */
function exitsPassed({ ringAt }: Survey, { mapped, from }: View): number {
  const outside = -ringAt(from.spot).outside;
  const [, taken, ...others] = mapped;
  return others.filter(
    (arm) => arm.outward && arm.way.access !== 'none' && outside * (arm.angle - taken.angle) >= 0,
  ).length;
}

/** Whether a route turns onto a ring at a node, and off it there again. To cross it or to graze it is something else. */
export function touchesRing({ from, onto, mapped, reverses }: View): boolean {
  if (from.road.roundabout || onto.road.roundabout || reverses || bendOf(onto) <= ALIKE) return false;
  const ring = mapped.filter((arm) => arm.road.roundabout);
  const { angle } = mapped[1];
  return ring.length > 1 && ring.every((arm) => arm.angle < angle === ring[0].angle < angle);
}

export function touch({ ringAt }: Survey, scene: Scene): Cue {
  const ring = scene.mapped.find((arm) => arm.road.roundabout && arm.outward) ?? scene.onto;
  return {
    ...cueAt(scene, { type: ringAt(ring.spot).kind, modifier: modifierOf(scene.onto.angle) }),
    exit: 1,
  };
}

/** The step that leaves a ring. */
export function leave({ ringAt }: Survey, scene: Scene): Cue {
  const type = ringAt(scene.from.spot).kind === 'rotary' ? 'exit rotary' : 'exit roundabout';
  return cueAt(scene, { type, modifier: modifierOf(scene.onto.angle) });
}

/** The cues for a drive round a ring, from the scene at its entry to that at its exit, or to the last before the route ends. */
export function goRound(survey: Survey, scenes: readonly Scene[]): Cue[] {
  const first = scenes[0];
  const last = scenes[scenes.length - 1];
  const { kind } = survey.ringAt(first.onto.spot);
  const entry = cueAt(first, { type: kind, modifier: modifierOf(first.onto.angle) });
  if (last.onto.road.roundabout) return [{ ...entry, last, type: kind === 'rotary' ? kind : 'roundabout' }];
  const passed = scenes.slice(1).filter(({ reverses }) => !reverses);
  const exit = passed.reduce((count, scene) => count + exitsPassed(survey, scene), 1);
  const whole = { ...entry, last, onto: last.onto, exit };
  if (kind !== 'roundabout turn') return [whole, { ...leave(survey, last), exit }];
  const angle = angleOver(first, last);
  const turnsBack = Math.abs(angle) > RIGHT_ROUND || isSamePlace(first.position, last.position);
  return [{ ...whole, modifier: turnsBack ? 'uturn' : modifierOf(angle) }];
}
