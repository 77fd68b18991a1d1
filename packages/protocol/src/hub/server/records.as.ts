// @kernel
// asc: --enable bulk-memory
//
// Masks and encrypts the records of `hub`, for record-kernel.ts. Every address and length is in bytes. No branch
// depends on a secret. Copies go 16 bytes at a time, and so read and write up to 12 past their end.
import { block, input, STATE, STREAM, setInput } from '@pn/core/src/chacha-block.as';

const UNIT: usize = 64;
const KEY: usize = 16;
const TICKET: usize = 4 + KEY;

let slotBytes: usize = 0;
let storedBytes: usize = 0;
let pads: usize = 0;
let gateKeys: usize = 0;

/** Starts one database. A stored slot has a count and a time. One that is sent has no count, and may have no time. */
export function begin(
  cipherInput: usize,
  sent: usize,
  stored: usize,
  padsAt: usize,
  gateKeysAt: usize,
): void {
  setInput(cipherInput);
  slotBytes = sent;
  storedBytes = stored;
  pads = padsAt;
  gateKeys = gateKeysAt;
}

// @inline
function mask(to: usize, from: usize, masks: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16)
    v128.store(to + at, v128.xor(v128.load(from + at), v128.load(masks + at)));
}

// @inline
function writeSlot(to: usize, from: usize, pad: usize, timeMask: u32): void {
  const exits = storedBytes - 8;
  mask(to, from + 4, pad, exits);
  const count = min<u32>(load<u32>(from), 4 * exits - 1);
  const mark = to + ((count >> 4) << 2);
  store<u32>(mark, load<u32>(mark) ^ (1 << (2 * (count & 15))));
  if (slotBytes > exits)
    store<u32>(to + exits, (load<u32>(from + exits, 4) + timeMask) ^ load<u32>(pad + exits));
}

/** Encrypts whole words under one key. They begin `skip` bytes into the database's unit number `unit`. */
function encrypt(text: usize, bytes: usize, key: usize, unit: u32, skip: usize): void {
  for (let word: usize = 0; word < 4; word++)
    v128.store(STATE + 64 + (word << 4), v128.load32_splat(key + (word << 2)));
  v128.store(STATE + 240, i32x4.add(i32x4.splat(unit), i32x4(0, 1, 2, 3)));
  for (const end = text + bytes; text < end; skip = 0) {
    block(STATE);
    v128.store(STATE + 240, i32x4.add(input(STATE, 15), i32x4.splat(4)));
    const length = min<usize>(4 * UNIT - skip, end - text);
    const whole = length & ~15;
    mask(text, text, STREAM + skip, whole);
    for (let at = whole; at < length; at += 4)
      store<u32>(text + at, load<u32>(text + at) ^ load<u32>(STREAM + skip + at));
    text += length;
  }
}

let masks: usize = 0;
let tagMasks: usize = 0;
let places: usize = 0;
let gateTimeMask: u32 = 0;
let otherTimeMask: u32 = 0;

/** What the ends' records need besides. A stop that is no gate has a time mask of its own. */
export function beginEnds(masksAt: usize, tagMasksAt: usize, placesAt: usize, gate: u32, other: u32): void {
  masks = masksAt;
  tagMasks = tagMasksAt;
  places = placesAt;
  gateTimeMask = gate;
  otherTimeMask = other;
}

/** Writes an end's record over zeros, at the database's unit number `unit`. `head` is its key, its product and its branch bits. */
export function writeEnd(
  record: usize,
  unit: u32,
  head: usize,
  label: usize,
  length: usize,
  slots: usize,
  stops: usize,
  gateNumbers: usize,
  gates: usize,
): void {
  mask(record, label, masks, length << 2);
  let at = record + (length << 2);
  for (let word: usize = 0; word << 5 < length; word++, at += 4)
    store<u32>(at, load<u32>(head + (word << 2), 2 * KEY));
  mask(at, head + KEY, tagMasks + (length << 4), 16);
  at += 16;
  for (let stop: usize = 0, pad = pads; stop < stops; stop++, pad += slotBytes + TICKET) {
    writeSlot(at, slots + stop * storedBytes, pad, stop < gates ? gateTimeMask : otherTimeMask);
    at += slotBytes;
    if (stop >= gates) continue;
    const gate = load<usize>(gateNumbers + (stop << 2));
    store<u32>(at, load<u32>(places + (gate << 2)) ^ load<u32>(pad + slotBytes));
    mask(at + 4, gateKeys + gate * KEY, pad + slotBytes + 4, KEY);
    at += TICKET;
  }
  // What the last copy wrote past its end is private, and the client could decrypt it.
  v128.store(at, i32x4.splat(0));
  encrypt(record, (at - record + UNIT - 1) & ~(UNIT - 1), head, unit, 0);
}

/** Writes `count` slots of one gate, from that of the position `hub` on. They begin `skip` bytes into the unit `unit`. */
export function writeCore(
  to: usize,
  unit: u32,
  skip: usize,
  slots: usize,
  count: usize,
  gate: usize,
  hub: usize,
  timeMask: u32,
): void {
  for (let slot: usize = 0; slot < count; slot++)
    writeSlot(to + slot * slotBytes, slots + slot * storedBytes, pads + (hub + slot) * slotBytes, timeMask);
  encrypt(to, count * slotBytes, gateKeys + gate * KEY, unit, skip);
}
