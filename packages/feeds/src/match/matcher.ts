import { PnError } from '@pn/core';
import { check } from '@pn/core/internal';
import { type Position, type PublicMap, type Segment, segmentsOf } from '@pn/graph';
import { MAP } from '@pn/graph/internal';
import { LINE, SEGMENTS } from '../rules.js';
import { type Cover, coverCutter } from './covers.js';
import { legsOf } from './doubt.js';
import { CandidatePool, OFF } from './hidden-state.js';
import { decode } from './lattice.js';
import { candidatesAt } from './nearby.js';
import { networkOf } from './network.js';
import { believedRuns } from './runs.js';
import { fillLegs, type Sample, samplesOf } from './samples.js';
import { WaySearch } from './search.js';
import { spansOf } from './spans.js';
import { REACH, SpatialHash } from './spatial-hash.js';

/** A line whose every point is this close to a street, in metres, was drawn from the same map. */
const EXACT = 0.7;
/** How much further noise may carry a line's end than it was meant to go, in metres. */
const STUB = 12;

/** Where a line lies on a map. */
export interface Match {
  /** A line is `outside` if no part of it is within the map's bounds. One that is `matched` may be so only in part. */
  readonly status: 'matched' | 'outside' | 'unmatched';
  /** In driving order. */
  readonly covers: readonly Cover[];
}

/**
 * Returns a function that matches a line, whose points run the way that the traffic does, to a map's directed segments.
 * What cannot be placed with confidence is left out. `segments` saves working out `segmentsOf(map)` again.
 */
export function createMatcher(
  map: PublicMap,
  segments: readonly Segment[] = segmentsOf(map),
): (line: readonly Position[]) => Match {
  check('map', map, MAP);
  check('segments', segments, SEGMENTS);
  const network = networkOf(map);
  const { plane } = network;
  const grid = new SpatialHash(network);
  const search = new WaySearch(network);
  const pool = new CandidatePool();
  const cut = coverCutter(network, segments);

  const decoded = (points: readonly Sample[], mayBeExact: boolean) => {
    const layers = points.map((_, i) => candidatesAt(network, grid, pool, points, i));
    const isExact = mayBeExact && layers.every((layer) => layer.some(({ distance }) => distance <= EXACT));
    return { points, layers, isExact, path: decode(points, layers, search, isExact ? 6 : 1) };
  };

  return (line) => {
    check('line', line, LINE);
    if (!line.every(({ lat, lon }) => Math.abs(lat) <= 90 && Number.isFinite(lon)))
      throw new PnError('bad-input', 'each point of a line needs a latitude within ±90 and a longitude');
    const samples = samplesOf(line.map((position) => plane.project(position)));
    let inside = 0;
    let isOutside = samples.length > 0;
    for (const [i, sample] of samples.entries()) {
      const next = samples[Math.min(i + 1, samples.length - 1)];
      const [enters, leaves] = plane.clip(sample, next, REACH);
      inside += (leaves - enters) * (next.along - sample.along);
      isOutside &&= leaves === enters;
    }
    if (inside < 0.1) return { status: isOutside ? 'outside' : 'unmatched', covers: [] };

    pool.reset();
    let best = decoded(samples, true);
    // Where a line leaves the streets between two of its points, more points show how far it follows them.
    const { path } = best;
    const filled = fillLegs(samples, plane, (leg) => path[leg].arc === OFF || path[leg + 1].arc === OFF);
    if (filled.length > samples.length) best = decoded(filled, false);
    const spans = believedRuns(best.points, best.path, inside).flatMap((run) =>
      spansOf(
        network,
        best.points,
        best.path,
        run,
        legsOf(network, search, best, run),
        best.isExact ? EXACT : STUB,
      ),
    );
    const covers = cut(spans, samples[samples.length - 1].along);
    return { status: covers.length > 0 ? 'matched' : 'unmatched', covers };
  };
}
