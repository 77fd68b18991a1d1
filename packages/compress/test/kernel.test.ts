import type { SignMatrix } from '@pn/compress';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Team } from '../dist/team.js';
import { createWorkspace, viewMatrix } from '../dist/workspace.js';
import { anyMatrix, noise, signAt, uniform } from './matrices.js';

const REACH = 1.3;
const CLEAR = 0.15;
const sum = (terms: ArrayLike<number>) => Array.from(terms).reduce((total, term) => total + term, 0);
const inner = (a: Float32Array, b: ArrayLike<number>) => sum(Array.from(a, (value, k) => value * b[k]));

function expectClose(actual: ArrayLike<number>, expected: ArrayLike<number>, tolerance = 1e-4) {
  const scale = Math.max(1e-3, ...Array.from(expected, Math.abs));
  const gaps = Array.from(expected, (value, i) => Math.abs(actual[i] - value));
  expect(Math.max(...gaps) / scale).toBeLessThan(tolerance);
}

/** A kernel that holds a matrix and random factors, beside plain views of the same. */
function setUp(matrix: SignMatrix, rank: number, seed: number) {
  const { rows, columns } = matrix;
  const workspace = createWorkspace({ rows, columns, threads: 1 }, rank);
  const view = viewMatrix(workspace);
  view.bits.set(matrix.bits);
  view.freeRowOf.fill(-1).set(matrix.freeRowOf ?? []);
  const team = new Team(workspace);
  const { lines, stride, vectors, rowStarts, entries, mostNew } = team.setRank(rank);
  const [point, x, out] = vectors;
  for (const address of [point, x]) {
    team
      .floats(address)
      .set(uniform(lines * stride, seed + address).map((v, i) => (i % stride < rank ? 1.5 * v : 0)));
  }
  const factor = (line: number, address = point) =>
    team.floats(address).subarray(line * stride, (line + 1) * stride);
  const dense = Array.from({ length: rows * columns }, (_, i) => {
    const row = Math.floor(i / columns);
    const column = i % columns;
    const sign = signAt(matrix, row, column);
    return { row, column, sign, margin: sign * inner(factor(row), factor(rows + column)) };
  }).filter(({ row, column }) => matrix.freeRowOf?.[column] !== row);

  function scan({ reach = REACH, stubborn = -Infinity, least = mostNew, patience = 1 } = {}) {
    team.run('roundForScan', 0, lines, point, Math.max(...team.run('largestColumn', 0, columns, point)));
    team.run('packPanels', 0, columns);
    const unclear = team.sum('refreshRows', 0, rows, point, reach, stubborn, CLEAR, 0, least, patience, seed);
    team.kernel.adoptStaged();
    const starts = new Int32Array(team.buffer, rowStarts, rows + 1);
    const held = Array.from({ length: rows }, (_, row) =>
      Array.from(
        new Uint32Array(team.buffer, entries).subarray(starts[row], starts[row + 1]),
        (entry) => entry % 2 ** 22,
      ),
    );
    return { unclear, held };
  }
  const evaluate = (decay: number) =>
    team.sum('evaluate', 0, rows, point, out, decay) + team.sum('evaluate', rows, lines, point, out, decay);
  return { team, rows, lines, stride, point, x, out, factor, dense, scan, evaluate };
}

function forAnyKernel(law: (kernel: ReturnType<typeof setUp>) => void) {
  const property = fc.property(
    anyMatrix(70),
    fc.integer({ min: 1, max: 14 }),
    fc.nat(),
    (matrix, rank, seed) => law(setUp(matrix, rank, seed)),
  );
  fc.assert(property, { numRuns: 15 });
}

test('a scan admits the entries within reach, once each, and counts the unclear', () =>
  forAnyKernel(({ dense, scan }) => {
    for (const { unclear, held } of [scan(), scan()]) {
      const times = dense.map(({ row, column }) => held[row].filter((other) => other === column).length);
      const misplaced = dense.filter(({ margin }, i) => times[i] !== Number(margin < REACH));
      expect(misplaced.filter(({ margin }) => Math.abs(margin - REACH) > 0.002)).toEqual([]);
      expect(held.flat().length).toBe(sum(times));
      expect(unclear).toBeGreaterThanOrEqual(dense.filter(({ margin }) => margin < CLEAR - 1e-5).length);
      expect(unclear).toBeLessThanOrEqual(dense.filter(({ margin }) => margin < CLEAR + 1e-5).length);
    }
  }));

test('an entry leaves when it has been out of reach for longer than the patience', () => {
  const { scan } = setUp(noise(20, 20, 1), 4, 1);
  const { held } = scan();
  const later = [1, 2, 3].map(() => scan({ reach: 0, patience: 2 }).held);
  expect(later.slice(0, 2)).toEqual([held, held]);
  expect(later[2].flat().length).toBeLessThan(held.flat().length);
});

