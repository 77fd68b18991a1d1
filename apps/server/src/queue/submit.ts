import { setTimeout as sleep } from 'node:timers/promises';
import { PnError } from '@pn/core';
import { check, is } from '@pn/core/internal';
import type { Queue } from 'bullmq';
import type { Outcome } from '../publishing/publish.js';
import { handIn } from './hand-in.js';
import { failureOf, QUEUE_NAME, type QueuedJob, type TablesJob } from './jobs.js';
import { connectRedis, FAIL_FAST } from './redis.js';
import { redisFault } from './redis-faults.js';

const POLL_INTERVAL = 200;
/** Seconds for which one who waits for a job bears with an outage of Redis. The job does not depend on the waiter. */
const OUTAGE_SECONDS = 60;
const DAY = 86_400;
const JOB_OPTIONS = {
  attempts: 3,
  backoff: { type: 'exponential', delay: 2000 },
  removeOnComplete: { age: DAY },
  removeOnFail: { age: 7 * DAY },
};

/** The queue from which `pn-server worker` takes builds and traffic updates. */
export interface JobQueue {
  /** Hands a job in and returns its id. Workers must see the same files under the same paths. */
  submit(job: TablesJob): Promise<string>;
  /** Waits until a worker has done the job, and throws what made it fail. It outlasts a minute without Redis. */
  outcome(id: string, signal?: AbortSignal): Promise<Outcome>;
  close(): Promise<void>;
}

/** Connects to the queue in the Redis at `url`. */
export async function openJobQueue(url: string): Promise<JobQueue> {
  check('url', url, is.text);
  const bullmq = await import('bullmq');
  const redis = await connectRedis(url, undefined, FAIL_FAST);
  const queue: Queue<QueuedJob, Outcome> = new bullmq.Queue(QUEUE_NAME, { connection: redis });
  // Whichever call meets a fault reports it.
  queue.on('error', () => {});
  const lost = (cause: unknown): never => {
    const reason =
      cause instanceof Error && cause.name === 'ReplyError' ? redisFault(cause) : 'the connection was lost';
    throw new PnError('connection', `cannot use the queue in Redis: ${reason}`, { cause });
  };
  return {
    submit: (job) =>
      handIn(job, async (data) => {
        // One clock orders the jobs, whichever machines hand them in.
        const [seconds, microseconds] = (await redis.time().catch(lost)).map(Number);
        const requestedAt = 1000 * seconds + Math.floor(microseconds / 1000);
        const name = data.mapFile === undefined ? 'traffic' : 'build';
        const { id } = await queue.add(name, { ...data, requestedAt }, JOB_OPTIONS).catch(lost);
        // The caller's next job must fall in a later millisecond, or it would have no place in that order.
        await sleep(2);
        return String(id);
      }),
    async outcome(id, signal) {
      for (let heardAt = performance.now(); ; await sleep(POLL_INTERVAL, undefined, { signal })) {
        const job = await queue.getJob(id).catch((cause: unknown) => {
          if (performance.now() - heardAt < 1000 * OUTAGE_SECONDS) return 'unheard' as const;
          const outage = `the connection was lost for ${OUTAGE_SECONDS} s; job ${id} may still be done`;
          throw new PnError('connection', `cannot use the queue in Redis: ${outage}`, { cause });
        });
        if (job === 'unheard') continue;
        heardAt = performance.now();
        if (!job) throw new PnError('system', 'the job is no longer in the queue; hand it in again');
        if (job.returnvalue) return job.returnvalue;
        if (job.finishedOn) throw failureOf(job.failedReason);
      }
    },
    async close() {
      await queue.close();
      redis.disconnect();
    },
  };
}
