import { type HiddenState, OFF } from './hidden-state.js';
import { lastNodeOf, type Network } from './network.js';
import { gapBetween, type Point } from './plane.js';
import type { Run } from './runs.js';
import { isAhead, longestDrive, type WaySearch } from './search.js';

/** A way that stays this close to the straight line between two points, in metres, is the one that was meant. */
const HUGS = 15;
/** A way that strays is in doubt if another is within this factor of its length. */
const SHUNNED = 1.06;

/** The most points over which a rival is followed. */
const FURTHEST = 100;

/** What a decoded line consists of. */
export interface Decoded {
  readonly points: readonly Point[];
  readonly layers: readonly (readonly HiddenState[])[];
  readonly path: readonly HiddenState[];
}

/** The arcs driven between two neighbouring points, and those of them that could as well be others. */
export interface Transition {
  readonly arcs: readonly number[];
  doubtful?: Set<number>;
}

/** How much more a rival must cost to be ruled out. Noise adds up over the `points` for which it differs. */
const marginFor = (points: number) => 0.5 * Math.sqrt(points) + 0.1 * points;

/** Traces a run, and doubts each arc that some match of nearly the same cost does without. */
export function legsOf(
  network: Network,
  search: WaySearch,
  { points, layers, path }: Decoded,
  run: Run,
): Transition[] {
  const arcsOf = (leg: number, from?: HiddenState, to?: HiddenState, toll?: (arc: number) => number) => {
    if (!from || !to || from.arc === OFF || to.arc === OFF) return [];
    if (isAhead(from, to)) return [from.arc];
    search.run(from, [to], points[leg + 1], longestDrive(gapBetween(points[leg], points[leg + 1])), toll);
    return search.arcsTo(from, to);
  };
  const keepShared = (leg: Transition | undefined, others: readonly number[]) => {
    if (!leg) return;
    const shared = new Set(others);
    leg.doubtful ??= new Set();
    for (const arc of leg.arcs) if (!shared.has(arc)) leg.doubtful.add(arc);
  };

  const legs: Transition[] = [];
  for (let i = run.first; i < run.last; i++) {
    const leg: Transition = { arcs: arcsOf(i, path[i], path[i + 1]) };
    legs.push(leg);
    if (leg.arcs.length < 3) continue;
    // Between far points, two ways round a block are as good as each other, and a faster one is too.
    const strays = (arc: number) =>
      offChord(network, lastNodeOf(network, arc), points[i], points[i + 1]) > HUGS;
    const astray = leg.arcs.slice(1, -1).filter((arc) => strays(arc) || strays(arc ^ 1));
    if (astray.length === 0) continue;
    const shunned = new Set(astray);
    keepShared(
      leg,
      arcsOf(i, path[i], path[i + 1], (arc) => (shunned.has(arc) ? SHUNNED : 1)),
    );
    keepShared(
      leg,
      arcsOf(i, path[i], path[i + 1], (arc) => network.slowness[arc]),
    );
  }

  const best = path[path.length - 1].before;
  const isTaken = (leg: number, arc: number) => legs[leg - run.first]?.arcs.includes(arc);
  const isRival = (i: number, each?: HiddenState): each is HiddenState =>
    each !== undefined && each.arc !== OFF && !isTaken(i - 1, each.arc) && !isTaken(i, each.arc);
  const widest = marginFor(Math.min(FURTHEST, run.last - run.first + 1));
  for (let i = run.first; i <= run.last; i++) {
    for (const rival of layers[i]) {
      const excess = rival.before + rival.after - best;
      if (excess > widest || !isRival(i, rival)) continue;
      let apart = 1;
      for (let j = i - 1, each = rival.previous; apart < FURTHEST && isRival(j--, each); each = each.previous)
        apart++;
      for (let j = i + 1, each = rival.next; apart < FURTHEST && isRival(j++, each); each = each.next)
        apart++;
      if (excess > marginFor(apart)) continue;
      const others = [...arcsOf(i - 1, rival.previous, rival), ...arcsOf(i, rival, rival.next)];
      keepShared(legs[i - 1 - run.first], others);
      keepShared(legs[i - run.first], others);
    }
  }
  return legs;
}

function offChord({ xs, ys }: Network, node: number, a: Point, b: Point): number {
  return Math.abs((xs[node] - a.x) * (b.y - a.y) - (ys[node] - a.y) * (b.x - a.x)) / gapBetween(a, b);
}
