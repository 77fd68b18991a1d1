import { bytesOf, wordsOf } from '@pn/core';
import type { RecordSource } from '@pn/pir';
import type { RecordCipher } from '../../records/record.js';
import type { SideIndex } from '../index-file.js';
import { type HubLayout, USES } from '../layout.js';
import type { SlotKind } from '../outcome.js';
import { KEY_WORDS, slotWords, TAG_WORDS, TICKET_WORDS, UNIT_BYTES, UNIT_WORDS } from '../record-format.js';
import type { ZoneLayout } from '../scan-layout.js';
import type { Side } from '../sides.js';
import { type Offsets, offsetsOf, placesInZone, type SideTables } from '../tables.js';
import type { LoadedHubTables } from './load.js';
import type { SideSecrets } from './secrets.js';

/** One side's two encrypted databases, made as PIR reads them and never held whole. */
export class SideDatabases {
  readonly #tables: SideTables;
  readonly #index: SideIndex;
  readonly #offsets: Offsets;
  readonly #products: Uint32Array;
  /** The words of a stored slot. */
  readonly #stored: Readonly<Record<SlotKind, number>>;
  readonly #places: Uint32Array;
  #keys = new Uint32Array();

  constructor(
    private readonly side: Side,
    private readonly layout: HubLayout,
    private readonly scanned: ZoneLayout,
    tables: LoadedHubTables,
    private readonly secrets: SideSecrets,
    private readonly cipher: RecordCipher,
  ) {
    this.#tables = tables[side];
    this.#index = layout.index[side];
    this.#offsets = offsetsOf(this.#index);
    this.#places = placesInZone(this.#tables, this.#index, scanned.zone);
    this.#products = tables.tags[side].products;
    this.#stored = { local: slotWords(tables.localHops, true), core: slotWords(tables.coreHops, true) };
  }

  /** Blocks of the ends' records, each record under its end's key. What no record fills is zeros under a key of zeros. */
  ends(endKeys: Uint8Array): RecordSource {
    const { packing, blockUnits, zone } = this.scanned;
    const { firstMembers, members, blockOf, offsetOf } = packing;
    const allKeys = wordsOf(endKeys);
    return (first, count, target) => {
      const out = new Uint32Array(target.buffer, target.byteOffset, target.length / 4);
      const keys = this.#blankKeys(count * blockUnits);
      for (let member = firstMembers[first]; member < firstMembers[first + count]; member++) {
        const end = members[member];
        const unit = (blockOf[end] - first) * blockUnits + offsetOf[end];
        const past = this.#writeEnd(out, unit * UNIT_WORDS, zone.first + end);
        spreadKey(keys, unit, Math.ceil(past / UNIT_WORDS), allKeys, end);
      }
      const place = { side: this.side, round: USES.end, first: first * blockUnits };
      this.cipher({ target, stride: UNIT_BYTES }, bytesOf(keys), place);
    };
  }

  /** The core slots, each under its hub's pad and its gate's key. */
  core(): RecordSource {
    const { gatePlaces, coreSlots } = this.#tables;
    const { gateKeys, pads, timeMasks } = this.secrets;
    const { coreWords } = this.layout.format;
    const stored = this.#stored.core;
    const places = this.#places;
    let gate = 0;
    return (first, count, target) => {
      const out = new Uint32Array(target.buffer, target.byteOffset, target.length / 4);
      const keys = this.#blankKeys(count);
      if (places[gate] > first) gate = 0;
      for (let i = 0; i < count; i++) {
        while (places[gate + 1] <= first + i) gate++;
        const hub = first + i - places[gate];
        const padAt = hub * coreWords;
        writeSlot(
          out,
          i * coreWords,
          coreWords,
          coreSlots,
          (gatePlaces[gate] + hub) * stored,
          stored,
          pads.core,
          padAt,
          timeMasks.core,
        );
        spreadKey(keys, i, i + 1, gateKeys, gate);
      }
      this.cipher({ target, stride: 4 * coreWords }, bytesOf(keys), {
        side: this.side,
        round: USES.core,
        first,
      });
    };
  }

  #blankKeys(count: number): Uint32Array {
    if (this.#keys.length < count * KEY_WORDS) this.#keys = new Uint32Array(count * KEY_WORDS);
    return this.#keys.subarray(0, count * KEY_WORDS).fill(0);
  }

  /** Writes an end's record in the clear, and returns the word after it. */
  #writeEnd(out: Uint32Array, start: number, end: number): number {
    const { labels, branches } = this.#tables;
    const { masks, tagMasks } = this.secrets;
    const length = this.#index.lengths[end];
    let at = start;
    for (let i = 0, from = this.#offsets.labels[end]; i < length; i++)
      out[at++] = labels[from + i] ^ masks[i];
    for (let i = this.#offsets.branches[end]; i < this.#offsets.branches[end + 1]; i++)
      out[at++] = branches[i];
    for (let i = 0; i < TAG_WORDS; i++)
      out[at++] = this.#products[end * TAG_WORDS + i] ^ tagMasks[length * TAG_WORDS + i];
    return this.#writeLocalSlots(out, at, end);
  }

  #writeLocalSlots(out: Uint32Array, start: number, end: number): number {
    const { localSlots, gateNumbers } = this.#tables;
    const { gateKeys, timeMasks } = this.secrets;
    const pads = this.secrets.pads.local;
    const { localWords } = this.layout.format;
    const stored = this.#stored.local;
    const stops = this.#index.stops[end];
    const gates = this.#index.gates[end];
    // Where the stop is no gate, no core slot is opened, so the local one carries that mask too.
    const bothMasks = (timeMasks.local + timeMasks.core) | 0;
    let at = start;
    for (let stop = 0, from = this.#offsets.stops[end] * stored; stop < stops; stop++, from += stored) {
      let padAt = stop * (localWords + TICKET_WORDS);
      writeSlot(
        out,
        at,
        localWords,
        localSlots,
        from,
        stored,
        pads,
        padAt,
        stop < gates ? timeMasks.local : bothMasks,
      );
      at += localWords;
      if (stop >= gates) continue;
      const gate = gateNumbers[this.#offsets.gates[end] + stop];
      padAt += localWords;
      out[at++] = this.#places[gate] ^ pads[padAt++];
      for (let i = 0; i < KEY_WORDS; i++) out[at++] = gateKeys[gate * KEY_WORDS + i] ^ pads[padAt++];
    }
    return at;
  }
}

/** Writes a stored slot under its pad. Its last word, the time, is masked if there is room for it, and else left out. */
function writeSlot(
  out: Uint32Array,
  at: number,
  words: number,
  slots: Uint32Array,
  from: number,
  storedWords: number,
  pads: Uint32Array,
  padAt: number,
  timeMask: number,
): void {
  const time = storedWords - 1;
  for (let i = 0; i < time; i++) out[at + i] = slots[from + i] ^ pads[padAt + i];
  if (words > time) out[at + time] = (slots[from + time] + timeMask) ^ pads[padAt + time];
}

/** Gives the places from `first` up to `past` of `keys` the key of `owner`. */
function spreadKey(keys: Uint32Array, first: number, past: number, all: Uint32Array, owner: number): void {
  for (let i = 0; i < KEY_WORDS; i++) {
    const word = all[owner * KEY_WORDS + i];
    for (let place = first; place < past; place++) keys[place * KEY_WORDS + i] = word;
  }
}
