import { PnError } from '@pn/core';
import { check, oncePer } from '@pn/core/internal';
import type { PublicMap } from '@pn/graph';
import { MAP, surroundingsOf } from '@pn/graph/internal';
import { routeAlong } from './assemble.js';
import { linksOn, type Passage } from './passages.js';
import { planRoutes } from './plan/plan.js';
import { stubsOf } from './plan/stubs.js';
import { turnsOf } from './plan/turns.js';
import { positionAlong } from './snap.js';
import { surveyOf } from './steps/junctions.js';
import { readNaming, signFor } from './steps/roads.js';
import { routeSteps } from './steps/route-steps.js';

/** A dummy run has done its job even if the map has no answer to it. */
function rehearse(run: () => unknown): void {
  try {
    run();
  } catch (error) {
    if (!(error instanceof PnError)) throw error;
  }
}

/** The most that a dummy route drives. */
const DUMMY = { hops: 100, links: 500 };

/** Vertices. On a larger map the dummy plan goes nowhere: compiling a search is a small part of its bound there. */
const WORTH_A_SEARCH = 200_000;

/** A drive that wanders from state 0. */
function dummyDriveOf(map: PublicMap): Passage[] {
  const { exits } = map.graph;
  const passages: Passage[] = [];
  let state = 0;
  let links = DUMMY.links;
  for (let hop = 0; hop < DUMMY.hops && links > 0; hop++) {
    const exit = [0, 1, 2, 3]
      .map((direction) => 4 * state + ((direction + (hop >> 2)) & 3))
      .find((each) => exits[each] >= 0);
    if (exit === undefined) break;
    const arc = map.exitArcs[exit];
    const leave = arc < 0 ? 0 : Math.min(links, linksOn(map, arc));
    if (leave > 0) passages.push({ arc, enter: 0, leave });
    links -= leave;
    state = exits[exit];
  }
  return passages;
}

const warmRoutes = oncePer((map: PublicMap): true => {
  const { streets } = map;
  turnsOf(map);
  stubsOf(map);
  surveyOf(map);
  const around = surroundingsOf(map);
  for (let arc = 0; arc < 2 * around.streets.length; arc++) around.bearingAfter({ arc, at: 0 });
  for (const { roads } of streets) {
    for (const road of roads) {
      readNaming(road);
      signFor(road);
    }
  }
  rehearse(() => {
    const isSmall = turnsOf(map).graph.vertices < WORTH_A_SEARCH;
    const from = isSmall ? positionAlong(streets[0], 0.5) : streets[0].nodes[0];
    const to = isSmall ? positionAlong(streets[streets.length >> 1], 0.5) : from;
    const [plan] = planRoutes(
      map,
      [from, to].map((position, end) => ({ position, heading: isSmall && end === 0 ? 0 : undefined })),
    );
    routeSteps(map, routeAlong(map, plan, dummyDriveOf(map)));
  });
  return true;
});

/**
 * Does all the work on a map that depends on no place, so that none of it falls inside a later `snapPosition`,
 * `planRoute`, `assembleRoute` or `routeSteps`. It runs each on dummy places too, so that the code is compiled.
 * Later calls for the same map cost nothing.
 */
export function warmUp(map: PublicMap): void {
  check('map', map, MAP);
  warmRoutes(map);
}
