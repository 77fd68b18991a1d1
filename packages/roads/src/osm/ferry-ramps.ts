import type { NodeSource } from '../network-builder.js';
import { exclusionOf, type ReadRoadsOptions } from '../options.js';
import { isCarried } from '../rules/way.js';
import { allows, type RoadWay } from './road.js';

/** How many segments one search from a landing may try, and all of them together. A large port has some hundreds. */
const MOST_STEPS = 5000;
const MOST_STEPS_IN_ALL = 2e6;

interface RampStep {
  readonly road: RoadWay;
  readonly to: number;
  readonly forward: boolean;
}

/** The segments of `roads` at each of their nodes. */
function stepsAlong(roads: readonly RoadWay[]): Map<number, RampStep[]> {
  const steps = new Map<number, RampStep[]>();
  const add = (from: number, step: RampStep) => steps.get(from)?.push(step) ?? steps.set(from, [step]);
  for (const road of roads) {
    for (let i = 1; i < road.refs.length; i++) {
      add(road.refs[i - 1], { road, to: road.refs[i], forward: true });
      add(road.refs[i], { road, to: road.refs[i - 1], forward: false });
    }
  }
  return steps;
}

/**
 * The roads that join ferries and car trains to the through roads, and that the options would leave out or that are
 * for customers only. For each landing they are those of the way off, and of the way on, with the fewest segments.
 */
export function ferryRamps(
  roads: readonly RoadWay[],
  source: NodeSource,
  options: ReadRoadsOptions,
): Set<RoadWay> {
  const ramps = new Set<RoadWay>();
  const ferries = roads.filter((road) => !road.fault && isCarried(road.profile));
  if (ferries.length === 0) return ramps;
  const streets = roads.filter((road) => !road.fault && !isCarried(road.profile));
  const isLesser = ({ profile }: RoadWay) =>
    profile.destinationOnly || exclusionOf(profile, options) !== undefined;
  const steps = stepsAlong(streets.filter(isLesser));
  const landings = new Set(ferries.flatMap(({ refs }) => refs.filter((ref) => steps.has(ref))));
  const goals = new Set<number>();
  for (const road of streets)
    if (!isLesser(road)) for (const ref of road.refs) if (steps.has(ref)) goals.add(ref);

  let stepsLeft = MOST_STEPS_IN_ALL;
  const search = (landing: number, leaving: boolean) => {
    const reached = new Map<number, { road: RoadWay; from: number } | undefined>([[landing, undefined]]);
    const floor = Math.max(0, stepsLeft - MOST_STEPS);
    for (const ref of reached.keys()) {
      if (!source.node(ref) || source.rule(ref)?.access === 'closed') continue;
      if (goals.has(ref)) {
        for (let last = reached.get(ref); last; last = reached.get(last.from)) ramps.add(last.road);
        return;
      }
      for (const { road, to, forward } of steps.get(ref) ?? []) {
        if (--stepsLeft < floor) return;
        if (!reached.has(to) && allows(road, forward === leaving)) reached.set(to, { road, from: ref });
      }
    }
  };
  for (const landing of landings) for (const leaving of [true, false]) search(landing, leaving);
  return ramps;
}
