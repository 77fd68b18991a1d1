import type { DrivingSide, NetworkExtras } from '@pn/graph';
import { placeMarks } from '../extras/marks.js';
import { SideWays } from '../extras/side-ways.js';
import { metresBetween } from '../geography.js';
import { NetworkBuilder, type NodeSource } from '../network-builder.js';
import { exclusionOf, type ReadRoadsOptions } from '../options.js';
import { count, type Tally, type WayFault } from '../report.js';
import type { Profile } from '../rules/way.js';
import { ferryRamps } from './ferry-ramps.js';
import type { RoadWay } from './road.js';

/** In km/h. A duration that gives a speed beyond these is a mistake. */
const SLOWEST_CROSSING = 0.01;
const FASTEST_CROSSING = 250;

/** On a real map the tag marks the rare street that differs from its country, so a few do not speak for the map. */
const TELLING_SHARE = 0.1;

/** A road's profile, with the speed that its duration gives it. That needs its whole length. */
function timedProfile({ profile, seconds, refs }: RoadWay, source: NodeSource): Profile {
  if (seconds === undefined) return profile;
  const nodes = refs.flatMap((ref) => source.node(ref) ?? []);
  const metres = nodes.slice(1).reduce((sum, node, i) => sum + metresBetween(nodes[i], node), 0);
  const speed = (3.6 * metres) / seconds;
  if (nodes.length < refs.length || speed < SLOWEST_CROSSING || speed > FASTEST_CROSSING) return profile;
  return {
    ...profile,
    forwardSpeed: profile.forwardSpeed && speed,
    backwardSpeed: profile.backwardSpeed && speed,
  };
}

function taggedSide(roads: readonly RoadWay[]): DrivingSide | undefined {
  const [left, right] = ['left', 'right'].map(
    (side) => roads.filter((road) => road.drivingSide === side).length,
  );
  if (left === right || Math.max(left, right) < TELLING_SHARE * roads.length) return undefined;
  return left > right ? 'left' : 'right';
}

/** Lays the roads that routes may use, and beside them what a driver sees of the others. */
export function layRoads(roads: readonly RoadWay[], source: NodeSource, options: ReadRoadsOptions) {
  const builder = new NetworkBuilder(source);
  const dropped: Tally<WayFault> = {};
  const laid = new Set<RoadWay>();
  const leftOut: RoadWay[] = [];
  const ramps = ferryRamps(roads, source, options);
  for (const road of roads) {
    const fault = ramps.has(road) ? undefined : (road.fault ?? exclusionOf(road.profile, options));
    const profile = timedProfile(road, source);
    if (fault) {
      count(dropped, fault);
      leftOut.push(road);
    } else if (builder.add(road.refs, ramps.has(road) ? { ...profile, destinationOnly: false } : profile))
      laid.add(road);
    else count(dropped, options.bbox ? 'outside the box' : 'without two neighbouring nodes');
  }

  const sides = new SideWays(builder, source);
  for (const road of leftOut) sides.add(road.refs, road.profile);
  const drivingSide = taggedSide([...laid]);
  const extras: NetworkExtras = {
    sideNodes: sides.nodes,
    sideWays: sides.ways,
    marks: placeMarks(builder),
    ...(drivingSide && { drivingSide }),
  };
  return { builder, laid, dropped, extras };
}
