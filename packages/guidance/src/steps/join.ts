import { check, is } from '@pn/core/internal';
import { angleBetween } from '@pn/graph/internal';
import { STEPS } from '../rules.js';
import { bearingInto, modifierOf } from './angles.js';
import { isNamed, isSameRoad } from './roads.js';
import type { Maneuver, Step } from './step.js';
import { bareIntersection } from './telling/intersections.js';

const namingOf = ({ name, ref = '' }: Step) => ({ name, ref });

/** The steps that stand for `last` and the departure that follows it without a stop. */
function carryOn(last: Step, departure: Step): Step[] {
  const before = Math.round(bearingInto(last.coordinates)) % 360;
  const angle = angleBetween(before, departure.maneuver.bearing_after);
  const stays = isSameRoad(namingOf(last), namingOf(departure));
  const modifier = stays && Math.abs(angle) > 160 ? 'uturn' : modifierOf(angle);
  const passed = departure.intersections?.slice(1) ?? [];
  const keepsMode = last.mode === departure.mode;
  if (modifier === 'straight' && keepsMode && (stays || !isNamed(namingOf(departure)))) {
    const end = last.coordinates[last.coordinates.length - 1];
    const start = departure.coordinates[0];
    const onward = departure.coordinates.slice(end.lat === start.lat && end.lon === start.lon ? 1 : 0);
    const distance = last.distance + departure.distance;
    const duration = last.duration + departure.duration;
    const intersections = last.intersections && { intersections: [...last.intersections, ...passed] };
    return [{ ...last, distance, duration, coordinates: [...last.coordinates, ...onward], ...intersections }];
  }
  const turn = stays ? 'continue' : modifier === 'straight' ? 'new name' : 'turn';
  const maneuver: Maneuver = {
    ...departure.maneuver,
    type: keepsMode ? turn : 'notification',
    modifier,
    bearing_before: before,
  };
  return [last, { ...departure, maneuver, intersections: [bareIntersection(maneuver), ...passed] }];
}

/**
 * Shows routes that follow one another, on one map or several, as one drive with one `depart` and one `arrive`. Each
 * seam becomes the turn that it is, or no step at all where the road just goes on. Distances and durations are kept.
 */
export function joinSteps(legs: readonly (readonly Step[])[]): Step[] {
  check('legs', legs, is.listOf(STEPS));
  const driven = legs.filter((leg) => leg.some(({ distance }) => distance > 0));
  const steps: Step[] = [];
  for (const leg of driven.length > 0 ? driven : legs.slice(0, 1)) {
    if (steps.at(-1)?.maneuver.type === 'arrive') steps.pop();
    const last = steps.pop();
    steps.push(...(last ? [...carryOn(last, leg[0]), ...leg.slice(1)] : leg));
  }
  return steps;
}
