import { isIP } from 'node:net';
import { PnError, printable } from '@pn/core';
import type { Redis, RedisOptions } from 'ioredis';
import type { Log } from '../serve/log.js';
import { logOutages, redisFault } from './redis-faults.js';

const RETRY_INTERVAL = 500;
/** Milliseconds of silence before Redis is given up. A loaded machine can stall either side for several seconds. */
const PATIENCE = 15_000;

/** During an outage a command fails at once, and is never sent again later. */
export const FAIL_FAST: RedisOptions = {
  enableOfflineQueue: false,
  autoResendUnfulfilledCommands: false,
  maxRetriesPerRequest: 0,
  commandTimeout: PATIENCE,
};

function parseAddress(url: string): URL {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  const isRedis = parsed?.host && ['redis:', 'rediss:'].includes(parsed.protocol);
  try {
    // An @ further on shows that a piece of the password was taken for the host.
    if (isRedis && !`${parsed.pathname}${parsed.hash}`.includes('@')) {
      decodeURIComponent(`${parsed.username}:${parsed.password}`);
      return parsed;
    }
  } catch {
    // A stray % gets the same advice.
  }
  const advice = url.includes('@') ? ", with a password's / # ? and % written as %2F %23 %3F and %25" : '';
  throw new PnError(
    'bad-input',
    `the address of Redis must be a URL, such as redis://127.0.0.1:6379${advice}`,
  );
}

/** Connects, or fails in one line that holds no password. Once connected, it comes back after any outage. */
export async function connectRedis(url: string, log: Log | undefined, options: RedisOptions): Promise<Redis> {
  const { href, protocol, host, hostname } = parseAddress(url);
  // Left to itself, ioredis uses TLS only for a scheme in small letters, and names no server.
  const isNumeric = hostname.startsWith('[') || isIP(hostname);
  const tls = protocol === 'rediss:' ? { servername: isNumeric ? undefined : hostname } : undefined;
  const { Redis } = await import('ioredis');
  const redis = new Redis(href, {
    ...options,
    tls,
    connectTimeout: PATIENCE,
    lazyConnect: true,
    retryStrategy: () => RETRY_INTERVAL,
  });

  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise((resolve, reject) => {
      const silence = `it does not answer${tls ? '; if it has no TLS, write redis://' : ''}`;
      timer = setTimeout(() => reject(new Error(silence)), PATIENCE);
      redis.on('error', reject).connect().then(resolve, reject);
    });
  } catch (cause) {
    redis.disconnect();
    throw new PnError('connection', `cannot use Redis at ${printable(host)}: ${redisFault(cause)}`, {
      cause,
    });
  } finally {
    clearTimeout(timer);
  }
  if (log) logOutages(redis, host, log);
  return redis;
}

/** A list of a connection and of all that are made from it later, as BullMQ makes one to wait for jobs. */
export function withDuplicates(redis: Redis): readonly Redis[] {
  const all = [redis];
  const duplicate = redis.duplicate.bind(redis);
  redis.duplicate = ((options?: RedisOptions) => {
    const copy = duplicate(options);
    all.push(copy);
    return copy;
  }) as Redis['duplicate'];
  return all;
}
