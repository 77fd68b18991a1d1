import type { StateGraph } from '@pn/graph';
import type { Ends, Stretch } from '../trip/ends.js';
import type { SlotKind } from './outcome.js';
import { EXITS_A_WORD } from './record-format.js';
import type { BothSides } from './sides.js';
import type { HubTerms } from './terms.js';

/** A slot, and the hops that it has room for. */
export interface SizedSlot {
  readonly slot: Uint32Array;
  readonly room: number;
}

/** A slot as it was sent, with the count of its exits put before it. Any words give a count within the room, in the same steps. */
export function withCount(sent: Uint32Array, room: number): Uint32Array {
  const slot = new Uint32Array(1 + sent.length);
  slot.set(sent, 1);
  for (let word = 0; word < room / EXITS_A_WORD; word++) {
    const highest = 31 - Math.clz32(sent[word]);
    const isSet = ~(highest >> 31);
    slot[0] = (slot[0] & ~isSet) | ((word * EXITS_A_WORD + (highest >> 1)) & isSet);
  }
  return slot;
}

/** The four pieces of a route, in driving order. */
export function piecesOf(
  { source, destination }: BothSides<Readonly<Record<SlotKind, Uint32Array>>>,
  { localHops, coreHops }: Pick<HubTerms, 'localHops' | 'coreHops'>,
): SizedSlot[] {
  return [
    { slot: source.local, room: localHops },
    { slot: source.core, room: coreHops },
    { slot: destination.core, room: coreHops },
    { slot: destination.local, room: localHops },
  ];
}

/** The tenths of a second of pieces that have their times. Any masks on them cancel. */
export const timeOf = (pieces: readonly SizedSlot[]): number =>
  pieces.reduce((sum, { slot }) => (sum + slot[slot.length - 1]) >>> 0, 0);

/**
 * Follows pieces over the map as far as their exits exist. The route has arrived if they all do, and if the last of
 * them is the first to reach the destination. It goes through all the room of every piece, whatever they hold.
 */
export function followPieces(
  graph: StateGraph,
  { start, destination }: Ends,
  pieces: readonly SizedSlot[],
): Stretch {
  const exits = new Uint8Array(pieces.reduce((sum, { room }) => sum + room, 1));
  let state = start;
  let taken = 0;
  let sound = 1;
  for (const { slot, room } of pieces) {
    const count = (slot[0] & 0xffff) % (room + 1);
    for (let hop = 0; hop < room; hop++) {
      const exit = (slot[1 + Math.floor(hop / EXITS_A_WORD)] >>> (2 * (hop % EXITS_A_WORD))) & 3;
      const next = graph.exits[4 * state + exit];
      const wanted = (hop - count) >>> 31;
      const possible = (~next >>> 31) & Number(graph.junctionOf[state] !== destination);
      sound &= possible | (wanted ^ 1);
      const moves = wanted & sound;
      exits[taken] = exit;
      taken += moves;
      state += moves * (next - state);
    }
  }
  const arrived = (sound & Number(graph.junctionOf[state] === destination)) === 1;
  return { start, destination, exits: Array.from(exits).slice(0, taken), arrived };
}
