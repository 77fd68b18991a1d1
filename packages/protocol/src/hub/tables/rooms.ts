import { BOTH, type BothSides } from '../sides.js';
import { HOP_STEP } from '../terms.js';
import type { Longest, Rooms } from './kernel/labeller.js';
import type { Stops } from './stops.js';

/** The mark that ends a slot's exits takes the room of one more. */
const roomFor = (hops: number): number => HOP_STEP * Math.ceil((hops + 1) / HOP_STEP);

function longestOfGates({ core }: Longest, { gateOf }: Stops): number {
  let most = 0;
  for (let vertex = 0; vertex < core.length; vertex++)
    if (gateOf[vertex] >= 0) most = Math.max(most, core[vertex]);
  return most;
}

/**
 * The room that slots need, if the vertices above a level are core. An entry is a local slot if the last vertex before
 * its hub is not core.
 */
export function roomsFor(longest: BothSides<Longest>, stops: BothSides<Stops>, level: number): Rooms {
  return {
    localHops: roomFor(Math.max(...BOTH.flatMap((side) => [...longest[side].local.subarray(0, level + 1)]))),
    coreHops: roomFor(Math.max(...BOTH.map((side) => longestOfGates(longest[side], stops[side])))),
  };
}
