import type { Directions, Fix } from '@pn/client/browser';
import {
  createRouter,
  createTurnRouter,
  distanceBetween,
  type Position,
  type PublicMap,
  weighExits,
  weighTurns,
} from '@pn/graph';
import { assembleRoute, planRoute, type Route, routeSteps, warmUp } from '@pn/guidance';

function exitsOn(map: PublicMap, paysTurns: boolean): (start: number, destination: number) => number[] {
  const exits = weighExits(map);
  if (!paysTurns) return createRouter(map.graph, exits.weights);
  const routesTo = createTurnRouter(map, weighTurns(map, exits));
  return (start, destination) => routesTo(destination).exitsFrom(start);
}

/** Returns a function that finds a route at the public speeds, with no server. That throws if an end is off the map. */
export function publicPlanner(map: PublicMap): (from: Fix, to: Position, maxDistance?: number) => Route {
  warmUp(map);
  const paysTurns = map.details?.turnCosts === true;
  const exitsBetween = exitsOn(map, paysTurns);
  return (from, to, maxDistance) => {
    const plan = planRoute(map, from, to, { heading: from.heading, paysTurns, maxDistance });
    return assembleRoute(map, plan, exitsBetween(plan.start, plan.destination));
  };
}

/** The routes from each place to the next as one, for which no trip was made. */
export function publicDirections(
  map: PublicMap,
  places: readonly Position[],
  legs: readonly Route[],
): Directions {
  const reached = [
    legs[0].coordinates[0],
    ...legs.map(({ coordinates }) => coordinates[coordinates.length - 1]),
  ];
  return {
    route: {
      nodes: legs.flatMap(({ nodes }) => nodes),
      coordinates: legs.flatMap(({ coordinates }) => coordinates),
      parts: legs.flatMap(({ parts }) => parts),
      distance: legs.reduce((sum, { distance }) => sum + distance, 0),
      duration: legs.reduce((sum, { duration }) => sum + duration, 0),
    },
    steps: legs.flatMap((leg) => routeSteps(map, leg)),
    places: places.map((position, i) => ({
      label: '',
      kind: 'coordinates',
      category: 'coordinates',
      position,
      distance: distanceBetween(position, reached[i]),
    })),
    liveDuration: null,
    tables: { version: 0, updatedAt: new Date(0).toISOString() },
    stats: { suite: '', rounds: 0, hops: 0, bytesUp: 0, bytesDown: 0, seconds: 0 },
  };
}
