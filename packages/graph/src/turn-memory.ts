import type { MapDetails, Turnabout } from './details/details.js';

/** As much of a map's details as decides its turn graph. */
export type TurnDetails = Pick<MapDetails, 'turnCosts' | 'turnabouts'>;

/** The turnabouts that routes pay for. */
export const turnaboutsOf = (details?: TurnDetails): readonly Turnabout[] =>
  details?.turnCosts ? details.turnabouts : [];

const NOTHING = [0, -1] as const;

/** The keys of every end of some arcs, longest first. */
const endsOf = (arcs: readonly number[]): string[] => arcs.map((_, first) => `${arcs.slice(first)}`);

/** The first two or more arcs of some turnabouts, and the weight of each by the arcs that it still lacks. */
interface Beginning {
  readonly arcs: readonly number[];
  readonly rests: Map<string, number>;
}

/**
 * What a route has to remember of its last arcs, to notice that it has driven a turnabout of several. Memory 0 is of the
 * last arc alone. Routes for which every way on costs the same share a memory, since each one lengthens hub labels.
 */
export class TurnMemory {
  /** For each memory but 0, the arcs of one route that has it: its longest end with which some turnabout begins. */
  readonly #arcs: (readonly number[])[] = [[]];
  readonly #numbers = new Map<string, number>();
  readonly #wholes = new Map<string, number>();
  /** The second arcs of turnabouts, by their first. */
  readonly #seconds = new Map<number, Set<number>>();

  constructor(turnabouts: readonly Turnabout[]) {
    const beginnings = new Map<string, Beginning>();
    for (const [index, { arcs, weight }] of turnabouts.entries()) {
      if (arcs.length < 2) continue;
      this.#seconds.set(arcs[0], (this.#seconds.get(arcs[0]) ?? new Set<number>()).add(arcs[1]));
      this.#wholes.set(`${arcs}`, index);
      for (let length = 2; length < arcs.length; length++) {
        const start = arcs.slice(0, length);
        const beginning = beginnings.get(`${start}`) ?? { arcs: start, rests: new Map() };
        beginnings.set(`${start}`, beginning);
        beginning.rests.set(`${arcs.slice(length)}`, weight);
      }
    }
    const byFuture = new Map<string, number>();
    for (const [key, { arcs }] of beginnings) {
      // Of turnabouts that end together the longest counts, so it goes in last.
      const rests = endsOf(arcs).flatMap((end) => [...(beginnings.get(end)?.rests ?? [])]);
      const future = `${arcs.at(-1)} ${[...new Map(rests.reverse())].sort().join(' ')}`;
      const memory = byFuture.get(future) ?? this.#arcs.push(arcs) - 1;
      byFuture.set(future, memory);
      this.#numbers.set(key, memory);
    }
  }

  /** The memory after driving `next`, and a turnabout that weighs as much as the longest that this completes, or -1. */
  follow(memory: number, last: number, next: number): readonly [memory: number, turnabout: number] {
    if (memory === 0 && !this.#seconds.get(last)?.has(next)) return NOTHING;
    const ends = endsOf(memory === 0 ? [last, next] : [...this.#arcs[memory], next]);
    const longestIn = (known: Map<string, number>) => known.get(ends.find((end) => known.has(end)) ?? '');
    return [longestIn(this.#numbers) ?? 0, longestIn(this.#wholes) ?? -1];
  }
}
