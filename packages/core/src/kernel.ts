import { PnError } from './error.js';
import * as is from './is.js';
import { check } from './rules.js';

const PAGE_BYTES = 65_536;

/** Returns a function that makes instances of a base64 WebAssembly module, which is compiled on first use. */
export function kernelLoader<Exports>(base64: string): (imports?: WebAssembly.Imports) => Exports {
  check('base64', base64, is.text);
  let compiled: WebAssembly.Module | undefined;
  return (imports) => {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)));
    return new WebAssembly.Instance(compiled, imports).exports as Exports;
  };
}

/** Grows a kernel's memory to hold at least `bytes`. Views made before the call may be detached by it. */
export function growMemory(memory: WebAssembly.Memory, bytes: number): void {
  check('memory', memory, is.methods('grow'));
  check('bytes', bytes, is.amount);
  const pages = Math.ceil((bytes - memory.buffer.byteLength) / PAGE_BYTES);
  try {
    if (pages > 0) memory.grow(pages);
  } catch (cause) {
    throw new PnError('system', `could not get ${Math.ceil(bytes / 1e6)} MB of memory`, { cause });
  }
}
