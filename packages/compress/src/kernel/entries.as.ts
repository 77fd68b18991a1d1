// An entry of the working set is a word. From the bottom: its column (22 bits), its age (4), its weight less one (5), and
// a bit that is set if its product must be negative. Its margin is its product times that sign.
import {
  capacity,
  columnEntries,
  columnStarts,
  columns,
  entries,
  list,
  listMargins,
  margins,
  mostNew,
  rowStarts,
  rows,
  stagedCounts,
  stride,
} from './layout.as';
import { addProduct, factorOf, word } from './vectors.as';

export const INDEX: u32 = 0x3fffff;
export const AGE_SHIFT: u32 = 22;
export const AGE_MASK: u32 = 15;
export const WEIGHT_SHIFT: u32 = 26;
export const WEIGHT_MASK: u32 = 31;
export const NEGATIVE: u32 = 0x80000000;

// @inline
export function rowStart(row: i32): i32 {
  return load<i32>(word(rowStarts, row));
}

/** Where a scan writes a row's next entries. */
// @inline
export function stageOf(row: i32): usize {
  return word(columnEntries, rowStart(row) + row * mostNew);
}

/** Sets `listMargins` to the margins of `count` entries of a row, and junk up to the next multiple of 4. */
export function measure(point: usize, row: i32, source: usize, count: i32): void {
  const out = listMargins;
  const bytes = (stride as usize) << 2;
  const own = factorOf(point, row);
  const others = factorOf(point, rows);
  const last = count - 1;
  for (let e = 0; e < count; e += 4) {
    const b0 = others + (load<u32>(word(source, e)) & INDEX) * bytes;
    const b1 = others + (load<u32>(word(source, min(e + 1, last))) & INDEX) * bytes;
    const b2 = others + (load<u32>(word(source, min(e + 2, last))) & INDEX) * bytes;
    const b3 = others + (load<u32>(word(source, min(e + 3, last))) & INDEX) * bytes;
    let s0 = f32x4.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    let k: usize = 0;
    do {
      const a = v128.load(own + k);
      s0 = addProduct(s0, a, v128.load(b0 + k));
      s1 = addProduct(s1, a, v128.load(b1 + k));
      s2 = addProduct(s2, a, v128.load(b2 + k));
      s3 = addProduct(s3, a, v128.load(b3 + k));
      k += 16;
    } while (k < bytes);
    const products = addPairs(addPairs(s0, s1), addPairs(s2, s3));
    v128.store(word(out, e), v128.xor(products, v128.and(v128.load(word(source, e)), i32x4.splat(NEGATIVE))));
  }
}

// @inline
function addPairs(a: v128, b: v128): v128 {
  return f32x4.add(v128.shuffle<f32>(a, b, 0, 2, 4, 6), v128.shuffle<f32>(a, b, 1, 3, 5, 7));
}

/**
 * Finds the entries of a row or a column whose margin is below `limit`, and returns how many there are. For each,
 * `list` gets the entry with the line that crosses there as its index, and `listMargins` gets the margin.
 */
export function gather(line: i32, limit: f32): i32 {
  const lines = list;
  const found = listMargins;
  const known = margins;
  let count: usize = 0;
  // Writing always and counting sometimes avoids a branch that can't be predicted.
  if (line < rows) {
    const source = entries;
    const firstColumn = rows;
    const end = word(0, rowStart(line + 1));
    for (let at = word(0, rowStart(line)); at < end; at += 4) {
      const margin = load<f32>(known + at);
      store<u32>(lines + count, load<u32>(source + at) + firstColumn);
      store<f32>(found + count, margin);
      count += usize(margin < limit) << 2;
    }
  } else {
    const start = word(columnStarts, line - rows);
    const end = word(columnEntries, 2 * load<i32>(start, 4));
    for (let at = word(columnEntries, 2 * load<i32>(start)); at < end; at += 8) {
      const margin = load<f32>(load<usize>(at, 4));
      store<u32>(lines + count, load<u32>(at));
      store<f32>(found + count, margin);
      count += usize(margin < limit) << 2;
    }
  }
  return (count >> 2) as i32;
}

/** The weights of four entries, from a place in `list` on. */
// @inline
export function listedWeights(place: i32): v128 {
  const extra = v128.and(i32x4.shr_u(v128.load(word(list, place)), WEIGHT_SHIFT), i32x4.splat(WEIGHT_MASK));
  return f32x4.add(f32x4.convert_i32x4_s(extra), f32x4.splat(1));
}

/** The factor of the line at a place in `list`. */
// @inline
export function listed(point: usize, place: i32): usize {
  return factorOf(point, load<u32>(word(list, place)) & INDEX);
}

/** Makes the staged entries the working set, and returns how many there are. If they don't fit, all rows lose alike. */
export function adoptStaged(): i32 {
  let staged: i64 = 0;
  for (let row = 0; row < rows; row++) staged += load<i32>(word(stagedCounts, row));
  let size = 0;
  for (let row = 0; row < rows; row++) {
    const wanted = load<i32>(word(stagedCounts, row));
    const count = staged > capacity ? ((((wanted as i64) * capacity) / staged) as i32) : wanted;
    // The newest entries are last, and are the ones to keep.
    memory.copy(word(entries, size), word(stageOf(row), wanted - count), count << 2);
    store<i32>(word(rowStarts, row), size);
    size += count;
  }
  store<i32>(word(rowStarts, rows), size);
  indexColumns(size);
  return size;
}

/** Lists each column's entries, each with its row as its index, and then the address of its margin. */
function indexColumns(size: i32): void {
  // Column c is counted in place c + 2, so that its cursor, in place c + 1, ends as the start of the next column.
  memory.fill(columnStarts, 0, (columns + 2) << 2);
  for (let at = 0; at < size; at++) {
    const counter = word(columnStarts, (load<u32>(word(entries, at)) & INDEX) + 2);
    store<i32>(counter, load<i32>(counter) + 1);
  }
  for (let column = 0; column < columns; column++) {
    const counter = word(columnStarts, column + 1);
    store<i32>(counter, load<i32>(counter) + load<i32>(counter, 4), 4);
  }
  for (let row = 0; row < rows; row++) {
    const end = rowStart(row + 1);
    for (let at = rowStart(row); at < end; at++) {
      const entry = load<u32>(word(entries, at));
      const cursor = word(columnStarts, (entry & INDEX) + 1);
      const place = load<i32>(cursor);
      store<u32>(word(columnEntries, 2 * place), row | (entry & ~INDEX));
      store<usize>(word(columnEntries, 2 * place), word(margins, at), 4);
      store<i32>(cursor, place + 1);
    }
  }
}
