import { bytesOf, checkInteger, kernelLoader, type Random } from '@pn/core';
import { field31 } from '@pn/field';
import { wasm } from './tagged.wasm.js';
import { OUTPUTS, outputProducts, TAG_LENGTH, type TaggedShape, taggedSizes } from './tagged-shape.js';
import { capacity, checkTable, type EncodingTarget, rowsOf, runKernel } from './workspace.js';

interface Kernel {
  readonly memory: WebAssembly.Memory;
  maskProducts(...values: number[]): void;
  encodeLeft(...values: number[]): void;
  encodeRight(...values: number[]): void;
}

const loadKernel = kernelLoader<Kernel>(wasm);
let shared: Kernel | undefined;

/** What the encoder's owner needs to unblind a round's products and to check a claim about them. */
export interface TaggedSecrets {
  /** β for each half. */
  readonly blinds: readonly number[];
  /** μ. */
  readonly tagMask: readonly number[];
}

/**
 * Encodes two tables so that one row of each reveals the blinded inner products of the rows' halves, a tag on them,
 * and nothing else. A right encoding is made once and serves every round; a left one serves a single round.
 *
 * With masks Q_o for all rounds and P, c_o for one, the left side holds x - P and <x, Q_o> + c_o + offset_o, and the
 * right side Y_o - Q_o and <P, Y_o - Q_o> - c_o. Two right encodings, or two left ones of a round, reveal the secrets.
 *
 * @example
 * const encoder = new TaggedEncoder(shape, leftTable, rightTable);
 * encoder.encodeLeft(round, row, { target: left, stride: left.length });
 * encoder.encodeRight(otherRow, { target: right, stride: right.length });
 * const { products, tag } = evaluateTagged(shape, round, left, right);
 * @throws PnError `bad-input`, from every method, for a wrong shape, table, row or target.
 */
export class TaggedEncoder {
  /** α for each half. */
  readonly tagKeys: readonly (readonly number[])[];
  /** One for each round. */
  readonly secrets: readonly TaggedSecrets[];
  readonly #kernel: Kernel;
  readonly #shape: TaggedShape;
  readonly #sizes: ReturnType<typeof taggedSizes>;
  readonly #left: Int16Array;
  readonly #right: Int16Array;
  readonly #masks: Uint32Array;
  readonly #pads: Uint32Array;
  readonly #leftShifts: Uint32Array;
  readonly #rightShifts: Uint32Array;
  readonly #maskProducts: Uint32Array;

  /** Each table is rows of `2 * rank` integers. */
  constructor(shape: TaggedShape, left: Int16Array, right: Int16Array, random?: Random) {
    this.#sizes = taggedSizes(shape);
    const { rank, rounds } = shape;
    const width = 2 * rank;
    checkTable('the left table', left, width);
    checkTable('the right table', right, width);
    shared ??= loadKernel();
    this.#kernel = shared;
    this.#shape = { rank, rounds };
    this.#left = left;
    this.#right = right;

    const draw = (count: number) => field31.sample(count, random);
    const masks = draw(width * (1 + TAG_LENGTH));
    this.tagKeys = [draw(TAG_LENGTH), draw(TAG_LENGTH)];
    this.#masks = Uint32Array.from(masks);
    this.#pads = new Uint32Array(rounds * width);
    this.#leftShifts = new Uint32Array(rounds * OUTPUTS);
    this.#rightShifts = new Uint32Array(rounds * OUTPUTS);
    this.secrets = Array.from({ length: rounds }, (_, round) => {
      const pad = draw(width);
      const splits = draw(OUTPUTS);
      const blinds = draw(2);
      const tagMask = draw(TAG_LENGTH);
      const tag = tagMask.map(
        (mask, j) => mask + field31.dot([this.tagKeys[0][j], this.tagKeys[1][j]], blinds),
      );
      const offsets = [...blinds, ...tag];
      this.#pads.set(pad, round * width);
      for (const [o, product] of outputProducts(pad, masks).entries()) {
        this.#leftShifts[round * OUTPUTS + o] = field31.fromInteger(splits[o] + offsets[o]);
        this.#rightShifts[round * OUTPUTS + o] = field31.fromInteger(-splits[o] - product);
      }
      return { blinds, tagMask };
    });

    const count = left.length / width;
    this.#maskProducts = new Uint32Array(count * OUTPUTS);
    runKernel(shared.memory, [left, this.#masks], bytesOf(this.#maskProducts), ([rows, q], out) =>
      this.#kernel.maskProducts(rows, count, rank, q, out),
    );
  }

  /** Encodes left rows for one round, from row `first` until the target is full. */
  encodeLeft(round: number, first: number, into: EncodingTarget): void {
    const { rank, rounds } = this.#shape;
    checkInteger('the round', round, 0, rounds - 1);
    const count = capacity(into, this.#sizes.leftBytes);
    const inputs = [
      rowsOf(this.#left, 2 * rank, first, count),
      this.#pads.subarray(round * 2 * rank, (round + 1) * 2 * rank),
      this.#maskProducts.subarray(first * OUTPUTS, (first + count) * OUTPUTS),
      this.#leftShifts.subarray(round * OUTPUTS, (round + 1) * OUTPUTS),
    ];
    runKernel(this.#kernel.memory, inputs, into.target, ([rows, pad, products, shifts], out) =>
      this.#kernel.encodeLeft(rows, count, rank, pad, products, shifts, out, into.stride),
    );
  }

  /** Encodes right rows for all rounds, from row `first` until the target is full. */
  encodeRight(first: number, into: EncodingTarget): void {
    const { rank, rounds } = this.#shape;
    const count = capacity(into, this.#sizes.rightBytes);
    const inputs = [
      rowsOf(this.#right, 2 * rank, first, count),
      Uint32Array.from(this.tagKeys.flat()),
      this.#masks,
      this.#pads,
      this.#rightShifts,
    ];
    runKernel(this.#kernel.memory, inputs, into.target, ([rows, keys, masks, pads, shifts], out) =>
      this.#kernel.encodeRight(rows, count, rank, keys, masks, rounds, pads, shifts, out, into.stride),
    );
  }
}
