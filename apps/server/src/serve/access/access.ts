import { PnError } from '@pn/core';
import type { FastifyRequest } from 'fastify';
import { Busy } from '../busy.js';
import type { Follower } from '../follow.js';
import type { Log } from '../log.js';
import type { ServeSettings } from '../settings.js';
import { networkOf } from './address.js';
import { Exposure } from './exposure.js';
import { memoryQuotas, type QuotaStore } from './quota.js';
import { redisQuotas } from './redis-quota.js';
import { digestOf, followTokens } from './tokens.js';

/** A client that has passed the token check. */
export interface Caller {
  /** Counts one route against its quotas. Throws `busy` if one is used up, and `denied` if its token has gone since. */
  spend(): Promise<void>;
}

/** Who may have a route, and how many. Whatever gives away a route goes through `identify`, then `spend`. */
export interface Gatekeeper {
  readonly exposure: Exposure;
  readonly store: Pick<QuotaStore, 'isReady' | 'close'>;
  /** Throws `denied` without a valid token: the one given here, or else the request's bearer token. */
  identify(request: FastifyRequest, token?: string): Caller;
  /** Why nobody can have a route now, if that is so. */
  hindrance(): Promise<string | undefined>;
}

export async function openAccess(settings: ServeSettings, follower: Follower, log: Log): Promise<Gatekeeper> {
  const { tokenQuota, addressQuota, redis, nat64 } = settings;
  const tokens = settings.tokens === undefined ? undefined : await followTokens(settings.tokens, follower);
  const window = 1000 * settings.quotaWindow;
  const store = redis === undefined ? memoryQuotas(window) : await redisQuotas(redis, window, log);
  const exposure = new Exposure(settings, log);

  const check = (token: string) => {
    if (tokens && !tokens.has(token))
      throw new PnError('denied', token ? 'the access token is not valid' : 'it needs an access token');
  };
  const spend = async (request: FastifyRequest, token: string, network: string) => {
    check(token);
    const quotas = [
      { of: 'token', id: digestOf(token).toString('hex'), limit: tokenQuota },
      { of: 'address', id: network, limit: addressQuota },
    ] as const;
    const counters = quotas.flatMap(({ of, id, limit }) =>
      limit === undefined ? [] : [{ of, key: `${of}:${id}`, limit }],
    );
    const exhausted = counters.length > 0 && (await store.spend(counters));
    if (!exhausted) return;
    const { of } = counters[exhausted.index];
    if (of === 'address') exposure.limits(request, '--address-quota');
    const retryAfter = Math.max(1, Math.ceil(exhausted.wait / 1000));
    throw new Busy(`${of}-quota`, `the quota of this ${of} is used up`, retryAfter);
  };
  return {
    exposure,
    store,
    identify(request, given) {
      const token = given || (/^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1] ?? '');
      exposure.sees(request);
      check(token);
      const network = networkOf(request.ip, nat64);
      return { spend: () => spend(request, token, network) };
    },
    async hindrance() {
      if (tokens?.isEmpty) return 'it has no valid access token';
      const hasQuota = tokenQuota !== undefined || addressQuota !== undefined;
      return hasQuota && !(await store.isReady()) ? 'it cannot reach the store of its quotas' : undefined;
    },
  };
}
