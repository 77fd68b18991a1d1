// Records are 32-bit words.
//
//     an end's:     a word a position, the branch bits, the tag, and a local slot for each stop, gates first
//     a slot:       exits at two bits each, a bit 1 that ends them, zeros, and with an arrival time the piece's time
//     after a gate's local slot, its ticket: the place of its core slots, and its key
import { KEY_BYTES } from '../records/record.js';
import type { HubTerms } from './terms.js';

/** A position's word is a distance, and above it the number of a stop, in 8 bits. */
export const DISTANCE_BITS = 24;
/** The distance of a position that the end does not reach. */
export const NONE = 2 ** DISTANCE_BITS - 1;
export const SATURATED = 2 ** (DISTANCE_BITS - 1) - 1;

/** What a tag may cover of each position: its word, its branch bit, and whether it is the last. */
export const WORD_BITS = 32;
export const POSITION_BITS = WORD_BITS + 2;

export const TAG_WORDS = 4;
export const KEY_WORDS = KEY_BYTES / 4;
export const TICKET_WORDS = 1 + KEY_WORDS;
export const EXITS_A_WORD = 16;

/** An end's record starts on a unit, and is encrypted unit by unit. That is one block of the cipher. */
export const UNIT_BYTES = 64;
export const UNIT_WORDS = UNIT_BYTES / 4;

export const branchWords = (length: number): number => (length + 31) >>> 5;

/** A slot in the tables is a count, the exits and the time. */
export const storedSlotWords = (hops: number): number => 2 + hops / EXITS_A_WORD;

/** Where things lie in the records of one trip, in words. */
export class RecordFormat {
  readonly timed: boolean;
  readonly localWords: number;
  readonly coreWords: number;

  constructor({
    localHops,
    coreHops,
    arrivalTime,
  }: Pick<HubTerms, 'localHops' | 'coreHops' | 'arrivalTime'>) {
    this.timed = arrivalTime;
    this.localWords = localHops / EXITS_A_WORD + Number(arrivalTime);
    this.coreWords = coreHops / EXITS_A_WORD + Number(arrivalTime);
  }

  tagAt(length: number): number {
    return length + branchWords(length);
  }

  /** With the end's count of stops as `stop`, this is the length of its record. */
  slotAt(length: number, gates: number, stop: number): number {
    return this.tagAt(length) + TAG_WORDS + stop * this.localWords + Math.min(stop, gates) * TICKET_WORDS;
  }
}
