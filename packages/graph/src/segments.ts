import { check } from '@pn/core/internal';
import { speedOn } from './arcs.js';
import { distanceBetween, toUnits } from './geometry.js';
import type { Position, SegmentSpeed } from './network.js';
import type { PublicMap } from './public-map.js';
import { MAP } from './rules.js';

/** One open direction of the road between two neighbouring nodes that have ids. */
export interface Segment {
  readonly arc: number;
  /** Null only where a junction has no id. No speed file can name such a segment. */
  readonly from: string | null;
  readonly to: string | null;
  /** The shape points in between. */
  readonly shape: readonly Position[];
  readonly metres: number;
  /** The public speed, in km/h. */
  readonly speed: number;
}

/** Every segment of a map, arc by arc, in driving order. */
export function segmentsOf(map: PublicMap): Segment[] {
  check('map', map, MAP);
  const { streets, stateAfter } = map;
  const segments: Segment[] = [];
  for (const [arc, state] of stateAfter.entries()) {
    if (state < 0) continue;
    const street = streets[arc >> 1];
    const nodes = arc & 1 ? street.nodes.toReversed() : street.nodes;
    const roads = arc & 1 ? street.roads.toReversed() : street.roads;
    let [first, metres, hours, isSteady] = [0, 0, 0, true];
    for (let last = 1; last < nodes.length; last++) {
      const speed = speedOn(roads[last - 1], arc);
      const length = distanceBetween(nodes[last - 1], nodes[last]);
      metres += length;
      hours += length / speed;
      isSteady &&= speed === speedOn(roads[first], arc);
      if (nodes[last].id === null && last < nodes.length - 1) continue;
      segments.push({
        arc,
        from: nodes[first].id,
        to: nodes[last].id,
        shape: nodes.slice(first + 1, last),
        metres,
        speed: isSteady || metres === 0 ? speed : metres / hours,
      });
      [first, metres, hours, isSteady] = [last, 0, 0, true];
    }
  }
  return segments;
}

/** Returns a function that finds the segments that a row of speeds names. */
export function segmentFinder(segments: readonly Segment[]): (row: Omit<SegmentSpeed, 'speed'>) => Segment[] {
  const byEnds = new Map<string, Segment[]>();
  const keyOf = (from: string, to: string) => `${from.length} ${from}${to}`;
  let indexed = 0;
  return ({ from, to, through, segment }) => {
    if (segment !== undefined) return segment in segments ? [segments[segment]] : [];
    for (; indexed < segments.length; indexed++) {
      const each = segments[indexed];
      if (each.from === null || each.to === null) continue;
      const key = keyOf(each.from, each.to);
      if (!byEnds.get(key)?.push(each)) byEnds.set(key, [each]);
    }
    const parallel = byEnds.get(keyOf(from, to)) ?? [];
    if (through === undefined) return parallel;
    if (through === null) return parallel.filter(({ shape }) => shape.length === 0);
    const isThrough = ({ lat, lon }: Position) =>
      toUnits(lat) === toUnits(through.lat) && toUnits(lon) === toUnits(through.lon);
    return parallel.filter(({ shape }) => shape.some(isThrough));
  };
}

/** Every directed segment of a map at its public speed. Only those with a parallel one have `through`. */
export function listSegments(map: PublicMap): SegmentSpeed[] {
  const segments = segmentsOf(map);
  const find = segmentFinder(segments);
  return segments.flatMap(({ from, to, speed, shape }): SegmentSpeed[] => {
    if (from === null || to === null) return [];
    if (find({ from, to }).length === 1) return [{ from, to, speed }];
    const own = shape.find((through) => find({ from, to, through }).length === 1) ?? shape.at(0);
    return [{ from, to, speed, through: own ? { lat: own.lat, lon: own.lon } : null }];
  });
}
