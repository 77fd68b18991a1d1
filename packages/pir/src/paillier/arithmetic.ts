/// <reference types="node" />
import { getEventListeners } from 'node:events';
import { createRequire } from 'node:module';
import { parentPort } from 'node:worker_threads';
import { bytesToNumberBE, numberToBytesBE } from '@noble/ciphers/utils.js';

type Library = typeof import('bigint-crypto-utils');

/**
 * In a worker thread, bigint-crypto-utils takes itself for one of its own prime testers and listens to the parent,
 * which would keep the thread alive for good. Loading it synchronously shows which listener is its own.
 */
function loadLibrary(): Library {
  const listeners = () => (parentPort ? getEventListeners(parentPort, 'message') : []);
  const before = listeners();
  const library: Library = createRequire(import.meta.url)('bigint-crypto-utils');
  for (const listener of listeners()) {
    if (!before.includes(listener)) parentPort?.off('message', listener as () => void);
  }
  return library;
}

export const { gcd, modInv, modPow } = loadLibrary();

/** The low `length` bytes of a non-negative number, big-endian. */
export function toBytes(value: bigint, length: number): Uint8Array {
  return numberToBytesBE(BigInt.asUintN(8 * length, value), length);
}

/** Reads big-endian numbers of `length` bytes each. */
export function toBigInts(bytes: Uint8Array, length: number): bigint[] {
  return Array.from({ length: bytes.length / length }, (_, i) =>
    bytesToNumberBE(bytes.subarray(i * length, (i + 1) * length)),
  );
}
