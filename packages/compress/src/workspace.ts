import { createMemory, MEMORY_LIMIT } from './kernel/kernel.js';
import { type Dimensions, planMemory } from './kernel/layout.js';
import type { SignMatrix } from './matrix.js';
import { BOARD_BYTES, type Workspace } from './team.js';

/** The matrix in a workspace, to be written to. */
export type MatrixView = Required<Pick<SignMatrix, 'bits' | 'freeRowOf'>>;

export function fitsInMemory(shape: Dimensions, rank: number): boolean {
  return planMemory(shape, rank).bytes <= MEMORY_LIMIT;
}

/** Shared memory for a matrix, with room to search up to a rank. */
export function createWorkspace(shape: Dimensions, rank: number): Workspace {
  return {
    shape,
    memory: createMemory(planMemory(shape, rank).bytes),
    board: new SharedArrayBuffer(BOARD_BYTES),
  };
}

export function viewMatrix({ shape, memory }: Workspace): MatrixView {
  const { rows, columns, bits, freeRows } = planMemory(shape, 1);
  return {
    bits: new Uint32Array(memory.buffer, bits, rows * Math.ceil(columns / 32)),
    freeRowOf: new Int32Array(memory.buffer, freeRows, columns),
  };
}
