import { checkInteger, checkLength } from '@pn/core';
import { check } from '@pn/core/internal';
import type { WeightScale } from '@pn/graph';
import { EXIT_WEIGHTS, sumOverTurns } from '@pn/graph/internal';
import { encodeIndex } from '../index-file.js';
import { HASHED_MAP, HUB_PLAN } from '../rules.js';
import { eachSide } from '../sides.js';
import { type HubTables, placesInZone } from '../tables.js';
import { HUB_LIMITS } from '../terms.js';
import { cutZones, endsByZone } from '../zones.js';
import { Labeller } from './kernel/labeller.js';
import { type HubPlan, tooLarge, treeOf } from './plan.js';
import { roomsFor } from './rooms.js';
import { writeSide } from './side.js';
import { listStops } from './stops.js';
import type { ExitMap } from './tree.js';
import { type HubWeights, weighTree } from './weigh.js';

/** Tables, and the scale of the weights that their routes are the cheapest by. */
export interface ComputedHubTables extends HubTables {
  readonly scale: WeightScale;
}

/**
 * Works out the labels and slots for one set of speeds. `hash` is the SHA-256 of the public map's file.
 *
 * @example
 * const tables = computeHubTables({ map, hash }, planHub(map), weighExits(map, speeds));
 * @throws PnError `bad-input` for a wrong argument, and `unsupported` for a map that is beyond the limits of `hub`.
 */
export function computeHubTables(
  source: { readonly map: ExitMap; readonly hash: Uint8Array },
  plan: HubPlan,
  costs: HubWeights,
): ComputedHubTables {
  check('source', source, HASHED_MAP);
  check('plan', plan, HUB_PLAN);
  check('costs', costs, EXIT_WEIGHTS);
  const { map, hash } = source;
  const { order, coreSize, zoneJunctions = 0 } = plan;
  const { weights, times, turns } = costs;
  checkInteger('the size of the core', coreSize, 0, 2 ** 30);
  checkLength('times', times, map.graph.exits.length);
  const zones = cutZones(map.graph, zoneJunctions);
  const tree = treeOf(map, order);
  const { metric, scale } = weighTree(map, tree, { weights, turns });
  const stops = eachSide((side) => {
    const listed = listStops(tree, metric, side, coreSize);
    if (!listed) throw tooLarge(`with that core an end has more than ${HUB_LIMITS.stops} stops`);
    return listed;
  });

  const labeller = new Labeller(tree, metric);
  const longest = eachSide((side) =>
    labeller.measure(side, (vertex) => Number(tree.sizes[vertex] > coreSize)),
  );
  const rooms = roomsFor(longest, stops, 0);
  if (Math.max(rooms.localHops, rooms.coreHops) > HUB_LIMITS.hops)
    throw tooLarge(`a slot has more than ${HUB_LIMITS.hops} hops`);
  labeller.prepareSlots(rooms, sumOverTurns(tree.turns, times, turns, 'times'));
  const sides = eachSide((side) => writeSide(labeller, side, stops[side], rooms));
  const outline = eachSide((side) => ({
    ...stops[side].index,
    zones: endsByZone(map.graph, zones, side).map((span) => ({
      ...span,
      coreSlots: placesInZone(sides[side], stops[side].index, span).at(-1) ?? 0,
    })),
  }));
  return { index: encodeIndex({ ...outline, zones }, hash), ...rooms, scale, ...sides };
}
