function copied<Column extends Int32Array | Uint8Array | Float64Array>(
  column: Column,
  larger: Column,
): Column {
  larger.set(column);
  return larger;
}

/** Edges as they are found, in flat arrays. A region has millions. */
export class EdgeList {
  #count = 0;
  #tails: Int32Array;
  #heads: Int32Array;
  #flags: Uint8Array;
  #weights: Float64Array;

  /** `room` is a guess at their number, 1 or more. */
  constructor(room: number) {
    this.#tails = new Int32Array(room);
    this.#heads = new Int32Array(room);
    this.#flags = new Uint8Array(room);
    this.#weights = new Float64Array(room);
  }

  add(tail: number, head: number, flags: number, weight = 0): void {
    const edge = this.#count++;
    if (edge === this.#tails.length) this.#grow(2 * edge);
    this.#tails[edge] = tail;
    this.#heads[edge] = head;
    this.#flags[edge] = flags;
    this.#weights[edge] = weight;
  }

  finish() {
    return {
      tails: this.#tails.subarray(0, this.#count),
      heads: this.#heads.subarray(0, this.#count),
      flags: this.#flags.subarray(0, this.#count),
      weights: this.#weights.subarray(0, this.#count),
    };
  }

  #grow(room: number): void {
    this.#tails = copied(this.#tails, new Int32Array(room));
    this.#heads = copied(this.#heads, new Int32Array(room));
    this.#flags = copied(this.#flags, new Uint8Array(room));
    this.#weights = copied(this.#weights, new Float64Array(room));
  }
}
