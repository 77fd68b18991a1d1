import { growMemory, kernelLoader } from '@pn/core';
import type { SideIndex } from '../index-file.js';
import { branchWords, POSITION_BITS, TAG_WORDS, WORD_BITS } from '../record-format.js';
import { offsetsOf, type SideTables } from '../tables.js';
import { wasm } from './products.wasm.js';

interface Kernel {
  readonly memory: WebAssembly.Memory;
  tabulate(columns: number, positions: number, tables: number): void;
  multiply(
    columns: number,
    positions: number,
    tables: number,
    lengths: number,
    count: number,
    labels: number,
    branches: number,
    products: number,
  ): void;
}

const loadKernel = kernelLoader<Kernel>(wasm);

/** Few enough that their labels stay in the cache. */
export const ENDS_AT_ONCE = 128;

/**
 * Returns a function that gives A times the unmasked bits of the label of each end from `first` up to `past`, which are
 * `ENDS_AT_ONCE` at most. What it gives is valid until its next call.
 */
export function labelMultiplier(
  columns: Uint32Array,
  index: SideIndex,
  { labels, branches }: Pick<SideTables, 'labels' | 'branches'>,
): (first: number, past: number) => Uint32Array {
  const { memory, tabulate, multiply } = loadKernel();
  const offsets = offsetsOf(index);
  const positions = columns.length / (POSITION_BITS * TAG_WORDS);
  // In words. The columns come first.
  const tablesAt = columns.length;
  const productsAt = tablesAt + positions * (WORD_BITS / 4) * 16 * TAG_WORDS;
  const lengthsAt = productsAt + ENDS_AT_ONCE * TAG_WORDS;
  const labelsAt = lengthsAt + ENDS_AT_ONCE;
  const branchesAt = labelsAt + ENDS_AT_ONCE * positions;
  growMemory(memory, 4 * (branchesAt + ENDS_AT_ONCE * branchWords(positions)));
  const words = new Uint32Array(memory.buffer);
  words.set(columns);
  tabulate(0, positions, 4 * tablesAt);
  return (first, past) => {
    const count = past - first;
    words.set(index.lengths.subarray(first, past), lengthsAt);
    words.set(labels.subarray(offsets.labels[first], offsets.labels[past]), labelsAt);
    words.set(branches.subarray(offsets.branches[first], offsets.branches[past]), branchesAt);
    multiply(0, positions, 4 * tablesAt, 4 * lengthsAt, count, 4 * labelsAt, 4 * branchesAt, 4 * productsAt);
    return words.subarray(productsAt, productsAt + count * TAG_WORDS);
  };
}
