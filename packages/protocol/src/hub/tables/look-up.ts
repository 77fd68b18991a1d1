import { checkEnds, type Ends, type Stretch } from '../../trip/ends.js';
import type { TripMap } from '../../trip/terms.js';
import { DISTANCE_BITS, NONE, storedSlotWords } from '../record-format.js';
import { followPieces, piecesOf, timeOf } from '../route.js';
import { type BothSides, eachSide } from '../sides.js';
import { checkHubTables, type HubTables, offsetsOf } from '../tables.js';

/** What a trip would give, and the three numbers that its circuit would. */
export interface HubRoute extends Stretch {
  /** At the private speeds. */
  readonly seconds: number;
  readonly hub: number;
  readonly stops: BothSides<number>;
}

/** Returns a function that reads a route off some tables in the clear, by the rules of the circuit. */
export function hubRoutes(tables: HubTables, map: TripMap): (ends: Ends) => HubRoute {
  const index = checkHubTables(tables, map);
  const offsets = eachSide((side) => offsetsOf(index[side]));
  const slotAt = (slots: Uint32Array, hops: number, slot: number) =>
    slots.subarray(slot * storedSlotWords(hops), (slot + 1) * storedSlotWords(hops));
  const noCore = new Uint32Array(storedSlotWords(tables.coreHops));

  function findHub(start: number, destination: number): number {
    const { source: from, destination: to } = tables;
    const labelFrom = offsets.source.labels[start];
    const labelTo = offsets.destination.labels[destination];
    const bitsFrom = offsets.source.branches[start];
    const bitsTo = offsets.destination.branches[destination];
    const length = Math.min(index.source.lengths[start], index.destination.lengths[destination]);
    let hub = 0;
    let least = Number.POSITIVE_INFINITY;
    for (let position = 0; position < length; position++) {
      const sum = (from.labels[labelFrom + position] & NONE) + (to.labels[labelTo + position] & NONE);
      if (sum < least) hub = position;
      least = Math.min(least, sum);
      const parting = from.branches[bitsFrom + (position >>> 5)] ^ to.branches[bitsTo + (position >>> 5)];
      if ((parting >>> (position & 31)) & 1) break;
    }
    return hub;
  }

  return (ends) => {
    checkEnds(ends, map.graph);
    const own = { source: ends.start, destination: ends.destination };
    const hub = findHub(ends.start, ends.destination);
    const stops = eachSide(
      (side) => tables[side].labels[offsets[side].labels[own[side]] + hub] >>> DISTANCE_BITS,
    );
    const slots = eachSide((side) => {
      const { localSlots, coreSlots, gateNumbers, gatePlaces } = tables[side];
      const end = own[side];
      const stop = stops[side];
      const local = slotAt(localSlots, tables.localHops, offsets[side].stops[end] + stop);
      if (stop >= index[side].gates[end]) return { local, core: noCore };
      return {
        local,
        core: slotAt(
          coreSlots,
          tables.coreHops,
          gatePlaces[gateNumbers[offsets[side].gates[end] + stop]] + hub,
        ),
      };
    });
    const pieces = piecesOf(slots, tables).map(({ slot, room }) => ({
      slot,
      room: Math.min(room, slot[0] ?? 0),
    }));
    const { start, destination, exits, arrived } = followPieces(map.graph, ends, pieces);
    return { start, destination, exits, arrived, seconds: timeOf(pieces) / 10, hub, stops };
  };
}
