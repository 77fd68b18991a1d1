import type { TripTerms } from '../trip/terms.js';
import type { TermsCodec } from '../wire/handshake.js';

/** The public terms of a trip of `hub`, which the server sets. */
export interface HubTerms extends TripTerms {
  /** The SHA-256 of the index's file. */
  readonly indexHash: Uint8Array;
  /** The hops that a local slot and a core slot have room for, their end mark included. They depend on the speeds. */
  readonly localHops: number;
  readonly coreHops: number;
  /** The tables on which the whole trip runs, and their time in whole seconds since 1970. */
  readonly version: number;
  readonly updatedAt: number;
}

/** The ends, the hub and the core. */
export const EXCHANGES = 3;

/** A slot's length is rounded up to a multiple of this, so that it says little of the speeds. */
export const HOP_STEP = 32;

/** The most that a client accepts. */
export const HUB_LIMITS = {
  positions: 2048,
  stops: 256,
  hops: 640 * HOP_STEP,
  coreSlots: 2 ** 28,
  zones: 256,
} as const;

const HASH_BYTES = 32;

export const hubTerms: TermsCodec<HubTerms> = {
  write(writer, terms) {
    writer
      .bytes(terms.indexHash)
      .varint(terms.localHops / HOP_STEP)
      .varint(terms.coreHops / HOP_STEP);
    writer.varint(Number(terms.arrivalTime)).u32(terms.version).u32(terms.updatedAt);
  },

  read(reader) {
    const hops = () =>
      HOP_STEP * (reader.varint(HUB_LIMITS.hops / HOP_STEP) || reader.fail('a slot has no room'));
    return {
      rounds: EXCHANGES,
      detours: null,
      indexHash: reader.bytes(HASH_BYTES),
      localHops: hops(),
      coreHops: hops(),
      arrivalTime: reader.varint(1) === 1,
      version: reader.u32(),
      updatedAt: reader.u32(),
    };
  },
};
