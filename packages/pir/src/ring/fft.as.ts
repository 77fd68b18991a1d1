// The transform that turns products in R[X]/(X^2048 + 1) into products of 1,024 complex numbers.
//
// Setting X^1024 = i folds a polynomial into C[X]/(X^1024 − i). Each of five radix-4 passes then splits every factor
// X^4m − w^4 into X^m − w, X^m + w, X^m − iw and X^m + iw. The first pass deals its four results to the two SIMD
// lanes, so that the others need no shuffles. A spectrum is 512 points, each a vector of real and one of imaginary parts.

/** The bytes of 2,048 doubles: a polynomial or a spectrum. */
export const POLYNOMIAL: usize = 16384;
export const POINT: usize = 32;

/** The imaginary parts of a folded polynomial are its upper coefficients. */
const UPPER: usize = POLYNOMIAL / 2;
const QUARTER: usize = UPPER / 4;

/** A factor's w, w² and w³ as three points. The first pass has one entry, and the others 2, 8, 32 and 128. */
const TWIDDLE: usize = 3 * POINT;
const TWIDDLES: usize = memory.data(171 * 96, 64);

/** Fills one lane of a factor's entry, given the angle of its w^4 in turns. */
function setTwiddle(entry: usize, lane: usize, turns: f64): void {
  for (let power = 1; power <= 3; power++) {
    const at = TWIDDLES + entry * TWIDDLE + usize(power - 1) * POINT + lane * 8;
    const angle = (Math.PI / 2) * ((turns * power) % 4);
    store<f64>(at, Math.cos(angle));
    store<f64>(at, Math.sin(angle), 16);
  }
}

/** The angle of w, −w, iw or −iw, from that of w^4. */
function childTurns(turns: f64, child: usize): f64 {
  return turns / 4 + f64(child & 1) / 2 + f64(child >> 1) / 4;
}

function setTwiddleTree(entry: usize, lane: usize, turns: f64): void {
  if (entry > 170) return;
  setTwiddle(entry, lane, turns);
  for (let child: usize = 0; child < 4; child++) {
    setTwiddleTree(4 * entry - 1 + child, lane, childTurns(turns, child));
  }
}

for (let lane: usize = 0; lane < 2; lane++) {
  setTwiddle(0, lane, 0.25);
  setTwiddleTree(1, lane, childTurns(0.25, lane));
  setTwiddleTree(2, lane, childTurns(0.25, 2 + lane));
}

/** The real part of (re + i·im) times the point at `w`. */
// @inline
export function productRe(re: v128, im: v128, w: usize): v128 {
  return f64x2.sub(f64x2.mul(re, v128.load(w)), f64x2.mul(im, v128.load(w, 16)));
}

// @inline
export function productIm(re: v128, im: v128, w: usize): v128 {
  return f64x2.add(f64x2.mul(im, v128.load(w)), f64x2.mul(re, v128.load(w, 16)));
}

// @inline
function storePoint(at: usize, gap: usize, re: v128, im: v128): void {
  v128.store(at, re);
  v128.store(at + gap, im);
}

/** Stores (re + i·im) divided by the point at `w`, which lies on the unit circle. */
// @inline
function storeQuotient(at: usize, gap: usize, re: v128, im: v128, w: usize): void {
  const cos = v128.load(w);
  const sin = v128.load(w, 16);
  v128.store(at, f64x2.add(f64x2.mul(re, cos), f64x2.mul(im, sin)));
  v128.store(at + gap, f64x2.sub(f64x2.mul(im, cos), f64x2.mul(re, sin)));
}

/** Stores two vectors, `step` apart. The first pass transposes them into neighbouring points instead. */
// @inline
function storePair(at: usize, step: usize, x: v128, y: v128, first: bool): void {
  if (first) storePoint(at, POINT, v128.shuffle<f64>(x, y, 0, 2), v128.shuffle<f64>(x, y, 1, 3));
  else storePoint(at, step, x, y);
}

/** Undoes `storePair` for one of the two vectors. After the last pass this also divides by the transform's length. */
// @inline
function loadOfPair(at: usize, step: usize, second: bool, last: bool): v128 {
  if (!last) return v128.load(second ? at + step : at);
  const x = v128.load(at);
  const y = v128.load(at, POINT);
  const vector = second ? v128.shuffle<f64>(x, y, 1, 3) : v128.shuffle<f64>(x, y, 0, 2);
  return f64x2.mul(vector, f64x2.splat(1.0 / 1024));
}

/** Loads two doubles, or with `whole` two 32-bit integers, which lie half as far apart. */
// @inline
function loadTwo(from: usize, offset: usize, whole: bool): v128 {
  return whole ? f64x2.convert_low_i32x4_s(v128.load64_zero(from + offset / 2)) : v128.load(from + offset);
}

