// @kernel
// A times the bits of labels, for products.ts. A column is one vector, and a position has 34: those of its word, of its
// branch bit and of its last bit.

const POSITION_BYTES: usize = 34 * 16;
/** For each of the eight nibbles of a position's word, A times each of its 16 values. */
const TABLE_BYTES: usize = 8 * 16 * 16;
/** Positions at a time, so that their tables stay in the first cache. It divides 32. */
const BLOCK: usize = 8;

export function tabulate(columns: usize, positions: usize, tables: usize): void {
  for (let nibble: usize = 0; nibble < 8 * positions; nibble++) {
    const first = columns + (nibble >> 3) * POSITION_BYTES + ((nibble & 7) << 6);
    const table = tables + (nibble << 8);
    for (let value: usize = 1; value < 16; value++) {
      const others = v128.load(table + ((value & (value - 1)) << 4));
      v128.store(table + (value << 4), v128.xor(others, v128.load(first + (ctz(value) << 4))));
    }
  }
}

// @inline
function timesWord(table: usize, word: usize): v128 {
  const low = v128.xor(
    v128.xor(v128.load(table + ((word << 4) & 0xf0), 0), v128.load(table + (word & 0xf0), 256)),
    v128.xor(v128.load(table + ((word >> 4) & 0xf0), 512), v128.load(table + ((word >> 8) & 0xf0), 768)),
  );
  const high = v128.xor(
    v128.xor(v128.load(table + ((word >> 12) & 0xf0), 1024), v128.load(table + ((word >> 16) & 0xf0), 1280)),
    v128.xor(v128.load(table + ((word >> 20) & 0xf0), 1536), v128.load(table + ((word >> 24) & 0xf0), 1792)),
  );
  return v128.xor(low, high);
}

/** Writes a product for each of `count` ends, whose labels and branch bits lie end to end. */
export function multiply(
  columns: usize,
  positions: usize,
  tables: usize,
  lengths: usize,
  count: usize,
  labels: usize,
  branches: usize,
  products: usize,
): void {
  for (let end: usize = 0; end < count; end++)
    v128.store(
      products + (end << 4),
      v128.load(columns + load<u32>(lengths + (end << 2)) * POSITION_BYTES - 16),
    );
  for (let first: usize = 0; first < positions; first += BLOCK) {
    let label = labels;
    let branch = branches;
    for (let end: usize = 0; end < count; end++) {
      const length = usize(load<u32>(lengths + (end << 2)));
      let bits = load<u32>(branch + ((first >> 5) << 2)) >> u32(first & 31);
      let sum = v128.load(products + (end << 4));
      const past = min(length, first + BLOCK);
      for (let position = first; position < past; position++, bits >>= 1) {
        const branchColumn = v128.load(columns + position * POSITION_BYTES, 32 * 16);
        sum = v128.xor(sum, v128.and(branchColumn, i32x4.splat(-i32(bits & 1))));
        sum = v128.xor(sum, timesWord(tables + position * TABLE_BYTES, load<u32>(label + (position << 2))));
      }
      v128.store(products + (end << 4), sum);
      label += length << 2;
      branch += ((length + 31) >> 5) << 2;
    }
  }
}
