// @kernel
// asc: --enable bulk-memory
//
// Arithmetic in Z_q[X]/(X^2048 + 1) for q = 2^53. A coefficient x is held as the double x / q in [−½, ½], where sums
// are exact and reduction is the removal of the nearest whole number. No branch or address depends on a coefficient.
import { POINT, POLYNOMIAL, productIm, productRe } from './fft.as';

export { forward, forwardWhole, inverse } from './fft.as';
export { binomial, lift, pack, unpack, whiten } from './packing.as';

/** The distance between the polynomials of a list. The slack keeps them out of each other's cache sets. */
const STRIDE: usize = POLYNOMIAL + 192;

export function firstFreeByte(): usize {
  return __heap_base;
}

// @inline
function reduce(x: v128): v128 {
  return f64x2.sub(x, f64x2.nearest(x));
}

/** sum = x + factor·y, modulo 1. */
export function combine(sum: usize, x: usize, y: usize, factor: f64): void {
  const scale = f64x2.splat(factor);
  for (let at: usize = 0; at < POLYNOMIAL; at += 16) {
    v128.store(sum + at, reduce(f64x2.add(v128.load(x + at), f64x2.mul(v128.load(y + at), scale))));
  }
}

/** Moves the top `bits` bits of `rest` to `digit`, as balanced whole numbers, and shifts the other bits up. */
export function peel(digit: usize, rest: usize, bits: u32): void {
  const scale = f64x2.splat(f64(1 << bits));
  for (let at: usize = 0; at < POLYNOMIAL; at += 16) {
    const shifted = f64x2.mul(v128.load(rest + at), scale);
    const top = f64x2.nearest(shifted);
    v128.store(digit + at, top);
    v128.store(rest + at, f64x2.sub(shifted, top));
  }
}

/** sum = high / 2^26 + low / 2^53, modulo 1, with both first rounded to whole numbers. */
export function join(sum: usize, high: usize, low: usize): void {
  const highUnit = f64x2.splat(1 / f64(1 << 26));
  const lowUnit = f64x2.splat(1 / f64(u64(1) << 53));
  for (let at: usize = 0; at < POLYNOMIAL; at += 16) {
    const upper = reduce(f64x2.mul(f64x2.nearest(v128.load(high + at)), highUnit));
    const lower = f64x2.mul(f64x2.nearest(v128.load(low + at)), lowUnit);
    v128.store(sum + at, reduce(f64x2.add(upper, lower)));
  }
}

/** image(X) = polynomial(X^power), for an odd power. The two must not overlap. */
export function substitute(image: usize, polynomial: usize, power: u32): void {
  for (let at: usize = 0, exponent: u32 = 0; at < POLYNOMIAL; at += 8, exponent += power) {
    const sign = u64(exponent >> 11) << 63;
    store<u64>(image + ((exponent & 2047) << 3), load<u64>(polynomial + at) ^ sign);
  }
}

/** odd = (even − image) / X^shift and then even += image, modulo 1. `image` is destroyed. */
export function branch(even: usize, odd: usize, image: usize, shift: usize): void {
  for (let at: usize = 0; at < POLYNOMIAL; at += 16) {
    const x = v128.load(even + at);
    const y = v128.load(image + at);
    v128.store(even + at, reduce(f64x2.add(x, y)));
    v128.store(image + at, reduce(f64x2.sub(x, y)));
  }
  const wrapped = shift * 8;
  const kept = POLYNOMIAL - wrapped;
  memory.copy(odd, image + wrapped, kept);
  for (let at: usize = 0; at < wrapped; at += 8) store<f64>(odd + kept + at, -load<f64>(image + at));
}

/** The pointwise product of two spectra. */
export function multiply(product: usize, x: usize, y: usize): void {
  for (let at: usize = 0; at < POLYNOMIAL; at += POINT) {
    const re = v128.load(x + at);
    const im = v128.load(x + at, 16);
    v128.store(product + at, productRe(re, im, y + at));
    v128.store(product + at, productIm(re, im, y + at), 16);
  }
}

// @inline
function multiplyAdd(sums: usize, factors: usize, tuples: usize, count: usize, width: usize): void {
  for (let at: usize = 0; at < POLYNOMIAL; at += POINT) {
    const sum = sums + at;
    let re0 = v128.load(sum);
    let im0 = v128.load(sum, 16);
    let re1 = v128.load(sum, STRIDE);
    let im1 = v128.load(sum, STRIDE + 16);
    let re2 = width > 2 ? v128.load(sum, 2 * STRIDE) : re1;
    let im2 = width > 2 ? v128.load(sum, 2 * STRIDE + 16) : im1;
    const end = factors + at + count * STRIDE;
    for (
      let factor = factors + at, tuple = tuples + at;
      factor < end;
      factor += STRIDE, tuple += width * STRIDE
    ) {
      const re = v128.load(factor);
      const im = v128.load(factor, 16);
      re0 = f64x2.add(re0, productRe(re, im, tuple));
      im0 = f64x2.add(im0, productIm(re, im, tuple));
      re1 = f64x2.add(re1, productRe(re, im, tuple + STRIDE));
      im1 = f64x2.add(im1, productIm(re, im, tuple + STRIDE));
      if (width > 2) {
        re2 = f64x2.add(re2, productRe(re, im, tuple + 2 * STRIDE));
        im2 = f64x2.add(im2, productIm(re, im, tuple + 2 * STRIDE));
      }
    }
    v128.store(sum, re0);
    v128.store(sum, im0, 16);
    v128.store(sum, re1, STRIDE);
    v128.store(sum, im1, STRIDE + 16);
    if (width > 2) {
      v128.store(sum, re2, 2 * STRIDE);
      v128.store(sum, im2, 2 * STRIDE + 16);
    }
  }
}

/** Adds Σ factors[k]·pairs[k], for k below `count`, to a pair of spectra. */
export function addPairProducts(sums: usize, factors: usize, pairs: usize, count: usize): void {
  multiplyAdd(sums, factors, pairs, count, 2);
}

/** Adds Σ factors[k]·triples[k], for k below `count`, to a triple of spectra. */
export function addTripleProducts(sums: usize, factors: usize, triples: usize, count: usize): void {
  multiplyAdd(sums, factors, triples, count, 3);
}
