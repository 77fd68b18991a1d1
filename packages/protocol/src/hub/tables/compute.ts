import { checkInteger, checkLength } from '@pn/core';
import { sumOverTurns, type WeightScale } from '@pn/graph';
import { visitLabels } from '@pn/hierarchy';
import { encodeIndex, largest } from '../index-file.js';
import { BOTH, eachSide } from '../sides.js';
import { type HubTables, placesInZone } from '../tables.js';
import { HUB_LIMITS } from '../terms.js';
import { cutZones, endsByZone } from '../zones.js';
import { roomFor } from './core-size.js';
import { type HubPlan, tooLarge, treeOf } from './plan.js';
import { ShortcutRuns } from './runs.js';
import { SideWriter } from './side.js';
import { listStops } from './stops.js';
import { DIRECTIONS, type ExitMap } from './tree.js';
import { type HubWeights, weighTree } from './weigh.js';

/** Tables, and the scale of the weights that their routes are the cheapest by. */
export interface ComputedHubTables extends HubTables {
  readonly scale: WeightScale;
}

/** Works out the labels and slots for one set of speeds. `hash` is the SHA-256 of the public map's file. */
export function computeHubTables(
  { map, hash }: { readonly map: ExitMap; readonly hash: Uint8Array },
  { order, coreSize, zoneJunctions = 0 }: HubPlan,
  { weights, times, turns }: HubWeights,
): ComputedHubTables {
  checkInteger('the size of the core', coreSize, 0, 2 ** 30);
  checkLength('times', times, map.graph.exits.length);
  const zones = cutZones(map.graph, zoneJunctions);
  const tree = treeOf(map, order);
  const { metric, scale } = weighTree(map, tree, { weights, turns });
  const stops = eachSide((side) => listStops(tree, metric, side, coreSize));
  if (BOTH.some((side) => largest(stops[side].index.stops) > HUB_LIMITS.stops))
    throw tooLarge(`with that core an end has more than ${HUB_LIMITS.stops} stops`);

  const shortcuts = new ShortcutRuns(tree.turns, metric, sumOverTurns(tree.turns, times, turns, 'times'));
  const writers = eachSide((side) => {
    const writer = new SideWriter(side, tree, coreSize, stops[side], shortcuts);
    visitLabels(metric, DIRECTIONS[side], (label, branch) => writer.visit(label, branch));
    return writer;
  });
  const localHops = roomFor(Math.max(...BOTH.map((side) => writers[side].localRuns.longest)));
  const coreHops = roomFor(Math.max(...BOTH.map((side) => writers[side].coreRuns.longest)));
  if (Math.max(localHops, coreHops) > HUB_LIMITS.hops)
    throw tooLarge(`a slot has more than ${HUB_LIMITS.hops} hops`);

  const sides = eachSide((side) => writers[side].finish(localHops, coreHops));
  const outline = eachSide((side) => ({
    ...stops[side].index,
    zones: endsByZone(map.graph, zones, side).map((span) => ({
      ...span,
      coreSlots: placesInZone(sides[side], stops[side].index, span).at(-1) ?? 0,
    })),
  }));
  return { index: encodeIndex({ ...outline, zones }, hash), localHops, coreHops, scale, ...sides };
}
