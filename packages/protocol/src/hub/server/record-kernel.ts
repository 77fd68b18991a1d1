import { growMemory, kernelLoader } from '@pn/core';
import { wasm } from './records.wasm.js';

/** The functions of records.as.ts, which documents them. */
interface Kernel {
  readonly memory: WebAssembly.Memory;
  begin(cipherInput: number, sent: number, stored: number, pads: number, gateKeys: number): void;
  beginEnds(masks: number, tagMasks: number, places: number, gate: number, other: number): void;
  writeEnd(
    record: number,
    unit: number,
    head: number,
    label: number,
    length: number,
    slots: number,
    stops: number,
    gateNumbers: number,
    gates: number,
  ): void;
  writeCore(
    to: number,
    unit: number,
    skip: number,
    slots: number,
    count: number,
    gate: number,
    hub: number,
    timeMask: number,
  ): void;
}

const loadKernel = kernelLoader<Kernel>(wasm);
let shared: Kernel | undefined;

/** The cipher's own memory comes first. */
const FIRST_FREE = 512;
/** Room after every array, for the kernel's copies to run past its end. */
const SLACK = 64;

/** The thread's one kernel, set out for one database. A new one takes the memory of the last. */
export class RecordKernel {
  readonly kernel: Kernel;
  #words: Uint32Array;
  #top = FIRST_FREE;

  constructor() {
    shared ??= loadKernel();
    this.kernel = shared;
    this.#words = new Uint32Array(shared.memory.buffer);
  }

  /** All of the memory, until the next allocation or run. */
  get words(): Uint32Array {
    return this.#words;
  }

  /** The address of room for so many words, not cleared. */
  allocate(words: number): number {
    const address = this.#top;
    this.#top += SLACK * (Math.ceil((4 * words) / SLACK) + 1);
    this.#reach(this.#top);
    return address;
  }

  /** The address of zeros for a run of records, above all allocations. */
  blankRun(bytes: number): number {
    this.#reach(this.#top + bytes + SLACK);
    this.#words.fill(0, this.#top / 4, (this.#top + bytes) / 4);
    return this.#top;
  }

  /** The address of a copy of some words. */
  hold(words: Uint32Array): number {
    const address = this.allocate(words.length);
    this.#words.set(words, address / 4);
    return address;
  }

  /**
   * Copies some words of a table into allocated room, and gives their address. V8 copies shared memory a byte at a
   * time unless both sides lie alike within eight bytes, so the copy may start a word later.
   */
  stage(room: number, table: Uint32Array, first: number, count: number): number {
    const address = room + ((table.byteOffset + 4 * first) % 8);
    this.#words.set(table.subarray(first, first + count), address >>> 2);
    return address;
  }

  /** Copies finished records out. */
  read(address: number, target: Uint8Array): void {
    target.set(new Uint8Array(this.#words.buffer, address, target.length));
  }

  #reach(bytes: number): void {
    if (bytes <= this.#words.byteLength) return;
    growMemory(this.kernel.memory, bytes);
    this.#words = new Uint32Array(this.kernel.memory.buffer);
  }
}
