import {
  AGE_MASK,
  AGE_SHIFT,
  INDEX,
  measure,
  NEGATIVE,
  rowStart,
  stageOf,
  WEIGHT_MASK,
  WEIGHT_SHIFT,
} from './entries.as';
import { bits, entries, list, listMargins, masks, mostNew, stagedCounts } from './layout.as';
import { countMarks, markStripe, STRIPE, unmark, wordsInRow } from './scan.as';
import { word } from './vectors.as';

/** A number in [0, 1) that depends on all bits of `key`. */
function scramble(key: u32): f32 {
  let mixed = (key ^ (key >> 16)) * 0x9e3779b1;
  mixed = (mixed ^ (mixed >> 15)) * 0x9e3779b1;
  return ((mixed >> 8) as f32) / 16777216;
}

function countBelow(values: usize, count: i32, limit: f32): i32 {
  let below = 0;
  for (let e = 0; e < count; e++) below += i32(load<f32>(word(values, e)) < limit);
  return below;
}

/** A limit that nearly `wanted` of the values are below, and never more. */
function cutoff(values: usize, count: i32, wanted: i32): f32 {
  if (count <= wanted) return f32.MAX_VALUE;
  let low = f32.MAX_VALUE;
  let high = -low;
  for (let e = 0; e < count; e++) {
    const value = load<f32>(word(values, e));
    if (value < low) low = value;
    if (value > high) high = value;
  }
  for (let round = 0; round < 16; round++) {
    const middle = (low + high) / 2;
    const below = countBelow(values, count, middle);
    if (below > wanted) high = middle;
    else low = middle;
    if (below <= wanted && below >= wanted - (wanted >> 3)) break;
  }
  return low;
}

/** Puts every `gap`-th marked entry of a row in `list`, starting at `offset`. Returns how many. */
function sampleMarks(row: i32, mask: usize, gap: i32, offset: i32): i32 {
  const words = wordsInRow();
  let count = 0;
  let skip = offset;
  for (let w = 0; w < words; w++) {
    let marks = load<u32>(word(mask, w));
    while (skip < (popcnt(marks) as i32)) {
      for (; skip > 0; skip--) marks &= marks - 1;
      const bit = ctz(marks);
      const negative = (~load<u32>(word(bits, row * words + w)) >> bit) << 31;
      store<u32>(word(list, count++), negative | ((w << 5) + bit));
      skip = gap;
    }
    skip -= popcnt(marks);
  }
  return count;
}

/**
 * Stages a row's entries that have been within `reach` in the last `patience` scans, and returns how many. Those below
 * `stubborn` gain weight. Their margins must be in `listMargins`.
 */
function keepRecent(row: i32, mask: usize, reach: f32, stubborn: f32, patience: u32): i32 {
  const stage = stageOf(row);
  const own = word(entries, rowStart(row));
  let count = 0;
  const held = rowStart(row + 1) - rowStart(row);
  for (let e = 0; e < held; e++) {
    const entry = load<u32>(word(own, e));
    const margin = load<f32>(word(listMargins, e));
    const age = select<u32>(0, ((entry >> AGE_SHIFT) & AGE_MASK) + 1, margin < reach);
    let weight = (entry >> WEIGHT_SHIFT) & WEIGHT_MASK;
    if (margin < stubborn) weight = min(weight + 1 + (weight >> 1), WEIGHT_MASK);
    unmark(mask, entry & INDEX);
    store<u32>(
      word(stage, count),
      (entry & (NEGATIVE | INDEX)) | (age << AGE_SHIFT) | (weight << WEIGHT_SHIFT),
    );
    count += i32(age <= patience);
  }
  return count;
}

/** Copies about `quota` of the sampled entries to `out`: half the worst, half at random. Returns how many. */
function admit(out: usize, sampled: i32, quota: i32, key: u32): i32 {
  const worst = cutoff(listMargins, sampled, sampled <= quota ? quota : quota >> 1);
  const sure = countBelow(listMargins, sampled, worst);
  const chance = ((quota - sure) as f32) / (max(sampled - sure, 1) as f32);
  let count = 0;
  for (let e = 0; e < sampled && count < mostNew; e++) {
    store<u32>(word(out, count), load<u32>(word(list, e)));
    count += i32(load<f32>(word(listMargins, e)) < worst) | i32(scramble(key + e) < chance);
  }
  return count;
}

/**
 * Scans some rows and stages their next working set. Of the new entries within `reach`, a row admits the `share`, and
 * at least `least`. Returns the number of margins below `clear`, estimated from a sample in rows that have very many.
 */
export function refreshRows(
  from: i32,
  to: i32,
  point: usize,
  reach: f32,
  stubborn: f32,
  clear: f32,
  share: f32,
  least: i32,
  patience: u32,
  salt: u32,
): f64 {
  const words = wordsInRow();
  let unclear: f64 = 0;
  for (let row = from; row < to; row++) {
    const place = (row - from) % STRIPE;
    if (place === 0) markStripe(row, min(STRIPE, to - row), reach, false);
    const mask = word(masks, place * words);
    const held = rowStart(row + 1) - rowStart(row);
    measure(point, row, word(entries, rowStart(row)), held);
    unclear += countBelow(listMargins, held, clear);
    const kept = keepRecent(row, mask, reach, stubborn, patience);

    const marks = countMarks(mask, words);
    const quota = min(mostNew, max(least, (share * (marks as f32)) as i32));
    const gap = 1 + marks / (4 * quota);
    const key = salt + row * 0x85ebca6b;
    const sampled = sampleMarks(row, mask, gap, (scramble(key) * (gap as f32)) as i32);
    measure(point, row, list, sampled);
    unclear += gap * countBelow(listMargins, sampled, clear);
    store<i32>(word(stagedCounts, row), kept + admit(word(stageOf(row), kept), sampled, quota, key + 1));
  }
  return unclear;
}
