import { checkInteger } from '@pn/core';
import { check, oncePer } from '@pn/core/internal';
import type { PublicMap } from '@pn/graph';
import { MAP } from '@pn/graph/internal';
import { MOST_FIXED } from './plan/lengthen.js';
import { directionsWorkOf, planWorkOf } from './route-work.js';

/** The most milliseconds that work on one map takes after `warmUp`, whichever the places and the route. */
export interface WorkBounds {
  /** One `snapPosition`, with a heading. */
  readonly snap: number;
  /** One `planRoute`, its two snaps included. `planRoutes` with stops takes twice this for each leg. */
  readonly plan: number;
  /** `assembleRoute` and `routeSteps` for any route of at most `hops` hops, even one that repeats its longest arc. */
  directions(hops: number): number;
}

// Microseconds for each thing counted. They aim at twice the time on the slowest maps that `test/crafted.ts` makes.
/** For a pause of the garbage collector, or code that has to be compiled again. */
const BASE = { snap: 35_000, plan: 33_000, directions: 35_000 };
const SNAP = { link: 0.25, street: 0.2 };

const toMilliseconds = (microseconds: number): number => Math.ceil(microseconds / 1000);

const boundsOf = oncePer((map: PublicMap): WorkBounds => {
  const snapOf = (streets: PublicMap['streets']) =>
    streets.reduce((sum, { roads }) => sum + SNAP.street + SNAP.link * roads.length, 0);
  // Each side street is asked whether it may be used, too.
  const side = 2 * snapOf(map.details?.sideStreets ?? []);
  const snap = snapOf(map.streets) + side;
  let plan: number | undefined;
  let directions: ReturnType<typeof directionsWorkOf> | undefined;
  return {
    snap: toMilliseconds(BASE.snap + snap),
    get plan() {
      // An end whose stub cannot serve it looks at the stubs again.
      plan ??= toMilliseconds(BASE.plan + 2 * (snap + side) + planWorkOf(map));
      return plan;
    },
    directions(hops) {
      // The streets that a plan fixes take no hop. A route of no length is snapped instead, to learn its street.
      const arcs = checkInteger('the number of hops', hops, 0, Number.MAX_SAFE_INTEGER) + 2 * MOST_FIXED;
      directions ??= directionsWorkOf(map);
      return toMilliseconds(
        BASE.directions + directions.lastTurns + Math.max(snap, arcs * directions.hop + directions.stubs),
      );
    },
  };
});

/**
 * How long to allow for work that depends on a place or a route, so that a server cannot time it. The bounds follow
 * from the map's own counts and from no clock, so they tell the server nothing. A slow or busy machine can exceed them.
 */
export function workBounds(map: PublicMap): WorkBounds {
  check('map', map, MAP);
  return boundsOf(map);
}
