import { checkInteger, checkLength, PnError } from '@pn/core';
import { check } from '@pn/core/internal';
import { TRIP_MAP } from '../rules.js';
import type { TripMap } from '../trip/terms.js';
import { type HubIndex, indexOf, type SideIndex } from './index-file.js';
import { branchWords, storedSlotWords } from './record-format.js';
import { HUB_TABLES } from './rules.js';
import { BOTH, type BothSides } from './sides.js';
import { HOP_STEP, HUB_LIMITS, type HubTerms } from './terms.js';
import type { Span } from './zones.js';

/** One side's records in the clear, end after end. A slot here always has its time, and never a ticket. */
export interface SideTables {
  /** A word for each position of each label. */
  readonly labels: Uint32Array;
  readonly branches: Uint32Array;
  readonly localSlots: Uint32Array;
  /** For each gate of each end, its number. */
  readonly gateNumbers: Uint32Array;
  /** Gate g has the core slots from `gatePlaces[g]` up to `gatePlaces[g + 1]`. */
  readonly gatePlaces: Uint32Array;
  readonly coreSlots: Uint32Array;
}

/** The server's secret for `hub`: the labels and slots of one set of speeds. */
export interface HubTables extends BothSides<SideTables>, Pick<HubTerms, 'localHops' | 'coreHops'> {
  /** The file of the index, which is public. */
  readonly index: Uint8Array;
}

/** Where each end's label, branch bits, stops and gates begin in its side's tables, and last their totals. */
export type Offsets = Readonly<Record<'labels' | 'branches' | 'stops' | 'gates', Uint32Array>>;

const offsets = new WeakMap<SideIndex, Offsets>();

export function offsetsOf(side: SideIndex): Offsets {
  const runningSums = (counts: Uint16Array) => {
    const sums = new Uint32Array(counts.length + 1);
    for (let end = 0; end < counts.length; end++) sums[end + 1] = sums[end] + counts[end];
    return sums;
  };
  const found = offsets.get(side) ?? {
    labels: runningSums(side.lengths),
    branches: runningSums(side.lengths.map(branchWords)),
    stops: runningSums(side.stops),
    gates: runningSums(side.gates),
  };
  offsets.set(side, found);
  return found;
}

/**
 * Where each gate's slots begin in the core database of a zone, and last their total. The database holds the root and
 * the gates of the zone's ends, in the order of their numbers. Any other gate has no slots in it.
 */
export function placesInZone(
  { gateNumbers, gatePlaces }: Pick<SideTables, 'gateNumbers' | 'gatePlaces'>,
  side: SideIndex,
  { first, past }: Span,
): Uint32Array {
  if (past - first === side.lengths.length) return gatePlaces;
  const offsets = offsetsOf(side).gates;
  const isUsed = new Uint8Array(gatePlaces.length);
  isUsed[0] = 1;
  const end = offsets[past];
  for (let at = offsets[first]; at < end; at++) isUsed[gateNumbers[at]] = 1;
  const places = new Uint32Array(gatePlaces.length);
  for (let gate = 0; gate + 1 < places.length; gate++)
    places[gate + 1] = places[gate] + isUsed[gate] * (gatePlaces[gate + 1] - gatePlaces[gate]);
  return places;
}

/** Checks that tables have the outline that their index states, and returns that. */
export function checkHubTables(tables: HubTables, map: TripMap): HubIndex {
  check('tables', tables, HUB_TABLES);
  check('map', map, TRIP_MAP);
  const index = indexOf(tables?.index, map);
  for (const hops of [tables.localHops, tables.coreHops])
    checkInteger(`a slot's hops over ${HOP_STEP}`, hops / HOP_STEP, 1, HUB_LIMITS.hops / HOP_STEP);
  for (const side of BOTH) {
    const ends = index[side].lengths.length;
    const { labels, branches, stops, gates } = offsetsOf(index[side]);
    const lengths = {
      labels: labels[ends],
      branches: branches[ends],
      localSlots: stops[ends] * storedSlotWords(tables.localHops),
      gateNumbers: gates[ends],
      gatePlaces: tables[side]?.gatePlaces?.length,
      coreSlots: index[side].coreSlots * storedSlotWords(tables.coreHops),
    };
    for (const [name, length] of Object.entries(lengths)) {
      const words = tables[side]?.[name as keyof SideTables];
      if (!(words instanceof Uint32Array))
        throw new PnError('bad-input', `${side}.${name} must be a Uint32Array`);
      checkLength(`${side}.${name}`, words, length);
    }
    const { gatePlaces, gateNumbers } = tables[side];
    // A slot beyond the longest label would have no pad.
    const fits = (slots: number) => slots >= 1 && slots <= index.positions;
    const isSound =
      gatePlaces.every((place, gate) => (gate === 0 ? place === 0 : fits(place - gatePlaces[gate - 1]))) &&
      gatePlaces.at(-1) === index[side].coreSlots &&
      gateNumbers.every((gate) => gate + 1 < gatePlaces.length) &&
      index[side].zones.every(
        (zone) => placesInZone(tables[side], index[side], zone).at(-1) === zone.coreSlots,
      );
    if (!isSound) throw new PnError('bad-input', `the gates of the ${side} side do not match its core slots`);
  }
  return index;
}
