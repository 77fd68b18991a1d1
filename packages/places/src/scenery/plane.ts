import simplify from 'simplify-js';

/** Metres east and north of the middle of the map. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A ring repeats its first point at its end. */
export type Line = readonly Point[];

/** An outline and then its holes. */
export type Polygon = readonly Line[];

export interface Box {
  readonly west: number;
  readonly south: number;
  readonly east: number;
  readonly north: number;
}

export const lastOf = (line: Line): Point => line[line.length - 1];

export const gapBetween = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

export const isRing = (line: Line): boolean => line.length > 3 && gapBetween(line[0], lastOf(line)) === 0;

export function boxOf(points: Line): Box {
  const box = { west: Infinity, south: Infinity, east: -Infinity, north: -Infinity };
  for (const { x, y } of points) {
    box.west = Math.min(box.west, x);
    box.south = Math.min(box.south, y);
    box.east = Math.max(box.east, x);
    box.north = Math.max(box.north, y);
  }
  return box;
}

export const spanOf = ({ west, south, east, north }: Box): number => Math.max(east - west, north - south);

export const widen = ({ west, south, east, north }: Box, margin: number): Box => ({
  west: west - margin,
  south: south - margin,
  east: east + margin,
  north: north + margin,
});

/** How far a point is inside a box. It is negative outside. */
export const depthIn = ({ west, south, east, north }: Box, { x, y }: Point): number =>
  Math.min(x - west, y - south, east - x, north - y);

/** It is positive for a ring that runs anticlockwise. */
export function areaOf(ring: Line): number {
  let twice = 0;
  for (let i = 1; i < ring.length; i++) twice += (ring[i - 1].x - ring[i].x) * (ring[i - 1].y + ring[i].y);
  return twice / 2;
}

/** Where a parallel crosses some rings, in no order. */
export function crossingsAt(rings: Polygon, y: number): number[] {
  const found: number[] = [];
  for (const ring of rings) {
    for (let i = 1; i < ring.length; i++) {
      const a = ring[i - 1];
      const b = ring[i];
      if (a.y > y !== b.y > y) found.push(a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y));
    }
  }
  return found;
}

export const covers = (rings: Polygon, { x, y }: Point): boolean =>
  crossingsAt(rings, y).filter((crossing) => crossing > x).length % 2 === 1;

/** Points in one go. Douglas and Peucker's method is recursive, and quadratic at worst. */
const BATCH = 1024;

/** Leaves out the points that move a line by less than `tolerance`. */
export function simplified(line: Line, tolerance: number): Line {
  const kept = [line[0]];
  for (let first = 0; first + 1 < line.length; first += BATCH)
    kept.push(...simplify(line.slice(first, first + BATCH + 1), tolerance, true).slice(1));
  return kept;
}