test('a row with too many errors admits about its quota, worse than most, and estimates the rest', () => {
  const { dense, scan } = setUp(noise(30, 1000, 1), 8, 1);
  const { unclear, held } = scan({ least: 20 });
  const errors = dense.filter(({ margin }) => margin < CLEAR);
  const admitted = dense.filter(({ row, column }) => held[row].includes(column));
  const mean = (entries: typeof dense) => sum(entries.map(({ margin }) => margin)) / entries.length;
  expectClose([admitted.length], [30 * 20], 0.1);
  expectClose([unclear], [errors.length], 0.1);
  expect(mean(admitted)).toBeLessThan(mean(errors));
});

test('a working set that overflows stays within its capacity', () => {
  const { team, scan } = setUp(noise(600, 600, 1), 4, 1);
  scan({ reach: 100 });
  const size = scan({ reach: 100 }).held.flat().length;
  expect(size).toBeLessThanOrEqual(team.layout.capacity);
  expect(size).toBeGreaterThan(0.99 * team.layout.capacity);
});

test.each([1, 2])(
  'the working set has the dense objective and gradient, with errors of weight %i',
  (errorWeight) =>
    forAnyKernel(({ team, rows, stride, point, out, factor, dense, scan, evaluate }) => {
      const decay = 0.25;
      for (let i = 0; i < errorWeight; i++) scan({ stubborn: 0 });
      let value = decay * inner(team.floats(point), team.floats(point));
      const gradient = Array.from(team.floats(point), (entry) => 2 * decay * entry);
      for (const { row, column, sign, margin } of dense) {
        const weight = margin < 0 ? errorWeight : 1;
        value += weight * (margin >= -1 ? Math.max(0, 1 - margin) ** 2 : -4 * margin);
        const slope = weight * sign * (margin >= -1 ? -2 * Math.max(0, 1 - margin) : -4);
        for (let k = 0; k < stride; k++) {
          gradient[row * stride + k] += slope * factor(rows + column)[k];
          gradient[(rows + column) * stride + k] += slope * factor(row)[k];
        }
      }
      expectClose([evaluate(decay)], [value]);
      expectClose(team.floats(out), gradient);
    }),
);

test('the preconditioner undoes each damped Hessian block', () =>
  forAnyKernel(({ team, rows, lines, stride, point, x, out, factor, dense, scan, evaluate }) => {
    const limit = 1;
    const damping = 0.3;
    const floors = [2, 3];
    const gain = 0.5;
    scan();
    evaluate(0);
    team.run('invertBlocks', 0, lines, point, limit, damping, floors[0], floors[1]);
    const product = team.sum('applyBlocks', 0, lines, out, gain, x, x);
    expectClose([product], [inner(team.floats(out), team.floats(x))]);
    for (let line = 0; line < lines; line++) {
      const crossing = dense
        .filter(({ row, column, margin }) => margin < limit && (row === line || rows + column === line))
        .map(({ row, column }) => factor(row === line ? rows + column : row));
      const ridge = (damping * sum(crossing.map((b) => inner(b, b)))) / stride + floors[line < rows ? 0 : 1];
      const solved = factor(line, out);
      const along = crossing.map((b) => inner(b, solved));
      const restored = solved.map(
        (entry, k) => (ridge * entry + sum(crossing.map((b, i) => b[k] * along[i]))) / gain,
      );
      expectClose(restored, factor(line, x), 0.005);
    }
  }));

test('vectors combine and multiply as plain arrays do', () =>
  forAnyKernel(({ team, lines, point, x, out }) => {
    const expected = team.floats(point).map((entry, i) => 2 * entry - 0.5 * team.floats(x)[i]);
    expectClose([team.sum('combine', 0, lines, out, 2, point, -0.5, x, out)], [inner(expected, expected)]);
    expectClose(team.floats(out), expected);
    expectClose([team.sum('dot', 0, lines, out, point)], [inner(expected, team.floats(point))]);
  }));

test.each([1, 511, 32_767])('each line is rounded to the nearest at its own scale, up to %i', (limit) =>
  forAnyKernel(({ team, lines, stride, point, factor }) => {
    team.run('roundLines', 0, lines, point, limit);
    for (let line = 0; line < lines; line++) {
      const real = factor(line);
      const rounded = new Int16Array(team.buffer, team.layout.integers + 2 * line * stride, stride);
      const scale = Math.min(limit / Math.max(...real.map(Math.abs)), 23_000 / Math.hypot(...real));
      expect(Math.max(...real.map((entry, k) => Math.abs(scale * entry - rounded[k])))).toBeLessThan(0.51);
      expect(Math.hypot(...rounded) ** 2).toBeLessThan(2 ** 29);
    }
  }),
);
