// With the other side held still, a line's Hessian is a small square block. Their inverses precondition the descent.
// They are kept in 16 bits, since reading them is most of the cost of applying them.
import { gather, listed, listedWeights } from './entries.as';
import { blockScales, blocks, rows, square, stride } from './layout.as';
import { addProduct, factorOf, narrow, squaredNorm, sumLanes, word } from './vectors.as';

const FULL_SCALE: f32 = 32000;

// @inline
function cell(row: i32, column: i32): usize {
  return word(square, row * stride + column);
}

// @inline
function blockOf(line: i32): usize {
  return blocks + (line as usize) * ((stride * stride) << 1);
}

/** Sets the lower triangle of `square` to the weighted sum of b * b^T over the first `count` listed factors. */
function sumOuterProducts(point: usize, count: i32): void {
  const bytes = (stride as usize) << 2;
  const zeros = cell(stride, 0);
  memory.fill(square, 0, bytes * (stride + 1));
  for (let e = 0; e < count; e += 4) {
    const b0 = listed(point, e);
    const b1 = e + 1 < count ? listed(point, e + 1) : zeros;
    const b2 = e + 2 < count ? listed(point, e + 2) : zeros;
    const b3 = e + 3 < count ? listed(point, e + 3) : zeros;
    const weight = listedWeights(e);
    for (let i: usize = 0, out = square; i < bytes; i += 4, out += bytes) {
      const w0 = f32x4.mul(v128.load32_splat(b0 + i), v128.shuffle<f32>(weight, weight, 0, 0, 0, 0));
      const w1 = f32x4.mul(v128.load32_splat(b1 + i), v128.shuffle<f32>(weight, weight, 1, 1, 1, 1));
      const w2 = f32x4.mul(v128.load32_splat(b2 + i), v128.shuffle<f32>(weight, weight, 2, 2, 2, 2));
      const w3 = f32x4.mul(v128.load32_splat(b3 + i), v128.shuffle<f32>(weight, weight, 3, 3, 3, 3));
      for (let k: usize = 0; k <= i; k += 16) {
        const first = addProduct(f32x4.mul(w0, v128.load(b0 + k)), w1, v128.load(b1 + k));
        const second = addProduct(f32x4.mul(w2, v128.load(b2 + k)), w3, v128.load(b3 + k));
        v128.store(out + k, f32x4.add(v128.load(out + k), f32x4.add(first, second)));
      }
    }
  }
}

/** Replaces the lower triangle of a positive definite `square` by that of minus its inverse (the sweep operator). */
function sweep(): void {
  const size = stride;
  const pivots = cell(size, 0);
  for (let p = 0; p < size; p++) {
    for (let i = 0; i < size; i++) store<f32>(word(pivots, i), load<f32>(cell(max(i, p), min(i, p))));
    const inverse: f32 = 1 / load<f32>(word(pivots, p));
    for (let i = 0, out = square; i < size; i++, out = word(out, size)) {
      const ratio = f32x4.splat(-inverse * load<f32>(word(pivots, i)));
      const last = word(0, i);
      for (let k: usize = 0; k <= last; k += 16) {
        v128.store(out + k, addProduct(v128.load(out + k), ratio, v128.load(pivots + k)));
      }
    }
    for (let i = 0; i < size; i++)
      store<f32>(cell(max(i, p), min(i, p)), inverse * load<f32>(word(pivots, i)));
    store<f32>(cell(p, p), -inverse);
  }
}

/**
 * For some lines, inverts the weighted sum of b * b^T over the entries with a margin below `limit`. Its diagonal is first raised
 * by `damping` times its mean, plus the floor for rows or for columns. The margins must be current.
 */
export function invertBlocks(
  from: i32,
  to: i32,
  point: usize,
  limit: f32,
  damping: f32,
  rowFloor: f32,
  columnFloor: f32,
): f64 {
  const size = stride;
  for (let line = from; line < to; line++) {
    sumOuterProducts(point, gather(line, limit));
    let trace: f32 = 0;
    for (let i = 0; i < size; i++) trace += load<f32>(cell(i, i));
    const ridge = (damping * trace) / (size as f32) + (line < rows ? rowFloor : columnFloor);
    for (let i = 0; i < size; i++) store<f32>(cell(i, i), load<f32>(cell(i, i)) + ridge);
    sweep();
    // No eigenvalue of the inverse exceeds 1 / ridge, so no row's norm does.
    const scale = FULL_SCALE * ridge;
    store<f32>(word(blockScales, line), scale);
    const pairs = cell(size, 0);
    for (let i = 0, out = blockOf(line); i < size; i += 2, out = word(out, size)) {
      for (let k = 0; k < size; k++) {
        store<f32>(word(pairs, 2 * k), load<f32>(cell(max(i, k), min(i, k))));
        store<f32>(word(pairs, 2 * k + 1), load<f32>(cell(max(i + 1, k), min(i + 1, k))));
      }
      narrow(out, pairs, 2 * size, -scale);
    }
  }
  return 0;
}

/** Sets out = gain * blocks * x over some lines, and returns its inner product with z. */
export function applyBlocks(from: i32, to: i32, out: usize, gain: f32, x: usize, z: usize): f64 {
  const bytes = (stride as usize) << 2;
  const rounded = square;
  let sum = f32x4.splat(0);
  for (let line = from; line < to; line++) {
    const at = factorOf(0, line);
    const scale = FULL_SCALE / max<f32>(sqrt(squaredNorm(x + at)), 1e-15);
    narrow(rounded, x + at, stride, scale);
    const back = f32x4.splat(gain / scale / load<f32>(word(blockScales, line)));
    const block = blockOf(line);
    for (let k: usize = 0; k < bytes; k += 16) {
      let products = i32x4.splat(0);
      for (
        let pair = rounded, cells = block + k;
        pair < rounded + (bytes >> 1);
        pair += 8, cells += 2 * bytes
      ) {
        const first = i32x4.dot_i16x8_s(v128.load32_splat(pair), v128.load(cells));
        const second = i32x4.dot_i16x8_s(v128.load32_splat(pair, 4), v128.load(cells + bytes));
        products = i32x4.add(products, i32x4.add(first, second));
      }
      const v = f32x4.mul(back, f32x4.convert_i32x4_s(products));
      v128.store(out + at + k, v);
      sum = addProduct(sum, v, v128.load(z + at + k));
    }
  }
  return sumLanes(sum);
}
