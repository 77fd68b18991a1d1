import { distanceBetween, type Position, type PublicMap } from '@pn/graph';
import { surroundingsOf } from '@pn/graph/internal';
import { type Route, type RoutePlan, type Step, snapPosition } from '@pn/guidance';
import type { Stretch } from '@pn/protocol';
import { arcsOf, type Hop } from './directions.js';

/** Where a car is, and which way it points, in degrees clockwise from north. */
export interface Fix extends Position {
  readonly heading?: number;
}

/** The route as it stands during a drive. */
export interface Guidance {
  /** How many times it has started afresh. */
  readonly detours: number;
  /** The streets so far, since the latest start. */
  readonly hops: readonly Hop[];
  /** Once the hops reach the destination. */
  readonly complete: { readonly route: Route; readonly steps: readonly Step[] } | null;
}

/** Metres from a junction of the route within which a position may have snapped to the street that crosses it. */
export const NEAR_JUNCTION = 20;

/** The arcs of a plan and of its trip so far, stubs included. */
export function arcsPlanned(
  map: PublicMap,
  { from, to, firstArc, lastArc }: RoutePlan,
  stretch: Stretch,
): number[] {
  const arcsIn = (passages: readonly { arc: number }[] = []) => passages.map(({ arc }) => arc);
  const before = [arcsIn(from.bypass ?? from.link?.passages), firstArc ?? [], from.fixedArcs ?? []];
  const after = stretch.arrived ? [to.fixedArcs ?? [], lastArc ?? [], arcsIn(to.link?.passages)] : [];
  return [...before, arcsOf(map, stretch), ...after].flat();
}

export function isOnCourse(map: PublicMap, plan: RoutePlan, stretch: Stretch, fix: Fix): boolean {
  if (distanceBetween(fix, plan.to.position) < NEAR_JUNCTION && stretch.arrived) return true;
  if (distanceBetween(fix, plan.from.position) < NEAR_JUNCTION) return true;
  const snapped = snapPosition(map, fix, { heading: fix.heading, stubs: 'any' });
  const snap = snapped.stub ?? snapped;
  const { streets } = surroundingsOf(map);
  return arcsPlanned(map, plan, stretch).some((arc) => {
    const { nodes } = streets[arc >> 1];
    const end = nodes[arc & 1 ? 0 : nodes.length - 1];
    return (
      (snap.arc === null ? snap.street === arc >> 1 : snap.arc === arc) ||
      distanceBetween(fix, end) < NEAR_JUNCTION
    );
  });
}

/** How a drive hears of its driver, and whom it tells of the route. */
export interface Driver {
  /** Asked at each reset or refresh. It must answer at once, with the last position known or with nothing. */
  position(): Fix | undefined;
  /** Asked likewise, if the server allows a new destination. */
  destination?(): Position | undefined;
  /** Called when the route grows or starts afresh. */
  onGuidance?(guidance: Guidance): void;
}
