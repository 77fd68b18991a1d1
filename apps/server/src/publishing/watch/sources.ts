import { isUrl } from '../sources/address.js';
import { feedSetting, openFeed } from '../sources/feed.js';
import { followFile } from './follow-file.js';
import { Intake } from './intake.js';
import type { Journal } from './journal.js';
import type { WatchOptions } from './options.js';
import { type LookListener, poll } from './poll.js';

/** The files and feeds of a watch. Each is followed by itself, so that a slow one holds up no other. */
export interface WatchedSources {
  readonly speeds: Intake;
  readonly penalties: Intake;
  /** Counts the versions that have arrived. It is undefined until each source has been tried once. */
  arrivals(): number | undefined;
  /** Follows them until the watch ends. */
  follow(): Promise<unknown>;
}

/** Checks the URLs and their keys, and asks for nothing yet. */
export async function openSources(
  speeds: readonly string[],
  options: WatchOptions,
  look: number,
  journal: Journal,
): Promise<WatchedSources> {
  const { signal, metrics, onReport } = journal;
  const every = feedSetting('every', options);
  const lists = [speeds, options.turnPenalties ?? []];
  const intakes = lists.map(({ length }) => new Intake(length, (error) => journal.fault('rejected', error)));
  const all = lists.flatMap((list, kind) =>
    list.map((name, index) => ({ name, index, intake: intakes[kind] })),
  );
  const untried = new Set(all);
  let arrivals = 0;

  const followers: (() => Promise<void>)[] = [];
  for (const source of all) {
    const { name, index, intake } = source;
    const fetch = isUrl(name) ? await openFeed(name, lists.flat(), { ...options, onReport }) : undefined;
    const listener: LookListener = {
      onContent(snapshot) {
        const isNews = intake.offer(index, snapshot);
        arrivals += Number(isNews);
        untried.delete(source);
        if (fetch) metrics.fetches(isNews ? 'changed' : 'unchanged');
      },
      onFault(error) {
        untried.delete(source);
        if (fetch) metrics.fetches('failed');
        journal.fault('failed', error);
      },
    };
    followers.push(() =>
      fetch ? poll(fetch, every, listener, signal) : followFile(name, look, listener, signal),
    );
  }
  return {
    speeds: intakes[0],
    penalties: intakes[1],
    arrivals: () => (untried.size === 0 ? arrivals : undefined),
    follow: () =>
      Promise.all(followers.map((follow) => follow().catch((error: unknown) => journal.end(error)))),
  };
}
