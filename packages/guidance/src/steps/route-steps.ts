import { PnError } from '@pn/core';
import { check } from '@pn/core/internal';
import type { PublicMap } from '@pn/graph';
import { MAP } from '@pn/graph/internal';
import { lineOf } from '../assemble.js';
import type { Route, RoutePart } from '../route.js';
import { ROUTE } from '../rules.js';
import { snapPosition } from '../snap.js';
import { bearingFrom, bearingInto } from './angles.js';
import { type Survey, surveyOf } from './junctions.js';
import { armAt } from './seeing/arm.js';
import { Lookout } from './seeing/trail.js';
import { isJunction } from './seeing/view.js';
import type { Maneuver, ManeuverType, Step } from './step.js';
import { lanesAlong } from './telling/anticipate.js';
import { collapse } from './telling/collapse.js';
import type { Cue } from './telling/cue.js';
import { cuesOf, scenesOf, spansOf } from './telling/cues.js';
import { endOf } from './telling/ends.js';
import { bearingsAt, intersectionAt, locationOf } from './telling/intersections.js';
import { prune } from './telling/prune.js';
import { rampSignsOf, signsAt, wordsFor } from './telling/signs.js';

/** In metres. An end this near to a junction is at it, and needs no turn there. */
const AT_JUNCTION = 1;

type Told = Cue & { readonly type: ManeuverType };

const driveOver = (parts: readonly RoutePart[]) => ({
  distance: parts.reduce((sum, part) => sum + part.distance, 0),
  duration: parts.reduce((sum, part) => sum + part.duration, 0),
  coordinates: lineOf(parts),
});

const maneuverOf = ({ type, modifier, first, exit }: Told): Maneuver => ({
  type,
  modifier,
  location: locationOf(first.position),
  ...bearingsAt(first),
  ...(exit && { exit }),
});

function stepsAlong(survey: Survey, { parts, coordinates, distance }: Route): Step[] {
  const { around, hasDetails } = survey;
  const spans = spansOf(around, parts);
  const lookout = new Lookout(around, parts.length);
  const all = scenesOf(lookout, parts, spans);
  const scenes = all.filter(({ metres }) => metres > AT_JUNCTION && metres < distance - AT_JUNCTION);
  const firstPart = all.findLast(({ metres }) => metres <= AT_JUNCTION)?.part ?? 0;
  const lastPart = scenes.at(-1)?.part ?? firstPart;
  const [outset, finish] = [firstPart, lastPart].map((part) =>
    armAt(around, { arc: spans[part].arc, at: spans[part].enter }, 0, true),
  );

  const cues = prune(collapse(cuesOf(survey, lookout, scenes)), outset, distance);
  const lanes = lanesAlong(cues, around.drivingSide === 'left');
  const told = cues.filter((cue): cue is Told => cue.type !== 'silent');
  const rampSigns = rampSignsOf(parts);
  const driveTo = (next: number, start: number) => driveOver(parts.slice(start, told.at(next)?.first.part));
  const steps = [
    {
      ...endOf(survey, 'depart', coordinates[0], outset, bearingFrom(parts[firstPart].coordinates)),
      ...driveTo(0, 0),
    },
  ];
  for (const scene of scenes) {
    const cue = told.at(steps.length - 1);
    if (cue?.first === scene) {
      steps.push({
        maneuver: maneuverOf(cue),
        ...wordsFor(cue.onto, hasDetails),
        ...signsAt(cue, rampSigns, hasDetails),
        driving_side: around.drivingSide,
        ...driveTo(steps.length, scene.part),
        intersections: [],
      });
    }
    if (cue?.first === scene || isJunction(scene))
      steps[steps.length - 1].intersections.push(intersectionAt(scene, lanes.get(scene)));
  }
  const end = coordinates[coordinates.length - 1];
  return [...steps, endOf(survey, 'arrive', end, finish, bearingInto(parts[lastPart].coordinates))];
}

/**
 * Turn-by-turn steps for a route on the map that it was assembled on. The first is `depart` and the last `arrive`, even
 * if the ends coincide. Their distances, durations and lines add up to the route's.
 *
 * @example
 * const narrator = createNarrator({ language: 'en-US' });
 * const instructions = routeSteps(map, route).map((step) => narrator.instruction(step));
 * @throws PnError `bad-input` for a wrong argument.
 */
export function routeSteps(map: PublicMap, route: Route): Step[] {
  check('map', map, MAP);
  check('route', route, ROUTE);
  const survey = surveyOf(map);
  const { around } = survey;
  const isOnMap = ({ street, span }: RoutePart) =>
    (around.streets[span ? span.arc >> 1 : street]?.roads.length ?? -1) >= (span?.leave ?? 0);
  if (!route.parts.every(isOnMap))
    throw new PnError('bad-input', 'the route is not on this map; pass the map that it was assembled on');
  if (route.parts.length > 0) return stepsAlong(survey, route);
  const end = route.coordinates[route.coordinates.length - 1];
  const snap = snapPosition(map, end, { stubs: 'any' });
  const { street, along } = snap.stub ?? snap;
  const way = armAt(around, { arc: 2 * street, at: Math.max(0, Math.ceil(along) - 1) }, 0, true);
  return [endOf(survey, 'depart', end, way), endOf(survey, 'arrive', end, way)];
}
