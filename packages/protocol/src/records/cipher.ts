import { bytesOf, growMemory, kernelLoader } from '@pn/core';
import { recordSalt } from '../trip/contexts.js';
import type { TripContext } from '../trip/suite.js';
import { wasm } from './chacha.wasm.js';
import { KEY_BYTES, type RecordCipher, type RecordPlace, SIDES } from './record.js';

interface Kernel {
  readonly memory: WebAssembly.Memory;
  encrypt(shared: number, keys: number, records: number, count: number, stride: number): void;
}

const loadKernel = kernelLoader<Kernel>(wasm);
let kernel: Kernel | undefined;

/** The kernel's own scratch comes first. */
const SHARED = 512;
const KEYS = SHARED + 64;
const CONSTANT = new TextEncoder().encode('expand 32-byte k');

/** The 64 bytes of the input of a record's first block, with zeros in the place of the record's key. */
export function cipherInput(salt: Uint8Array, { side, round, first }: RecordPlace): Uint8Array {
  const input = new Uint8Array(64);
  input.set(CONSTANT);
  input.set(salt.subarray(0, 32 - KEY_BYTES), 32);
  input.set(bytesOf(Uint32Array.of(0, SIDES[side], round, first)), 48);
  return input;
}

/**
 * ChaCha20 under the record's key followed by 16 bytes of the trip's id. The nonce is the side, the round and the
 * record's index, as three little-endian words.
 */
export function recordCipher(context: TripContext): RecordCipher {
  const salt = recordSalt(context);
  return ({ target, stride }, keys, place) => {
    kernel ??= loadKernel();
    const count = 4 * Math.ceil(target.length / stride / 4);
    const records = KEYS + count * KEY_BYTES;
    growMemory(kernel.memory, records + count * stride);
    const heap = new Uint8Array(kernel.memory.buffer);
    heap.set(cipherInput(salt, place), SHARED);
    heap.set(keys, KEYS);
    heap.set(target, records);
    kernel.encrypt(SHARED, KEYS, records, count, stride);
    target.set(heap.subarray(records, records + target.length));
  };
}