// @inline
function split(to: usize, from: usize, step: usize, w: usize, first: bool, whole: bool): void {
  const gap: usize = first ? UPPER : 16;
  const re1 = loadTwo(from, step, whole);
  const im1 = loadTwo(from, step + gap, whole);
  const turnedRe1 = productRe(re1, im1, w);
  const turnedIm1 = productIm(re1, im1, w);
  const re3 = loadTwo(from, 3 * step, whole);
  const im3 = loadTwo(from, 3 * step + gap, whole);
  const turnedRe3 = productRe(re3, im3, w + 2 * POINT);
  const turnedIm3 = productIm(re3, im3, w + 2 * POINT);
  const oddSumRe = f64x2.add(turnedRe1, turnedRe3);
  const oddSumIm = f64x2.add(turnedIm1, turnedIm3);
  const oddGapRe = f64x2.sub(turnedRe1, turnedRe3);
  const oddGapIm = f64x2.sub(turnedIm1, turnedIm3);
  const re2 = loadTwo(from, 2 * step, whole);
  const im2 = loadTwo(from, 2 * step + gap, whole);
  const turnedRe2 = productRe(re2, im2, w + POINT);
  const turnedIm2 = productIm(re2, im2, w + POINT);
  const re0 = loadTwo(from, 0, whole);
  const im0 = loadTwo(from, gap, whole);
  const sumRe = f64x2.add(re0, turnedRe2);
  const sumIm = f64x2.add(im0, turnedIm2);
  const gapRe = f64x2.sub(re0, turnedRe2);
  const gapIm = f64x2.sub(im0, turnedIm2);
  const rest = to + (first ? UPPER : 2 * step);
  storePair(to, step, f64x2.add(sumRe, oddSumRe), f64x2.sub(sumRe, oddSumRe), first);
  storePair(to + 16, step, f64x2.add(sumIm, oddSumIm), f64x2.sub(sumIm, oddSumIm), first);
  storePair(rest, step, f64x2.sub(gapRe, oddGapIm), f64x2.add(gapRe, oddGapIm), first);
  storePair(rest + 16, step, f64x2.add(gapIm, oddGapRe), f64x2.sub(gapIm, oddGapRe), first);
}

/** Four times the inverse of `split`. */
// @inline
function merge(to: usize, from: usize, step: usize, w: usize, last: bool): void {
  const gap: usize = last ? UPPER : 16;
  const rest = from + (last ? UPPER : 2 * step);
  const re0 = loadOfPair(from, step, false, last);
  const re1 = loadOfPair(from, step, true, last);
  const sumRe = f64x2.add(re0, re1);
  const oddSumRe = f64x2.sub(re0, re1);
  const im0 = loadOfPair(from + 16, step, false, last);
  const im1 = loadOfPair(from + 16, step, true, last);
  const sumIm = f64x2.add(im0, im1);
  const oddSumIm = f64x2.sub(im0, im1);
  const re2 = loadOfPair(rest, step, false, last);
  const re3 = loadOfPair(rest, step, true, last);
  const gapRe = f64x2.add(re2, re3);
  const oddGapIm = f64x2.sub(re3, re2);
  const im2 = loadOfPair(rest + 16, step, false, last);
  const im3 = loadOfPair(rest + 16, step, true, last);
  const gapIm = f64x2.add(im2, im3);
  const oddGapRe = f64x2.sub(im2, im3);
  storePoint(to, gap, f64x2.add(sumRe, gapRe), f64x2.add(sumIm, gapIm));
  storeQuotient(to + 2 * step, gap, f64x2.sub(sumRe, gapRe), f64x2.sub(sumIm, gapIm), w + POINT);
  storeQuotient(to + step, gap, f64x2.add(oddSumRe, oddGapRe), f64x2.add(oddSumIm, oddGapIm), w);
  const re = f64x2.sub(oddSumRe, oddGapRe);
  storeQuotient(to + 3 * step, gap, re, f64x2.sub(oddSumIm, oddGapIm), w + 2 * POINT);
}

/** One pass in place, over the factors of 4·`step` bytes whose twiddles start at `entry`. */
// @inline
function pass(spectrum: usize, step: usize, entry: usize, forwards: bool): void {
  let w = TWIDDLES + entry * TWIDDLE;
  for (let factor = spectrum; factor < spectrum + POLYNOMIAL; factor += 4 * step, w += TWIDDLE) {
    let at = factor;
    do {
      if (forwards) split(at, at, step, w, false, false);
      else merge(at, at, step, w, false);
      at += POINT;
    } while (step > POINT && at < factor + step);
  }
}

function laterPasses(spectrum: usize): void {
  pass(spectrum, 64 * POINT, 1, true);
  pass(spectrum, 16 * POINT, 3, true);
  pass(spectrum, 4 * POINT, 11, true);
  pass(spectrum, POINT, 43, true);
}

/** Writes the spectrum of a polynomial. The two must not overlap. */
export function forward(spectrum: usize, polynomial: usize): void {
  for (let at: usize = 0; at < QUARTER; at += 16) {
    split(spectrum + 4 * at, polynomial + at, QUARTER, TWIDDLES, true, false);
  }
  laterPasses(spectrum);
}

/** Like `forward`, from 32-bit integers. They take half the room, which keeps more of the work in the nearest cache. */
export function forwardWhole(spectrum: usize, integers: usize): void {
  for (let at: usize = 0; at < QUARTER / 2; at += 8) {
    split(spectrum + 8 * at, integers + at, QUARTER, TWIDDLES, true, true);
  }
  laterPasses(spectrum);
}

/** Writes the polynomial of a spectrum, which is destroyed. The two must not overlap. */
export function inverse(polynomial: usize, spectrum: usize): void {
  pass(spectrum, POINT, 43, false);
  pass(spectrum, 4 * POINT, 11, false);
  pass(spectrum, 16 * POINT, 3, false);
  pass(spectrum, 64 * POINT, 1, false);
  for (let at: usize = 0; at < QUARTER; at += 16) {
    merge(polynomial + at, spectrum + 4 * at, QUARTER, TWIDDLES, true);
  }
}
