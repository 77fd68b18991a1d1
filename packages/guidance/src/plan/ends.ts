// The ways between a place and the map's own streets.
import { type Spot, surroundingsOf } from '@pn/graph/internal';
import { type Passage, type PlanEnd, reorient, spotsAt } from '../passages.js';
import type { Snap } from '../snap.js';
import type { PassageCosts } from './costs.js';
import { type Join, MOST_ARMS, stubsOf } from './stubs.js';

/** One way for a route to begin or to end on the map. */
export interface Approach {
  /** Null at a junction that may be left, or reached, by any street. */
  readonly spot: Spot | null;
  /** Of all that lies beyond the spot. */
  readonly cost: number;
  readonly place: Snap;
  /** For a place on a stub. */
  readonly join?: Join;
  /** Between the place and the spot, in driving order. */
  stubs?(): Passage[];
}

/** The spots on stubs by which a car may leave a place, or reach it. */
function stubSpotsAt({ map }: PassageCosts, place: Snap, isReached: boolean): Spot[] {
  const around = surroundingsOf(map);
  const { street, along, arc } = place.stub ?? place;
  const forward = { arc: 2 * street, at: along };
  const arms = Number.isInteger(along) && arc === null ? around.armsAt(forward) : undefined;
  const spots =
    arms?.map((arm) => (isReached ? around.reverse(arm) : arm)) ??
    [forward, around.reverse(forward)].filter((spot) => (arc ?? spot.arc) === spot.arc);
  return spots.filter((spot) => around.useOf(spot.arc) === 'stub' && around.isOpen(spot.arc));
}

/** The drive along some arcs, from `enter` on the first to `leave` on the last. */
const driveOf = (meter: PassageCosts, arcs: readonly number[], enter: number, leave?: number): Passage[] =>
  arcs.map((arc, i) => ({
    arc,
    enter: i === 0 ? enter : 0,
    leave: i === arcs.length - 1 && leave !== undefined ? leave : meter.linksOn(arc),
  }));

/** Searches the stubs backwards from a place. It gives the cheapest drive there from a spot. */
function drivesTo(meter: PassageCosts, place: Snap) {
  const { graph, weights, firstArc } = stubsOf(meter.map);
  const goals = new Map(stubSpotsAt(meter, place, true).map(({ arc, at }) => [arc, at]));
  const seeds = Array.from(goals, ([arc, at]) => [arc - firstArc, meter.fixedCostOf(arc, 0, at)] as const);
  const tree = graph.search('to', weights, seeds);
  return ({ arc, at }: Spot): Required<Pick<Approach, 'cost' | 'stubs'>> => {
    const goal = goals.get(arc) ?? -1;
    if (goal >= at)
      return { cost: meter.fixedCostOf(arc, at, goal), stubs: () => [{ arc, enter: at, leave: goal }] };
    const { edge, cost } = graph.onward(tree, weights, arc - firstArc);
    const stubs = () => {
      const arcs = [arc, ...graph.pathOn(tree, edge).map((each) => firstArc + graph.heads[each])];
      return driveOf(meter, arcs, at, goals.get(arcs[arcs.length - 1]));
    };
    return { cost: cost + meter.fixedCostOf(arc, at), stubs };
  };
}

/** Only the nearest are weighed, since each may cost a walk along a street. */
const nearest = <Way extends { cost: number }>(ways: Way[]): Way[] =>
  ways
    .filter(({ cost }) => cost < Infinity)
    .sort((a, b) => a.cost - b.cost)
    .slice(0, MOST_ARMS);

function onMap({ map }: PassageCosts, place: Snap): Approach[] {
  const spots = spotsAt(map, place);
  return (spots.length > 0 ? spots : [null]).map((spot) => ({ spot, cost: 0, place }));
}

export function departuresFrom(meter: PassageCosts, place: Snap): Approach[] {
  if (!place.stub) return onMap(meter, place);
  const { graph, weights, firstArc, ontoMap } = stubsOf(meter.map);
  const starts = new Map(stubSpotsAt(meter, place, false).map(({ arc, at }) => [arc, at]));
  const seeds = Array.from(starts, ([arc, at]) => [arc - firstArc, meter.fixedCostOf(arc, at)] as const);
  const tree = graph.search('from', weights, seeds);
  const joins = ontoMap.map((join) => ({ join, cost: join.cost + tree.costs[join.vertex] }));
  return nearest(joins).map(({ join, cost }) => {
    const stubs = () => {
      const vertices = [...graph.pathTo(tree, join.vertex).map((edge) => graph.tails[edge]), join.vertex];
      const arcs = vertices.map((vertex) => firstArc + vertex);
      return driveOf(meter, arcs, starts.get(arcs[0]) ?? 0);
    };
    return { spot: join.spot, cost, place, join, stubs };
  });
}

export function arrivalsAt(meter: PassageCosts, place: Snap): Approach[] {
  if (!place.stub) return onMap(meter, place);
  const { firstArc, offMap } = stubsOf(meter.map);
  const driveFrom = drivesTo(meter, place);
  return nearest(
    offMap.map((join) => {
      const { cost, stubs } = driveFrom({ arc: firstArc + join.vertex, at: 0 });
      return { spot: join.spot, cost: join.cost + cost, place, join, stubs };
    }),
  );
}

/** The cheapest drive between two places that keeps to stubs, if there is one. */
export function bypassBetween(meter: PassageCosts, from: Snap, to: Snap) {
  if (!from.stub && !to.stub) return undefined;
  return nearest(stubSpotsAt(meter, from, false).map(drivesTo(meter, to))).at(0);
}

/** What a plan keeps of an access. */
export function endOf({ map }: PassageCosts, { place, spot, join, stubs }: Approach): PlanEnd {
  if (!spot || !join || !stubs) return place;
  const along = reorient(map, spot.arc, spot.at);
  return { ...place, street: spot.arc >> 1, along, link: { passages: stubs(), spots: join.spots } };
}
