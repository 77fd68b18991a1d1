// Points of −x² + y² = 1 + d·x²·y², in the extended coordinates of Hisil, Wong, Carter and Dawson, "Twisted Edwards
// Curves Revisited" (2008). On this curve their formulas are complete: no pair of points is a special case.
//
// A point is X, Y, Z, T, each of weight 1. An addend is a point made ready to be added: Y + X, Y − X, 2Z, 2d·T, each
// of weight at most 2. An output may be one of the inputs, unless it is an addend.
import { choose, D, FIELD_BYTES, minus, negateIf, ONE, plus, ZERO } from './field.as';
import { square, times } from './product.as';

export const X = 0;
export const Y = FIELD_BYTES;
export const Z = 2 * FIELD_BYTES;
export const T = 3 * FIELD_BYTES;
/** The length of a point, and of an addend. */
export const ELEMENT_BYTES = 4 * FIELD_BYTES;

const Y_PLUS_X = X;
const Y_MINUS_X = Y;

const A = memory.data(FIELD_BYTES, 16);
const B = memory.data(FIELD_BYTES, 16);
const C = memory.data(FIELD_BYTES, 16);
const E = memory.data(FIELD_BYTES, 16);
const F = memory.data(FIELD_BYTES, 16);
const G = memory.data(FIELD_BYTES, 16);
const H = memory.data(FIELD_BYTES, 16);

export function setIdentity(point: usize): void {
  memory.fill(point, 0, ELEMENT_BYTES);
  memory.copy(point + Y, ONE, FIELD_BYTES);
  memory.copy(point + Z, ONE, FIELD_BYTES);
}

export function toAddend(out: usize, point: usize): void {
  plus(out + Y_PLUS_X, point + Y, point + X);
  minus(out + Y_MINUS_X, point + Y, point + X);
  plus(out + Z, point + Z, point + Z);
  plus(out + T, point + T, point + T);
  times(out + T, out + T, D);
}

export function negateAddendIf(addend: usize, flag: i32): void {
  choose(A, flag, addend + Y_MINUS_X, addend + Y_PLUS_X);
  choose(addend + Y_MINUS_X, flag, addend + Y_PLUS_X, addend + Y_MINUS_X);
  // A copy, without the call that `memory.copy` costs.
  plus(addend + Y_PLUS_X, A, ZERO);
  negateIf(addend + T, flag);
}

/** The unified addition of the paper's Section 3.1. No factor weighs over 2. */
export function addTo(out: usize, point: usize, addend: usize): void {
  minus(A, point + Y, point + X);
  times(A, A, addend + Y_MINUS_X);
  plus(B, point + Y, point + X);
  times(B, B, addend + Y_PLUS_X);
  times(C, point + T, addend + T);
  times(G, point + Z, addend + Z);
  minus(E, B, A);
  minus(F, G, C);
  plus(G, G, C);
  plus(H, B, A);
  times(out + X, E, F);
  times(out + Y, G, H);
  times(out + Z, F, G);
  times(out + T, E, H);
}

/**
 * Doubles in place, `count` times and at least once, by the paper's Section 3.3. Only the last needs T. E weighs 3
 * and F weighs 4, which makes theirs the kernel's heaviest product.
 */
export function doubleRepeatedly(point: usize, count: i32): void {
  for (let i = 0; i < count; i++) {
    square(A, point + X);
    square(B, point + Y);
    square(C, point + Z);
    plus(C, C, C);
    plus(H, A, B);
    minus(H, ZERO, H);
    plus(E, point + X, point + Y);
    square(E, E);
    plus(E, E, H);
    minus(G, B, A);
    minus(F, G, C);
    times(point + X, E, F);
    times(point + Y, G, H);
    times(point + Z, F, G);
  }
  times(point + T, E, H);
}
