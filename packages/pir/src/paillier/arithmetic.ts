/// <reference types="node" />
import { getEventListeners } from 'node:events';
import { createRequire } from 'node:module';
import { parentPort } from 'node:worker_threads';
import { toHex } from '@pn/core';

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

/** Reads a big-endian number of one byte or more. */
export function toBigInt(bytes: Uint8Array): bigint {
  return BigInt(`0x${toHex(bytes)}`);
}

/** The low `length` bytes of a non-negative number, big-endian. */
export function toBytes(value: bigint, length: number): Uint8Array {
  const hex = BigInt.asUintN(8 * length, value).toString(16);
  return new Uint8Array(Buffer.from(hex.padStart(2 * length, '0'), 'hex'));
}

/** Reads big-endian numbers of `length` bytes each. */
export function toBigInts(bytes: Uint8Array, length: number): bigint[] {
  return Array.from({ length: bytes.length / length }, (_, i) =>
    toBigInt(bytes.subarray(i * length, (i + 1) * length)),
  );
}
