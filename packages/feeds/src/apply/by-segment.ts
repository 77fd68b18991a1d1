/** A map from the numbers of segments. Where a feed names most of a city's, it is several times faster than a `Map`. */
export class BySegment<Value> {
  /** These two are in the order in which the segments first got a value. */
  readonly segments: number[] = [];
  readonly values: Value[] = [];
  /** For each segment, its place in those plus 1, or 0. */
  readonly #places: Int32Array;

  constructor(count: number) {
    this.#places = new Int32Array(count);
  }

  get(segment: number): Value | undefined {
    return this.#places[segment] > 0 ? this.values[this.#places[segment] - 1] : undefined;
  }

  set(segment: number, value: Value): void {
    this.#places[segment] ||= this.segments.push(segment);
    this.values[this.#places[segment] - 1] = value;
  }
}
