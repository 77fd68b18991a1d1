import { growMemory, kernelLoader } from '@pn/core';
import type { Metric } from '@pn/hierarchy';
import { storedSlotWords } from '../../record-format.js';
import type { Side } from '../../sides.js';
import { HUB_LIMITS, type HubTerms } from '../../terms.js';
import { endAt, type HubTree, lastOf } from '../tree.js';
import { wasm } from './kernel.wasm.js';
import { fillMemory, LEVELS, type MemoryPlan } from './memory.js';

interface Kernel {
  readonly memory: WebAssembly.Memory;
  readLayout(): void;
  countHops(): void;
  placeRuns(start: number, most: number): number;
  measureVertex(depth: number, first: number, past: number, level: number, isEnd: boolean): number;
  labelVertex(depth: number, first: number, past: number, position: number, isCore: boolean): void;
  writeLabel(depth: number, last: number, out: number): void;
  writeCoreSlots(depth: number, slotBytes: number, out: number): void;
  writeLocalSlots(depth: number, stops: number, slotBytes: number, out: number): void;
}

const loadKernel = kernelLoader<Kernel>(wasm);

export type Rooms = Pick<HubTerms, 'localHops' | 'coreHops'>;

/** The hops of one side's longest slots. */
export interface Longest {
  /** For each level, of the ends' entries whose last vertex before the hub has that level. */
  readonly local: Int32Array;
  /** For each vertex, of all its entries. */
  readonly core: Int32Array;
}

/** Works out the labels and slots of a weighed hierarchy. A view that it returns is valid until its next call. */
export class Labeller {
  readonly #kernel = loadKernel();
  readonly #layout: MemoryPlan;
  #words: Uint32Array;
  #localWords = 0;
  #coreWords = 0;

  constructor(
    readonly tree: HubTree,
    metric: Metric,
  ) {
    this.#layout = fillMemory(this.#kernel.memory, tree, metric);
    this.#words = new Uint32Array(this.#kernel.memory.buffer);
    this.#kernel.readLayout();
    this.#kernel.countHops();
  }

  /** `levelOf` gives each vertex a level below 32. */
  measure(side: Side, levelOf: (vertex: number) => number): Longest {
    const { turns, hierarchy } = this.tree;
    const { measureVertex } = this.#kernel;
    const local = this.#view(this.#layout.longestLocal, LEVELS).fill(0);
    const core = new Int32Array(turns.vertices);
    this.#visit(side, (vertex, first, past) => {
      const isEnd = endAt(turns, side, vertex) >= 0;
      core[vertex] = measureVertex(hierarchy.depths[vertex], first, past, levelOf(vertex), isEnd);
    });
    return { local: Int32Array.from(local), core };
  }

  /** Call it once, before any slot is written. `times` has the tenths of a second of each edge of the turn graph. */
  prepareSlots({ localHops, coreHops }: Rooms, times: Float64Array): void {
    const { memory, placeRuns } = this.#kernel;
    this.#localWords = storedSlotWords(localHops);
    this.#coreWords = storedSlotWords(coreHops);
    const outWords = Math.max(HUB_LIMITS.positions * this.#coreWords, HUB_LIMITS.stops * this.#localWords);
    const runsAt = this.#layout.free + 4 * outWords;
    growMemory(memory, runsAt + placeRuns(runsAt, Math.max(localHops, coreHops)));
    this.#words = new Uint32Array(memory.buffer);
    const clamped = this.#view(this.#layout.times, times.length);
    for (let edge = 0; edge < times.length; edge++) clamped[edge] = Math.min(times[edge], 2 ** 31);
  }

  /** Labels one side's vertices in preorder, and calls `visit` after each. */
  label(side: Side, coreSize: number, visit: (vertex: number) => void): void {
    const { hierarchy, positions, sizes } = this.tree;
    const { labelVertex } = this.#kernel;
    this.#visit(side, (vertex, first, past) => {
      labelVertex(hierarchy.depths[vertex], first, past, positions[vertex], sizes[vertex] > coreSize);
      visit(vertex);
    });
  }

  coreSlotsOf(gate: number): Uint32Array {
    const { free } = this.#layout;
    this.#kernel.writeCoreSlots(this.tree.hierarchy.depths[gate], 4 * this.#coreWords, free);
    return this.#view(free, (this.tree.positions[gate] + 1) * this.#coreWords);
  }

  localSlotsOf(end: number, stopDepths: Uint16Array): Uint32Array {
    const { free } = this.#layout;
    this.#words.set(stopDepths, this.#layout.stopDepths / 4);
    this.#kernel.writeLocalSlots(
      this.tree.hierarchy.depths[end],
      stopDepths.length,
      4 * this.#localWords,
      free,
    );
    return this.#view(free, stopDepths.length * this.#localWords);
  }

  /** It must come after the end's local slots. */
  labelOf(end: number): Uint32Array {
    const { hierarchy, positions } = this.tree;
    const last = lastOf(this.tree, end);
    this.#kernel.writeLabel(hierarchy.depths[end], hierarchy.depths[last], this.#layout.free);
    return this.#view(this.#layout.free, positions[last] + 1);
  }

  #view(address: number, words: number): Uint32Array {
    return this.#words.subarray(address / 4, address / 4 + words);
  }

  /** Gives each vertex in preorder with the range of its shortcuts. No start has a destination as its ancestor. */
  #visit(side: Side, visit: (vertex: number, first: number, past: number) => void): void {
    const { turns, hierarchy, preorder } = this.tree;
    const { ranks, firstShortcuts } = hierarchy;
    const lowest = side === 'source' ? turns.firstStart : 0;
    const offset = side === 'source' ? 0 : this.#layout.shortcutCount;
    for (let place = 0; place < preorder.length; place++) {
      const vertex = preorder[place];
      if (vertex < lowest) continue;
      visit(vertex, offset + firstShortcuts[ranks[vertex]], offset + firstShortcuts[ranks[vertex] + 1]);
    }
  }
}
