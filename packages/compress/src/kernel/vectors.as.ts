import { stride } from './layout.as';

// @inline
export function sumLanes(v: v128): f32 {
  const halves = f32x4.add(v, v128.shuffle<f32>(v, v, 2, 3, 0, 1));
  return f32x4.extract_lane(halves, 0) + f32x4.extract_lane(halves, 1);
}

// @inline
export function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f32x4.add(sum, f32x4.mul(a, b));
}

/** The address of element `index` in an array of 32-bit values. */
// @inline
export function word(array: usize, index: i32): usize {
  return array + ((index as usize) << 2);
}

/** The address of a line's factor in a vector of floats. */
// @inline
export function factorOf(vector: usize, line: i32): usize {
  return word(vector, line * stride);
}

// @inline
export function squaredNorm(factor: usize): f32 {
  let sum = f32x4.splat(0);
  for (let k = 0; k < stride; k += 4) {
    const v = v128.load(word(factor, k));
    sum = addProduct(sum, v, v);
  }
  return sumLanes(sum);
}

/** Writes `count` floats, a multiple of 4, scaled and rounded to 16 bits. */
// @inline
export function narrow(out: usize, floats: usize, count: i32, scale: f32): void {
  // Adding 1.5 * 2^23 leaves the nearest integer in the low bits of the mantissa.
  const shifter = f32x4.splat(12582912);
  const factor = f32x4.splat(scale);
  for (let k = 0; k < count; k += 4) {
    const v = addProduct(shifter, factor, v128.load(word(floats, k)));
    v128.store64_lane(out + ((k as usize) << 1), v128.shuffle<i16>(v, v, 0, 2, 4, 6, 0, 2, 4, 6), 0);
  }
}

/** Sets out = alpha * x + beta * y over some lines, and returns its inner product with z. Any two may be the same. */
export function combine(
  from: i32,
  to: i32,
  out: usize,
  alpha: f32,
  x: usize,
  beta: f32,
  y: usize,
  z: usize,
): f64 {
  const alphas = f32x4.splat(alpha);
  const betas = f32x4.splat(beta);
  let sum = f32x4.splat(0);
  const end = factorOf(0, to);
  for (let at = factorOf(0, from); at < end; at += 16) {
    const v = addProduct(f32x4.mul(alphas, v128.load(x + at)), betas, v128.load(y + at));
    v128.store(out + at, v);
    sum = addProduct(sum, v, v128.load(z + at));
  }
  return sumLanes(sum);
}

/** The inner product of x and y over some lines. */
export function dot(from: i32, to: i32, x: usize, y: usize): f64 {
  let sum = f32x4.splat(0);
  const end = factorOf(0, to);
  for (let at = factorOf(0, from); at < end; at += 16) {
    sum = addProduct(sum, v128.load(x + at), v128.load(y + at));
  }
  return sumLanes(sum);
}
