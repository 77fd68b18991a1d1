import { type CandidatePool, type HiddenState, OFF } from './hidden-state.js';
import type { Network } from './network.js';
import { norm, type Point } from './plane.js';
import { REACH, type SpatialHash } from './spatial-hash.js';

/** The most places that are tried for one point, nearest first. */
const MOST = 24;
/** The skew of a street that points 143° away from the line. One that is worse is not tried. */
const OPPOSED = 3;

/** The cost of heading along (east, north), by the leg that suits it better. A long leg says less of its ends. */
function skewOf(points: readonly Point[], i: number, east: number, north: number): number {
  let least = Number.POSITIVE_INFINITY;
  for (let leg = Math.max(0, i - 1); leg <= i && leg + 1 < points.length; leg++) {
    const x = points[leg + 1].x - points[leg].x;
    const y = points[leg + 1].y - points[leg].y;
    const length = norm(x, y) || 1;
    least = Math.min(least, Math.max(0, 0.7 - (x * east + y * north) / length) * (length < 120 ? 2 : 0.7));
  }
  return least;
}

/** Each place at which a street comes closest to point `i`, in each open direction. The last is off the map. */
export function candidatesAt(
  network: Network,
  grid: SpatialHash,
  pool: CandidatePool,
  points: readonly Point[],
  i: number,
): HiddenState[] {
  const { xs, ys, along, streetOf, lengths, isOpen } = network;
  const found: HiddenState[] = [];
  const { x, y } = points[i];
  let lastLink = -2;
  let lastDistance = 0;
  let isNearing = false;
  let kept = 0;
  const near = grid.near(points[i]);
  for (let k = 0; k < near.length; k++) {
    const link = near[k];
    if (Math.min(xs[link], xs[link + 1]) > x + REACH || Math.max(xs[link], xs[link + 1]) < x - REACH)
      continue;
    if (Math.min(ys[link], ys[link + 1]) > y + REACH || Math.max(ys[link], ys[link + 1]) < y - REACH)
      continue;
    const length = along[link + 1] - along[link];
    const east = (xs[link + 1] - xs[link]) / length;
    const north = (ys[link + 1] - ys[link]) / length;
    const into = Math.max(0, Math.min(length, (x - xs[link]) * east + (y - ys[link]) * north));
    const distance = norm(xs[link] + into * east - x, ys[link] + into * north - y);
    if (!(distance <= REACH)) continue;
    const follows = link === lastLink + 1;
    const isNearer = !follows || distance < lastDistance;
    if (follows && isNearer && isNearing) found.length = kept;
    lastLink = link;
    lastDistance = distance;
    isNearing = isNearer;
    if (!isNearer) continue;
    kept = found.length;
    const arc = 2 * streetOf[link];
    const offset = along[link] + into;
    const forward = isOpen[arc] ? skewOf(points, i, east, north) : OPPOSED;
    const backward = isOpen[arc + 1] ? skewOf(points, i, -east, -north) : OPPOSED;
    if (forward < OPPOSED) found.push(pool.take(arc, offset, distance, forward));
    if (backward < OPPOSED) found.push(pool.take(arc + 1, lengths[arc >> 1] - offset, distance, backward));
  }
  if (found.length > MOST) found.sort((a, b) => a.distance - b.distance).length = MOST;
  found.push(pool.take(OFF, 0, Number.POSITIVE_INFINITY, 0));
  return found;
}
