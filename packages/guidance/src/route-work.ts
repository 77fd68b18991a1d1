// The microseconds that plans and directions are allowed, by a map's counts. See `workBounds`.

import { oncePer } from '@pn/core/internal';
import type { PublicMap } from '@pn/graph';
import { type Surroundings, surroundingsOf } from '@pn/graph/internal';
import { MOST_FIXED } from './plan/lengthen.js';
import { MOST_ARMS, stubsOf } from './plan/stubs.js';
import { turnsOf } from './plan/turns.js';
import { effortsOf, type StreetEffort } from './steps/effort.js';
import { refsOf } from './steps/roads.js';

const PLAN = { vertex: 0.7, edge: 0.2, stubVertex: 2, stubEdge: 0.5, join: 4, walkedLink: 0.4, state: 1 };
const DIRECTIONS = {
  hop: 25,
  link: 1.2,
  part: 40,
  judgedArm: 20,
  listedArm: 1,
  lane: 8,
  searched: 0.3,
  refPair: 0.1,
  state: 1,
};

/** The most states at one junction. They are searched for the way into each street that is fixed before a destination. */
const mostStatesOf = oncePer(({ graph, stateAt }: PublicMap): number =>
  stateAt.reduce(
    (most, first, junction) => Math.max(most, (stateAt[junction + 1] ?? graph.states) - first),
    0,
  ),
);

/** All of a plan but its snaps. */
export function planWorkOf(map: PublicMap): number {
  const { streets } = surroundingsOf(map);
  const { graph } = turnsOf(map);
  const stubs = stubsOf(map);
  const joins = stubs.ontoMap.concat(stubs.offMap);
  const joinsOn = new Int32Array(streets.length);
  for (const { spot } of joins) joinsOn[spot.arc >> 1]++;
  // A street is walked for each end that may lie on it, and for each pair of them.
  const walked = streets.reduce(
    (most, { roads }, street) =>
      Math.max(most, roads.length * (3 + Math.min(joinsOn[street], MOST_ARMS)) ** 2),
    0,
  );
  return (
    PLAN.vertex * graph.vertices +
    PLAN.edge * graph.tails.length +
    PLAN.stubVertex * stubs.graph.vertices +
    PLAN.stubEdge * stubs.graph.tails.length +
    PLAN.join * joins.length +
    PLAN.walkedLink * walked +
    PLAN.state * MOST_FIXED * mostStatesOf(map)
  );
}

/** Like `effortsOf`, for an arc of a stub. `states` is the most that a junction has. */
function stubEffortOf(around: Surroundings, arc: number, states: number): StreetEffort {
  const links = around.linksOn(arc);
  const listedArms = around.armsAt({ arc, at: links }).length;
  const lanes = around.directionAfter({ arc, at: links - 1 }).turnLanes.length;
  let parts = 1;
  for (let at = 1; at < links; at++)
    parts += Number(
      around.roadAfter({ arc, at }) !== around.roadAfter({ arc, at: at - 1 }) ||
        around.isEventful({ arc, at }),
    );
  return { parts, listedArms, judgedArms: listedArms, lanes, states: listedArms * states };
}

/** What it takes to put the dearest street into a route, to put all stubs into one, and to check the turns after its trip. */
export function directionsWorkOf(map: PublicMap): { hop: number; stubs: number; lastTurns: number } {
  const around = surroundingsOf(map);
  let mostRefs = 0;
  for (const road of new Set(around.streets.flatMap(({ roads }) => roads)))
    if (road.ref) mostRefs = Math.max(mostRefs, refsOf(road).length);
  const comparison = DIRECTIONS.refPair * mostRefs ** 2;
  const costOf = (arc: number, { parts, listedArms, judgedArms, lanes, states }: StreetEffort) =>
    DIRECTIONS.hop +
    DIRECTIONS.link * around.linksOn(arc) +
    (DIRECTIONS.part + comparison) * parts +
    (DIRECTIONS.judgedArm + comparison) * judgedArms +
    DIRECTIONS.listedArm * listedArms +
    DIRECTIONS.lane * lanes +
    DIRECTIONS.searched * states;
  const work = { hop: 0, stubs: 0, lastTurns: DIRECTIONS.state * MOST_FIXED * mostStatesOf(map) };
  for (const [street, effort] of effortsOf(map).entries())
    work.hop = Math.max(work.hop, costOf(2 * street, effort));
  for (let arc = 2 * map.streets.length; arc < 2 * around.streets.length; arc++)
    if (around.useOf(arc) === 'stub' && around.isOpen(arc))
      work.stubs += costOf(arc, stubEffortOf(around, arc, mostStatesOf(map)));
  return work;
}
