import { growMemory, kernelLoader } from '@pn/core';
import { MODULUS_BITS, PLAINTEXT_BYTES, packedBytes } from './parameters.js';
import { wasm } from './seeds.wasm.js';

const UNIFORM = 0;
const PAD = 1;

interface Kernel {
  readonly memory: WebAssembly.Memory;
  expand(to: number, bytes: number, first: number): void;
}

const loadKernel = kernelLoader<Kernel>(wasm);
let kernel: Kernel | undefined;

/** The cipher's own memory comes first. */
const INPUT = 512;
const OUTPUT = INPUT + 64;
const CONSTANT = new TextEncoder().encode('expand 32-byte k');

/** ChaCha20 under the seed. The nonce is the purpose and the index, a byte each, and then zeros. */
function stream(seed: Uint8Array, purpose: number, index: number, length: number): Uint8Array {
  kernel ??= loadKernel();
  growMemory(kernel.memory, OUTPUT + length + 256);
  const heap = new Uint8Array(kernel.memory.buffer);
  heap.set(CONSTANT, INPUT);
  heap.set(seed, INPUT + 16);
  heap.set([purpose, index], INPUT + 52);
  kernel.expand(OUTPUT, length, INPUT);
  return heap.slice(OUTPUT, OUTPUT + length);
}

/** The packed first half of the `index`th ciphertext under a public seed. `index` is below 256. */
export function uniformHalf(seed: Uint8Array, index: number): Uint8Array {
  return stream(seed, UNIFORM, index, packedBytes(MODULUS_BITS));
}

/**
 * What the server XORs onto every plaintext of a row. It hides nothing. An answer's noise grows with the size of the
 * plaintexts' coefficients and with any pattern among them, and the pad gives every database the noise of a random one.
 */
export function rowPad(seed: Uint8Array, row: number): Uint8Array {
  return stream(seed, PAD, row, PLAINTEXT_BYTES);
}
