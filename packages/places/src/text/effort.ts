/** Microseconds for each thing that a search touches. They aim at 2.5 times the time on the slowest maps that the tests craft. */
const PRICES = { posting: 0.1, match: 5, piece: 0.7, meeting: 6, pair: 0.4, spot: 1.5 };

/** What one query has cost so far. It is counted and not timed, so it is the same on every machine. */
export class QueryEffort {
  microseconds = 0;

  add(thing: keyof typeof PRICES, count: number): void {
    this.microseconds += PRICES[thing] * count;
  }
}
