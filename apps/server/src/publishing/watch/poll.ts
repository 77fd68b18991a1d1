import { PnError } from '@pn/core';
import type { Fetch } from '../sources/feed.js';
import type { Snapshot } from '../sources/snapshot.js';
import { pause } from './pace.js';

/** Seconds. A feed that fails is asked at least this often, unless it is polled more seldom anyway. */
const LONGEST_BACK_OFF = 300;
/** Seconds. A server's Retry-After is believed up to this. */
const LONGEST_RETRY_AFTER = 3600;

/** Hears what each look at a source gave. */
export interface LookListener {
  onContent(snapshot: Snapshot): void;
  onFault(error: unknown): void;
}

/** The seconds until the next poll, after so many failures in a row. */
export function backOff(every: number, failures: number, retryAfter = 0): number {
  const doubled = Math.min(every * 2 ** failures, LONGEST_BACK_OFF);
  return Math.max(every, doubled, Math.min(retryAfter, LONGEST_RETRY_AFTER));
}

/** Fetches a feed now and every so many seconds, until `signal` aborts. */
export async function poll(
  fetch: Fetch,
  every: number,
  listener: LookListener,
  signal: AbortSignal,
): Promise<void> {
  let failures = 0;
  while (!signal.aborted) {
    const startedAt = performance.now();
    const wait = await fetch(signal).then(
      (snapshot) => {
        failures = 0;
        listener.onContent(snapshot);
        return 1000 * every - (performance.now() - startedAt);
      },
      (error: unknown) => {
        if (!signal.aborted) listener.onFault(error);
        return 1000 * backOff(every, ++failures, error instanceof PnError ? error.retryAfter : 0);
      },
    );
    await pause(Math.max(0, wait), signal);
  }
}
