import { growMemory, kernelLoader } from '@pn/core';

interface Kernel {
  readonly memory: WebAssembly.Memory;
  /** The first address past the kernel's own data. */
  heapBase(): number;
}

const align = (address: number): number => (address + 15) & ~15;

/** Gets the address of the output and of each input. */
type KernelStep<Exports> = (kernel: Exports, output: number, ...inputs: number[]) => void;
type Call<Exports> = <Output extends Uint8Array>(
  inputs: readonly Uint8Array[],
  output: Output,
  run: KernelStep<Exports>,
) => Output;

/** Copies the inputs in, runs, and copies the output out. */
function callWith<Exports, Output extends Uint8Array>(
  kernel: Exports & Kernel,
  inputs: readonly Uint8Array[],
  output: Output,
  run: KernelStep<Exports>,
): Output {
  const addresses: number[] = [];
  let free = align(kernel.heapBase());
  for (const input of inputs) {
    addresses.push(free);
    free = align(free + input.length);
  }
  growMemory(kernel.memory, align(free + output.length));
  const heap = new Uint8Array(kernel.memory.buffer);
  for (let i = 0; i < inputs.length; i++) heap.set(inputs[i], addresses[i]);
  run(kernel, free, ...addresses);
  output.set(heap.subarray(free, free + output.length));
  return output;
}

/** Makes a kernel callable as a pure function of byte arrays. No state lasts, so one instance serves all parties. */
export function pureKernel<Exports>(wasm: string): Call<Exports> {
  const load = kernelLoader<Exports & Kernel>(wasm);
  let kernel: (Exports & Kernel) | undefined;
  return (inputs, output, run) => {
    kernel ??= load();
    return callWith(kernel, inputs, output, run);
  };
}

/** A pure kernel whose own data is put back, and whose inputs and output are zeroed, however a call ends. */
export function wipingKernel<Exports>(wasm: string): Call<Exports> {
  const load = kernelLoader<Exports & Kernel>(wasm);
  let kernel: (Exports & Kernel) | undefined;
  let ownData: Uint8Array | undefined;
  return (inputs, output, run) => {
    kernel ??= load();
    ownData ??= new Uint8Array(kernel.memory.buffer.slice(0, kernel.heapBase()));
    try {
      return callWith(kernel, inputs, output, run);
    } finally {
      const used = inputs.reduce((end, input) => align(end + input.length), align(ownData.length));
      new Uint8Array(kernel.memory.buffer).fill(0, ownData.length, used + output.length).set(ownData);
    }
  };
}
