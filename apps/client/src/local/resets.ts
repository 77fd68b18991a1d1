import { PnError } from '@pn/core';
import { distanceBetween, type Position, type PublicMap } from '@pn/graph';
import { assembleRoute, planRoute, type RoutePlan, routeSteps } from '@pn/guidance';
import type { Clock, Stretch, TripResult } from '@pn/protocol';
import type { City } from '../remote/city.js';
import type { Ticket, TripCost } from '../remote/travel.js';
import { boundsHere } from './bounds.js';
import { type Driver, type Fix, isOnCourse } from './course.js';
import { type Directions, directionsOf, hopsOn } from './directions.js';
import { longestRoute } from './longest-route.js';
import { SLACK } from './places.js';
import { type DriveEnds, planSettingOff } from './setting-off.js';

/** No suite with resets does. */
const paysTurns = false;

/** The plan to take up at a reset, or nothing to carry on. A position off the map is ignored until the next one. */
function replan(
  map: PublicMap,
  plan: RoutePlan,
  stretch: Stretch,
  fix?: Fix,
  goal?: Position,
): RoutePlan | undefined {
  try {
    if (goal) return planRoute(map, fix ?? plan.from.position, goal, { heading: fix?.heading, paysTurns });
    if (!fix || isOnCourse(map, plan, stretch, fix)) return undefined;
    // The junction to arrive by stays, since the server may not allow another.
    const { start, from, firstArc } = planRoute(map, fix, plan.to.position, {
      heading: fix.heading,
      paysTurns,
    });
    return { ...plan, start, from, firstArc };
  } catch (error) {
    if (error instanceof PnError) return undefined;
    throw error;
  }
}

/** A drive in one long trip, which takes a new start at a reset if the driver has left the route. */
export async function planDriveByResets(
  { map, entry }: City,
  ends: DriveEnds,
  driver: Driver,
  clock?: Clock,
) {
  // Every round waits as long as the longest route takes to word. One of a hop for each round of the drive would
  // take longer than the period, so no route may be longer than this.
  const longest = longestRoute(map.graph, entry.rounds);
  const hopsOf = hopsOn(map);
  const bounds = boundsHere(map, clock);
  let { plan, goal } = await planSettingOff(map, ends, { paysTurns, clock });
  let result: TripResult | undefined;
  let shown = '';
  let wasTooLong = false;

  const onHops = (stretches: readonly Stretch[]) => {
    const stretch = stretches[stretches.length - 1];
    const stage = `${stretches.length} ${stretch.exits.length}`;
    if (stage === shown) return;
    shown = stage;
    if (stretch.exits.length > longest) {
      // Left to `read`, so that the next request to the server waits as long as after any other route.
      wasTooLong = true;
      return;
    }
    const route = stretch.arrived ? assembleRoute(map, plan, stretch.exits) : undefined;
    const complete = route ? { route, steps: routeSteps(map, route) } : null;
    driver.onGuidance?.({ detours: stretches.length - 1, hops: hopsOf(stretch), complete });
  };
  const ticket: Ticket = {
    async ride(trip, onProgress) {
      result = await trip.run(plan, {
        onProgress,
        onHops,
        reroute(stretch) {
          const wanted = trip.parameters.detours?.newDestination ? driver.destination?.() : undefined;
          const changed = wanted && distanceBetween(wanted, goal) > 0 ? wanted : undefined;
          const next = replan(map, plan, stretch, driver.position(), changed);
          if (next) [plan, goal] = [next, changed ?? goal];
          return next;
        },
        allowances: {
          reroute: SLACK + bounds.snap + bounds.plan,
          onHops: SLACK + bounds.directions(Math.min(longest, trip.maxHops)),
        },
      });
      return { bytesUp: result.bytesUp, bytesDown: result.bytesDown };
    },
  };

  function read(cost: TripCost): Directions {
    if (wasTooLong)
      throw new PnError(
        'no-route',
        "the server's route was longer than any on its map; if you ask again, the server will see that you did",
      );
    if (!result || (result.stretches.length > 1 && !result.stretches.at(-1)?.arrived))
      throw new PnError('no-route', "the trip's time ran out before the last detour reached the destination");
    return directionsOf(map, plan, result, cost, paysTurns);
  }
  return { ticket, read };
}
