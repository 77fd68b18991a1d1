import type { Decomposition, SignMatrix } from '@pn/compress';
import { seededRandom } from '@pn/core';
import fc from 'fast-check';

export function matrixOf(
  rows: number,
  columns: number,
  isOne: (row: number, column: number) => boolean,
): SignMatrix {
  const words = Math.ceil(columns / 32);
  const bits = new Uint32Array(rows * words);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      if (isOne(row, column)) bits[row * words + (column >> 5)] |= 1 << (column & 31);
    }
  }
  return { rows, columns, bits };
}

export function signAt({ columns, bits }: SignMatrix, row: number, column: number): 1 | -1 {
  return (bits[row * Math.ceil(columns / 32) + (column >> 5)] >>> (column & 31)) & 1 ? 1 : -1;
}

/** Uniform numbers from -1 to 1. */
export function uniform(count: number, seed: number | string): Float32Array {
  return Float32Array.from(new Int16Array(seededRandom(seed)(2 * count).buffer), (value) => value / 32768);
}

/** Coin flips, in the unused bits of each row's last word too. */
export function noise(rows: number, columns: number, seed: number): SignMatrix {
  return {
    rows,
    columns,
    bits: new Uint32Array(seededRandom(seed)(4 * rows * Math.ceil(columns / 32)).buffer),
  };
}

/** Small random matrices, in which about half the columns have a free entry. */
export const anyMatrix = (side: number): fc.Arbitrary<SignMatrix> =>
  fc
    .tuple(fc.integer({ min: 1, max: side }), fc.integer({ min: 1, max: side }), fc.nat())
    .map(([rows, columns, seed]) => ({
      ...noise(rows, columns, seed),
      freeRowOf: Int32Array.from(uniform(columns, `free ${seed}`), (value) =>
        Math.max(-1, Math.floor(value * rows)),
      ),
    }));

/** The two bits of the first hop between all junctions of a square grid, whose streets differ 400-fold in cost. */
export function gridHops(side: number, seed: number): SignMatrix[] {
  const size = side * side;
  const costs = uniform(4 * size, seed).map((value) => 20 ** value);
  const moves = [
    [0, 1],
    [1, 0],
    [-1, 0],
    [0, -1],
  ];
  const hops = Array.from({ length: size }, (_, destination) => {
    const distance = new Float64Array(size).fill(Infinity);
    const hop = new Uint8Array(size);
    distance[destination] = 0;
    const queue = [destination];
    for (const to of queue) {
      moves.forEach(([east, north], move) => {
        const x = (to % side) - east;
        const y = Math.floor(to / side) - north;
        const from = y * side + x;
        if (Math.min(x, y) < 0 || Math.max(x, y) >= side) return;
        if (distance[to] + costs[4 * from + move] >= distance[from]) return;
        distance[from] = distance[to] + costs[4 * from + move];
        hop[from] = move;
        queue.push(from);
      });
    }
    return hop;
  });
  const freeRowOf = Int32Array.from(hops.keys());
  return [1, 2].map((bit) => ({
    ...matrixOf(size, size, (row, column) => (hops[row][column] & bit) > 0),
    freeRowOf,
  }));
}

/** Multiplies out a decomposition in big integers. */
export function multiplyOut(
  matrix: SignMatrix,
  factors: Pick<Decomposition, 'rank' | 'rowFactors' | 'columnFactors'>,
) {
  const { rank } = factors;
  const [a, b] = [factors.rowFactors, factors.columnFactors].map((entries) => Array.from(entries, BigInt));
  let errors = 0;
  let largest = 0;
  for (let row = 0; row < matrix.rows; row++) {
    for (let column = 0; column < matrix.columns; column++) {
      let product = 0n;
      for (let k = 0; k < rank; k++) product += a[row * rank + k] * b[column * rank + k];
      largest = Math.max(largest, Math.abs(Number(product)));
      if (product > 0n !== signAt(matrix, row, column) > 0 && matrix.freeRowOf?.[column] !== row) errors++;
    }
  }
  return { errors, largest };
}
