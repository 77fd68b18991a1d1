import { PnError } from '@pn/core';
import { check, is } from '@pn/core/internal';
import { type PublicMap, weighExits, weighTurns } from '@pn/graph';
import { buildTurnGraph, MAP, type TurnGraph } from '@pn/graph/internal';
import { eachSide } from '../sides.js';
import { HUB_LIMITS } from '../terms.js';
import { cutZones, endsByZone } from '../zones.js';
import { chooseCoreSize } from './core-size.js';
import { orderTurns } from './order.js';
import { type ExitMap, growTree, type HubTree } from './tree.js';
import { weighTree } from './weigh.js';

/** The shape of a map's hierarchy. It depends on the public map alone, so it is made once and serves all speeds. */
export interface HubPlan {
  /** The vertices of the turn graph, lowest first. */
  readonly order: Int32Array;
  /** c: a vertex with more arc vertices than this in its subtree is core. */
  readonly coreSize: number;
  /** The junctions of a zone, which are a power of two. With 0 or nothing, a trip scans the whole map. */
  readonly zoneJunctions?: number;
}

/** A server holds about this much for a map, and twice that while it takes up new speeds. */
const MAX_HELD_BYTES = 4e9;

export const tooLarge = (fault: string): PnError =>
  new PnError('unsupported', `the map is beyond the suite hub: ${fault}`);

const trees = new WeakMap<Int32Array, { readonly map: ExitMap; readonly tree: HubTree }>();

/** The tree of an order. It is kept for as long as the order is. */
export function treeOf(map: ExitMap, order: Int32Array, turns?: TurnGraph): HubTree {
  const known = trees.get(order);
  if (known?.map === map) return known.tree;
  const tree = growTree(turns ?? buildTurnGraph(map), order);
  const positions =
    tree.positions.subarray(tree.turns.firstStart).reduce((most, own) => Math.max(most, own)) + 1;
  if (positions > HUB_LIMITS.positions)
    throw tooLarge(`its longest label has ${positions} positions, and the limit is ${HUB_LIMITS.positions}`);
  trees.set(order, { map, tree });
  return tree;
}

/** Orders a map's turns, and picks the size of the core at which a trip scans least at the public speeds and turn costs. */
export function planHub(map: PublicMap, options: Pick<HubPlan, 'zoneJunctions'> = {}): HubPlan {
  check('map', map, MAP);
  check('options', options, is.object);
  const { zoneJunctions = 0 } = options;
  const zones = cutZones(map.graph, zoneJunctions);
  const turns = buildTurnGraph(map);
  const order = orderTurns(map, turns);
  const tree = treeOf(map, order, turns);
  const { metric } = weighTree(map, tree, weighTurns(map, weighExits(map)));
  const ends = eachSide((side) => endsByZone(map.graph, zones, side));
  const best = chooseCoreSize(tree, metric, ends, MAX_HELD_BYTES);
  if (!best) throw tooLarge(`an end has more than ${HUB_LIMITS.stops} stops`);
  if (best.heldBytes > MAX_HELD_BYTES) {
    const gigabytes = (best.heldBytes / 1e9).toFixed(1);
    throw tooLarge(`its tables would take ${gigabytes} GB, and the limit is ${MAX_HELD_BYTES / 1e9}`);
  }
  return { order, coreSize: best.coreSize, zoneJunctions: zones.count > 1 ? zoneJunctions : 0 };
}
