import { PnError } from '@pn/core';
import { check, is } from '@pn/core/internal';
import { PATHS, WATCH_OPTIONS } from '../../rules.js';
import { Outrun } from '../draft.js';
import { instantOf } from '../instant.js';
import { checkSpeedsOptions } from '../publish.js';
import { heedsTurns } from '../turns.js';
import { publishByQueue } from './by-queue.js';
import { Changes } from './changes.js';
import { lookAt, type WatchedFolder } from './folder.js';
import { Journal } from './journal.js';
import type { WatchOptions } from './options.js';
import { type Pace, pause, USUAL_PACE } from './pace.js';
import { publishHere } from './publisher.js';
import { Retries } from './retries.js';
import { openSources, type WatchedSources } from './sources.js';

async function keepCurrent(
  first: WatchedFolder,
  sources: WatchedSources,
  journal: Journal,
  pace: Pace,
  options: WatchOptions,
): Promise<void> {
  const { signal, metrics } = journal;
  const changes = new Changes(sources, options, journal);
  const retries = new Retries(pace);
  let folder = first;
  const situation = () => `${sources.arrivals()} ${folder.build}`;
  const publisher = options.queue
    ? publishByQueue(options.queue, options, journal)
    : publishHere(options, journal, (error) => {
        journal.fault('failed', error);
        // The same speeds would fail in the same way.
        if (error instanceof PnError && error.code === 'incompressible') return;
        retries.failed(situation());
        changes.oweAgain();
      });

  for (; !signal.aborted; await pause(pace.look, signal)) {
    let tried = situation();
    try {
      folder = await lookAt(first.ground.stored.folder, options, folder).catch((error: unknown) =>
        retries.isDue(tried) ? Promise.reject(error) : folder,
      );
      const { previous, stored } = folder.ground;
      metrics.measuredAt = previous?.measuredAt ?? previous?.requestedAt ?? Number.NaN;
      tried = situation();
      if (sources.arrivals() === undefined || !retries.isDue(tried)) continue;
      const change = await changes.next(folder, instantOf(options.at ?? pace.now(), stored.map));
      if (!change) continue;
      if (await publisher.publish(change)) changes.done(change);
    } catch (error) {
      if (error instanceof Outrun) continue;
      journal.fault('failed', error);
      retries.failed(tried);
    }
  }
  await publisher.idle();
}

/**
 * Keeps a folder current until `signal` aborts. It updates now, and whenever a file or a feed changes, a closure or a
 * timed condition begins or ends, or the folder is built anew. What fails is tried again.
 */
export async function watchTraffic(
  folder: string,
  speeds: readonly string[],
  options: WatchOptions = {},
): Promise<void> {
  check('folder', folder, is.text);
  check('speeds', speeds, PATHS);
  check('options', options, WATCH_OPTIONS);
  const { metricsPort, metricsHost } = options;
  const pace = { ...USUAL_PACE, ...options.pace };
  checkSpeedsOptions(options);
  const first = await lookAt(folder, options);
  const journal = new Journal(first.ground.stored.name, options);
  const sources = await openSources(speeds, options, pace.look, journal);
  const metrics =
    metricsPort === undefined ? undefined : await journal.metrics.listen(metricsPort, metricsHost);
  journal.log.info({ timedConditions: first.conditions.count, metrics: metrics?.url }, 'watching');
  if ((first.conditions.count > 0 || options.turnPenalties?.length) && !first.ground.kinds.some(heedsTurns))
    journal.onReport(
      'Warning: only hub heeds timed conditions and turn penalties, and this folder is without it',
    );
  await Promise.all([sources.follow(), keepCurrent(first, sources, journal, pace, options)]);
  metrics?.close();
  journal.log.info('stopped');
  journal.throwIfBroken();
}
