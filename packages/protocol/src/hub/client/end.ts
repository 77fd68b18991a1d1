import { bytesOf, wordsOf } from '@pn/core';
import type { PirClient } from '@pn/pir';
import type { HubDerivations } from '../derivations.js';
import { entryBits, entryPlaces, type InputShape } from '../inputs.js';
import { type HubLayout, USES } from '../layout.js';
import type { CircuitOutcome } from '../outcome.js';
import { TAG_WORDS, TICKET_WORDS, UNIT_WORDS, WORD_BITS } from '../record-format.js';
import type { ZoneLayout } from '../scan-layout.js';
import type { Side } from '../sides.js';

/** What the client holds of one side in the end: two slots, of which the second is all zeros if the stop is no gate. */
export interface Slots {
  readonly local: Uint32Array;
  readonly core: Uint32Array;
}

/** One side of a client's trip. Nothing in it can fail, and it does the same work for every end and on any bytes. */
export interface EndParts {
  readonly side: Side;
  readonly end: number;
  readonly layout: HubLayout;
  /** The databases of the end's zone. */
  readonly scanned: ZoneLayout;
  readonly derive: HubDerivations;
  readonly pir: PirClient;
}

/** The end's record, with whatever follows it, at a length that is the same for all ends and holds every read. */
function openRecord(
  { side, end, layout, scanned, derive }: EndParts,
  block: Uint8Array,
  key: Uint8Array,
): Uint32Array {
  const { packing, blockUnits, zone } = scanned;
  const { format, index } = layout;
  derive.cryptUnits(block, key, {
    side,
    round: USES.end,
    first: packing.blockOf[end - zone.first] * blockUnits,
  });
  const length = blockUnits * UNIT_WORDS + format.tagAt(index.positions) + TICKET_WORDS;
  const padded = new Uint32Array(blockUnits * UNIT_WORDS + length);
  bytesOf(padded).set(block);
  const start = packing.offsetOf[end - zone.first] * UNIT_WORDS;
  return padded.slice(start, start + length);
}

/** x: the masked distances and stops, the branch bits and the last bit, with zeros beyond the label's end. */
function inputBits(record: Uint32Array, length: number, shape: InputShape): Uint8Array {
  const bits = new Uint8Array(shape.positions * entryBits(shape));
  const places = entryPlaces(shape).filter((place) => place < WORD_BITS);
  let at = 0;
  for (let position = 0; position < shape.positions; position++) {
    const inside = (position - length) >>> 31;
    const word = record[position];
    for (let i = 0; i < places.length; i++) bits[at++] = (word >>> places[i]) & inside;
    bits[at++] = (record[length + (position >>> 5)] >>> (position & 31)) & inside;
    bits[at++] = ((length - 2 - position) >>> 31) & inside;
  }
  return bits;
}

/** The first exchange: a query for the block that holds the end's record. */
export function fetchEnd(parts: EndParts) {
  const { side, end, layout, pir } = parts;
  const { ends, packing, zone } = parts.scanned;
  const query = pir.query(ends, packing.blockOf[end - zone.first]);
  return {
    query: query.bytes,
    open(answer: Uint8Array, key: Uint8Array) {
      const record = openRecord(parts, query.decode(answer), key);
      const length = layout.index[side].lengths[end];
      const tagAt = layout.format.tagAt(length);
      return {
        bits: inputBits(record, length, layout.index),
        tag: record.slice(tagAt, tagAt + TAG_WORDS),
        fetchCore: (outcome: CircuitOutcome) => fetchCore(parts, record, outcome),
      };
    },
  };
}

/** The third exchange: opens the stop's local slot, and asks for the hub's core slot, or for slot 0 if it is no gate. */
function fetchCore(parts: EndParts, record: Uint32Array, outcome: CircuitOutcome) {
  const { side, end, layout, scanned, derive, pir } = parts;
  const { lengths, stops, gates } = layout.index[side];
  const { localWords, coreWords } = layout.format;
  const stopPad = derive.padOf(
    { side, kind: 'local', shape: layout.index, words: localWords + TICKET_WORDS },
    outcome,
  );
  const hubPad = derive.padOf({ side, kind: 'core', shape: layout.index, words: coreWords }, outcome);

  const stop = stopPad.number % stops[end];
  const gateMask = (stop - gates[end]) >> 31;
  const slotAt = layout.format.slotAt(lengths[end], gates[end], stop);
  const opened = stopPad.pad.map((pad, i) => pad ^ record[slotAt + i]);
  // The high bits are dropped, so that the engine sees a small integer whatever the server sent.
  const place = (((opened[localWords] & 0x1fff_ffff) + hubPad.number) % scanned.core.records) & gateMask;
  const query = pir.query(scanned.core, place);
  return {
    query: query.bytes,
    open(answer: Uint8Array): Slots {
      const gateKey = bytesOf(opened.subarray(localWords + 1));
      const slot = derive.openCoreSlot(query.decode(answer), gateKey, side, place);
      const core = wordsOf(slot).map((word, i) => (word ^ hubPad.pad[i]) & gateMask);
      return { local: opened.subarray(0, localWords), core };
    },
  };
}
