// A trip would turn round for free at its start or its destination. Where the route cannot be trimmed to hide that, more
// of the guide is fixed, until the trip no longer would.
import { U_TURN_PENALTY } from '@pn/graph';
import { surroundingsOf } from '@pn/graph/internal';
import type { PassageCosts } from './costs.js';
import { type Move, movesOf } from './guide.js';
import { afterTrip, REACH, unpaidAt } from './joins.js';
import { destinationOf, type FixedSide, startOf } from './rehearsal.js';
import type { Weights } from './search-graph.js';
import { turnsOf } from './turns.js';

/** On one side of a trip. No private speed has a say in a street that is fixed. */
export const MOST_FIXED = 12;

/** The best route at the public speeds, and how the trips that are to follow it weigh theirs. */
export interface PublicRoute {
  readonly meter: PassageCosts;
  readonly guide: readonly Move[];
  readonly weights: Weights;
  readonly paysTurns: boolean;
}

/** Whether a trip turns round where it starts, and where it ends, in a way that the guide does not. */
export function reversalsOf(
  course: PublicRoute,
  before: FixedSide,
  edges: readonly number[],
  after: FixedSide,
) {
  const { meter, guide, weights, paysTurns } = course;
  // The middle of a long trip has no part in either join.
  const kept = 4 * REACH;
  const near = edges.length > 2 * kept ? [...edges.slice(0, kept), ...edges.slice(-kept)] : edges;
  const moves = before.moves.concat(movesOf(turnsOf(meter.map), weights, near), afterTrip(after.moves));
  const reversesAt = (join: number, { isTied }: FixedSide, guided: (index: number) => boolean): boolean => {
    const unpaid = unpaidAt(meter, moves, join, paysTurns);
    if (!unpaid.some((seconds) => seconds >= U_TURN_PENALTY)) return false;
    if (moves[join].arc === (moves[join - 1].arc ^ 1)) return isTied && !(guided(join) && guided(join - 1));
    return ![join - 2, join - 1, join, join + 1].every(guided);
  };
  const shift = guide.length - moves.length;
  return {
    atStart: reversesAt(before.moves.length, before, (i) => moves[i]?.arc === guide[i]?.arc),
    atEnd: reversesAt(
      moves.length - after.moves.length,
      after,
      (i) => moves[i]?.arc === guide[i + shift]?.arc,
    ),
  };
}

const isAlwaysOpen = (meter: PassageCosts, arc: number, turn: Move): boolean =>
  !turn.isTimed && !meter.summaryOf(arc).isClosedAtTimes;

/** The shortest start of the guide after which the trip does not turn round. Failing that, it is `before` as it is. */
export function lengthenStart(
  course: PublicRoute,
  before: FixedSide,
  after: FixedSide,
  tripFrom: (side: FixedSide) => readonly number[],
): FixedSide {
  const { meter, guide } = course;
  if (before.moves.length === 0 || before.moves[0].arc !== guide[0].arc) return before;
  for (let side = before; ; ) {
    if (!reversalsOf(course, side, tripFrom(side), after).atStart) return side;
    const count = side.moves.length;
    const next = guide[count];
    if (count >= Math.min(MOST_FIXED, guide.length - after.moves.length)) return before;
    if (!isAlwaysOpen(meter, next.arc, next)) return before;
    side = { ...side, isTied: true, moves: [...side.moves, next] };
  }
}

/** Whether the route reaches its end legally, by whichever way the trip comes to its destination. */
export function isSure({ map }: PassageCosts, { moves, isTied }: FixedSide): boolean {
  if (!isTied && moves.length <= 1) return true;
  const { remembers } = turnsOf(map);
  const around = surroundingsOf(map);
  const { arc } = moves[0];
  const back = arc ^ 1;
  // An arc has no entrance for a ban that binds only those who would turn back into it.
  const isEntered =
    map.entranceOf[arc] >= 0 ||
    !around.isOpen(back) ||
    (!remembers[back] && around.mayTurn({ arc: back, at: around.linksOn(back) }, { arc, at: 0 }));
  return isEntered && (moves.length === 1 || !remembers[arc]);
}

/** Likewise for the end of the guide, with the trip's edges. It is also made long enough to be sure. */
export function lengthenEnd(
  course: PublicRoute,
  before: FixedSide,
  after: FixedSide,
): { after: FixedSide; edges: number[] } {
  const { meter, guide, weights } = course;
  const { graph, firstState } = turnsOf(meter.map);
  const tree = graph.search('from', weights, [[firstState + startOf(meter, before), 0]]);
  const most = Math.min(MOST_FIXED, guide.length - before.moves.length);
  let best = { after, edges: [] as number[], faults: Infinity };
  for (let side = after; ; ) {
    const count = side.moves.length;
    const edges = graph.pathTo(tree, destinationOf(meter, side));
    const { atStart, atEnd } = reversalsOf(course, before, edges, side);
    const isStill =
      before.moves.length + count === guide.length && meter.map.entranceOf[side.moves[0].arc] < 0;
    const faults = Number(atStart) + Number(atEnd) + (isStill || isSure(meter, side) ? 0 : 0.5);
    if (faults < best.faults) best = { after: side, edges, faults };
    const previous = guide[guide.length - count - 1];
    if (faults === 0 || count >= most || !isAlwaysOpen(meter, previous.arc, side.moves[0])) return best;
    side = { ...side, isTied: true, moves: [previous, ...side.moves] };
  }
}
