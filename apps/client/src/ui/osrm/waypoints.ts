import type { Position, PublicMap } from '@pn/graph';
import { surroundingsOf } from '@pn/graph/internal';
import type { RoutePlan, Snap } from '@pn/guidance';
import { type Leg, planLegs } from '../../local/leg.js';
import { Refusal } from '../failure.js';
import type { OsrmQuestion } from './request.js';

/** Metres from a street beyond which `findRoutes` takes a place to be off the map. */
const REACH = 1000;
/** A radius of 0 still finds a place that is on a street, but for rounding. */
const LEAST_REACH = 0.01;

/** Where a coordinate meets the map: the street's name, the place on it, and the metres between. */
export interface OsrmWaypoint {
  readonly name: string;
  readonly position: Position;
  readonly distance: number;
}

/** Plans every leg, or refuses the first coordinate that no street fits. */
export function planQuestion(map: PublicMap, question: OsrmQuestion, paysTurns: boolean): Promise<Leg[]> {
  const { positions, radiuses, poses, continueStraight } = question;
  const reaches = radiuses.map((radius) => Math.min(radius ?? REACH, REACH));
  const refusal = (index: number) => {
    const street = poses[index].heading === undefined ? 'a street' : 'a street that fits its bearing';
    const advice = 'choose a place on the map, longitude first';
    return new Refusal(
      'NoSegment',
      `coordinate ${index} is over ${reaches[index]} m from ${street}; ${advice}`,
    );
  };
  const wishes = poses.map((pose, index) => ({
    ...pose,
    maxDistance: Math.max(reaches[index], LEAST_REACH),
  }));
  return planLegs(map, positions, { paysTurns, continueStraight, refusal, wishes });
}

function waypointOf(map: PublicMap, snap: Snap): OsrmWaypoint {
  const { street, along } = snap.stub ?? snap;
  const { roads } = surroundingsOf(map).streets[street];
  const { name } = roads[Math.min(Math.floor(along), roads.length - 1)];
  return { name, position: snap.position, distance: snap.distance };
}

export function waypointsOf(legs: readonly Leg[]): OsrmWaypoint[] {
  const plans: RoutePlan[] = legs.flatMap(({ plan }) => plan ?? []);
  return [plans[0].from, ...plans.map(({ to }) => to)].map((snap) => waypointOf(legs[0].map, snap));
}
