// @kernel
// The key stream of ChaCha20, for seeds.ts.
import { block, input, STATE, STREAM, setInput } from '@pn/core/src/chacha-block.as';

/** Writes at least `bytes` of the stream, four blocks at a time. `first` is the 16 words of the input of its first block. */
export function expand(to: usize, bytes: usize, first: usize): void {
  setInput(first);
  v128.store(STATE + 192, i32x4(0, 1, 2, 3));
  for (const end = to + bytes; to < end; to += 256) {
    block(STATE);
    v128.store(STATE + 192, i32x4.add(input(STATE, 12), i32x4.splat(4)));
    for (let at: usize = 0; at < 256; at += 16) v128.store(to + at, v128.load(STREAM + at));
  }
}
