import { tailOf } from '@pn/graph';
import { type PlanEnd, type RoutePlan, stateAfterEntering, trimOf } from '../passages.js';
import { CLOSURE_PENALTY, type PassageCosts, THROUGH_TRAFFIC_PENALTY } from './costs.js';
import { type Move, movesOf } from './guide.js';
import { afterTrip, unpaidAt } from './joins.js';
import { turnsOf } from './turns.js';

/** In seconds. A trip that starts or ends at a turn which is banned at times may then have a long way round. It is small, as most such bans are short. */
const TIMED_JOIN_PENALTY = 10;

/** What is fixed on one side of a trip. */
export interface FixedSide {
  readonly end: PlanEnd;
  /** In driving order, with that of the end's own arc. With none, the trip starts or ends at `junction`. */
  readonly moves: readonly Move[];
  readonly junction: number;
  /** Where the end lies on its own arc. */
  readonly at: number;
  /** Whether the route must keep to its direction, though traffic runs both ways. If not, doubling back is trimmed. */
  readonly isTied: boolean;
  /** Of any stubs. */
  readonly cost: number;
}

export const startOf = ({ map }: PassageCosts, { moves, junction }: FixedSide): number =>
  moves.at(-1)?.state ?? map.stateAt[junction];

export function destinationOf({ map }: PassageCosts, { moves: [first], junction }: FixedSide): number {
  if (!first) return junction;
  return map.entranceOf[first.arc] < 0 ? tailOf(map.streets, first.arc) : map.entranceOf[first.arc];
}

export function planOf(meter: PassageCosts, before: FixedSide, after: FixedSide): RoutePlan {
  const withArcs = (end: PlanEnd, moves: readonly Move[]) =>
    moves.length > 0 ? { ...end, fixedArcs: moves.map(({ arc }) => arc) } : end;
  return {
    from: withArcs(before.end, before.moves.slice(1)),
    to: withArcs(after.end, after.moves.slice(0, -1)),
    start: startOf(meter, before),
    destination: destinationOf(meter, after),
    firstArc: before.moves.at(0)?.arc ?? null,
    lastArc: after.moves.at(-1)?.arc ?? null,
  };
}

/** A plan, and how it turns out at the public speeds. */
export interface Rehearsal {
  readonly plan: RoutePlan;
  /** In whole milliseconds, so that one route found twice ties with itself. */
  readonly cost: number;
  /** The seconds that are fixed before the trip. */
  readonly fixed: number;
}

/** What the driven part of some moves costs. A stretch of destination-only streets is through traffic unless an end lies inside it. */
function costOf(meter: PassageCosts, plan: RoutePlan, moves: readonly Move[], paysTurns: boolean): number {
  const { map } = meter;
  const arcs = moves.map(({ arc }) => arc);
  const trim = trimOf(map, plan, arcs);
  if (!trim) return Infinity;
  let seconds = 0;
  let crossings = 0;
  let isInside = plan.from.junction === null;
  for (let i = trim.first; i <= trim.last; i++) {
    const enter = i === trim.first ? trim.enter : 0;
    const leave = i === trim.last ? trim.leave : meter.linksOn(arcs[i]);
    if (i > trim.first) seconds += moves[i].turn;
    if (enter === leave) continue;
    const summary = meter.summaryOf(arcs[i], enter, leave);
    seconds += summary.seconds + (paysTurns ? summary.signs : 0);
    crossings += summary.stretches - Number(isInside && summary.startsLimited);
    isInside = summary.endsLimited;
  }
  if (isInside && plan.to.junction === null && crossings > 0) crossings--;
  return seconds + crossings * THROUGH_TRAFFIC_PENALTY;
}

/** Adds to a trip, given as edges, what it does not pay for: its two joins, and all that is fixed. */
export function rehearse(
  meter: PassageCosts,
  before: FixedSide,
  edges: readonly number[],
  after: FixedSide,
  paysTurns: boolean,
): Rehearsal {
  const turns = turnsOf(meter.map);
  const trip = movesOf(turns, paysTurns ? turns.paid : turns.free, edges);
  // A trip that ends where it starts may leave the car facing a banned U-turn.
  const arrival = trip.at(-1)?.state ?? startOf(meter, before);
  const isBanned = after.moves.length > 0 && stateAfterEntering(meter.map, arrival, after.moves[0].arc) < 0;
  const moves = before.moves.concat(trip, isBanned ? [] : afterTrip(after.moves));
  for (const join of [before.moves.length, before.moves.length + trip.length])
    for (const [i, seconds] of unpaidAt(meter, moves, join, paysTurns).entries())
      moves[join + i] = { ...moves[join + i], turn: moves[join + i].turn + seconds };

  const plan = planOf(meter, before, after);
  const fixed = [
    ...before.moves.map(({ arc }, i) => meter.summaryOf(arc, i === 0 ? before.at : 0)),
    ...after.moves.map(({ arc }, i, all) =>
      meter.summaryOf(arc, 0, i === all.length - 1 ? after.at : undefined),
    ),
  ];
  const lastArc = edges.findLastIndex((edge) => turns.arcs[turns.graph.heads[edge]] >= 0);
  const isTimed =
    (before.moves.length > 0 && trip.at(0)?.isTimed) || edges.slice(lastArc + 1).some(turns.isTimed);
  const penalties =
    CLOSURE_PENALTY * fixed.filter(({ isClosedAtTimes }) => isClosedAtTimes).length +
    (isTimed && paysTurns ? TIMED_JOIN_PENALTY : 0);
  return {
    plan,
    cost: Math.round(1000 * (before.cost + costOf(meter, plan, moves, paysTurns) + after.cost + penalties)),
    fixed: fixed.reduce((sum, { seconds }) => sum + seconds, 0),
  };
}
