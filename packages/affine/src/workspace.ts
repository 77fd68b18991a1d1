import { bytesOf, checkInteger, checkLength, growMemory, PnError } from '@pn/core';
import { checkBytes } from '@pn/core/internal';

/** Where a run of encodings goes: one every `stride` bytes of `target`. The bytes between them are set to zero. */
export interface EncodingTarget {
  readonly target: Uint8Array;
  readonly stride: number;
}

/** Rows `first` to `first + count` of a table, checked against it. */
export function rowsOf(table: Int16Array, width: number, first: number, count: number): Int16Array {
  const rows = table.length / width;
  checkInteger('the first row', first, 0, rows);
  checkInteger('the number of rows', count, 0, rows - first);
  return table.subarray(first * width, (first + count) * width);
}

/** Throws unless a table is a whole number of rows. The kernels would misread any other type of array. */
export function checkTable(name: string, table: Int16Array, width: number): void {
  if (Object.prototype.toString.call(table) !== '[object Int16Array]')
    throw new PnError('bad-input', `${name} must be an Int16Array`);
  if (table.length % width !== 0) throw new PnError('bad-input', `${name} is not made of rows of ${width}`);
}

export function checkEncoding(name: string, encoding: Uint8Array, length: number): void {
  checkBytes(name, encoding);
  checkLength(name, encoding, length);
}

/** How many encodings of `bytes` each a target takes. */
export function capacity(into: EncodingTarget, bytes: number): number {
  checkBytes('the target', into?.target);
  const { target, stride } = into;
  checkInteger('the stride', stride, bytes, 2 ** 30);
  return checkInteger('the number of encodings in the target', target.length / stride, 0, 2 ** 30);
}

/**
 * Runs one kernel call: copies the inputs into its memory, hands their addresses and the output's to `call`, and
 * copies the output to `target`. Kernels keep nothing between calls, so one instance serves every encoder.
 */
export function runKernel(
  memory: WebAssembly.Memory,
  inputs: readonly ArrayBufferView[],
  target: Uint8Array,
  call: (addresses: readonly number[], out: number) => void,
): void {
  let out = 0;
  const addresses = inputs.map((input) => {
    const address = out;
    out += Math.ceil(input.byteLength / 16) * 16;
    return address;
  });
  growMemory(memory, out + target.length);
  const heap = new Uint8Array(memory.buffer);
  for (const [i, input] of inputs.entries()) heap.set(bytesOf(input), addresses[i]);
  heap.fill(0, out, out + target.length);
  call(addresses, out);
  target.set(heap.subarray(out, out + target.length));
}
