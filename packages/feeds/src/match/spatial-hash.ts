import type { Network } from './network.js';
import { norm, type Point } from './plane.js';

/** How far from a point a street may be, in metres. */
export const REACH = 35;
const CELL = 60;

/** Finds the links near a point. Cells are hashed, so memory follows the length of the streets and not their extent. */
export class SpatialHash {
  readonly #mask: number;
  readonly #starts: Int32Array;
  readonly #links: Int32Array;

  constructor(network: Network) {
    const cells = network.lengths.reduce((sum, length) => sum + 4 + (2 * length) / CELL, 0);
    const size = 2 ** Math.min(24, Math.ceil(Math.log2(2 * cells + 1)));
    this.#mask = size - 1;
    const starts = new Int32Array(size + 2);
    this.#visit(network, (bucket) => starts[bucket + 2]++);
    for (let bucket = 2; bucket < starts.length; bucket++) starts[bucket] += starts[bucket - 1];
    this.#links = new Int32Array(starts[size + 1]);
    this.#visit(network, (bucket, link) => {
      this.#links[starts[bucket + 1]++] = link;
    });
    this.#starts = starts;
  }

  /** In rising order, the first node of every link within `REACH` of a point, among some others. */
  near({ x, y }: Point): Int32Array {
    const bucket = this.#bucketOf(Math.floor(x / CELL), Math.floor(y / CELL));
    return this.#links.subarray(this.#starts[bucket], this.#starts[bucket + 1]);
  }

  #bucketOf(column: number, row: number): number {
    const mixed = Math.imul(Math.imul(column, 0x9e3779b1) + row, 0x85ebca6b);
    return (mixed ^ (mixed >>> 15)) & this.#mask;
  }

  #visit({ xs, ys, streetOf }: Network, add: (bucket: number, link: number) => void): void {
    const lastLink = new Int32Array(this.#mask + 1).fill(-1);
    for (let link = 0; link + 1 < xs.length; link++) {
      if (streetOf[link] !== streetOf[link + 1]) continue;
      const east = xs[link + 1] - xs[link];
      const north = ys[link + 1] - ys[link];
      const steps = Math.ceil(norm(east, north) / CELL);
      const wide = Math.abs(east) / steps / 2 + REACH;
      const high = Math.abs(north) / steps / 2 + REACH;
      for (let step = 0.5; step < steps; step++) {
        const x = xs[link] + (east * step) / steps;
        const y = ys[link] + (north * step) / steps;
        for (let column = Math.floor((x - wide) / CELL); column * CELL <= x + wide; column++) {
          for (let row = Math.floor((y - high) / CELL); row * CELL <= y + high; row++) {
            const bucket = this.#bucketOf(column, row);
            if (lastLink[bucket] !== link) add(bucket, link);
            lastLink[bucket] = link;
          }
        }
      }
    }
  }
}
