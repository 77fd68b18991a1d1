import { oncePer } from '@pn/core/internal';
import { distanceBetween, headOf, type PublicMap, speedOn } from '@pn/graph';
import { surroundingsOf, turnCostAt } from '@pn/graph/internal';
import type { Passage } from '../passages.js';

/** All that the cost of a route needs to know of one passage. */
export interface Summary {
  readonly seconds: number;
  /** What the signs and signals inside it cost, and for a whole arc any bend by which it turns round. */
  readonly signs: number;
  /** How many stretches of it are destination-only, and whether one is at its start and at its end. */
  readonly stretches: number;
  readonly startsLimited: boolean;
  readonly endsLimited: boolean;
  readonly isClosedAtTimes: boolean;
  /** Whether a restriction bans driving on at a node inside it. That can be so only on a stub. */
  readonly isBlocked: boolean;
}

/**
 * For each arc that has any, what it costs to pass each of its nodes: Infinity where that is banned. Looking marks and bans
 * up takes several times as long as the rest of a walk, so it is done once for a map.
 */
const passingOf = oncePer((map: PublicMap) => {
  const around = surroundingsOf(map);
  const passing = new Map<number, Float64Array>();
  const { marks = [], stubBans = [] } = map.details ?? {};
  for (const spot of [...marks, ...stubBans.map(([from]) => from)]) {
    const costs = passing.get(spot.arc) ?? new Float64Array(around.linksOn(spot.arc) + 1);
    const isBanned = around.useOf(spot.arc) === 'stub' && !around.mayTurn(spot, spot);
    costs[spot.at] = isBanned ? Infinity : turnCostAt(map, spot, spot).weight;
    passing.set(spot.arc, costs);
  }
  return passing;
});

/** Returns a function that sums up a passage, link by link. */
export const walkerOf = oncePer((map: PublicMap) => {
  const { streets } = surroundingsOf(map);
  const passings = passingOf(map);
  return ({ arc, enter, leave }: Passage): Summary => {
    const { nodes, roads } = streets[arc >> 1];
    const ways = map.details?.ways[arc >> 1];
    const passing = passings.get(arc);
    let seconds = 0;
    let signs = 0;
    let stretches = 0;
    let startsLimited = false;
    let endsLimited = false;
    let isClosedAtTimes = false;
    let isBlocked = false;
    for (let at = Math.floor(enter); at < leave && enter < leave; at++) {
      const link = arc & 1 ? roads.length - 1 - at : at;
      const road = roads[link];
      const share = Math.min(at + 1, leave) - Math.max(at, enter);
      seconds += (3.6 * share * distanceBetween(nodes[link], nodes[link + 1])) / speedOn(road, arc);
      if (at <= enter) startsLimited = road.destinationOnly;
      else if (passing?.[at] === Infinity) isBlocked = true;
      else signs += passing?.[at] ?? 0;
      if (road.destinationOnly && !endsLimited) stretches++;
      endsLimited = road.destinationOnly;
      if (ways) isClosedAtTimes ||= (arc & 1 ? ways[link].backward : ways[link].forward).closedWhen !== '';
    }
    return { seconds, signs, stretches, startsLimited, endsLimited, isClosedAtTimes, isBlocked };
  };
});

/** The bits of a summary's flags. Only an arc that can be driven is known. */
const KNOWN = 1;
const STARTS_LIMITED = 2;
const ENDS_LIMITED = 4;
const CLOSED_AT_TIMES = 8;
const BLOCKED = 16;

/** The summary of each whole arc. They are kept in flat arrays, which the garbage collector need not go through. */
export const wholeArcsOf = oncePer((map: PublicMap) => {
  const around = surroundingsOf(map);
  const walk = walkerOf(map);
  const seconds = new Float64Array(2 * around.streets.length);
  const signs = new Float64Array(seconds.length);
  const stretches = new Int32Array(seconds.length);
  const flags = new Uint8Array(seconds.length);
  /** Whether a street that is open to through traffic leads to each junction. */
  const isOutside = new Uint8Array(map.graph.junctions);
  for (let arc = 0; arc < seconds.length; arc++) {
    if (around.useOf(arc) === 'arm' || !around.isOpen(arc)) continue;
    const whole = walk({ arc, enter: 0, leave: around.linksOn(arc) });
    seconds[arc] = whole.seconds;
    signs[arc] = whole.signs;
    stretches[arc] = whole.stretches;
    flags[arc] =
      KNOWN |
      (whole.startsLimited ? STARTS_LIMITED : 0) |
      (whole.endsLimited ? ENDS_LIMITED : 0) |
      (whole.isClosedAtTimes ? CLOSED_AT_TIMES : 0) |
      (whole.isBlocked ? BLOCKED : 0);
    if (arc < map.stateAfter.length && !whole.endsLimited) isOutside[headOf(map.streets, arc)] = 1;
  }
  for (const { arcs, weight } of map.details?.turnCosts ? map.details.turnabouts : [])
    if (arcs.length === 1) signs[arcs[0]] += weight;
  const summaryOf = (arc: number): Summary | undefined =>
    flags[arc] & KNOWN
      ? {
          seconds: seconds[arc],
          signs: signs[arc],
          stretches: stretches[arc],
          startsLimited: (flags[arc] & STARTS_LIMITED) !== 0,
          endsLimited: (flags[arc] & ENDS_LIMITED) !== 0,
          isClosedAtTimes: (flags[arc] & CLOSED_AT_TIMES) !== 0,
          isBlocked: (flags[arc] & BLOCKED) !== 0,
        }
      : undefined;
  return { summaryOf, isOutside };
});
