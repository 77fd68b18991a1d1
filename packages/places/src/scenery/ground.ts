import type { PublicMap } from '@pn/graph';
import { boundsOf, METRES_PER_DEGREE, wrapLongitude } from '@pn/graph/internal';
import {
  type Box,
  boxOf,
  covers,
  depthIn,
  type Line,
  type Point,
  type Polygon,
  spanOf,
  widen,
} from './plane.js';
import { UNITS_PER_DEGREE } from './scenery.js';

/** Junctions that stand for the dry land. */
const SAMPLES = 200;
/** The share of them that may be in the water, on bridges and piers. */
const MOST_AFLOAT = 0.1;
/** Metres. */
const LEAST_SPAN = 1000;

/** The plane that a map lies in, and how much of it gets scenery. */
export class Ground {
  /** Just round the streets. An outline that the extract has cut is closed along it. */
  readonly near: Box;
  /** What lies beyond is left out. */
  readonly far: Box;
  /** The sea round an island reaches this far, which fills a screen. */
  readonly horizon: Box;
  readonly #lon: number;
  readonly #lat: number;
  readonly #metresEast: number;
  readonly #dry: Line;

  constructor(map: Pick<PublicMap, 'streets'>) {
    const [west, south, east, north] = boundsOf(map);
    this.#lon = wrapLongitude(west + ((east - west + 360) % 360) / 2);
    this.#lat = (south + north) / 2;
    this.#metresEast = METRES_PER_DEGREE * Math.max(0.01, Math.cos((this.#lat * Math.PI) / 180));
    const streets = boxOf(this.lineOf([west, south, east, north]));
    const span = Math.max(LEAST_SPAN, spanOf(streets));
    this.near = widen(streets, span / 50);
    this.far = widen(streets, span);
    this.horizon = widen(streets, 8 * span);
    const stride = Math.ceil(map.streets.length / SAMPLES);
    const sampled = map.streets.filter((_, i) => i % stride === 0);
    this.#dry = this.lineOf(sampled.flatMap(({ nodes: [{ lon, lat }] }) => [lon, lat]));
  }

  lineOf(degrees: readonly number[]): Point[] {
    const line: Point[] = [];
    for (let i = 0; i + 1 < degrees.length; i += 2) {
      const x = wrapLongitude(degrees[i] - this.#lon) * this.#metresEast;
      const y = (degrees[i + 1] - this.#lat) * METRES_PER_DEGREE;
      if (Number.isFinite(x + y)) line.push({ x, y });
    }
    return line;
  }

  /** Undoes `lineOf`, to the precision of the file. */
  degreesOf(line: Line): number[] {
    const rounded = (value: number, most: number) =>
      Math.round(Math.max(-most, Math.min(most, value)) * UNITS_PER_DEGREE) / UNITS_PER_DEGREE + 0;
    const degrees: number[] = [];
    for (const { x, y } of line)
      degrees.push(
        rounded(this.#lon + x / this.#metresEast, 360),
        rounded(this.#lat + y / METRES_PER_DEGREE, 90),
      );
    return degrees;
  }

  /** Whether a point is about where the streets stop, or beyond. */
  isAtEdge(point: Point): boolean {
    return depthIn(this.near, point) < spanOf(this.near) / 8;
  }

  /** Whether water of this shape would drown the streets, and so was pieced together wrongly. */
  isFloodedBy(polygon: Polygon): boolean {
    return this.#dry.filter((point) => covers(polygon, point)).length > MOST_AFLOAT * this.#dry.length;
  }
}
