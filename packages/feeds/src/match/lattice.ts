import { type HiddenState, OFF } from './hidden-state.js';
import { gapBetween, type Point } from './plane.js';
import { longestDrive, type WaySearch } from './search.js';

/** The cost of a point that is on no street, which is that of one 25 m from its street. */
const OFF_COST = 4.2;
/** The cost of leaving the map's streets, or of joining them. */
const SWITCH_COST = 2.5;
/** States that cost this much more than the best are given up. */
const BEAM = 9;
/** No way is sought between points further apart, in metres. */
const LONGEST_LEG = 30_000;

/**
 * The cost of lying `distance` from a street. The first metres are free, because a whole line is often shifted and its
 * points would else add up to false certainty. Then it is Gaussian, and further out exponential.
 */
function placeCost({ arc, distance, skew }: HiddenState, sharpness: number): number {
  if (arc === OFF) return OFF_COST;
  const z = Math.max(0, distance * sharpness - 3) / 5;
  return skew + (z < 2 ? (z * z) / 2 : 2 + 0.9 * (z - 2));
}

/** Newson and Krumm's cost of driving further than the crow flies, with more slack where points are far apart. */
const driveCost = (metres: number, gap: number) => Math.abs(metres - gap) / (6 + 0.1 * gap);

/**
 * Viterbi's algorithm on a hidden Markov model (Newson, Krumm 2009, section 3), with one more state for a point that is
 * off the map. It runs both ways, so that each candidate's `before + after` is the cost of the best match through it.
 * Returns the best match. `sharpness` multiplies distances, for a line that is known to be exact.
 */
export function decode(
  points: readonly Point[],
  layers: readonly (readonly HiddenState[])[],
  search: WaySearch,
  sharpness: number,
): HiddenState[] {
  const ends: HiddenState[] = [];
  const costs: number[] = [];
  const join = (from: HiddenState, to: HiddenState, stepCost: number, driven: number) => {
    const cost = stepCost + placeCost(to, sharpness);
    ends.push(from, to);
    costs.push(cost);
    if (from.before + cost >= to.before) return;
    to.before = from.before + cost;
    to.previous = from;
    to.driven = driven;
  };
  const cheapest = (layer: readonly HiddenState[]) => layer.reduce((a, b) => (b.before < a.before ? b : a));

  for (const first of layers[0]) first.before = placeCost(first, sharpness);
  for (let i = 1; i < layers.length; i++) {
    const gap = gapBetween(points[i - 1], points[i]);
    const limit = longestDrive(gap);
    const bound = cheapest(layers[i - 1]).before + BEAM;
    for (const from of layers[i - 1]) {
      if (from.before > bound) continue;
      const isSought = from.arc !== OFF && gap <= LONGEST_LEG;
      if (isSought) search.run(from, layers[i], points[i], limit);
      for (const to of layers[i]) {
        if (from.arc === OFF || to.arc === OFF) join(from, to, from.arc === to.arc ? 0 : SWITCH_COST, 0);
        else if (isSought) {
          const metres = search.metresTo(from, to);
          if (metres <= limit) join(from, to, driveCost(metres, gap), metres);
        }
      }
    }
  }

  const last = layers[layers.length - 1];
  for (const each of last) each.after = 0;
  for (let step = costs.length - 1; step >= 0; step--) {
    const from = ends[2 * step];
    const to = ends[2 * step + 1];
    if (costs[step] + to.after >= from.after) continue;
    from.after = costs[step] + to.after;
    from.next = to;
  }
  const path: HiddenState[] = [];
  for (let each: HiddenState | undefined = cheapest(last); each; each = each.previous) path.push(each);
  return path.reverse();
}
