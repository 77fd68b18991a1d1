import { check } from '@pn/core/internal';
import { toUnits } from './geometry.js';
import type { Position, SegmentSpeed } from './network.js';
import type { PublicMap } from './public-map.js';
import { MAP } from './rules.js';
import { indexByEnds } from './segment-index.js';
import { segmentTableOf } from './segment-table.js';

/** One open direction of the road between two neighbouring nodes that have ids. */
export interface Segment {
  /** Its place in `segmentsOf(map)`. */
  readonly index: number;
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

const NO_SHAPE: readonly Position[] = Object.freeze([]);

/** Every segment of a map, arc by arc, in driving order. */
export function segmentsOf(map: PublicMap): Segment[] {
  check('map', map, MAP);
  const { firstSegments, ends, metres, speeds } = segmentTableOf(map);
  const segments: Segment[] = [];
  for (let arc = 0; arc < map.stateAfter.length; arc++) {
    const street = map.streets[arc >> 1];
    const nodes = arc & 1 ? street.nodes.toReversed() : street.nodes;
    for (let index = firstSegments[arc], first = 0; index < firstSegments[arc + 1]; first = ends[index++]) {
      const last = ends[index];
      segments.push({
        index,
        arc,
        from: nodes[first].id,
        to: nodes[last].id,
        shape: last === first + 1 ? NO_SHAPE : nodes.slice(first + 1, last),
        metres: metres[index],
        speed: speeds[index],
      });
    }
  }
  return segments;
}

/** Returns a function that finds the segments that a row of speeds names. */
export function segmentFinder(segments: readonly Segment[]): (row: Omit<SegmentSpeed, 'speed'>) => Segment[] {
  let between: ((from: string, to: string) => Segment[]) | undefined;
  return ({ from, to, through, segment }) => {
    if (segment !== undefined) return segment in segments ? [segments[segment]] : [];
    between ??= indexByEnds(segments);
    const parallel = between(from, to);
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
