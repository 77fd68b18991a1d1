// Inertial flow: Schild and Sommer, "On Balanced Separators in Road Networks" (SEA 2015).

import type { Coordinates } from '../graph.js';
import type { Cell } from './cell.js';
import { Cutter } from './cutter.js';

/** The lines along which vertices are sorted, as the factors of x and y. */
const DIRECTIONS = [
  [1, 0],
  [0, 1],
  [1, 1],
  [1, -1],
  [2, 1],
  [1, 2],
  [2, -1],
  [1, -2],
];

/** In a small cell a cut matters little, so fewer lines are tried. */
const directionsFor = (vertices: number): number =>
  vertices <= 8 ? 1 : vertices <= 48 ? 2 : vertices <= 500 ? 4 : DIRECTIONS.length;

/** The share of the vertices at each end of a line that begin as sources and sinks. */
const TERMINAL_SHARE = 0.2;

/** Places on a line are told apart to one part in this many. */
const STEPS = 2 ** 20;

function sortAlong({ vertices }: Cell, { x, y }: Coordinates, [eastward, northward]: number[]): Int32Array {
  const count = vertices.length;
  const keys = new Float64Array(count);
  let least = Number.POSITIVE_INFINITY;
  let most = Number.NEGATIVE_INFINITY;
  for (let i = 0; i < count; i++) {
    // An eighth, so that no sum or difference of finite coordinates overflows.
    keys[i] = (eastward / 8) * x[vertices[i]] + (northward / 8) * y[vertices[i]];
    least = Math.min(least, keys[i]);
    most = Math.max(most, keys[i]);
  }
  // Each key ends in its vertex, since sorting bare numbers is several times faster than sorting by a function.
  for (let i = 0; i < count; i++)
    keys[i] = Math.floor(((keys[i] - least) / (most - least || 1)) * STEPS) * count + i;
  keys.sort();
  const sorted = new Int32Array(count);
  for (let i = 0; i < count; i++) sorted[i] = keys[i] - Math.floor(keys[i] / count) * count;
  return sorted;
}

/**
 * Cuts a cell in two, and returns 1 for each vertex on the smaller side. It keeps the cut that weighs least for the depth
 * that it takes off the larger side. A cell's depth goes with the square root of its size.
 */
export function bisect(cell: Cell, coordinates: Coordinates): Uint8Array {
  const count = cell.vertices.length;
  const gainOf = (smaller: number) => Math.sqrt(count) - Math.sqrt(count - smaller);
  const mostGain = gainOf(count >> 1);
  const terminals = Math.max(1, Math.floor(TERMINAL_SHARE * count));
  let best: { cost: number; found: Int32Array; size: number } = {
    cost: Number.POSITIVE_INFINITY,
    found: cell.vertices,
    size: 0,
  };
  for (const direction of DIRECTIONS.slice(0, directionsFor(count))) {
    new Cutter(cell, sortAlong(cell, coordinates, direction), terminals).run((weight, found, size) => {
      const cost = weight / gainOf(size);
      if (cost < best.cost) best = { cost, found, size };
      return best.cost * mostGain;
    }, best.cost * mostGain);
  }
  const sides = new Uint8Array(count);
  for (let i = 0; i < best.size; i++) sides[best.found[i]] = 1;
  return sides;
}
