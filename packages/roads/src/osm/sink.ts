import { badInput, quoted } from '../input/faults.js';
import type { Tags } from '../rules/tags.js';

export interface Entity {
  readonly id: number;
  /** 0 where the file gives none. */
  readonly version: number;
  readonly deleted: boolean;
  readonly tags: Tags;
}

export interface Member {
  readonly type: string;
  readonly ref: number;
  readonly role: string;
  /** The longitudes and latitudes of a way, where Overpass's `out geom` puts them on the relation. */
  readonly line?: readonly number[];
}

/** A GeoJSON geometry of one part. */
export interface Geometry {
  readonly form: 'point' | 'line' | 'ring';
  /** Its longitudes and latitudes, and then those of its holes. */
  read(): number[][];
}

/** Takes OpenStreetMap objects in any order. An object may come more than once. */
export interface OsmSink {
  node(entity: Entity, lat: number, lon: number): void;
  /** The position of a node, given by a way that uses it. */
  location(id: number, lat: number, lon: number): void;
  way(entity: Entity, refs: readonly number[]): void;
  relation(entity: Entity, members: readonly Member[]): void;
  drawing?(tags: Tags, drawing: Geometry): void;
}

/** An id from its decimal digits. It must be exact as a double. */
export function parseId(text: string | undefined): number {
  if (text === undefined) throw badInput('an id is missing');
  if (/^-?\d{1,15}$/.test(text)) return Number(text);
  const digits = text.trim();
  if (/^-?\d{1,16}$/.test(digits) && BigInt(digits.replace('-', '')) <= 2n ** 53n) return Number(digits);
  throw badInput(`the id ${quoted(text)} is not a whole number within ±2^53`);
}

/** Overpass ends a result that it could not finish with a remark, in a file that is otherwise sound. */
export function checkRemark(remark: string): void {
  if (/error/i.test(remark)) {
    throw badInput(
      `Overpass did not finish it (${quoted(remark.trim())}); run the query again with a longer timeout or a smaller area`,
    );
  }
}
