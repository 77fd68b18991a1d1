import { checkInteger, kernelLoader, type Random } from '@pn/core';
import { field61 } from '@pn/field';
import { wasm } from './blinded.wasm.js';
import { capacity, checkEncoding, checkTable, type EncodingTarget, rowsOf, runKernel } from './workspace.js';

interface Kernel {
  readonly memory: WebAssembly.Memory;
  encode(...values: number[]): void;
}

const loadKernel = kernelLoader<Kernel>(wasm);
let shared: Kernel | undefined;

const { add, subtract, multiply, negate } = field61;

/** The product of one half of a row comes out as `scale * product + shift`: the paper's α and β. */
export interface Blinding {
  readonly scale: bigint;
  readonly shift: bigint;
}

/** The size of either side of a blinded encoding: for each half of the row, 2·rank elements. */
export function blindedBytes(rank: number): number {
  return 4 * checkInteger('the rank', rank, 1, 4096) * field61.bytes;
}

/**
 * The affine encoding of Applebaum, Ishai and Kushilevitz as Wu et al. use it (NDSS 2016, Section 4.1). One row of
 * each table reveals the blinded inner products of the rows' halves and nothing else. Each encoder serves once.
 *
 * @example
 * const encoder = new BlindedEncoder(rank, leftTable, rightTable);
 * encoder.encodeLeft(row, { target: left, stride: blindedBytes(rank) });
 * encoder.encodeRight(otherRow, { target: right, stride: blindedBytes(rank) });
 * const products = evaluateBlinded(rank, left, right);
 * @throws PnError `bad-input`, from every method, for a wrong rank, table, row or target.
 */
export class BlindedEncoder {
  /** One for each half. */
  readonly blindings: readonly Blinding[];
  readonly #rank: number;
  readonly #left: { table: Int16Array; lines: Uint8Array };
  readonly #right: { table: Int16Array; lines: Uint8Array };

  /** Each table is rows of `2 * rank` integers. */
  constructor(rank: number, left: Int16Array, right: Int16Array, random?: Random) {
    checkInteger('the rank', rank, 1, 4096);
    checkTable('the left table', left, 2 * rank);
    checkTable('the right table', right, 2 * rank);
    const leftLines: bigint[] = [];
    const rightLines: bigint[] = [];
    this.blindings = [0, 1].map(() => {
      let [scale, shift] = field61.sample(2, random);
      while (scale === 0n) [scale] = field61.sample(1, random);
      for (let i = 0; i < rank; i++) {
        const [r1, r2, r3] = field61.sample(3, random);
        // (αx - r1, αx·r2 + z + r3) and (y - r2, y·r1 - r1·r2 - r3), where the constants z add up to β.
        leftLines.push(scale, negate(r1), multiply(scale, r2), add(i === 0 ? shift : 0n, r3));
        rightLines.push(1n, negate(r2), r1, subtract(negate(multiply(r1, r2)), r3));
      }
      return { scale, shift };
    });
    this.#rank = rank;
    this.#left = { table: left, lines: field61.encode(leftLines) };
    this.#right = { table: right, lines: field61.encode(rightLines) };
  }

  /** Encodes left rows, from row `first` until the target is full. */
  encodeLeft(first: number, into: EncodingTarget): void {
    this.#encode(this.#left.table, this.#left.lines, first, into);
  }

  /** Encodes right rows likewise. */
  encodeRight(first: number, into: EncodingTarget): void {
    this.#encode(this.#right.table, this.#right.lines, first, into);
  }

  #encode(table: Int16Array, lines: Uint8Array, first: number, into: EncodingTarget): void {
    const width = 2 * this.#rank;
    const count = capacity(into, blindedBytes(this.#rank));
    shared ??= loadKernel();
    const { memory, encode } = shared;
    runKernel(memory, [rowsOf(table, width, first, count), lines], into.target, ([rows, at], out) =>
      encode(rows, count, width, at, out, into.stride),
    );
  }
}

/**
 * The blinded product of each half. Any bytes of the right length evaluate.
 *
 * @throws PnError `bad-input` for a wrong rank, or an encoding of the wrong type or length.
 */
export function evaluateBlinded(rank: number, left: Uint8Array, right: Uint8Array): bigint[] {
  checkEncoding('the left encoding', left, blindedBytes(rank));
  checkEncoding('the right encoding', right, blindedBytes(rank));
  const x = field61.decode(left);
  const y = field61.decode(right);
  return [0, 2 * rank].map((start) => {
    let sum = 0n;
    for (let i = start; i < start + 2 * rank; i += 2) sum += x[i] * y[i] + x[i + 1] + y[i + 1];
    return field61.fromInteger(sum);
  });
}
