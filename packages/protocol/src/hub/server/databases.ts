// One side's two encrypted databases. They are made a run at a time as PIR reads them, and are never held whole.
// A byte is encrypted by the key stream of its owner's key at its own place in the database.
import { wordsOf } from '@pn/core';
import type { RecordSource } from '@pn/pir';
import { cipherInput } from '../../records/cipher.js';
import { type HubLayout, USES } from '../layout.js';
import { branchWords, KEY_WORDS, storedSlotWords, TAG_WORDS, UNIT_BYTES } from '../record-format.js';
import type { ZoneLayout } from '../scan-layout.js';
import type { Side } from '../sides.js';
import { offsetsOf } from '../tables.js';
import { HUB_LIMITS } from '../terms.js';
import type { LoadedHubTables } from './load.js';
import { RecordKernel } from './record-kernel.js';
import type { SideSecrets } from './secrets.js';

/** What one trip makes of one side's tables. It is plain data, which another thread can be sent. */
export interface SideEncryption extends SideSecrets {
  /** What the cipher takes of the trip's id. */
  readonly salt: Uint8Array;
  /** A key for each end of the zone. */
  readonly endKeys: Uint8Array;
  /** Where each gate's slots begin in the zone. */
  readonly places: Uint32Array;
}

export interface DatabaseParts {
  readonly side: Side;
  readonly layout: HubLayout;
  readonly scanned: ZoneLayout;
  readonly tables: LoadedHubTables;
  readonly encryption: SideEncryption;
}

/** Blocks of the ends' records, with zeros where no record lies. It serves until this thread opens another database. */
export function openEnds({ side, layout, scanned, tables, encryption }: DatabaseParts): RecordSource {
  const { labels, branches, localSlots, gateNumbers } = tables[side];
  const { products } = tables.tags[side];
  const { lengths, stops, gates } = layout.index[side];
  const offsets = offsetsOf(layout.index[side]);
  const { packing, blockUnits, zone } = scanned;
  const { firstMembers, members, blockOf, offsetOf } = packing;
  const { salt, pads, gateKeys, masks, tagMasks, places, timeMasks } = encryption;
  const keys = wordsOf(encryption.endKeys);
  const stored = storedSlotWords(tables.localHops);

  const memory = new RecordKernel();
  const { kernel } = memory;
  const input = memory.hold(wordsOf(cipherInput(salt, { side, round: USES.end, first: 0 })));
  kernel.begin(
    input,
    4 * layout.format.localWords,
    4 * stored,
    memory.hold(pads.local),
    memory.hold(gateKeys),
  );
  // Where the stop is no gate, no core slot is opened, so the local one carries that mask too.
  const bothMasks = (timeMasks.local + timeMasks.core) | 0;
  kernel.beginEnds(
    memory.hold(masks),
    memory.hold(tagMasks),
    memory.hold(places),
    timeMasks.local,
    bothMasks,
  );
  const head = memory.allocate(KEY_WORDS + TAG_WORDS + branchWords(masks.length));
  const labelRoom = memory.allocate(masks.length);
  const slotRoom = memory.allocate(HUB_LIMITS.stops * stored);
  const gateRoom = memory.allocate(HUB_LIMITS.stops);

  return (first, count, target) => {
    const run = memory.blankRun(target.length);
    const { words } = memory;
    for (let member = firstMembers[first]; member < firstMembers[first + count]; member++) {
      const own = members[member];
      const end = zone.first + own;
      let at = head >>> 2;
      for (let i = 0; i < KEY_WORDS; i++) words[at++] = keys[own * KEY_WORDS + i];
      for (let i = 0; i < TAG_WORDS; i++) words[at++] = products[end * TAG_WORDS + i];
      for (let i = offsets.branches[end]; i < offsets.branches[end + 1]; i++) words[at++] = branches[i];
      const unit = blockOf[own] * blockUnits + offsetOf[own];
      kernel.writeEnd(
        run + (unit - first * blockUnits) * UNIT_BYTES,
        unit,
        head,
        memory.stage(labelRoom, labels, offsets.labels[end], lengths[end]),
        lengths[end],
        memory.stage(slotRoom, localSlots, offsets.stops[end] * stored, stops[end] * stored),
        stops[end],
        memory.stage(gateRoom, gateNumbers, offsets.gates[end], gates[end]),
        gates[end],
      );
    }
    memory.read(run, target);
  };
}

/** The core slots, each under its hub's pad and its gate's key. It serves until this thread opens another database. */
export function openCore({ side, layout, tables, encryption }: DatabaseParts): RecordSource {
  const { gatePlaces, coreSlots } = tables[side];
  const { salt, pads, gateKeys, places, timeMasks } = encryption;
  const slotBytes = 4 * layout.format.coreWords;
  const stored = storedSlotWords(tables.coreHops);

  const memory = new RecordKernel();
  const { kernel } = memory;
  const input = memory.hold(wordsOf(cipherInput(salt, { side, round: USES.core, first: 0 })));
  kernel.begin(input, slotBytes, 4 * stored, memory.hold(pads.core), memory.hold(gateKeys));
  const slotRoom = memory.allocate(layout.index.positions * stored);

  let gate = 0;
  return (first, count, target) => {
    const run = memory.blankRun(target.length);
    if (places[gate] > first) gate = 0;
    for (let place = first; place < first + count; ) {
      while (places[gate + 1] <= place) gate++;
      const hub = place - places[gate];
      const slots = Math.min(places[gate + 1], first + count) - place;
      kernel.writeCore(
        run + (place - first) * slotBytes,
        Math.floor((place * slotBytes) / UNIT_BYTES),
        (place * slotBytes) % UNIT_BYTES,
        memory.stage(slotRoom, coreSlots, (gatePlaces[gate] + hub) * stored, slots * stored),
        slots,
        gate,
        hub,
        timeMasks.core,
      );
      place += slots;
    }
    memory.read(run, target);
  };
}
