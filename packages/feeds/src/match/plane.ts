import type { Position } from '@pn/graph';
import type { Bounds } from '@pn/graph/internal';

const RADIANS = Math.PI / 180;
const EARTH_RADIUS = 6_371_008.8;

/** A place on the plane, in metres east and north of the map's middle. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Unlike `Math.hypot`, this is quick. */
export const norm = (x: number, y: number): number => Math.sqrt(x * x + y * y);

export const gapBetween = (a: Point, b: Point): number => norm(b.x - a.x, b.y - a.y);

/** Mercator's projection, true to scale in the middle of a map. It keeps angles, and is 2% out 100 km north or south. */
export class Plane {
  readonly #lon: number;
  readonly #north: number;
  readonly #scale: number;
  readonly #corner: Point;

  constructor([west, south, east, north]: Bounds) {
    const stretched = (Plane.#stretch(south) + Plane.#stretch(north)) / 2;
    this.#lon = (west + east) / 2 + (west > east ? 180 : 0);
    this.#north = stretched;
    this.#scale = EARTH_RADIUS / Math.cosh(stretched);
    this.#corner = this.project({ lat: north, lon: east });
  }

  static #stretch(lat: number): number {
    return Math.atanh(Math.sin(Math.max(-89.9, Math.min(89.9, lat)) * RADIANS));
  }

  project({ lat, lon }: Position): Point {
    const east = lon - this.#lon;
    return {
      x: (east - 360 * Math.round(east / 360)) * RADIANS * this.#scale,
      y: (Plane.#stretch(lat) - this.#north) * this.#scale,
    };
  }

  /** The shares of the way from `a` to `b` between which it is within `margin` of the map's bounds. Equal if never. */
  clip(a: Point, b: Point, margin: number): [enters: number, leaves: number] {
    const { x, y } = this.#corner;
    if (Math.max(Math.abs(a.x), Math.abs(b.x)) <= x && Math.max(Math.abs(a.y), Math.abs(b.y)) <= y)
      return [0, 1];
    let enters = 0;
    let leaves = 1;
    for (const axis of ['x', 'y'] as const) {
      const edge = this.#corner[axis] + margin;
      const step = b[axis] - a[axis] || 1e-9;
      const low = (-edge - a[axis]) / step;
      const high = (edge - a[axis]) / step;
      enters = Math.max(enters, Math.min(low, high));
      leaves = Math.min(leaves, Math.max(low, high));
    }
    return [enters, Math.max(enters, leaves)];
  }
}
