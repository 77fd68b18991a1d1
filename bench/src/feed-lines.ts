import { seededRandom } from '@pn/core';
import { createMatcher } from '@pn/feeds';
import {
  createRouter,
  distanceBetween,
  type Position,
  type PublicMap,
  segmentsOf,
  weighExits,
} from '@pn/graph';
import { rounded } from './table.js';

const METRES_PER_DEGREE = 111_195;
/** How many lines lead to one destination, whose search they share. */
const LINES_A_SEARCH = 20;

/** A line as a feed would give it, and the segments of which it truly covers more than half. */
export interface KnownLine {
  readonly points: readonly Position[];
  readonly segments: readonly number[];
}

/**
 * Lines along 300 m to 2 km of fastest routes, from mid-street to mid-street, with a point about every `spacing` metres.
 * Each is shifted by 5 m, half of them to the right of the traffic and half in one random direction, and each point has
 * Gaussian noise of 3 m on each axis.
 */
export function knownLines(map: PublicMap, count: number, spacing: number): KnownLine[] {
  const bytes = seededRandom('feed lines');
  let pool = new Uint32Array(0);
  let used = 0;
  const random = () => {
    if (used === pool.length) [pool, used] = [new Uint32Array(bytes(65_536).buffer), 0];
    return (pool[used++] + 0.5) / 2 ** 32;
  };
  const noise = () => 3 * Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
  const { graph, streets, exitArcs, stateAt } = map;
  const segments = segmentsOf(map);
  const onArc = Array.from(map.stateAfter, (): number[] => []);
  for (const [i, { arc }] of segments.entries()) onArc[arc].push(i);
  const route = createRouter(graph, weighExits(map).weights);

  const lines: KnownLine[] = [];
  let destination = 0;
  for (let tries = 0; lines.length < count && tries < 100 * count; tries++) {
    if (tries % LINES_A_SEARCH === 0) destination = Math.floor(random() * graph.junctions);
    let state = stateAt[Math.floor(random() * graph.junctions)];
    const arcs = route(state, destination).flatMap((direction) => {
      const exit = 4 * state + direction;
      state = graph.exits[exit];
      return exitArcs[exit] < 0 ? [] : [exitArcs[exit]];
    });
    const nodes = arcs.flatMap((arc, i) =>
      (arc & 1 ? streets[arc >> 1].nodes.toReversed() : streets[arc >> 1].nodes).slice(Math.min(i, 1)),
    );
    const along = [0];
    for (let i = 1; i < nodes.length; i++) along.push(along[i - 1] + distanceBetween(nodes[i - 1], nodes[i]));
    const length = Math.min(along[along.length - 1] - 20, 300 + 1700 * random());
    if (length < 300) continue;
    const start = random() * (along[along.length - 1] - length);
    const steps = Math.max(1, Math.round(length / spacing));
    const angle = lines.length % 2 === 0 ? 2 * Math.PI * random() : undefined;

    const points = Array.from({ length: steps + 1 }, (_, step) => {
      const at = start + (length * step) / steps;
      const i = along.findIndex((metres) => metres > at);
      const a = nodes[i - 1];
      const b = nodes[i];
      const share = (at - along[i - 1]) / (along[i] - along[i - 1]);
      const squeeze = Math.cos((a.lat * Math.PI) / 180);
      const shift = angle ?? Math.atan2(b.lat - a.lat, (b.lon - a.lon) * squeeze) - Math.PI / 2;
      return {
        lat: a.lat + share * (b.lat - a.lat) + (5 * Math.sin(shift) + noise()) / METRES_PER_DEGREE,
        lon: a.lon + share * (b.lon - a.lon) + (5 * Math.cos(shift) + noise()) / METRES_PER_DEGREE / squeeze,
      };
    });
    let passed = 0;
    const covered = arcs
      .flatMap((arc) => onArc[arc])
      .filter((segment) => {
        const { metres } = segments[segment];
        passed += metres;
        return Math.min(passed, start + length) - Math.max(passed - metres, start) > metres / 2;
      });
    lines.push({ points, segments: covered });
  }
  return lines;
}

/** The percent of the lines' true length that the matcher finds, and of what it finds that is true. */
export function accuracyOf(map: PublicMap, lines: readonly KnownLine[]) {
  const segments = segmentsOf(map);
  const match = createMatcher(map, segments);
  const metresOf = (some: readonly number[]) => some.reduce((sum, i) => sum + segments[i].metres, 0);
  const sums = { truth: 0, found: 0, both: 0 };
  for (const line of lines) {
    const found = match(line.points).covers.flatMap(({ segment, from, to }) =>
      to - from > 0.5 ? [segment] : [],
    );
    sums.truth += metresOf(line.segments);
    sums.found += metresOf(found);
    sums.both += metresOf(found.filter((segment) => line.segments.includes(segment)));
  }
  return { found: rounded((100 * sums.both) / sums.truth), right: rounded((100 * sums.both) / sums.found) };
}
