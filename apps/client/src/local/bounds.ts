import { PnError } from '@pn/core';
import type { PublicMap } from '@pn/graph';
import { planRoute, warmUp, workBounds } from '@pn/guidance';
import { searchBound } from '@pn/places';
import type { Clock } from '@pn/protocol';
import { slownessHere } from './yardstick.js';

interface WorkBounds extends ReturnType<typeof workBounds> {
  /** One `findPlace` that succeeds. */
  readonly name: number;
}

/** A dummy plan is no worst case, so it must fit the bound on one this many times. */
const MARGIN = 3;

const measured = new WeakMap<PublicMap, WorkBounds>();

/** The time of a plan between junctions that no traveller chose. One that takes over `enough` gets a second try. */
function timeDummyPlan(map: PublicMap, enough: number, clock?: Clock): number {
  const now = () => clock?.now() ?? performance.now();
  const timeTo = (junction: number): number => {
    const began = now();
    try {
      planRoute(map, map.junctions[0], map.junctions[junction]);
    } catch (error) {
      if (!(error instanceof PnError)) throw error;
    }
    return now() - began;
  };
  const first = timeTo(map.junctions.length >> 2);
  return first <= enough ? first : Math.min(first, timeTo(map.junctions.length >> 1));
}

/**
 * The milliseconds that a map's worst case takes on this machine. On a slow one they double until they fit both the
 * yardstick and a dummy plan. The plan alone would not do, since the server can make it a quick one.
 */
export function boundsHere(map: PublicMap, clock?: Clock): WorkBounds {
  const known = measured.get(map);
  if (known) return known;
  warmUp(map);
  const usual = workBounds(map);
  const { snap, plan, directions } = usual;
  const slowness = slownessHere();
  const dummyShare = (MARGIN * timeDummyPlan(map, plan / MARGIN, clock)) / plan;
  const factor = Math.max(slowness, 2 ** Math.ceil(Math.log2(dummyShare)));
  const bounds = {
    snap: factor * snap,
    plan: factor * plan,
    // Only a place that is given by name should pay for gathering the map's names.
    get name() {
      return factor * searchBound(map);
    },
    directions: (hops: number) => factor * directions(hops),
  };
  measured.set(map, bounds);
  return bounds;
}
