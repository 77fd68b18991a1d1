import {
  type CompressOptions,
  compress,
  type Decomposition,
  type Progress,
  type SignMatrix,
} from '@pn/compress';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { planMemory } from '../dist/kernel/layout.js';
import { anyMatrix, gridHops, matrixOf, multiplyOut, noise, uniform } from './matrices.js';

function expectExact(matrix: SignMatrix, found: Decomposition) {
  const { rank, precision, productBits, rowFactors, columnFactors } = found;
  expect([rowFactors.length, columnFactors.length]).toEqual([matrix.rows * rank, matrix.columns * rank]);
  const { errors, largest } = multiplyOut(matrix, found);
  expect(errors).toBe(0);
  expect(productBits).toBe(largest.toString(2).length);
  expect(productBits).toBeLessThanOrEqual(29);
  expect(precision).toBeLessThanOrEqual(16);
  expect([...rowFactors, ...columnFactors].every((entry) => Math.abs(entry) < 2 ** (precision - 1))).toBe(
    true,
  );
}

/** Large enough for two worker threads. */
const town = gridHops(17, 1);

describe('a decomposition has every sign, within its stated bounds', () => {
  test('for any small matrix', () =>
    fc.assert(
      fc.asyncProperty(anyMatrix(40), fc.nat(), async (matrix, seed) => {
        expectExact(matrix, (await compress([matrix], { seed }))[0]);
      }),
      { numRuns: 40 },
    ));

  test.each([
    ['one zero', matrixOf(1, 1, () => false)],
    ['one one', matrixOf(1, 1, () => true)],
    ['one free entry', { ...matrixOf(1, 1, () => true), freeRowOf: Int32Array.of(0) }],
    ['all zeros', matrixOf(50, 64, () => false)],
    ['all ones', matrixOf(50, 64, () => true)],
    ['the identity', matrixOf(60, 60, (row, column) => row === column)],
    ['a triangle', matrixOf(100, 100, (row, column) => row > column)],
    ['a wide strip', noise(3, 2000, 1)],
    ['a tall strip', noise(2000, 3, 1)],
  ])('for %s', async (_, matrix) => expectExact(matrix, (await compress([matrix]))[0]));

  test.each([2, 3, 7, 12, 22])('for the next hops of a grid of side %i, at a low rank', async (side) => {
    const matrices = gridHops(side, side);
    for (const [i, found] of (await compress(matrices)).entries()) {
      expectExact(matrices[i], found);
      expect(found.rank).toBeLessThanOrEqual(10);
    }
  });
});

describe('the rank', () => {
  test('comes down to that of an outer product', async () => {
    const a = uniform(150, 1);
    const b = uniform(150, 2);
    const [found] = await compress([matrixOf(150, 150, (row, column) => a[row] * b[column] > 0)]);
    expect(found.rank).toBe(1);
  });

  test('is not spent on free entries', async () => {
    const flawed = matrixOf(30, 30, (row, column) => ((row + column) % 2 === 0) !== (row === column));
    const [found] = await compress([{ ...flawed, freeRowOf: Int32Array.from({ length: 30 }, (_, i) => i) }]);
    expect(found.rank).toBe(1);
  });

  test('never exceeds maxRank: a Hadamard matrix of order 64 needs 8, its square root', async () => {
    const hadamard = matrixOf(
      64,
      64,
      (row, column) => (row & column).toString(2).replaceAll('0', '').length % 2 === 0,
    );
    await expect(compress([hadamard], { maxRank: 7 })).rejects.toMatchObject({
      name: 'PnError',
      code: 'incompressible',
      message: expect.stringContaining('rank 7 or less for a matrix of 64 by 64'),
    });
    expectExact(hadamard, (await compress([hadamard]))[0]);
  });

  test('is given up on worker threads too', () =>
    expect(compress([noise(300, 300, 1)], { maxRank: 10 })).rejects.toMatchObject({
      code: 'incompressible',
    }));

  test('can reach 52 on a matrix of 100,000 by 100,000 within 4 GB', () => {
    expect(planMemory({ rows: 100_000, columns: 100_000, threads: 64 }, 52).bytes).toBeLessThan(2 ** 32);
  });
});

