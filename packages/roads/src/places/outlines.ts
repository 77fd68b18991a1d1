import type { Position } from '@pn/graph';
import { wrapLongitude } from '@pn/graph/internal';
import { checkCount, LIMITS } from '../limits.js';
import { Editions } from '../osm/editions.js';
import type { Entity } from '../osm/sink.js';

/** The nodes of every way, in one typed array, since any way may turn out to be part of a multipolygon. */
export class Outlines {
  readonly #editions = new Editions('ways');
  readonly #starts: number[] = [];
  #refs = new Float64Array(1024);
  #used = 0;

  /** Says whether this is the best copy of the way so far. One that was never inside the box is not held. */
  add(entity: Entity, refs: readonly number[], isInside: boolean): boolean {
    if (!isInside && !entity.deleted && this.#editions.find(entity.id) < 0) return false;
    const row = this.#editions.admit(entity);
    if (row < 0) return false;
    const end = this.#used + 1 + refs.length;
    checkCount(
      end,
      2 * LIMITS.heldObjects,
      'references to nodes',
      '--bbox, or --no-places with --no-scenery',
    );
    if (end > this.#refs.length) {
      const grown = new Float64Array(Math.ceil(1.5 * end));
      grown.set(this.#refs);
      this.#refs = grown;
    }
    this.#starts[row] = this.#used;
    this.#refs[this.#used] = entity.deleted ? 0 : refs.length;
    this.#refs.set(refs, this.#used + 1);
    this.#used = end;
    return true;
  }

  refsOf(id: number): Float64Array {
    const start = this.#starts[this.#editions.find(id)];
    return start === undefined
      ? new Float64Array()
      : this.#refs.subarray(start + 1, start + 1 + this.#refs[start]);
  }
}

/** The middle of the box round some points. */
export function middleOf(points: readonly Position[]): Position {
  const origin = points[0].lon;
  const box = { south: 90, north: -90, west: 0, east: 0 };
  for (const { lat, lon } of points) {
    const east = wrapLongitude(lon - origin);
    box.south = Math.min(box.south, lat);
    box.north = Math.max(box.north, lat);
    box.west = Math.min(box.west, east);
    box.east = Math.max(box.east, east);
  }
  return { lat: (box.south + box.north) / 2, lon: wrapLongitude(origin + (box.west + box.east) / 2) };
}
