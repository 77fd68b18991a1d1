import { createTurnRouter, type StateGraph, type TurnMap, type TurnWeights } from '@pn/graph';
import { type HubTables, hubRoutes } from '@pn/protocol/hub-tables';

/** Tables, the weights that their routes must be the cheapest by, and the destinations to check. */
export interface HubCheck {
  readonly tables: HubTables;
  readonly mapHash: Uint8Array;
  readonly map: TurnMap;
  readonly costs: TurnWeights;
  readonly destinations: readonly number[];
}

/** Returns a function that gives the weight and the time of a walk on the states. */
function meterOf({ map: { graph, exitArcs, details }, costs }: HubCheck) {
  const { turns } = costs;
  const endingIn = new Map<number, { arcs: readonly number[]; weight: number }[]>();
  for (const [index, weight] of turns.turnabouts.entries()) {
    const arcs = details?.turnabouts[index].arcs ?? [];
    const last = arcs[arcs.length - 1];
    if (arcs.length > 1) endingIn.set(last, [...(endingIn.get(last) ?? []), { arcs, weight }]);
  }
  return (start: number, directions: readonly number[]) => {
    const driven: number[] = [];
    const total = { weight: 0, time: 0 };
    let state = start;
    for (const direction of directions) {
      const exit = 4 * state + direction;
      const arc = exitArcs[exit];
      state = graph.exits[exit];
      if (arc < 0) {
        total.weight += costs.weights[exit];
        continue;
      }
      const turn =
        driven.push(arc) > 1 ? turns.firstTurn[driven[driven.length - 2]] + turns.placeOf[arc] : -1;
      const round = endingIn
        .get(arc)
        ?.find(({ arcs }) => arcs.every((each, i) => each === driven.at(i - arcs.length)));
      total.weight += Math.max(1, costs.weights[exit] + (turns.weights[turn] ?? 0) + (round?.weight ?? 0));
      total.time += Math.max(1, costs.times[exit] + (turns.times[turn] ?? 0));
    }
    return total;
  };
}

/**
 * How many states the tables do not lead, by a cheapest route and in its true time, to the chosen destinations of a
 * range. It compares them with Dijkstra's search, which shares no code with the hierarchy.
 */
export function countWrongHubRoutes(
  graph: StateGraph,
  check: HubCheck,
  first: number,
  count: number,
): number {
  const destinations = check.destinations.filter((junction) => junction >= first && junction < first + count);
  if (destinations.length === 0) return 0;
  const routeOf = hubRoutes(check.tables, { graph, hash: check.mapHash });
  const search = createTurnRouter(check.map, check.costs);
  const measure = meterOf(check);
  let wrong = 0;
  for (const destination of destinations) {
    const { costs } = search(destination);
    for (let start = 0; start < graph.states; start++) {
      const { exits, arrived, seconds } = routeOf({ start, destination });
      const { weight, time } = measure(start, exits);
      if (!arrived || weight !== costs[start] || seconds !== time / 10) wrong++;
    }
  }
  return wrong;
}