describe('a run', () => {
  test('depends on the seed and not on the threads', async () => {
    const alone = await compress([town[0]], { threads: 1, seed: 5 });
    expect(await compress([town[0]], { threads: 2, seed: 5 })).toEqual(alone);
    expect(await compress([town[0]], { threads: 1, seed: 6 })).not.toEqual(alone);
  });

  test('reports progress that never falls and reaches 1 at the end alone', async () => {
    const reports: Progress[] = [];
    const found = await compress(gridHops(8, 1), { onProgress: (progress) => reports.push(progress) });
    const fractions = reports.map(({ fraction }) => fraction);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions[0]).toBeGreaterThanOrEqual(0);
    expect(fractions.at(-2)).toBeLessThan(1);
    expect(reports.at(-1)).toEqual({ fraction: 1, matrix: 1, rank: found[1].rank, errors: 0 });
  });

  test('starts workers only when they pay, and ends them', async () => {
    const started = vi.fn();
    process.on('worker', started);
    await compress(gridHops(5, 1));
    expect(started).not.toHaveBeenCalled();
    await compress([town[0]], { threads: 2 });
    process.off('worker', started);
    expect(started.mock.calls.map(([worker]) => worker.threadId)).toEqual([-1, -1]);
  });

  describe.each([
    ['on this thread', noise(150, 150, 1)],
    ['on workers', town[0]],
  ])('%s', (_, matrix) => {
    const reason = new Error('enough');

    test('stops at a signal from the event loop', async () => {
      const controller = new AbortController();
      const onProgress = () => void setImmediate(() => controller.abort(reason));
      await expect(compress([matrix], { signal: controller.signal, onProgress })).rejects.toBe(reason);
      await expect(compress([matrix], { signal: controller.signal })).rejects.toBe(reason);
    });

    test('stops when onProgress throws', async () => {
      const onProgress = () => {
        throw reason;
      };
      await expect(compress([matrix], { onProgress })).rejects.toBe(reason);
    });
  });

  test('checks its result against the matrix as the caller holds it', async () => {
    const matrix = noise(20, 20, 1);
    await expect(compress([matrix], { onProgress: () => matrix.bits.fill(0) })).rejects.toThrow(
      'failed the last check',
    );
  });

  test('of no matrices gives none', async () => expect(await compress([])).toEqual([]));
});

describe('bad input is named', () => {
  const good = noise(3, 40, 1);
  test.each<[string, unknown, unknown?]>([
    ['array of sign matrices', good],
    ['Uint32Array', [null]],
    ['Uint32Array', [{ ...good, bits: [...good.bits] }]],
    ['number of rows', [good, { ...good, rows: 0 }]],
    ['number of columns', [{ ...good, columns: 1.5 }]],
    ['bits has length 6, not 3', [{ ...good, columns: 32 }]],
    ['Int32Array', [{ ...good, freeRowOf: [] }]],
    ['freeRowOf has length 3', [{ ...good, freeRowOf: new Int32Array(3) }]],
    ['each entry of freeRowOf', [{ ...good, freeRowOf: new Int32Array(40).fill(3) }]],
    ['threads', [good], { threads: 0 }],
    ['maxRank', [good], { maxRank: 257 }],
    ['seed', [good], { seed: Number.NaN }],
    ['onProgress', [good], { onProgress: true }],
    ['signal', [good], { signal: {} }],
  ])('%s', (words, matrices, options) =>
    expect(compress(matrices as SignMatrix[], options as CompressOptions)).rejects.toMatchObject({
      code: 'bad-input',
      message: expect.stringContaining(words),
    }),
  );
});
