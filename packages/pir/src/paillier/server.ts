import { bytesToNumberBE } from '@noble/ciphers/utils.js';
import { concatBytes, PnError } from '@pn/core';
import { blocksPerRun, readBlocks, sourceOf } from '../database.js';
import type { Database, PirServer, RecordSource, Shape } from '../scheme.js';
import { checkMessage, findLayout } from '../shapes.js';
import { gcd, toBigInts, toBytes } from './arithmetic.js';
import type { BlockBox } from './box.js';
import { PowerTable } from './power-table.js';

/** Selects, for each slice, among the blocks along the first dimension that start at `firstBlock`. */
function selectBlock(box: BlockBox, table: PowerTable, source: RecordSource, firstBlock: number): bigint[] {
  const count = Math.min(box.sides[0], box.blocks - firstBlock);
  const line = new Uint8Array(count * box.blockBytes);
  const run = blocksPerRun(box);
  for (let done = 0; done < count; done += run) {
    readBlocks(
      box,
      source,
      firstBlock + done,
      line.subarray(done * box.blockBytes, (done + run) * box.blockBytes),
    );
  }
  return box.sliceBytes.map((length, slice) => {
    const exponents = Array.from({ length: count }, (_, block) => {
      const start = block * box.blockBytes + slice * box.sliceBytes[0];
      return line.subarray(start, start + length);
    });
    return table.product(exponents);
  });
}

export class PaillierServer implements PirServer {
  readonly #boxes: readonly BlockBox[];
  readonly #keyBytes: number;
  readonly #n: bigint;

  constructor(boxes: readonly BlockBox[], keyBytes: number, publicKeys: Uint8Array) {
    checkMessage('the PIR public key', publicKeys, keyBytes);
    if (publicKeys[0] < 0x80 || publicKeys[keyBytes - 1] % 2 === 0) {
      throw new PnError('bad-message', `the PIR public key is not an odd modulus of ${8 * keyBytes} bits`);
    }
    this.#boxes = boxes;
    this.#keyBytes = keyBytes;
    this.#n = bytesToNumberBE(publicKeys);
  }

  answer(shape: Shape, query: Uint8Array, database: Database): Uint8Array {
    const box = findLayout(this.#boxes, shape);
    checkMessage('the PIR query', query, box.queryBytes);
    const source = sourceOf(box, database);
    const selectors = this.#readCiphertexts(query);
    const tables = box.sides.map((side) => new PowerTable(selectors.splice(0, side), this.#n ** 2n));

    const select = (dimension: number, firstBlock: number): bigint[] => {
      if (dimension === 0) return selectBlock(box, tables[0], source, firstBlock);
      const stride = box.sides.slice(0, dimension).reduce((product, side) => product * side);
      const count = Math.min(box.sides[dimension], Math.ceil((box.blocks - firstBlock) / stride));
      const results = Array.from({ length: count }, (_, step) =>
        select(dimension - 1, firstBlock + step * stride).flatMap((ciphertext) => this.#digitsOf(ciphertext)),
      );
      return results[0].map((_, digit) => tables[dimension].product(results.map((digits) => digits[digit])));
    };
    return concatBytes(select(2, 0).map((ciphertext) => toBytes(ciphertext, 2 * this.#keyBytes)));
  }

  /** The ciphertexts are exactly the units modulo n². */
  #readCiphertexts(query: Uint8Array): bigint[] {
    const n = this.#n;
    const ciphertexts = toBigInts(query, 2 * this.#keyBytes);
    const product = ciphertexts.reduce((product, ciphertext) => (product * ciphertext) % n, 1n);
    if (ciphertexts.every((ciphertext) => ciphertext < n * n) && gcd(product, n) === 1n) return ciphertexts;
    throw new PnError('bad-message', 'the PIR query holds a number that is not a Paillier ciphertext');
  }

  /** A ciphertext as two plaintexts: its low and its high digit in base n. */
  #digitsOf(ciphertext: bigint): Uint8Array[] {
    return [ciphertext % this.#n, ciphertext / this.#n].map((digit) => toBytes(digit, this.#keyBytes));
  }
}
