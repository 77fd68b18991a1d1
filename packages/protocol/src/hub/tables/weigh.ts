import { PnError } from '@pn/core';
import type { TurnWeights, WeightScale } from '@pn/graph';
import { scaleTurnWeights, scaleWeights, sumOverTurns } from '@pn/graph/internal';
import { allDistances, customize, type Metric } from '@pn/hierarchy';
import { SATURATED } from '../record-format.js';
import type { ExitMap, HubTree } from './tree.js';

/** What `weighTurns` gives, or `weighExits` where turns are free. */
export type HubWeights = Omit<TurnWeights, 'turns'> & Partial<TurnWeights>;

/** Whole tenths of a second. Entering a destination-only area costs 55 minutes, and a closed street 15 hours. */
export const FINEST_SCALE: WeightScale = { unit: 100, entry: 100 * 2 ** 15, closure: 100 * 2 ** 19 };
const LEAST_ENTRY = 100 * 2 ** 12;

function coarser({ unit, entry, closure }: WeightScale): WeightScale {
  return entry > LEAST_ENTRY
    ? { unit, entry: entry / 2, closure: closure / 2 }
    : { unit: 2 * unit, entry, closure };
}

const greatest = (distances: Float64Array) => distances.reduce((most, distance) => Math.max(most, distance));

/** No route is longer than the way from the farthest start, through one arc vertex that all reach, to the farthest destination. */
function boundOnRoutes({ turns, hierarchy }: HubTree, metric: Metric): number {
  const { firstStart, firstArc } = turns;
  for (const vertex of hierarchy.order.subarray(firstArc).toReversed()) {
    const inward = greatest(allDistances(metric, 'down', vertex).subarray(firstStart, firstArc));
    const bound = inward + greatest(allDistances(metric, 'up', vertex).subarray(0, firstStart));
    if (bound < Number.POSITIVE_INFINITY) return bound;
  }
  throw new PnError('bad-input', 'every state must be able to reach every junction');
}

function weighEdges(
  map: ExitMap,
  tree: HubTree,
  { weights, turns }: Omit<HubWeights, 'times'>,
  scale: WeightScale,
): Float64Array {
  if (!turns) return sumOverTurns(tree.turns, scaleWeights(map, weights, scale));
  const scaled = scaleTurnWeights(map, { weights, turns }, scale);
  return sumOverTurns(tree.turns, scaled.weights, scaled.turns);
}

/**
 * Weighs the hierarchy on the finest scale on which no route saturates. A saturated entry that won would give the client
 * a detour, and so show it other paths.
 */
export function weighTree(
  map: ExitMap,
  tree: HubTree,
  costs: Omit<HubWeights, 'times'>,
): { metric: Metric; scale: WeightScale } {
  if (!costs.weights.every((weight) => weight >= 0 && weight < Number.POSITIVE_INFINITY))
    throw new PnError('bad-input', 'the weight of every exit must be finite, and 0 or more');
  if (costs.turns?.weights.every(Number.isFinite) === false)
    throw new PnError('bad-input', 'the weight of every turn must be finite');
  for (let scale = FINEST_SCALE; ; scale = coarser(scale)) {
    const metric = customize(tree.hierarchy, weighEdges(map, tree, costs, scale));
    if (boundOnRoutes(tree, metric) < SATURATED) return { metric, scale };
  }
}
