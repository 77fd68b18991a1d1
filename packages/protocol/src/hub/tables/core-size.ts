import type { Metric } from '@pn/hierarchy';
import { RecordFormat, storedSlotWords, TICKET_WORDS } from '../record-format.js';
import { BOTH, type BothSides, eachSide } from '../sides.js';
import { offsetsOf, placesInZone } from '../tables.js';
import type { Span } from '../zones.js';
import { Labeller, type Rooms } from './kernel/labeller.js';
import { roomsFor } from './rooms.js';
import { listStops, type Stops } from './stops.js';
import type { HubTree } from './tree.js';

/** The cost falls and then rises, but for small steps, so the search ends this far above the least. */
const GIVE_UP = 1.15;

/** A size of the core, what a trip between two median zones scans with it, and what the tables take. */
export interface CoreChoice {
  readonly coreSize: number;
  readonly scannedBytes: number;
  readonly heldBytes: number;
}

function scannedWords(stops: Stops, zones: readonly Span[], rooms: Rooms): number {
  const format = new RecordFormat({ ...rooms, arrivalTime: false });
  const offsets = offsetsOf(stops.index);
  const words = zones.map((zone) => {
    const count = (sums: Uint32Array) => sums[zone.past] - sums[zone.first];
    const ends =
      count(offsets.labels) + count(offsets.stops) * format.localWords + count(offsets.gates) * TICKET_WORDS;
    return ends + (placesInZone(stops, stops.index, zone).at(-1) ?? 0) * format.coreWords;
  });
  return words.sort((a, b) => a - b)[words.length >>> 1];
}

function heldWords({ index, depths, gateNumbers }: Stops, { localHops, coreHops }: Rooms): number {
  const slots = depths.length * storedSlotWords(localHops) + index.coreSlots * storedSlotWords(coreHops);
  return offsetsOf(index).labels[index.lengths.length] + gateNumbers.length + slots;
}

/**
 * c: the power of two at which a trip scans least on these weights, of those that keep every list of stops in bounds and
 * the tables within `mostBytes`. If none keeps the tables within that, it is the one that comes nearest.
 */
export function chooseCoreSize(
  tree: HubTree,
  metric: Metric,
  zones: BothSides<readonly Span[]>,
  mostBytes: number,
): CoreChoice | undefined {
  const labeller = new Labeller(tree, metric);
  const levelOf = (size: number) => 32 - Math.clz32(Math.max(size - 1, 0));
  const longest = eachSide((side) => labeller.measure(side, (vertex) => levelOf(tree.sizes[vertex])));

  function choiceAt(level: number): CoreChoice | undefined {
    const coreSize = 2 ** level;
    const source = listStops(tree, metric, 'source', coreSize);
    const destination = source && listStops(tree, metric, 'destination', coreSize);
    if (!source || !destination) return undefined;
    const stops = { source, destination };
    const rooms = roomsFor(longest, stops, level);
    return {
      coreSize,
      scannedBytes: BOTH.reduce((sum, side) => sum + 4 * scannedWords(stops[side], zones[side], rooms), 0),
      heldBytes: BOTH.reduce((sum, side) => sum + 4 * heldWords(stops[side], rooms), 0),
    };
  }
  // No trip scans twice what is held, so tables that fit come before any that do not.
  const costOf = ({ scannedBytes, heldBytes }: CoreChoice) =>
    heldBytes <= mostBytes ? scannedBytes : 2 * heldBytes;

  const { length: arcs } = tree.turns.arcs;
  // On road maps the best size is near this.
  const guess = Math.min(levelOf(Math.ceil(Math.sqrt(2 * arcs))), levelOf(arcs));
  let best: CoreChoice | undefined;
  for (const step of [-1, 1]) {
    for (let level = step < 0 ? guess : guess + 1; level >= 0 && level <= levelOf(arcs); level += step) {
      const choice = choiceAt(level);
      // A larger size has more stops still.
      if (!choice && step > 0) break;
      if (!choice) continue;
      if (best && costOf(choice) > GIVE_UP * costOf(best)) break;
      if (!best || costOf(choice) < costOf(best)) best = choice;
    }
  }
  return best;
}
