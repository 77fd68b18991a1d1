import { PnError } from '@pn/core';
import { type Position, type PublicMap, publicSeconds } from '@pn/graph';
import { surroundingsOf, turnCostAt } from '@pn/graph/internal';
import { assembleRoute, type Route, type RoutePlan, routeSteps, type Step } from '@pn/guidance';
import type { Stretch, TripResult } from '@pn/protocol';
import type { TripCost } from '../remote/travel.js';
import type { Found } from './places.js';
import type { TripZones } from './zones.js';

/** What a trip cost. All but `hops` is the same for every route, and is all that the server saw of it. */
export interface TripStats extends TripCost {
  readonly hops: number;
}

/** A place that a route was asked to reach. */
export interface Visit extends Found {
  /** The metres from it to where the route begins, stops or ends. */
  readonly distance: number;
}

/** The answer to one question. */
export interface Directions {
  /** Its `duration`, like that of each step, comes from the public speed limits and turn costs. */
  readonly route: Route;
  readonly steps: readonly Step[];
  /** The whole route's seconds at the server's private speeds, where the operator gives them. */
  readonly liveDuration: number | null;
  /** The oldest tables that the trip used, as the server states them. `updatedAt` is in ISO 8601. */
  readonly tables: { readonly version: number; readonly updatedAt: string };
  readonly stats: TripStats;
  /** The start, any stops and the destination, as they were understood. A followed drive has none. */
  readonly places?: readonly Visit[];
  /** On a map with zones: those that each trip named. */
  readonly zones?: readonly TripZones[];
}

/** One street of a route that is still coming in. */
export interface Hop {
  readonly name: string;
  readonly coordinates: readonly Position[];
}

/** What several trips cost together. */
export function sumCosts(all: readonly TripCost[]): TripCost {
  const sum = (name: 'rounds' | 'bytesUp' | 'bytesDown' | 'seconds') =>
    all.reduce((total, stats) => total + stats[name], 0);
  return {
    suite: [...new Set(all.map(({ suite }) => suite))].join(),
    rounds: sum('rounds'),
    bytesUp: sum('bytesUp'),
    bytesDown: sum('bytesDown'),
    seconds: Math.round(1000 * sum('seconds')) / 1000,
  };
}

/** The arcs that a stretch drives. Moves within a junction drive none. */
export function arcsOf({ graph, exitArcs }: PublicMap, { start, exits }: Stretch): number[] {
  const arcs: number[] = [];
  let state = start;
  for (const exit of exits) {
    if (exitArcs[4 * state + exit] >= 0) arcs.push(exitArcs[4 * state + exit]);
    state = graph.exits[4 * state + exit];
  }
  return arcs;
}

const hopsByArc = new WeakMap<PublicMap, Hop[]>();

/** Returns a function that gives a stretch's hops, in a time that does not depend on how many nodes its streets have. */
export function hopsOn(map: PublicMap): (stretch: Stretch) => Hop[] {
  const hops =
    hopsByArc.get(map) ??
    map.streets.flatMap(({ nodes, roads }) =>
      [nodes, nodes.toReversed()].map((coordinates) => ({
        name: roads[0].name || roads[0].ref,
        coordinates,
      })),
    );
  hopsByArc.set(map, hops);
  return (stretch) => arcsOf(map, stretch).map((arc) => hops[arc]);
}

/** The public seconds of the turns between some arcs, and of the signs inside them. */
function delaysAlong(map: PublicMap, arcs: readonly number[]): number {
  const around = surroundingsOf(map);
  let seconds = 0;
  for (const [index, arc] of arcs.entries()) {
    const links = around.linksOn(arc);
    for (let at = 1; at < links; at++) seconds += turnCostAt(map, { arc, at }, { arc, at }).seconds;
    if (index + 1 < arcs.length)
      seconds += turnCostAt(map, { arc, at: links }, { arc: arcs[index + 1], at: 0 }).seconds;
  }
  return seconds;
}

/**
 * The server timed whole streets, from the trip's first junction to its last, and with `hub` their signs and the turns
 * between them. What the route adds to that or trims from it counts at the public speeds and costs.
 */
function liveDurationOf(
  map: PublicMap,
  stretch: Stretch,
  route: Route,
  live: number,
  timesTurns: boolean,
): number {
  const arcs = arcsOf(map, stretch);
  const driving = arcs.reduce((sum, arc) => sum + publicSeconds(map.streets, arc), 0);
  return Math.max(0, live + route.duration - driving - (timesTurns ? delaysAlong(map, arcs) : 0));
}

/** What a trip found. */
export type TripFindings = Pick<TripResult, 'stretches' | 'liveSeconds' | 'legs'>;

/** Turns the last stretch of a trip into directions. `timesTurns` says whether its live seconds include turns. */
export function directionsOf(
  map: PublicMap,
  plan: RoutePlan,
  result: TripFindings,
  cost: TripCost,
  timesTurns: boolean,
): Directions {
  const { stretches, liveSeconds, legs } = result;
  const stretch = stretches[stretches.length - 1];
  if (!stretch.arrived) {
    throw new PnError(
      'no-route',
      "the server's answers did not lead to the destination; if you ask again, the server will see that you did",
    );
  }
  const { suite, rounds, ...sizes } = cost;
  const route = assembleRoute(map, plan, stretch.exits);
  return {
    route,
    steps: routeSteps(map, route),
    liveDuration: liveSeconds === null ? null : liveDurationOf(map, stretch, route, liveSeconds, timesTurns),
    tables: { version: legs[0].version, updatedAt: new Date(1000 * legs[0].updatedAt).toISOString() },
    stats: { suite, rounds, hops: stretches.reduce((sum, { exits }) => sum + exits.length, 0), ...sizes },
  };
}
