import { PnError } from '@pn/core';
import { headOf, tailOf } from '@pn/graph';
import { type PlanEnd, type RoutePlan, spotsAt } from '../passages.js';
import type { Snap } from '../snap.js';
import type { PassageCosts } from './costs.js';
import { type Approach, arrivalsAt, bypassBetween, departuresFrom, endOf } from './ends.js';
import { type Guide, guidesTo, isAhead, type Move, moveOn } from './guide.js';
import { isSure, lengthenEnd, lengthenStart, reversalsOf } from './lengthen.js';
import { destinationOf, type FixedSide, type Rehearsal, rehearse, startOf } from './rehearsal.js';
import type { Weights } from './search-graph.js';
import { type Turns, turnsOf } from './turns.js';

/** The junction at which an access lies, or -1 in mid-street. */
function junctionOf(meter: PassageCosts, { spot, place }: Approach): number {
  const { streets } = meter.map;
  if (!spot) return place.junction ?? -1;
  if (spot.at === 0) return tailOf(streets, spot.arc);
  return spot.at === meter.linksOn(spot.arc) ? headOf(streets, spot.arc) : -1;
}

/**
 * The guide's own side, and then that of the other direction of its street, if the route may use that. A stub that meets a
 * junction leaves the choice of street to the trip.
 */
function sidesOf(
  meter: PassageCosts,
  access: Approach,
  move: Move | undefined,
  mayBeFree: boolean,
): FixedSide[] {
  const end: PlanEnd = endOf(meter, access);
  const { spot, cost, join } = access;
  const junction = junctionOf(meter, access);
  if (!spot || !move || (mayBeFree && join?.isUnrestricted && junction >= 0)) {
    const free = end.link ? { ...end, link: { ...end.link, spots: [] } } : end;
    return [{ end: free, moves: [], junction, at: 0, cost, isTied: false }];
  }
  const back = spotsAt(meter.map, end).find(({ arc }) => arc === (spot.arc ^ 1));
  const isTied = !back && meter.map.stateAfter[spot.arc ^ 1] >= 0;
  const side = { end, moves: [move], junction, at: spot.at, cost, isTied };
  return back ? [side, { ...side, moves: [moveOn(meter, back.arc)], at: back.at }] : [side];
}

/** In seconds. It is more than the rounding of a trip's weights, by which a close call could go the other way. */
const MARGIN = 1;

/** A trip that doubles back past an end is trimmed. These weights expect that only where it wins by a margin. */
function warilyOf(
  { ofArc }: Turns,
  { edges, vertices }: Weights,
  choices: readonly (readonly FixedSide[])[],
): Weights {
  // Where a side is tied, what matters more is to foresee every trip that would turn round.
  if (choices.some(([{ isTied }]) => isTied)) return { edges, vertices };
  const wary = vertices.slice();
  for (const { moves } of choices.filter(({ length }) => length > 1).flat())
    for (let vertex = ofArc.first[moves[0].arc]; vertex >= 0; vertex = ofArc.next[vertex])
      wary[vertex] += MARGIN;
  return { edges, vertices: wary };
}

/** Every trip that might serve a guide's two ends, as it turns out at the public speeds. */
function rehearsalsOf(meter: PassageCosts, guide: Guide, paysTurns: boolean): Rehearsal[] {
  const turns = turnsOf(meter.map);
  const { graph, firstState } = turns;
  const moves = guide.moves();
  const isApart = junctionOf(meter, guide.departure) !== junctionOf(meter, guide.arrival);
  const starts = sidesOf(meter, guide.departure, moves.at(0), isApart);
  const ends = sidesOf(meter, guide.arrival, moves.at(-1), isApart);
  const weights = warilyOf(turns, paysTurns ? turns.paid : turns.free, [starts, ends]);
  const course = { meter, guide: moves, weights, paysTurns };
  const rehearsals: Rehearsal[] = [];
  for (const after of ends) {
    const tree = graph.search('to', weights, [[destinationOf(meter, after), 0]]);
    const tripFrom = (side: FixedSide) => graph.pathOn(tree, tree.edges[firstState + startOf(meter, side)]);
    const befores = starts.map((before) => lengthenStart(course, before, after, tripFrom));
    const [first] = befores;
    if (
      after === ends[0] &&
      (!isSure(meter, after) || reversalsOf(course, first, tripFrom(first), after).atEnd)
    ) {
      const longer = lengthenEnd(course, first, after);
      return [rehearse(meter, first, longer.edges, longer.after, paysTurns)];
    }
    rehearsals.push(...befores.map((before) => rehearse(meter, before, tripFrom(before), after, paysTurns)));
  }
  return rehearsals;
}

/** A plan whose trip has nowhere to go. */
function standstill(
  { map }: PassageCosts,
  junction: number,
  ends: Pick<RoutePlan, 'from' | 'to'>,
): RoutePlan {
  return { ...ends, start: map.stateAt[junction], destination: junction, firstArc: null, lastArc: null };
}

/** The one trip between two places. It takes at most three searches of the map. */
export function planLeg(meter: PassageCosts, from: Snap, to: Snap, paysTurns: boolean): RoutePlan {
  const { streets, stateAfter } = meter.map;
  if (from.junction !== null && from.junction === to.junction && (from.arc === null || to.arc === null))
    return standstill(meter, from.junction, { from, to: { ...to, arc: null } });
  const guide = guidesTo(meter, arrivalsAt(meter, to))(departuresFrom(meter, from));
  const bypass = bypassBetween(meter, from, to);
  if (bypass && bypass.cost <= (guide?.cost ?? Infinity))
    return standstill(meter, streets[from.street].from, { from: { ...from, bypass: bypass.stubs() }, to });

  const arc = guide?.departure.spot?.arc;
  if (guide && arc !== undefined && isAhead(guide.departure, guide.arrival) && guide.moves().length === 1) {
    // An end further along the same street needs no hop at all, and no private speed can lead that astray.
    const ends = { from: endOf(meter, guide.departure), to: endOf(meter, guide.arrival) };
    return {
      ...ends,
      start: stateAfter[arc],
      destination: headOf(streets, arc),
      firstArc: arc,
      lastArc: null,
    };
  }
  // Among equals the nearest junctions win, since private speeds can then cost the least.
  const [best] = (guide ? rehearsalsOf(meter, guide, paysTurns) : [])
    .filter(({ cost }) => cost < Infinity)
    .sort((a, b) => a.cost - b.cost || a.fixed - b.fixed);
  if (!best)
    throw new PnError('no-route', 'the public map has no legal way into the street of the destination');
  return best.plan;
}
