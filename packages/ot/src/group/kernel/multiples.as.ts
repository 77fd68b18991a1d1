// Scalar multiplication by fixed windows of 4 bits. Every digit, 0 included, costs one pass over a whole row and one
// addition. A row holds P, 2P, …, 8P as addends, and a table holds the row of 16^i·P for each digit.
import { FIELD_BYTES } from './field.as';
import { addTo, doubleRepeatedly, ELEMENT_BYTES, negateAddendIf, setIdentity, toAddend } from './points.as';
import { DIGITS, recode } from './scalar.as';

const ROW_ENTRIES = 8;
const ROW_BYTES = ROW_ENTRIES * ELEMENT_BYTES;

/** The identity as an addend: 1, 1, 2, 0. */
const NEUTRAL = memory.data(ELEMENT_BYTES, 16);
const RECODED = memory.data(DIGITS, 16);
const ROW = memory.data(ROW_BYTES, 16);
const MULTIPLE = memory.data(ELEMENT_BYTES, 16);
const ADDEND = memory.data(ELEMENT_BYTES, 16);

/** Takes P in MULTIPLE, and leaves 8P there. */
function fillRow(row: usize): void {
  toAddend(row, MULTIPLE);
  for (let i = 1; i < ROW_ENTRIES; i++) {
    addTo(MULTIPLE, MULTIPLE, row);
    toAddend(row + i * ELEMENT_BYTES, MULTIPLE);
  }
}

function startSum(sum: usize, scalar: usize): void {
  recode(RECODED, scalar);
  setIdentity(sum);
  toAddend(NEUTRAL, sum);
}

/** Adds the multiple that the digit in `place` names. */
function addDigit(sum: usize, row: usize, place: i32): void {
  const digit = i32(load<i8>(RECODED + place));
  const size = i32x4.abs(i32x4.splat(digit));
  for (let at = 0; at < ELEMENT_BYTES; at += FIELD_BYTES) {
    let mask = i32x4.eq(size, i32x4.splat(0));
    let low = v128.and(v128.load(NEUTRAL + at), mask);
    let middle = v128.and(v128.load(NEUTRAL + at, 16), mask);
    let high = v128.and(v128.load(NEUTRAL + at, 32), mask);
    for (let i = 0; i < ROW_ENTRIES; i++) {
      const entry = row + i * ELEMENT_BYTES + at;
      mask = i32x4.eq(size, i32x4.splat(i + 1));
      low = v128.or(low, v128.and(v128.load(entry), mask));
      middle = v128.or(middle, v128.and(v128.load(entry, 16), mask));
      high = v128.or(high, v128.and(v128.load(entry, 32), mask));
    }
    v128.store(ADDEND + at, low);
    v128.store(ADDEND + at, middle, 16);
    v128.store(ADDEND + at, high, 32);
  }
  negateAddendIf(ADDEND, digit >>> 31);
  addTo(sum, sum, ADDEND);
}

export function multiply(out: usize, point: usize, scalar: usize): void {
  memory.copy(MULTIPLE, point, ELEMENT_BYTES);
  fillRow(ROW);
  startSum(out, scalar);
  for (let place = DIGITS - 1; place >= 0; place--) {
    addDigit(out, ROW, place);
    if (place > 0) doubleRepeatedly(out, 4);
  }
}

export function tabulate(table: usize, point: usize): void {
  memory.copy(MULTIPLE, point, ELEMENT_BYTES);
  for (let place = 0; place < DIGITS; place++) {
    fillRow(table + place * ROW_BYTES);
    doubleRepeatedly(MULTIPLE, 1);
  }
}

export function multiplyTabulated(out: usize, table: usize, scalar: usize): void {
  startSum(out, scalar);
  for (let place = 0; place < DIGITS; place++) addDigit(out, table + place * ROW_BYTES, place);
}
