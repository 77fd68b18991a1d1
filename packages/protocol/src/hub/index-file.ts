import {
  ByteReader,
  ByteWriter,
  equalBytes,
  type FileFormat,
  fingerprint,
  PnError,
  packFile,
  unpackFile,
} from '@pn/core';
import type { StateGraph } from '@pn/graph';
import type { TripMap } from '../trip/terms.js';
import { bitsFor } from './inputs.js';
import { BOTH, type BothSides, eachSide, endCount } from './sides.js';
import { HUB_LIMITS } from './terms.js';
import { cutZones, endsByZone, type Span, type Zones } from './zones.js';

const FORMAT: FileFormat = { name: 'hub index', magic: 'PN-INDEX', version: 1 };

/** The outline of one side's records. */
export interface SideIndex {
  /** For each end: the positions of its label, its stops, and how many of those are gates. */
  readonly lengths: Uint16Array;
  readonly stops: Uint16Array;
  readonly gates: Uint16Array;
  readonly coreSlots: number;
}

/** One side's ends in one zone, and the slots of their gates. A map with no zones is one such zone. */
export interface SideZone extends Span {
  readonly coreSlots: number;
}

export interface ZonedSide extends SideIndex {
  readonly zones: readonly SideZone[];
}

/** What the index's file holds. */
export interface IndexContents extends BothSides<ZonedSide> {
  readonly zones: Zones;
}

/** All that a client needs to know of the hierarchy. It depends on no private speed. */
export interface HubIndex extends IndexContents {
  /** H: the longest label. */
  readonly positions: number;
  /** The bits of the greatest stop number. */
  readonly stopBits: number;
  /** The SHA-256 of its file. */
  readonly hash: Uint8Array;
}

export const largest = (counts: Uint16Array): number =>
  counts.reduce((most, count) => Math.max(most, count), 0);

export function encodeIndex(contents: IndexContents, mapHash: Uint8Array): Uint8Array {
  const writer = new ByteWriter().bytes(mapHash);
  for (const side of BOTH) {
    const { lengths, stops, gates, coreSlots } = contents[side];
    writer.varint(coreSlots);
    for (const [end, length] of lengths.entries())
      writer.varint(length).varint(stops[end]).varint(gates[end]);
  }
  if (contents.zones.count > 1) {
    writer.varint(Math.log2(contents.zones.junctions));
    for (const side of BOTH) for (const { coreSlots } of contents[side].zones) writer.varint(coreSlots);
  }
  return packFile(FORMAT, writer.finish());
}

function readSide(reader: ByteReader, ends: number): SideIndex {
  const counted = (most: number) => reader.varint(most) || reader.fail('a count is 0');
  const coreSlots = counted(HUB_LIMITS.coreSlots);
  const lengths = new Uint16Array(ends);
  const stops = new Uint16Array(ends);
  const gates = new Uint16Array(ends);
  for (let end = 0; end < ends; end++) {
    lengths[end] = counted(HUB_LIMITS.positions);
    stops[end] = counted(Math.min(HUB_LIMITS.stops, lengths[end]));
    gates[end] = reader.varint(stops[end]);
  }
  return { lengths, stops, gates, coreSlots };
}

function readZones(reader: ByteReader, graph: StateGraph): Zones {
  if (reader.remaining === 0) return cutZones(graph, 0);
  const size = 2 ** reader.varint(30);
  const count = Math.floor(graph.junctions / size);
  if (count < 2 || count > HUB_LIMITS.zones) reader.fail(`it has ${count} zones`);
  return cutZones(graph, size);
}

/** Reads an index that need not be trusted. Every end's entry is checked here, so that none can fail later. */
export function decodeIndex(file: Uint8Array, map: TripMap): HubIndex {
  if (!(file instanceof Uint8Array)) throw new PnError('bad-input', 'the hub index must be a Uint8Array');
  const reader = new ByteReader(unpackFile(FORMAT, file).payload, 'the hub index file');
  if (!equalBytes(reader.bytes(map.hash.length), map.hash))
    throw new PnError('bad-input', 'the hub index was made for another map');
  const whole = eachSide((side) => readSide(reader, endCount(map.graph, side)));
  const zones = readZones(reader, map.graph);
  const sides = eachSide((side) => {
    const { coreSlots } = whole[side];
    const slotsOfZone = () =>
      zones.count === 1 ? coreSlots : reader.varint(coreSlots) || reader.fail('a zone has no core slots');
    const spans = endsByZone(map.graph, zones, side);
    return { ...whole[side], zones: spans.map((span) => ({ ...span, coreSlots: slotsOfZone() })) };
  });
  reader.end();
  const positions = Math.max(largest(sides.source.lengths), largest(sides.destination.lengths));
  const stopBits = bitsFor(Math.max(largest(sides.source.stops), largest(sides.destination.stops)));
  return { ...sides, zones, positions, stopBits, hash: fingerprint(file) };
}

const decoded = new WeakMap<Uint8Array, { readonly graph: StateGraph; readonly index: HubIndex }>();

/** Like `decodeIndex`, but once for each file and map. */
export function indexOf(file: Uint8Array, map: TripMap): HubIndex {
  const known = decoded.get(file);
  if (known?.graph === map.graph) return known.index;
  const index = decodeIndex(file, map);
  decoded.set(file, { graph: map.graph, index });
  return index;
}
