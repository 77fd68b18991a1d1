/** The arc of a point that is on no street of the map. */
export const OFF = -1;

/** A hidden state: where on the map a point of a line may be. Costs are negative logarithms of likelihoods. */
export interface HiddenState {
  arc: number;
  /** The metres from the start of the arc. */
  offset: number;
  /** The metres from the point. */
  distance: number;
  /** The cost of the street's pointing elsewhere than the line. */
  skew: number;
  /** The least cost of the line up to here, this point included, and of the rest. */
  before: number;
  after: number;
  /** The neighbours on those cheapest ways, and the metres driven from the first. */
  previous: HiddenState | undefined;
  next: HiddenState | undefined;
  driven: number;
}

/** How many candidates are kept for the next line. */
const KEPT = 10_000;
const FAR = Number.POSITIVE_INFINITY;

/** Uses one line's candidates again for the next, which spares the garbage collector. */
export class CandidatePool {
  readonly #all: HiddenState[] = [];
  #used = 0;

  take(arc: number, offset: number, distance: number, skew: number): HiddenState {
    if (this.#used === this.#all.length)
      this.#all.push({
        arc,
        offset: FAR,
        distance: FAR,
        skew: FAR,
        before: FAR,
        after: FAR,
        previous: undefined,
        next: undefined,
        driven: FAR,
      });
    const candidate = this.#all[this.#used++];
    candidate.arc = arc;
    candidate.offset = offset;
    candidate.distance = distance;
    candidate.skew = skew;
    candidate.before = FAR;
    candidate.after = FAR;
    candidate.previous = undefined;
    candidate.next = undefined;
    candidate.driven = 0;
    return candidate;
  }

  /** Takes back all that were given out. */
  reset(): void {
    this.#used = 0;
    if (this.#all.length > KEPT) this.#all.length = KEPT;
  }
}
