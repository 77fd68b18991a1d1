import { extendedOtSizes, keySizes } from '@pn/ot';
import type { PirScheme, Shape } from '@pn/pir';
import { type Expected, expect } from '../wire/frames.js';
import type { SideZone, ZonedSide } from './index-file.js';
import { type Packing, packRecords } from './packing.js';
import { type RecordFormat, UNIT_BYTES, UNIT_WORDS } from './record-format.js';
import { BOTH, type BothSides } from './sides.js';

/** The database of the ends' records, or that of the core slots. */
export type DatabaseName = 'ends' | 'core';
export const DATABASES: readonly DatabaseName[] = ['ends', 'core'];

/** The two databases of one side in one zone. Its ends are numbered from the zone's first. */
export interface ZoneLayout extends Readonly<Record<DatabaseName, Shape>> {
  readonly zone: SideZone;
  readonly packing: Packing;
  /** The same in all zones of a side, so that a client's work is too. */
  readonly blockUnits: number;
}

/** A block is the side's longest record, rounded up to whole plaintexts. */
export function layOutZones(side: ZonedSide, format: RecordFormat, plaintextBytes: number): ZoneLayout[] {
  const { lengths, stops, gates } = side;
  const units = new Int32Array(lengths.length);
  let longest = 0;
  for (let end = 0; end < units.length; end++) {
    units[end] = Math.ceil(format.slotAt(lengths[end], gates[end], stops[end]) / UNIT_WORDS);
    longest = Math.max(longest, units[end]);
  }
  const plaintexts = Math.ceil((longest * UNIT_BYTES) / plaintextBytes);
  const blockUnits = Math.floor((plaintexts * plaintextBytes) / UNIT_BYTES);
  return side.zones.map((zone) => {
    const packing = packRecords(units.subarray(zone.first, zone.past), blockUnits);
    return {
      zone,
      packing,
      blockUnits,
      ends: { records: packing.blocks, recordBytes: blockUnits * UNIT_BYTES },
      core: { records: zone.coreSlots, recordBytes: 4 * format.coreWords },
    };
  });
}

export const endsIn = ({ zone }: ZoneLayout): number => zone.past - zone.first;

export const bytesIn = ({ records, recordBytes }: Shape): number => records * recordBytes;

/** The four databases that one trip scans, and the frames whose sizes follow from them. */
export class ScanLayout {
  constructor(
    readonly sides: BothSides<ZoneLayout>,
    private readonly pir: PirScheme,
  ) {}

  keyChoice(): Expected {
    return expect('key-choice', ...this.#keySizes().map(({ request }) => request));
  }

  keys(): Expected {
    return expect('keys', ...this.#keySizes().map(({ response }) => response));
  }

  fetch(database: DatabaseName): Expected {
    return expect('fetch', ...BOTH.map((side) => this.pir.queryBytes(this.sides[side][database])));
  }

  records(database: DatabaseName): Expected {
    return expect('records', ...BOTH.map((side) => this.pir.answerBytes(this.sides[side][database])));
  }

  #keySizes() {
    return BOTH.map((side) => keySizes(endsIn(this.sides[side]), extendedOtSizes));
  }
}
