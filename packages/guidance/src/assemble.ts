import { PnError } from '@pn/core';
import { check, is } from '@pn/core/internal';
import { distanceBetween, type Position, type PublicMap, speedOn, tailOf } from '@pn/graph';
import { MAP, surroundingsOf, turnCostAt } from '@pn/graph/internal';
import { type Passage, passagesOf, type RoutePlan, reorient } from './passages.js';
import type { Route, RoutePart } from './route.js';
import { PLAN } from './rules.js';
import { positionAlong } from './snap.js';

/** The junction that an arc leaves, if it leaves one. A stub may begin in mid-street, or off the map. */
function junctionBefore(map: PublicMap, arc: number): number | null {
  if (arc < 2 * map.streets.length) return tailOf(map.streets, arc);
  const around = surroundingsOf(map);
  const spot = map.details?.meetings[tailOf(around.streets, arc)].spot;
  const end = spot && [spot, around.reverse(spot)].find(({ at }) => at === 0);
  return end ? tailOf(map.streets, end.arc) : null;
}

/** Cuts a passage wherever the road changes, or a driver meets something. On a stub, `joined` is its parts' `street`. */
function partsOf(map: PublicMap, { arc, enter, leave }: Passage, joined: number): RoutePart[] {
  const around = surroundingsOf(map);
  const street = around.streets[arc >> 1];
  const roadOn = (link: number) => street.roads[arc & 1 ? street.roads.length - 1 - link : link];
  const positionAt = (stop: number) => positionAlong(street, reorient(map, arc, stop));
  const parts: RoutePart[] = [];
  let first = enter;
  let coordinates = [positionAt(enter)];
  let distance = 0;
  for (let link = Math.floor(enter); link < leave; link++) {
    const road = roadOn(link);
    const position = positionAt(Math.min(link + 1, leave));
    distance += distanceBetween(coordinates[coordinates.length - 1], position);
    coordinates.push(position);
    if (link + 1 < leave && roadOn(link + 1) === road && !around.isEventful({ arc, at: link + 1 })) continue;
    parts.push({
      street: arc < 2 * map.streets.length ? arc >> 1 : joined,
      backward: (arc & 1) === 1,
      junction: parts.length === 0 && enter === 0 ? junctionBefore(map, arc) : null,
      road,
      coordinates,
      distance,
      duration: (3.6 * distance) / speedOn(road, arc),
      span: { arc, enter: first, leave: Math.min(link + 1, leave) },
    });
    first = link + 1;
    coordinates = [position];
    distance = 0;
  }
  return parts;
}

/** Adds to each part but the last what it costs to get from it to the next. */
function withDelays(map: PublicMap, parts: readonly RoutePart[]): RoutePart[] {
  return parts.map((part, index) => {
    const from = part.span;
    const onto = parts.at(index + 1)?.span;
    const delay =
      from && onto
        ? turnCostAt(map, { arc: from.arc, at: from.leave }, { arc: onto.arc, at: onto.enter }).seconds
        : 0;
    return { ...part, duration: part.duration + delay, delay };
  });
}

/** The line of one or more parts that follow each other. */
export function lineOf(parts: readonly RoutePart[]): Position[] {
  const line = [parts[0].coordinates[0]];
  for (const { coordinates } of parts) for (let i = 1; i < coordinates.length; i++) line.push(coordinates[i]);
  return line;
}

function idsPassed(map: PublicMap, { from }: RoutePlan, passages: readonly Passage[]): string[] {
  const ids: string[] = [];
  const { streets } = surroundingsOf(map);
  const start = from.stub ?? from;
  const pass = (street: number, node: number): void => {
    const { id } = streets[street].nodes[node];
    if (id !== null) ids.push(id);
  };
  if (Number.isInteger(start.along)) pass(start.street, start.along);
  for (const { arc, enter, leave } of passages) {
    for (let node = Math.floor(enter) + 1; node <= leave; node++) pass(arc >> 1, reorient(map, arc, node));
  }
  return ids;
}

/** The route of a plan that drives some passages. */
export function routeAlong(map: PublicMap, plan: RoutePlan, passages: readonly Passage[]): Route {
  const leading = new Set(plan.from.bypass ?? plan.from.link?.passages);
  const parts = withDelays(
    map,
    passages.flatMap((passage) =>
      partsOf(map, passage, leading.has(passage) ? plan.from.street : plan.to.street),
    ),
  );
  return {
    nodes: idsPassed(map, plan, passages),
    coordinates: parts.length > 0 ? lineOf(parts) : [plan.from.position, plan.to.position],
    parts,
    distance: parts.reduce((sum, part) => sum + part.distance, 0),
    duration: parts.reduce((sum, part) => sum + part.duration, 0),
  };
}

/**
 * The route that a trip gives. `exitsTaken` are the directions, 0 to 3, taken from `plan.start` on; any after the arrival are
 * ignored. If they do not lead to the destination, it throws a `PnError` with the code `no-route`.
 */
export function assembleRoute(map: PublicMap, plan: RoutePlan, exitsTaken: readonly number[]): Route {
  check('map', map, MAP);
  check('plan', plan, PLAN);
  check('exitsTaken', exitsTaken, is.numbers);
  const passages = passagesOf(map, plan, exitsTaken);
  if (!passages)
    throw new PnError('no-route', 'the exits taken end where the last street may not be entered');
  return routeAlong(map, plan, passages);
}
