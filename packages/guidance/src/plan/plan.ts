import { PnError } from '@pn/core';
import { check } from '@pn/core/internal';
import type { Position, PublicMap } from '@pn/graph';
import { MAP, POSITION } from '@pn/graph/internal';
import type { RoutePlan } from '../passages.js';
import { PLAN_OPTIONS, WAYPOINTS } from '../rules.js';
import { type Snap, type SnapOptions, snapperOf } from '../snap.js';
import { PassageCosts } from './costs.js';
import { arrivalsAt, bypassBetween, departuresFrom } from './ends.js';
import { planLeg } from './leg.js';
import { headStops } from './stops.js';

/** A place that a route starts at, passes or ends at, and how. */
export interface Waypoint extends Omit<SnapOptions, 'stubs'> {
  readonly position: Position;
}

/** What kind of trips are planned. */
export interface PlanOptions {
  /** Whether they pay for turns, as those of `hub` do. The default is true. It matters only on a map with turn costs. */
  readonly paysTurns?: boolean;
  /** Whether the route leaves each stop in the direction that it came. The default is true on a map with turn costs. */
  readonly continueStraight?: boolean;
  /** False keeps every place off stubs. */
  readonly useStubs?: boolean;
  /** The error to throw for the waypoint of that index, if no street fits it. */
  refusal?(index: number): Error;
}

/** Each place is on its nearest street, unless that is a stub by which the route cannot come or go on. */
function snapWaypoints(meter: PassageCosts, waypoints: readonly Waypoint[], options: PlanOptions): Snap[] {
  const last = waypoints.length - 1;
  const snappers = waypoints.map(({ position, ...wishes }, index) => {
    const subject = index === 0 ? 'the start' : index === last ? 'the destination' : `stop ${index}`;
    return snapperOf(meter.map, position, { ...wishes, isReached: index === last }, subject, () =>
      options.refusal?.(index),
    );
  });
  const snaps = snappers.map((snap) => snap(options.useStubs === false ? undefined : 'any'));
  /** Moves a place on from a stub that cannot serve it: to one that should, and failing that to the map's own streets. */
  const passOver = (index: number, waysOf: typeof arrivalsAt): boolean => {
    const isStuck = () => snaps[index].stub !== undefined && waysOf(meter, snaps[index]).length === 0;
    if (!isStuck()) return false;
    if (index === 0 || index === last) snaps[index] = snappers[index](index === 0 ? 'start' : 'destination');
    if (isStuck()) snaps[index] = snappers[index](undefined);
    return true;
  };
  for (let leg = 0; leg < last; leg++) {
    const [from, to] = snaps.slice(leg);
    if (from.stub && to.stub && bypassBetween(meter, from, to)) continue;
    passOver(leg + 1, arrivalsAt);
    // A stop that is passed over leaves the stubs for good, and the leg before it then needs another look.
    if (passOver(leg, departuresFrom) && leg > 0) leg -= 2;
  }
  return snaps;
}

/**
 * `planRoute` from each waypoint to the next. The direction at every stop is fixed here, from public data, so that no
 * trip depends on the result of another.
 */
export function planRoutes(
  map: PublicMap,
  waypoints: readonly Waypoint[],
  options: PlanOptions = {},
): RoutePlan[] {
  check('map', map, MAP);
  check('waypoints', waypoints, WAYPOINTS);
  check('options', options, PLAN_OPTIONS);
  if (waypoints.length < 2) throw new PnError('bad-input', 'a route needs two places or more');
  const { paysTurns = true, continueStraight = map.details?.turnCosts } = options;
  const meter = new PassageCosts(map);
  const snaps = snapWaypoints(meter, waypoints, options);
  const places = continueStraight ? headStops(meter, snaps, paysTurns) : snaps;
  return places.slice(1).map((to, leg) => planLeg(meter, places[leg], to, paysTurns));
}

/**
 * Snaps both ends and picks the one trip that joins them, from public data alone. `heading` applies to the start.
 *
 * Between junctions the trip gives the fastest legal route at any private speeds. An end in mid-street may have two
 * junctions to choose from, so every choice is rehearsed at the public speeds, with its turns, and the fastest wins. The
 * time that this takes depends on the places: call it before contacting the server, and see `workBounds`.
 *
 * @example
 * const plan = planRoute(map, { lat: 48, lon: 11 }, { lat: 48.001, lon: 11 });
 * const exits = routesTo(map.graph, weights, plan.destination)(plan.start); // or a private trip
 * const steps = routeSteps(map, assembleRoute(map, plan, exits));
 * @throws PnError `bad-input` for a wrong argument or a place that is far from every street, and `no-route` if nothing
 * joins the ends.
 */
export function planRoute(
  map: PublicMap,
  from: Position,
  to: Position,
  options: Omit<SnapOptions, 'stubs'> & PlanOptions = {},
): RoutePlan {
  check('map', map, MAP);
  check('from', from, POSITION);
  check('to', to, POSITION);
  check('options', options, PLAN_OPTIONS);
  const { heading, range, approach, maxDistance } = options;
  const start = { position: from, heading, range, approach, maxDistance };
  return planRoutes(map, [start, { position: to, maxDistance }], options)[0];
}
