import { check, is } from '@pn/core/internal';
import { CLOCK } from '../rules.js';

/** Time in milliseconds, as a parameter, so that pacing can be tested without waiting. */
export interface Clock {
  now(): number;
  /** Resolves at `time`, or at once if that has passed. */
  sleepUntil(time: number): Promise<void>;
}

/** Timers fire a millisecond or two off, and by how much depends on when they were set. */
const SPIN = 2;

/** Sleeps on a timer, and spins through the last moment so that waking does not show when sleeping began. */
export const systemClock: Clock = {
  now: () => performance.now(),
  async sleepUntil(time) {
    const coarse = time - SPIN - performance.now();
    if (coarse >= 1) await new Promise((resolve) => setTimeout(resolve, coarse));
    while (performance.now() < time);
  },
};

/** The first time from `now` on that is one or more whole delays after `since`. */
export function nextMultiple(since: number, delay: number, now: number): number {
  return since + delay * Math.max(1, Math.ceil((now - since) / delay));
}

/**
 * Runs work whose length depends on a secret, and settles `delay` milliseconds after it began, or at the next whole
 * multiple if it overran. Use it for route planning that falls between two contacts with the server. `work` must
 * be synchronous: what it leaves to a promise is not covered.
 */
export async function inFixedTime<Result>(
  delay: number,
  work: () => Result,
  clock = systemClock,
): Promise<Result> {
  check('delay', delay, is.amount);
  check('work', work, is.callback);
  check('clock', clock, CLOCK);
  const began = clock.now();
  try {
    return work();
  } finally {
    await clock.sleepUntil(nextMultiple(began, delay, clock.now()));
  }
}
