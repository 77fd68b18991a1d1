import { setTimeout as sleep } from 'node:timers/promises';
import { checkInteger } from '@pn/core';
import { check, is } from '@pn/core/internal';
import type { Job, Queue } from 'bullmq';
import type { Outcome } from '../publishing/publish.js';
import { WORKER_OPTIONS } from '../rules.js';
import { createLog, type LogOptions } from '../serve/log.js';
import { runInThread } from './job-thread.js';
import { failureOf, QUEUE_NAME, type QueuedJob } from './jobs.js';
import { connectRedis, withDuplicates } from './redis.js';
import { faultLogger } from './redis-faults.js';

/** How often a job may lose its worker, so that one which runs machines out of memory is given up. */
const MAX_STALLS = 3;
/** Milliseconds between looks at whether an earlier build is over. */
const BUILD_WAIT = 1000;
/** How many of the jobs in each state are looked through. */
const LOOK_AHEAD = 1000;
/** Milliseconds that a worker which is stopping gives Redis to take note. */
const PARTING_TIME = 3000;
/** Trying again would end the same way. */
const FINAL = ['bad-input', 'unsupported', 'incompressible'];

/** The flags of `pn-server worker`, in camel case. */
export interface WorkerOptions extends LogOptions {
  readonly threads?: number;
  /** Seconds of a worker's silence after which its job goes to another. The default is 30. */
  readonly stallTimeout?: number;
}

/** The other unfinished jobs for the same folder, earliest first. */
async function siblingsOf({ id, data }: Job<QueuedJob>, queue: Queue<QueuedJob>): Promise<Job<QueuedJob>[]> {
  const jobs = await queue.getJobs(['active', 'waiting', 'delayed'], 0, LOOK_AHEAD, true);
  return jobs
    .filter((other) => other && other.id !== id && other.data.out === data.out)
    .sort((a, b) => a.data.requestedAt - b.data.requestedAt);
}

/** Does the jobs of the queue in the Redis at `url`, one at a time. `close` lets the present one finish. */
export async function startWorker(
  url: string,
  options: WorkerOptions = {},
): Promise<{ close(): Promise<void> }> {
  check('url', url, is.text);
  check('options', options, WORKER_OPTIONS);
  const { threads } = options;
  const stall = 1000 * checkInteger('--stall-timeout', options.stallTimeout ?? 30, 1, 3600);
  const log = createLog(options);
  const bullmq = await import('bullmq');
  const connection = await connectRedis(url, log, { maxRetriesPerRequest: null });
  const queue = new bullmq.Queue<QueuedJob>(QUEUE_NAME, { connection });
  const connections = withDuplicates(connection);
  let present: Promise<unknown> = Promise.resolve();
  const run = (job: QueuedJob) => {
    const outcome = runInThread(job, threads, log);
    present = outcome.catch(() => {});
    return outcome;
  };

  const work = async (job: Job<QueuedJob>, lock?: string): Promise<Outcome> => {
    const { data, id } = job;
    const siblings = (await siblingsOf(job, queue)).map((other) => other.data);
    const isBuild = (other: QueuedJob) => other.mapFile !== undefined;
    const isUnlike = (other: QueuedJob) =>
      other.speeds === 'stored' ||
      data.speeds === 'stored' ||
      String(other.suites) !== String(data.suites) ||
      !other.turnPenalties !== !data.turnPenalties;
    // Speeds that overtook an earlier build would be for the old map, and would make the build look out of date. A
    // change of suites likewise keeps its place among the updates.
    const comesFirst = (other: QueuedJob) => isBuild(other) || (!isBuild(data) && isUnlike(other));
    if (siblings.some((other) => comesFirst(other) && other.requestedAt < data.requestedAt)) {
      await job.moveToDelayed(Date.now() + BUILD_WAIT, lock);
      throw new bullmq.DelayedError();
    }
    log.info({ job: id, kind: job.name, folder: data.out }, 'job started');
    // An update uses its turn for the newest speeds that wait, so a feed faster than the workers builds no backlog.
    const newest = isBuild(data) || siblings.some(comesFirst) ? undefined : siblings.at(-1);
    if (newest && newest.requestedAt > data.requestedAt) {
      const note = [data, ...siblings].findLast((other) => other.note !== undefined)?.note;
      const outcome = await run({ ...newest, note }).catch(() => undefined);
      if (outcome) return { ...outcome, superseded: true };
    }
    return run(data).catch((error: Error) => {
      throw FINAL.includes(failureOf(error.message).code)
        ? new bullmq.UnrecoverableError(error.message)
        : error;
    });
  };
  const worker = new bullmq.Worker<QueuedJob, Outcome>(QUEUE_NAME, work, {
    connection,
    autorun: false,
    lockDuration: stall,
    stalledInterval: stall / 2,
    maxStalledCount: MAX_STALLS,
  });
  worker.on('completed', ({ id }, { name, tablesVersion, superseded, seconds }) =>
    log.info({ job: id, map: name, version: tablesVersion, superseded, seconds }, 'job done'),
  );
  worker.on('failed', (job, { message }) => log.error({ job: job?.id, reason: message }, 'job failed'));
  worker.on('stalled', (job) => log.warn({ job }, 'a job lost its worker, and is done again'));
  const onError = faultLogger(connection, log, 'queue fault');
  worker.on('error', onError);
  queue.on('error', onError);
  await worker.waitUntilReady();
  // Only now, so that no job begins before the caller holds `close`, and can stop in order on a signal.
  worker.run().catch(onError);

  return {
    async close() {
      log.info('stopping once the present job is over');
      // Should Redis go or freeze, BullMQ would wait for ever to hand the job back. It is then done again elsewhere.
      const closed = worker.close(connection.status !== 'ready').then(() => true);
      for (let last: unknown; last !== present; ) {
        last = present;
        await present;
        if (await Promise.race([closed, sleep(PARTING_TIME, false, { ref: false })])) break;
      }
      for (const each of connections) each.disconnect();
      await Promise.all([present, queue.close()]);
    },
  };
}
