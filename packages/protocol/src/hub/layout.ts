import { PnError } from '@pn/core';
import { LABEL_BYTES } from '@pn/garble';
import { correlatedOtSizes, extensionSizes, keyTransfers } from '@pn/ot';
import type { PirScheme, Shape } from '@pn/pir';
import { type Expected, expect, MAX_FRAME_BYTES } from '../wire/frames.js';
import type { HubIndex } from './index-file.js';
import { entryBits } from './inputs.js';
import { offerSizes } from './outcome.js';
import { RecordFormat, TAG_WORDS, UNIT_BYTES } from './record-format.js';
import { DATABASES, endsIn, layOutZones, ScanLayout, type ZoneLayout } from './scan-layout.js';
import { BOTH, type BothSides, eachSide } from './sides.js';
import type { HubTerms } from './terms.js';

/** The number that each use of the record cipher has in its nonce. */
export const USES = { end: 0, core: 1, localPad: 2, corePad: 3, circuit: 4, bridgePad: 5 } as const;

/** A wire's label, then a share of the circuit's key. */
export const MESSAGE_BYTES = LABEL_BYTES + 4 * TAG_WORDS;

/** The databases of a trip and the exact size of every frame, all from the index and the terms. */
export class HubLayout {
  readonly format: RecordFormat;
  readonly zones: BothSides<readonly ZoneLayout[]>;

  constructor(
    readonly index: HubIndex,
    terms: Pick<HubTerms, 'localHops' | 'coreHops' | 'arrivalTime'>,
    readonly pir: PirScheme,
  ) {
    this.format = new RecordFormat(terms);
    this.zones = eachSide((side) => layOutZones(index[side], this.format, pir.plaintextBytes));
  }

  /** Those of all zones, since the keys are made before any is named. */
  get shapes(): Shape[] {
    return BOTH.flatMap((side) => this.zones[side].flatMap(({ ends, core }) => [ends, core]));
  }

  /** What a trip between two zones scans. */
  between(zones: BothSides<number>): ScanLayout {
    return new ScanLayout(
      eachSide((side) => this.zones[side][zones[side]]),
      this.pir,
    );
  }

  /** The circuit's input bits: both labels, each at the full length. */
  get choiceBits(): number {
    return BOTH.length * entryBits(this.index) * this.index.positions;
  }

  /** The OTs of a trip. */
  get transfers(): number {
    return this.choiceBits + this.#mostOfBoth((zone) => keyTransfers(endsIn(zone)));
  }

  /** Whether a client takes answers of these sizes. A scheme refuses by itself a shape that is far beyond that. */
  get isWithinLimits(): boolean {
    try {
      return DATABASES.every(
        (database) => this.#mostOfBoth((zone) => this.pir.answerBytes(zone[database])) < MAX_FRAME_BYTES,
      );
    } catch (error) {
      if (error instanceof PnError) return false;
      throw error;
    }
  }

  /** The parts of all frames of a trip after the handshake, both ways. */
  tripBytes(scan: ScanLayout): number {
    const { offer, announcement, matrix, challenge, proof } = extensionSizes(this.transfers);
    const frames = [scan.keyChoice(), scan.keys(), this.choice(), this.labels(), this.circuit()];
    for (const database of DATABASES) frames.push(scan.fetch(database), scan.records(database));
    frames.push(...this.zoneNames());
    const setUp = offer + announcement + matrix + challenge + proof + this.pir.publicKeyBytes(this.shapes);
    return frames.flatMap(({ sizes }) => sizes).reduce((sum, size) => sum + size, setUp);
  }

  /** The frame that names a zone for each side, a byte each. A map with no zones has no such frame. */
  zoneNames(): Expected[] {
    return this.index.zones.count > 1 ? [expect('zones', BOTH.length)] : [];
  }

  choice(): Expected {
    return expect('choice', correlatedOtSizes.requestBytes(this.choiceBits));
  }

  labels(): Expected {
    return expect('labels', correlatedOtSizes.responseBytes(this.choiceBits, MESSAGE_BYTES));
  }

  /** The sealed pad keys, the bridges and the garbled circuit, filled up to whole units. */
  circuit(): Expected {
    const bytes = offerSizes(this.index).reduce((sum, size) => sum + size);
    return expect('circuits', UNIT_BYTES * Math.ceil(bytes / UNIT_BYTES));
  }

  #mostOfBoth(measure: (zone: ZoneLayout) => number): number {
    return BOTH.reduce((sum, side) => sum + Math.max(...this.zones[side].map(measure)), 0);
  }
}

const layouts = new WeakMap<HubIndex, { readonly key: string; readonly layout: HubLayout }[]>();

/** Trips on one index share their layout. The last two are kept, since a server grants an arrival time to some. */
export function layoutOf(index: HubIndex, terms: HubTerms, pir: PirScheme): HubLayout {
  const key = `${terms.localHops} ${terms.coreHops} ${terms.arrivalTime}`;
  const kept = layouts.get(index) ?? [];
  const known = kept.find((each) => each.key === key && each.layout.pir === pir);
  if (known) return known.layout;
  const layout = new HubLayout(index, terms, pir);
  layouts.set(index, [{ key, layout }, ...kept.slice(0, 1)]);
  return layout;
}
