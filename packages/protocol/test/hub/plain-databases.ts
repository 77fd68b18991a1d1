// The plain twin of the kernel that writes the records: whole databases, a word at a time, with noble's ChaCha20.
import { chacha20 } from '@noble/ciphers/chacha.js';
import { bytesOf, concatBytes, wordsOf } from '@pn/core';
import { USES } from '../../dist/hub/layout.js';
import { offsetsOf } from '../../dist/hub/tables.js';
import { SIDES } from '../../dist/records/record.js';

const part = (array, number, length) => [...array.subarray(number * length, (number + 1) * length)];
const xor = (words, pad) => words.map((word, i) => word ^ pad[i]);

/** Writes words at word `at` of a database, under the key stream of that place. */
function writeEncrypted(database, at, words, key, { side, encryption }, use) {
  const fullKey = concatBytes([key, encryption.salt.subarray(0, 16)]);
  let stream;
  for (const [i, word] of words.entries()) {
    const place = at + i;
    const nonce = bytesOf(Uint32Array.of(SIDES[side], use, place >>> 4));
    if (i === 0 || place % 16 === 0) stream = wordsOf(chacha20(fullKey, nonce, new Uint8Array(64)));
    database[place] = word ^ stream[place % 16];
  }
}

/** A stored slot as it is sent. */
export function slotOf(slots, number, hops, timed, timeMask) {
  const [count, ...slot] = part(slots, number, 2 + hops / 16);
  const exits = Math.min(count, hops - 1);
  slot[exits >>> 4] = (slot[exits >>> 4] ^ (1 << (2 * (exits % 16)))) >>> 0;
  return timed ? slot.with(-1, slot.at(-1) + timeMask) : slot.slice(0, -1);
}

export function plainEnds(parts) {
  const { side, layout, scanned, tables, encryption } = parts;
  const { labels, branches, localSlots, gateNumbers } = tables[side];
  const { masks, tagMasks, pads, timeMasks, places, gateKeys, endKeys } = encryption;
  const { lengths, stops, gates } = layout.index[side];
  const offsets = offsetsOf(layout.index[side]);
  const database = new Uint32Array((scanned.ends.records * scanned.ends.recordBytes) / 4);
  for (let end = scanned.zone.first; end < scanned.zone.past; end++) {
    const record = [
      ...xor(labels.subarray(offsets.labels[end], offsets.labels[end + 1]), masks),
      ...branches.subarray(offsets.branches[end], offsets.branches[end + 1]),
      ...xor(part(tables.tags[side].products, end, 4), part(tagMasks, lengths[end], 4)),
    ];
    for (let stop = 0; stop < stops[end]; stop++) {
      const isGate = stop < gates[end];
      const timeMask = timeMasks.local + (isGate ? 0 : timeMasks.core);
      const slot = slotOf(
        localSlots,
        offsets.stops[end] + stop,
        tables.localHops,
        layout.format.timed,
        timeMask,
      );
      const gate = gateNumbers[offsets.gates[end] + stop];
      if (isGate) slot.push(places[gate], ...part(gateKeys, gate, 4));
      record.push(...xor(slot, part(pads.local, stop, layout.format.localWords + 5)));
    }
    while (record.length % 16 > 0) record.push(0);
    const own = end - scanned.zone.first;
    const unit = scanned.packing.blockOf[own] * scanned.blockUnits + scanned.packing.offsetOf[own];
    writeEncrypted(database, 16 * unit, record, Uint8Array.from(part(endKeys, own, 16)), parts, USES.end);
  }
  return bytesOf(database);
}

export function plainCore(parts) {
  const { side, layout, scanned, tables, encryption } = parts;
  const { coreSlots, gatePlaces } = tables[side];
  const { pads, timeMasks, places, gateKeys } = encryption;
  const { coreWords, timed } = layout.format;
  const database = new Uint32Array(scanned.core.records * coreWords);
  for (let gate = 0; gate + 1 < places.length; gate++) {
    const slots = Array.from({ length: places[gate + 1] - places[gate] }, (_, hub) =>
      xor(
        slotOf(coreSlots, gatePlaces[gate] + hub, tables.coreHops, timed, timeMasks.core),
        part(pads.core, hub, coreWords),
      ),
    );
    const key = bytesOf(Uint32Array.from(part(gateKeys, gate, 4)));
    writeEncrypted(database, places[gate] * coreWords, slots.flat(), key, parts, USES.core);
  }
  return bytesOf(database);
}
