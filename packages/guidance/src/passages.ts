import { checkInteger, PnError } from '@pn/core';
import type { PublicMap } from '@pn/graph';
import { type Spot, surroundingsOf } from '@pn/graph/internal';
import type { Snap } from './snap.js';

/** The driven part of one arc. `enter` and `leave` count links from the start of the arc. */
export interface Passage {
  readonly arc: number;
  readonly enter: number;
  readonly leave: number;
}

/** An end of a plan, with what is fixed there from public data. */
export interface PlanEnd extends Snap {
  /** The arcs between its street and the trip, in driving order. They keep a car that has a heading from turning round. */
  readonly fixedArcs?: readonly number[];
  /** On a stub: the drive between the place and the map, and the spots of the map by which a car may make that turn. */
  readonly link?: { readonly passages: readonly Passage[]; readonly spots: readonly Spot[] };
}

/** The one trip that joins two places, and what it takes to turn that trip into a route. All of it is secret. */
export interface RoutePlan {
  /** The state in which the trip starts. */
  readonly start: number;
  /** The junction at which it ends. It may be that of `start`; the trip is run all the same. */
  readonly destination: number;
  /** A `bypass` is the whole route, along stubs alone. The trip is run all the same, and adds nothing. */
  readonly from: PlanEnd & { readonly bypass?: readonly Passage[] };
  readonly to: PlanEnd;
  /** The arc of the map by which the route leaves `from`, or null if that is at the junction of `start`. */
  readonly firstArc: number | null;
  /** The arc of the map by which it reaches `to` after the trip, or null if none is needed. */
  readonly lastArc: number | null;
}

export const linksOn = (map: PublicMap, arc: number): number => surroundingsOf(map).linksOn(arc);

/** Converts between links from the start of a street and links from the start of its arc, either way. */
export const reorient = (map: PublicMap, arc: number, links: number): number =>
  arc & 1 ? linksOn(map, arc) - links : links;

/** The spots at which a route may begin or end on the map. There are none at a junction that has no heading. */
export function spotsAt(map: PublicMap, { link, street, along, junction, arc }: PlanEnd): readonly Spot[] {
  if (link) return link.spots;
  const arcs = arc !== null ? [arc] : junction === null ? [2 * street, 2 * street + 1] : [];
  return arcs
    .filter((each) => map.stateAfter[each] >= 0)
    .map((each) => ({ arc: each, at: reorient(map, each, along) }));
}

/** The state after entering an arc without leaving the junction first, or -1 if that is banned. */
export function stateAfterEntering({ graph, exitArcs }: PublicMap, state: number, arc: number): number {
  const states = new Set([state]);
  for (const here of states) {
    for (let exit = 4 * here; exit < 4 * here + 4; exit++) {
      if (exitArcs[exit] === arc) return graph.exits[exit];
      if (exitArcs[exit] < 0 && graph.exits[exit] >= 0) states.add(graph.exits[exit]);
    }
  }
  return -1;
}

/** The arcs that the plan and the trip drive, end to end. They stop short of a banned turn after the trip. */
function follow(map: PublicMap, plan: RoutePlan, exitsTaken: readonly number[]): number[] {
  const { graph, exitArcs } = map;
  const arcs = plan.firstArc === null ? [] : [plan.firstArc, ...(plan.from.fixedArcs ?? [])];
  let state = checkInteger('the start of the plan', plan.start, 0, graph.states - 1);
  for (let hop = 0; graph.junctionOf[state] !== plan.destination; hop++) {
    const exit =
      hop < exitsTaken.length ? 4 * state + checkInteger('an exit taken', exitsTaken[hop], 0, 3) : -1;
    state = exit < 0 ? -1 : graph.exits[exit];
    if (state < 0) throw new PnError('no-route', 'the exits taken do not lead to the destination');
    if (exitArcs[exit] >= 0) arcs.push(exitArcs[exit]);
  }
  for (const arc of plan.lastArc === null ? [] : [...(plan.to.fixedArcs ?? []), plan.lastArc]) {
    state = stateAfterEntering(map, state, arc);
    if (state < 0) break;
    arcs.push(arc);
  }
  return arcs;
}

/** Where a drive along some arcs really begins and ends: an index into them, and a place on that arc. */
export interface Trim {
  readonly first: number;
  readonly enter: number;
  readonly last: number;
  readonly leave: number;
}

/**
 * What is really driven: up to the first time that the arcs pass the end, from the last time before then that they pass
 * the start. Any piece of a legal drive is legal. Null if the end is never passed.
 */
export function trimOf(
  map: PublicMap,
  { from, to, firstArc }: Pick<RoutePlan, 'from' | 'to' | 'firstArc'>,
  arcs: readonly number[],
): Trim | null {
  const starts = firstArc === null && !from.link ? [] : spotsAt(map, from);
  const ends = spotsAt(map, to);
  const on = (spots: readonly Spot[], index: number) => spots.find(({ arc }) => arc === arcs[index])?.at;
  // From one stub straight onto another is a turn of its own, which may be banned.
  const isBefore = (one: number, other: number) => (from.link && to.link ? one < other : one <= other);
  let last = arcs.length - 1;
  let leave = last < 0 ? 0 : linksOn(map, arcs[last]);
  if (ends.length > 0) {
    const origin = on(starts, 0) ?? 0;
    last = arcs.findIndex((_, index) => isBefore(index === 0 ? origin : -1, on(ends, index) ?? -2));
    if (last < 0) return null;
    leave = on(ends, last) ?? 0;
  }
  for (let first = last; first >= 0 && starts.length > 0; first--) {
    const enter = on(starts, first);
    if (enter !== undefined && (first < last || isBefore(enter, leave))) return { first, enter, last, leave };
  }
  return { first: 0, enter: 0, last, leave };
}

/** All that a route drives, or null if the trip does not lead to its end. */
export function passagesOf(map: PublicMap, plan: RoutePlan, exitsTaken: readonly number[]): Passage[] | null {
  const { from, to } = plan;
  const driven = (passages: readonly Passage[]) => passages.filter(({ enter, leave }) => enter < leave);
  if (from.bypass) return driven(from.bypass);
  const arcs = follow(map, plan, exitsTaken);
  const trim = to.stub && !to.link ? null : trimOf(map, plan, arcs);
  if (!trim) return null;
  const onMap = arcs.slice(trim.first, trim.last + 1).map((arc, i, all) => ({
    arc,
    enter: i === 0 ? trim.enter : 0,
    leave: i === all.length - 1 ? trim.leave : linksOn(map, arc),
  }));
  return driven([from.link?.passages ?? [], onMap, to.link?.passages ?? []].flat());
}
