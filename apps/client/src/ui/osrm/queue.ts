import { PnError } from '@pn/core';
import { failureOf } from '../failure.js';
import type { TripsOutcome } from './journey.js';
import type { OsrmQuestion } from './request.js';

const MAX_WAITING = 8;
const MAX_REMEMBERED = 32;
/** Milliseconds: long enough for a look around the route, and short beside a change of traffic. */
const MEMORY = 120_000;

interface Entry {
  readonly key: string;
  readonly question: OsrmQuestion;
  /** Each is told the outcome. One that gives up is removed. */
  readonly askers: Set<(outcome: TripsOutcome) => void>;
}

/** A fault that may depend on the route is remembered like a route, so that asking again is no new trip. */
const isFinal = (outcome: TripsOutcome): boolean =>
  'journey' in outcome || outcome.failure.code === 'NoRoute';

/** Runs journeys one at a time, each to its end and only once, and remembers the latest. */
export class JourneyQueue {
  readonly #travel: (question: OsrmQuestion) => Promise<TripsOutcome>;
  readonly #remembered = new Map<string, TripsOutcome>();
  /** The first is under way. */
  #entries: Entry[] = [];

  constructor(travel: (question: OsrmQuestion) => Promise<TripsOutcome>) {
    this.#travel = travel;
  }

  /** If `hungUp` aborts first, it resolves with nothing. A journey that all have given up is dropped unless it has begun. */
  async ask(question: OsrmQuestion, hungUp: AbortSignal): Promise<TripsOutcome | undefined> {
    const key = JSON.stringify(question);
    const known = this.#remembered.get(key);
    if (known || hungUp.aborted) return known;
    const entry = this.#entries.find((other) => other.key === key) ?? this.#enqueue(key, question);
    return new Promise((resolve) => {
      entry.askers.add(resolve);
      hungUp.addEventListener('abort', () => {
        entry.askers.delete(resolve);
        this.#entries = this.#entries.filter(({ askers }, index) => index === 0 || askers.size > 0);
        resolve(undefined);
      });
    });
  }

  #enqueue(key: string, question: OsrmQuestion): Entry {
    if (this.#entries.length > MAX_WAITING) {
      throw new PnError('busy', `${MAX_WAITING} routes are waiting already; try again shortly`, {
        retryAfter: 5,
      });
    }
    const entry: Entry = { key, question, askers: new Set() };
    if (this.#entries.push(entry) === 1) void this.#drain();
    return entry;
  }

  async #drain(): Promise<void> {
    for (; this.#entries.length > 0; this.#entries.shift()) {
      const { key, question, askers } = this.#entries[0];
      const outcome = await this.#travel(question).catch((error: unknown) => ({ failure: failureOf(error) }));
      if (isFinal(outcome)) this.#remember(key, outcome);
      for (const tell of askers) tell(outcome);
    }
  }

  #remember(key: string, outcome: TripsOutcome): void {
    const remembered = this.#remembered.set(key, outcome);
    const [oldest] = remembered.keys();
    if (remembered.size > MAX_REMEMBERED) remembered.delete(oldest);
    setTimeout(() => remembered.delete(key), MEMORY).unref();
  }
}
