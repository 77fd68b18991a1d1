// @kernel
// ChaCha20 for cipher.ts, with four records in the four lanes, each under its own key and nonce.
import { block, input, STATE, STREAM, setInput } from '@pn/core/src/chacha-block.as';

/**
 * `shared` is the 16 words of a block's input. Words 4 to 7 are replaced by each record's key, and word 15 counts the
 * records. `count` is a multiple of 4, and `stride` of 4 bytes.
 */
export function encrypt(shared: usize, keys: usize, records: usize, count: usize, stride: usize): void {
  setInput(shared);
  v128.store(STATE + 240, i32x4.add(input(STATE, 15), i32x4(0, 1, 2, 3)));
  for (let n: usize = 0; n < count; n += 4, keys += 64, records += stride << 2) {
    for (let i: usize = 0; i < 16; i++)
      store<u32>(STATE + 64 + ((i & 3) << 4) + (i & 12), load<u32>(keys + (i << 2)));
    for (let at: usize = 0; at < stride; at += 64) {
      v128.store(STATE + 192, i32x4.splat(i32(at >> 6)));
      block(STATE);
      const length = min<usize>(64, stride - at);
      for (let lane: usize = 0; lane < 4; lane++) {
        const text = records + lane * stride + at;
        const stream = STREAM + (lane << 6);
        let i: usize = 0;
        for (; i + 16 <= length; i += 16)
          v128.store(text + i, v128.xor(v128.load(text + i), v128.load(stream + i)));
        for (; i < length; i += 4) store<u32>(text + i, load<u32>(text + i) ^ load<u32>(stream + i));
      }
    }
    v128.store(STATE + 240, i32x4.add(input(STATE, 15), i32x4.splat(4)));
  }
}
