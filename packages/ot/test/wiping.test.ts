// @own-process, since it must see the kernel's first load.
// @own-process, since it must see the kernel being loaded.
import { equalBytes, kernelLoader, seededRandom } from '@pn/core';
import { expect, onTestFinished, test } from 'vitest';
import { chooseSeeds, offerSeeds } from '../dist/extension/base.js';
import { wasm } from '../dist/group/kernel/elements.wasm.js';
import { BAD_POINTS, context, expectRefusal, overwrite } from './parties.js';

test("no step of the base OT leaves a trace in the kernel's memory, even one that refuses", () => {
  const loaded = new Uint8Array(kernelLoader<{ memory: WebAssembly.Memory }>(wasm)().memory.buffer);
  const memories: WebAssembly.Memory[] = [];
  const { Instance } = WebAssembly;
  WebAssembly.Instance = class extends Instance {
    constructor(module: WebAssembly.Module) {
      super(module);
      memories.push(this.exports.memory as WebAssembly.Memory);
    }
  };
  onTestFinished(() => {
    WebAssembly.Instance = Instance;
  });
  function traceless<Result>(result: Result): Result {
    expect(memories).toHaveLength(1);
    const memory = new Uint8Array(memories[0].buffer);
    expect(equalBytes(memory, overwrite(new Uint8Array(memory.length), 0, loaded))).toBe(true);
    return result;
  }

  const random = seededRandom('wiping');
  const choice = traceless(chooseSeeds(Uint8Array.of(0, 1), context, random));
  const offer = traceless(offerSeeds(context, random));
  traceless(choice.open(offer.key));
  traceless(offer.open(choice.points));
  for (const point of BAD_POINTS) {
    traceless(expectRefusal(() => offer.open(overwrite(choice.points, 32, point)), 'bad-message'));
  }
});
