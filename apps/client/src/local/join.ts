import { joinSteps } from '@pn/guidance';
import type { TripCost } from '../remote/travel.js';
import { type Directions, sumCosts } from './directions.js';

/** Three routes as one. Each of its `parts` refers to the map that it lies on. */
export function joinDirections(three: readonly Directions[], cost: TripCost, hops: number): Directions {
  const sum = (amount: (part: Directions) => number) =>
    three.reduce((total, part) => total + amount(part), 0);
  const routes = three.map(({ route }) => route);
  return {
    route: {
      nodes: routes.flatMap(({ nodes }) => nodes).filter((id, i, all) => id !== all[i - 1]),
      coordinates: routes.flatMap(({ coordinates }, index) => coordinates.slice(Math.min(index, 1))),
      parts: routes.flatMap(({ parts }) => parts),
      distance: sum(({ route }) => route.distance),
      duration: sum(({ route }) => route.duration),
    },
    steps: joinSteps(three.map(({ steps }) => steps)),
    liveDuration: three.some(({ liveDuration }) => liveDuration === null)
      ? null
      : sum((part) => part.liveDuration ?? 0),
    tables: three.map(({ tables }) => tables).sort((a, b) => a.updatedAt.localeCompare(b.updatedAt))[0],
    stats: { ...cost, hops },
    places: three.flatMap(({ places = [] }) => places),
  };
}

/** The legs of a journey with stops as one. Each keeps its own first and last step. */
export function joinLegs(legs: readonly Directions[]): Directions {
  if (legs.length === 1) return legs[0];
  const hops = legs.reduce((sum, { stats }) => sum + stats.hops, 0);
  return {
    ...joinDirections(legs, sumCosts(legs.map(({ stats }) => stats)), hops),
    ...(legs[0].zones && { zones: legs.flatMap(({ zones = [] }) => zones) }),
    steps: legs.flatMap(({ steps }) => steps),
    places: legs.flatMap(({ places = [] }, index) => places.slice(Math.min(index, 1))),
  };
}
