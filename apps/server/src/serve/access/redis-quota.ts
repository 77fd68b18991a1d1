import { setTimeout as sleep } from 'node:timers/promises';
import { PnError } from '@pn/core';
import { answerWithin } from '../../queue/patience.js';
import { connectRedis, FAIL_FAST } from '../../queue/redis.js';
import { redisFault } from '../../queue/redis-faults.js';
import type { Log } from '../log.js';
import type { Counter, QuotaStore } from './quota.js';

/** Milliseconds for Redis to start on a count, and for its answer to arrive. */
const PATIENCE = { start: 2000, answer: 3000 };
const PROBE_INTERVAL = 1000;
/** Milliseconds before a connection that is silent, or leads to a replica, is made anew. Its name may lead elsewhere by then. */
const RECONNECT_AFTER = 15_000;
const PROBE: Counter = { key: 'probe', limit: Number.MAX_SAFE_INTEGER };

const LATE = -2;
const SPENT = -1;

/**
 * The arguments are a deadline, the window, and each key's limit. The answer is Redis's time, then `LATE`, `SPENT`, or a
 * full counter and its wait. Redis runs a script as one step. When it thaws it runs those of trips that were refused long
 * ago, and the deadline keeps these from being charged. A user who may not read the time goes without that.
 */
const SPEND = `
local time = redis.pcall('TIME')
local now = time.err and 0 or time[1] * 1000 + math.floor(time[2] / 1000)
if now > tonumber(ARGV[1]) then return {now, ${LATE}} end
for i, key in ipairs(KEYS) do
  if tonumber(redis.call('GET', key) or 0) >= tonumber(ARGV[i + 2]) then
    return {now, i - 1, redis.call('PTTL', key)}
  end
end
for _, key in ipairs(KEYS) do
  if redis.call('INCR', key) == 1 then redis.call('PEXPIRE', key, ARGV[2]) end
end
return {now, ${SPENT}}`;

/** Counters that many servers share. While Redis cannot count, nothing can be spent. */
export async function redisQuotas(url: string, window: number, log: Log): Promise<QuotaStore> {
  const redis = await connectRedis(url, log, { ...FAIL_FAST, socketTimeout: RECONNECT_AFTER });
  const memory = await redis.info('memory').catch(() => '');
  if (/^maxmemory:[1-9]/m.test(memory) && /^maxmemory_policy:(?!noeviction)/m.test(memory))
    log.warn('Redis will forget quotas when it is full; set its maxmemory-policy to noeviction');
  /** Redis's clock less this process's, or a little under that. */
  let offset: number | undefined;
  const count = async (
    counters: readonly Counter[],
    lifetime: number,
    isLastTry = false,
  ): Promise<number[]> => {
    const keys = counters.map(({ key }) => `pn:quota:${key}`);
    const limits = counters.map(({ limit }) => limit);
    const deadline = offset === undefined ? 0 : Math.floor(performance.now() + offset + PATIENCE.start);
    const reply = redis.eval(SPEND, keys.length, ...keys, deadline, lifetime, ...limits);
    const [now, ...verdict] = (await answerWithin(PATIENCE.answer, reply)) as number[];
    offset = now - performance.now();
    if (verdict[0] !== LATE) return verdict;
    if (isLastTry) throw new Error('Command timed out');
    // The clocks were not yet compared, or one has jumped.
    return count(counters, lifetime, true);
  };

  let reported = '';
  let reconnectAt = 0;
  const failed = (error: unknown) => {
    // The connection reports its own outages.
    if (redis.status !== 'ready') return false;
    const reason = redisFault(error);
    if (reason !== reported) {
      log.error({ reason }, 'Redis cannot count the quotas');
      reported = reason;
      reconnectAt = performance.now() + RECONNECT_AFTER;
    } else if (String(error).includes('READONLY') && performance.now() > reconnectAt) {
      reconnectAt = performance.now() + RECONNECT_AFTER;
      redis.disconnect(true);
    }
    return false;
  };
  const worked = () => {
    if (reported) log.info('Redis counts the quotas again');
    reported = '';
    return true;
  };
  // Only a write shows that Redis is neither full nor read-only. Those who ask meanwhile share the answer.
  let probing: Promise<boolean> | undefined;
  const isReady = () => {
    probing ??= count([PROBE], PROBE_INTERVAL)
      .then(worked, failed)
      .finally(() => {
        probing = undefined;
      });
    return probing;
  };
  let isOpen = true;
  await isReady();
  void (async () => {
    while ((await sleep(PROBE_INTERVAL, true, { ref: false })) && isOpen) await isReady();
  })();

  return {
    async spend(counters) {
      const [index, wait] = await count(counters, window).catch((cause: unknown) => {
        throw new PnError('system', 'it cannot reach the store of its quotas', { cause, retryAfter: 10 });
      });
      return index === SPENT ? undefined : { index, wait };
    },
    isReady,
    close() {
      isOpen = false;
      redis.disconnect();
    },
  };
}
