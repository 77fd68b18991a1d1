import { kernelLoader, PnError } from '@pn/core';
import { wasm } from './kernel.wasm.js';
import type { MemoryPlan } from './layout.js';

type Pointer = number;

/** The arguments of each function that works on a range, after that range. The `.as.ts` files describe them. */
export interface Tasks {
  applyBlocks: [out: Pointer, gain: number, x: Pointer, z: Pointer];
  checkRows: [];
  combine: [out: Pointer, alpha: number, x: Pointer, beta: number, y: Pointer, z: Pointer];
  dot: [x: Pointer, y: Pointer];
  evaluate: [point: Pointer, gradient: Pointer, decay: number];
  invertBlocks: [point: Pointer, limit: number, damping: number, rowFloor: number, columnFloor: number];
  largestColumn: [point: Pointer];
  packPanels: [];
  refreshRows: [
    point: Pointer,
    reach: number,
    stubborn: number,
    clear: number,
    share: number,
    least: number,
    patience: number,
    salt: number,
  ];
  roundForScan: [point: Pointer, columnNorm: number];
  roundLines: [point: Pointer, limit: number];
}

export type Task = keyof Tasks;

export type Kernel = Record<Task, (from: number, to: number, ...rest: number[]) => number> &
  Record<keyof MemoryPlan['globals'][number], WebAssembly.Global> & { adoptStaged(): number };

const PAGE_BYTES = 65_536;
/** Just under what WebAssembly can address, so that no address one past an end wraps around. */
export const MEMORY_LIMIT: number = 2 ** 32 - PAGE_BYTES;

const load = kernelLoader<Kernel>(wasm);

/** Memory that threads can share. It never grows; pages cost nothing until they are touched. */
export function createMemory(bytes: number): WebAssembly.Memory {
  const pages = Math.ceil(bytes / PAGE_BYTES);
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages, shared: true });
  } catch (cause) {
    throw new PnError('system', `could not get ${Math.ceil(bytes / 1e6)} MB of memory`, { cause });
  }
}

export function createKernel(memory: WebAssembly.Memory): Kernel {
  return load({ env: { memory } });
}

/** Tells one thread's kernel where everything is. */
export function bindKernel(kernel: Kernel, layout: MemoryPlan, thread: number): void {
  const globals = layout.globals[thread];
  for (const name of Object.keys(globals) as (keyof typeof globals)[]) kernel[name].value = globals[name];
}
