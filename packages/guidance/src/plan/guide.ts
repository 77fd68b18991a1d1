import type { PassageCosts } from './costs.js';
import type { Approach } from './ends.js';
import type { Weights } from './search-graph.js';
import { type Turns, turnsOf } from './turns.js';

/** An arc of a route, and the turn into it. */
export interface Move {
  readonly arc: number;
  /** The state at its end. */
  readonly state: number;
  readonly turn: number;
  /** Whether the turn is banned at times. */
  readonly isTimed: boolean;
}

/** The moves that some edges make. */
export function movesOf(turns: Turns, weights: Weights, edges: readonly number[]): Move[] {
  const moves: Move[] = [];
  let turn = 0;
  let isTimed = false;
  for (const edge of edges) {
    const vertex = turns.graph.heads[edge];
    turn += weights.edges[edge];
    isTimed ||= turns.isTimed(edge);
    if (turns.arcs[vertex] < 0) continue;
    moves.push({ arc: turns.arcs[vertex], state: turns.states[vertex], turn, isTimed });
    turn = 0;
    isTimed = false;
  }
  return moves;
}

/** The move of a car that is on an arc already. */
export const moveOn = ({ map }: PassageCosts, arc: number): Move => ({
  arc,
  state: map.stateAfter[arc],
  turn: 0,
  isTimed: false,
});

/** A best route at the public speeds, with every turn paid for. A plan keeps as little of it as will do. */
export interface Guide<Arrival extends Approach = Approach> {
  readonly cost: number;
  readonly departure: Approach;
  readonly arrival: Arrival;
  /** The first is on the departure's arc, and the last on the arrival's, where those have one. */
  moves(): Move[];
}

/** Whether an arrival lies further along the arc of a departure. */
export function isAhead({ spot: from, join }: Approach, { spot: to, join: other }: Approach): boolean {
  if (!from || from.arc !== to?.arc) return false;
  return join && other ? from.at < to.at : from.at <= to.at;
}

export const cheapest = <Way extends { readonly cost: number }>(ways: readonly Way[]): Way | undefined =>
  ways.reduce<Way | undefined>((best, way) => (way.cost < (best?.cost ?? Infinity) ? way : best), undefined);

/** Searches once, and returns a function that gives the best route from any of some departures to any of these arrivals. */
export function guidesTo<Arrival extends Approach>(
  meter: PassageCosts,
  arrivals: readonly Arrival[],
  weights: Weights = turnsOf(meter.map).paid,
): (departures: readonly Approach[]) => Guide<Arrival> | undefined {
  const { stateAt } = meter.map;
  const turns = turnsOf(meter.map);
  const { graph, ofArc } = turns;
  const goals = new Map<number, { readonly arrival: Arrival; readonly cost: number }>();
  for (const arrival of arrivals) {
    const { spot, place } = arrival;
    const goal = { arrival, cost: arrival.cost + (spot ? meter.fixedCostOf(spot.arc, 0, spot.at) : 0) };
    if (!spot) goals.set(place.junction ?? 0, goal);
    for (let vertex = spot ? ofArc.first[spot.arc] : -1; vertex >= 0; vertex = ofArc.next[vertex])
      if (goal.cost < (goals.get(vertex)?.cost ?? Infinity)) goals.set(vertex, goal);
  }
  const seeds = Array.from(goals, ([vertex, { cost }]) => [vertex, cost] as const);
  const tree = graph.search('to', weights, seeds);

  const searchedFrom = (departure: Approach) => {
    const { spot, place } = departure;
    const vertex = spot ? turns.firstArc + spot.arc : turns.firstState + stateAt[place.junction ?? 0];
    const { edge, cost } = graph.onward(tree, weights, vertex);
    return {
      departure,
      edge,
      cost: departure.cost + (spot ? meter.fixedCostOf(spot.arc, spot.at) : 0) + cost,
    };
  };
  const alongOneArc = (departure: Approach): Guide<Arrival>[] =>
    arrivals.flatMap((arrival) => {
      const { spot } = departure;
      if (!spot || !isAhead(departure, arrival)) return [];
      const cost = departure.cost + meter.fixedCostOf(spot.arc, spot.at, arrival.spot?.at) + arrival.cost;
      return [{ cost, departure, arrival, moves: () => [moveOn(meter, spot.arc)] }];
    });
  return (departures) => {
    const guides = departures.flatMap(alongOneArc);
    const found = cheapest(departures.map(searchedFrom));
    const edges = found ? graph.pathOn(tree, found.edge) : [];
    const goal = goals.get(graph.heads[edges[edges.length - 1]]);
    if (found && goal) {
      const { departure, cost } = found;
      const first = departure.spot ? [moveOn(meter, departure.spot.arc)] : [];
      const moves = () => first.concat(movesOf(turns, weights, edges));
      guides.push({ cost, departure, arrival: goal.arrival, moves });
    }
    return cheapest(guides);
  };
}
