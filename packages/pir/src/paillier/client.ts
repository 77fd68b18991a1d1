import { concatBytes, type Random } from '@pn/core';
import type { PirClient, PirQuery, Shape } from '../scheme.js';
import { checkMessage, findLayout, locate } from '../shapes.js';
import { toBigInts, toBytes } from './arithmetic.js';
import { type BlockBox, CIPHERTEXTS_PER_SLICE } from './box.js';
import { PrivateKey } from './private-key.js';

export class PaillierClient implements PirClient {
  readonly publicKeys: Uint8Array;
  readonly #boxes: readonly BlockBox[];
  readonly #key: PrivateKey;
  readonly #ciphertextBytes: number;

  constructor(boxes: readonly BlockBox[], keyBytes: number, random: Random) {
    this.#boxes = boxes;
    this.#key = PrivateKey.generate(keyBytes, random);
    this.#ciphertextBytes = 2 * keyBytes;
    this.publicKeys = toBytes(this.#key.n, keyBytes);
  }

  query(shape: Shape, index: number): PirQuery {
    const box = findLayout(this.#boxes, shape);
    const { block, offset } = locate(box, index);
    const selectors: Uint8Array[] = [];
    let rest = block;
    for (const side of box.sides) {
      for (let step = 0; step < side; step++) {
        selectors.push(toBytes(this.#key.encrypt(BigInt(step === rest % side)), this.#ciphertextBytes));
      }
      rest = Math.floor(rest / side);
    }

    const decode = (answer: Uint8Array) => {
      checkMessage('the PIR answer', answer, box.answerBytes);
      const ciphertexts = toBigInts(answer, this.#ciphertextBytes);
      const slices = box.sliceBytes.map((length, slice) => {
        const start = slice * CIPHERTEXTS_PER_SLICE;
        return toBytes(this.#open(ciphertexts.slice(start, start + CIPHERTEXTS_PER_SLICE)), length);
      });
      return concatBytes(slices).slice(offset, offset + box.recordBytes);
    };
    return { bytes: concatBytes(selectors), decode };
  }

  /** The two halves of the list hold the low and the high digit, in base n, of the ciphertext one dimension in. */
  #open(ciphertexts: readonly bigint[]): bigint {
    if (ciphertexts.length === 1) return this.#key.decrypt(ciphertexts[0]);
    const half = ciphertexts.length / 2;
    const low = this.#open(ciphertexts.slice(0, half));
    const high = this.#open(ciphertexts.slice(half));
    return this.#key.decrypt(low + high * this.#key.n);
  }
}
