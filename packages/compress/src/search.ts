import { seededRandom } from '@pn/core';
import { Attempt } from './attempt.js';
import type { Decomposition } from './matrix.js';
import type { Slices } from './slices.js';
import type { Team } from './team.js';

export interface SearchPlan {
  /** The rank below which nothing is gained. */
  readonly minRank: number;
  readonly maxRank: number;
  readonly seed: number;
}

/** What one scan found. */
export interface ScanResult {
  readonly rank: number;
  readonly errors: number;
}

interface Fit {
  readonly found?: Decomposition;
  readonly passes: number;
}

/** A rank is given up when this many passes fail to halve the errors, which bounds the whole search. */
const PASSES_TO_HALVE = 8;
/** A fit that took no more passes than this had rank to spare. */
const EASY_PASSES = 12;

/** So few errors come and go by chance, and get twice as long. */
const fewErrors = (lines: number) => Math.max(100, lines / 100);

/** The even rank that the next hops of a street map with so many junctions tend to need: an empirical fit. */
function likelyRank(size: number): number {
  return 2 * Math.round(Math.max(0.665 * size ** 0.3, 0.124 * size ** 0.47));
}

/** The further from a fit, the larger the step: half again, a seventh, or a fourteenth, in even numbers. */
function nextRank({ rank, errors, early, lines }: Attempt): number {
  if (early) return rank + 2 * Math.ceil(rank / 4);
  return rank + 2 * Math.ceil(rank / (errors > fewErrors(lines) ? 14 : 28));
}

/** Works at the attempt's rank until it succeeds or stalls. */
function* fit(attempt: Attempt, onPass: (pass: ScanResult) => void): Slices<Fit> {
  let milestone = { errors: Infinity, passes: 0 };
  for (let passes = 1; ; passes++) {
    attempt.scan();
    const { rank, errors } = attempt;
    onPass({ rank, errors });
    yield;
    if (errors < milestone.errors / 2) milestone = { errors, passes };
    const few = milestone.errors <= fewErrors(attempt.lines);
    const waited = passes - milestone.passes;
    const stalled = waited >= (few ? 2 : 1) * PASSES_TO_HALVE;
    // A margin that is not clear may still be positive, so a near miss is worth rounding too.
    const found = errors === 0 || (few && waited >= PASSES_TO_HALVE) ? attempt.round() : undefined;
    if (found || stalled) return { found, passes };
    attempt.descend();
  }
}

/**
 * Finds a decomposition of the matrix in a team's memory, or none if the largest rank stalls. It starts at a likely
 * rank, goes up while that stalls, and goes down while that is easy.
 */
export function* search(
  team: Team,
  plan: SearchPlan,
  onPass: (pass: ScanResult) => void,
): Slices<Decomposition | undefined> {
  const { minRank, maxRank } = plan;
  const { rows, columns } = team.layout;
  const random = seededRandom(plan.seed);
  const firstRank = Math.min(maxRank, Math.max(minRank, Math.min(rows, columns, likelyRank(rows))));
  const attempt = new Attempt(team, firstRank, random);
  let { found, passes } = yield* fit(attempt, onPass);
  while (!found) {
    if (attempt.rank === maxRank) return undefined;
    attempt.widen(Math.min(maxRank, nextRank(attempt)));
    ({ found } = yield* fit(attempt, onPass));
  }
  while (found.rank <= firstRank && found.rank > minRank && passes <= EASY_PASSES) {
    const rank = Math.max(minRank, Math.floor(0.75 * found.rank));
    const lower: Fit = yield* fit(new Attempt(team, rank, random), onPass);
    if (!lower.found) break;
    found = lower.found;
    passes = lower.passes;
  }
  return found;
}
