import type { Surroundings } from '@pn/graph/internal';
import type { RoutePart } from '../../route.js';
import { classify } from '../judging/classify.js';
import { outletOf } from '../judging/slip-roads.js';
import type { Survey } from '../junctions.js';
import { isSamePlace } from '../seeing/sight.js';
import type { Lookout } from '../seeing/trail.js';
import { isJunction, viewAt } from '../seeing/view.js';
import { type Cue, cueAt, type Scene } from './cue.js';
import { goRound, leave, touch, touchesRing } from './roundabouts.js';

type PartSpan = NonNullable<RoutePart['span']>;

/** Where each part lies, in whole links. A route of an earlier release does not say, so its nodes are looked for. */
export function spansOf(around: Surroundings, parts: readonly RoutePart[]): PartSpan[] {
  let last: PartSpan | undefined;
  return parts.map(({ span, street, backward, junction, coordinates }) => {
    if (span) return { arc: span.arc, enter: Math.floor(span.enter), leave: Math.ceil(span.leave) };
    const arc = 2 * street + Number(backward);
    const links = coordinates.length - 1;
    let enter = junction === null && last?.arc === arc ? last.leave : 0;
    const endsThere = () => isSamePlace(around.nodeAt({ arc, at: enter + links }), coordinates[links]);
    while (!last && enter + links < around.linksOn(arc) && !endsThere()) enter++;
    last = { arc, enter, leave: enter + links };
    return last;
  });
}

/** What a driver sees wherever one part gives way to the next. */
export function scenesOf(lookout: Lookout, parts: readonly RoutePart[], spans: readonly PartSpan[]): Scene[] {
  let metres = 0;
  return parts.slice(1).map(({ coordinates }, i) => {
    const last = spans[i];
    const next = spans[i + 1];
    metres += parts[i].distance;
    const view = viewAt(
      lookout,
      coordinates[0],
      { arc: last.arc, at: last.leave },
      { arc: next.arc, at: next.enter },
    );
    return Object.assign(view, { part: i + 1, metres });
  });
}

/** A cue for every junction, and for every other node that has something to say. */
export function cuesOf(survey: Survey, lookout: Lookout, scenes: readonly Scene[]): Cue[] {
  const cues: Cue[] = [];
  for (let i = 0; i < scenes.length; i++) {
    const scene = scenes[i];
    if (scene.from.road.roundabout && !scene.reverses) {
      if (!scene.onto.road.roundabout) cues.push(leave(survey, scene));
    } else if (scene.onto.road.roundabout && !scene.reverses) {
      const entry = i;
      while (i + 1 < scenes.length && scenes[i].onto.road.roundabout) i++;
      cues.push(...goRound(survey, scenes.slice(entry, i + 1)));
    } else if (touchesRing(scene)) cues.push(touch(survey, scene));
    else {
      const cue = cueAt(scene, classify(lookout, scene, survey.hasDetails));
      const turnsOff = cue.type !== 'silent' && cue.type !== 'new name' && !scene.reverses;
      const outlet = turnsOff ? outletOf(lookout, scene, scene.onto) : undefined;
      if (cue.type !== 'silent' || isJunction(scene)) cues.push(outlet ? { ...cue, outlet } : cue);
    }
  }
  return cues;
}
