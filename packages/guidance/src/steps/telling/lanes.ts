import type { LaneTurn } from '@pn/graph';
import { angleBetween } from '@pn/graph/internal';
import { AHEAD, nearest, STRAIGHT, sideOf } from '../angles.js';
import { isService } from '../classes.js';
import { MOST_LANES } from '../seeing/view.js';
import type { Lane } from '../step.js';
import { angleOver, type Cue, isOnRing } from './cue.js';

/** In OSRM's order, with the angle that each arrow stands for. A U-turn is given for traffic that keeps right. */
const ARROWS = new Map<LaneTurn, number | undefined>([
  ['none', undefined],
  ['straight', 0],
  ['sharp left', -140],
  ['left', -90],
  ['slight left', -40],
  ['slight right', 40],
  ['right', 90],
  ['sharp right', 140],
  ['uturn', -180],
  ['merge to left', undefined],
  ['merge to right', undefined],
]);
const ORDER = [...ARROWS.keys()];

/** In degrees. An arrow does not mean a way that is further from it than this. */
const LOOSEST_FIT = 75;

interface WayOn {
  readonly angle: number;
}

/** The ways on from the nodes of a cue, other than the route's, as turns from before the first. */
function waysBeside({ first, last }: Cue): WayOn[] {
  return [...new Set([first, last])].flatMap((scene) =>
    scene.arms
      .filter((arm) => arm.open && arm !== scene.onto && !isService(arm.road))
      .map((arm) => ({ angle: angleBetween(first.heading, (scene.heading + arm.angle + 360) % 360) })),
  );
}

/** The way that each arrow means, if any. With as many ways as arrows, they pair off from left to right. */
function waysMeant(angles: readonly number[], ways: readonly WayOn[]): (WayOn | undefined)[] {
  const sorted = ways.toSorted((a, b) => a.angle - b.angle);
  const fits = (way: WayOn | undefined, angle: number, within: number) =>
    way && Math.abs(way.angle - angle) <= within;
  if (angles.length === ways.length && angles.every((angle, i) => fits(sorted[i], angle, 90))) return sorted;
  return angles.map((angle) => {
    const isAside = (way: WayOn) => Math.abs(angle) < 90 || way.angle * Math.sign(angle) > STRAIGHT;
    const way = nearest(sorted.filter(isAside), angle);
    return fits(way, angle, angle === 0 ? AHEAD : LOOSEST_FIT) ? way : undefined;
  });
}

/** Without an arrow of its own, a U-turn is made from the outermost lane for the turn across the traffic. */
function lanesForUTurn(lanes: readonly LaneTurn[][], keepsLeft: boolean): boolean[] {
  if (lanes.some((arrows) => arrows.includes('uturn')))
    return lanes.map((arrows) => arrows.includes('uturn'));
  const [edge, side] = keepsLeft ? [lanes.length - 1, 'right'] : [0, 'left'];
  return lanes.map(
    (arrows, lane) => lane === edge && arrows.some((arrow) => arrow.endsWith(side) || arrow === 'none'),
  );
}

function lanesForTurn(
  lanes: readonly LaneTurn[][],
  cue: Cue,
  keepsLeft: boolean,
  sideAhead: number,
): boolean[] {
  const angleOf = (arrow: LaneTurn) => (arrow === 'uturn' && keepsLeft ? 180 : ARROWS.get(arrow));
  const angles = [...new Set(lanes.flat().flatMap((arrow) => angleOf(arrow) ?? []))].sort((a, b) => a - b);
  const route = { angle: angleOver(cue.first, cue.last) };
  const ways = [route, ...waysBeside(cue)];
  const meant = waysMeant(angles, ways);
  const goesAhead = cue.type === 'silent' || (nearest(ways) === route && Math.abs(route.angle) < AHEAD);
  // An arrow that means no way here is for a later junction.
  const spare = angles.filter((_, i) => goesAhead && !meant[i]);
  const hasAngle = (wanted: readonly number[]) => (arrow: LaneTurn) =>
    wanted.includes(angleOf(arrow) ?? Number.NaN);
  const forNextTurn = spare.filter((angle) => angle * sideAhead > 0);
  if (forNextTurn.length > 0) return lanes.map((arrows) => arrows.some(hasAngle(forNextTurn)));

  const own = angles.filter((_, i) => meant[i] === route);
  const onward = cue.last.onto.signs.turnLanes.slice(0, MOST_LANES).flat();
  const suits = hasAngle([...own, ...spare.filter((angle) => onward.some(hasAngle([angle])))]);
  const edge = (sideOf(cue.modifier) || route.angle) < 0 ? 0 : lanes.length - 1;
  // A lane without an arrow goes ahead, and at the edge of the road it serves a turn that has no arrow.
  const isFree = (lane: number) => goesAhead || (own.length === 0 && lane === edge);
  return lanes.map((arrows, lane) =>
    arrows.some((arrow) => (angleOf(arrow) === undefined ? isFree(lane) : suits(arrow))),
  );
}

/**
 * The lanes that lead to a cue, if the map has their arrows and some of them suit the route. `sideAhead` is the side of a
 * turn just after it that has no arrows of its own, or 0.
 */
export function lanesAt(cue: Cue, keepsLeft: boolean, sideAhead: number): Lane[] | undefined {
  const { arrows, mapped } = cue.first;
  if (arrows.length === 0 || mapped.length < 3 || isOnRing(cue)) return undefined;
  const lanes = arrows.map((painted) => ORDER.filter((arrow) => painted.includes(arrow)));
  const valid =
    cue.modifier === 'uturn'
      ? lanesForUTurn(lanes, keepsLeft)
      : lanesForTurn(lanes, cue, keepsLeft, sideAhead);
  return valid.includes(true)
    ? lanes.map((indications, lane) => ({ indications, valid: valid[lane] }))
    : undefined;
}
