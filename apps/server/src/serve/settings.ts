import { checkInteger, PnError } from '@pn/core';
import { usableCores } from '@pn/core/internal/node';
import { detourRounds, type Offer } from '@pn/protocol';
import { checkSuites } from '../tables/kinds.js';
import { parseRanges } from './access/address.js';
import type { LogOptions } from './log.js';

/** The least, the most and the default of each number. With no default, it is worked out or switched off. */
export const NUMBERS = {
  port: [0, 65_535, 8080],
  maxPaillierBits: [1024, 4096, 3072],
  roundPeriod: [1, 60_000, 1000],
  resetRounds: [1, 256, 10],
  threads: [1, 256],
  maxTrips: [1, 100_000],
  maxNdss16Trips: [1, 256],
  maxQueue: [0, 100_000, 64],
  maxPerAddress: [1, 100_000, 64],
  maxHandshakes: [1, 100_000, 512],
  queueTimeout: [1, 50, 20],
  idleTimeout: [1, 3600, 30],
  tripTimeout: [1, 604_800],
  drainTimeout: [0, 604_800, 3600],
  tokenQuota: [1, 1_000_000_000],
  addressQuota: [1, 1_000_000_000],
  quotaWindow: [1, 31_622_400, 86_400],
} as const;

const DEFAULT_SUITES = ['hub', 'lean'];
export const DEFAULT_TRIP_MINUTES = 30;
const TRIPS_A_THREAD = 16;

/** The flags of `pn-server serve`, in camel case. Its `--help` has each one's meaning and default. */
export interface ServeOptions extends LogOptions, Partial<Readonly<Record<keyof typeof NUMBERS, number>>> {
  readonly host?: string;
  readonly suites?: readonly string[];
  readonly arrivalTime?: boolean;
  readonly detours?: 'start' | 'both';
  readonly tripMinutes?: number;
  /** The path of a file with one access token a line. */
  readonly tokens?: string;
  /** The paths of PEM files. */
  readonly tlsCert?: string;
  readonly tlsKey?: string;
  /** The addresses or ranges, with commas between, whose `X-Forwarded-For` is believed. */
  readonly trustProxy?: string;
  /** The IPv6 ranges, likewise, from which a translator of the operator's own passes on IPv4 clients. */
  readonly nat64Prefix?: string;
  /** The URL of a Redis server that holds the quotas. */
  readonly redis?: string;
  /** The path of a file that names the highways and each city's waypoints. */
  readonly intercity?: string;
  readonly page?: boolean;
}

/** The options, checked and filled in. */
export type ServeSettings = ReturnType<typeof settle>;

const flagOf = (name: string) => `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

function checkPairs(options: ServeOptions): void {
  const needs = (name: keyof ServeOptions, ...others: (keyof ServeOptions)[]) => {
    if (options[name] === undefined || others.some((other) => options[other] !== undefined)) return;
    throw new PnError('bad-input', `${flagOf(name)} needs ${others.map(flagOf).join(' or ')} too`);
  };
  needs('tlsCert', 'tlsKey');
  needs('tlsKey', 'tlsCert');
  needs('tokenQuota', 'tokens');
  needs('quotaWindow', 'tokenQuota', 'addressQuota');
  for (const name of ['roundPeriod', 'resetRounds', 'tripMinutes'] as const) needs(name, 'detours');
  // An unset shell variable must not open the server to every address, or to everyone.
  for (const name of ['host', 'tokens', 'tlsCert', 'tlsKey', 'redis'] as const) {
    if (options[name] === '') throw new PnError('bad-input', `${flagOf(name)} is empty`);
  }
}

function detourTerms(options: ServeOptions): Offer['detours'] {
  if (options.detours === undefined) return undefined;
  if (!['start', 'both'].includes(options.detours))
    throw new PnError('bad-input', '--detours takes start or both');
  const terms = {
    period: options.roundPeriod ?? NUMBERS.roundPeriod[2],
    resetRounds: options.resetRounds ?? NUMBERS.resetRounds[2],
    newDestination: options.detours === 'both',
    duration: Math.round(60_000 * (options.tripMinutes ?? DEFAULT_TRIP_MINUTES)),
  };
  try {
    detourRounds(terms);
  } catch (cause) {
    if (!(cause instanceof PnError)) throw cause;
    throw new PnError('bad-input', `${cause.message}; change --trip-minutes or --round-period`, { cause });
  }
  return terms;
}

export function settle(options: ServeOptions) {
  for (const [name, [min, max]] of Object.entries(NUMBERS)) {
    const value = options[name as keyof typeof NUMBERS];
    if (value !== undefined) checkInteger(flagOf(name), value, min, max);
  }
  checkPairs(options);
  const threads = options.threads ?? usableCores();
  return {
    ...options,
    host: options.host ?? '127.0.0.1',
    port: options.port ?? NUMBERS.port[2],
    proxies: parseRanges(options.trustProxy, '--trust-proxy', '127.0.0.1,10.0.0.0/8'),
    nat64: parseRanges(options.nat64Prefix, '--nat64-prefix', '2001:db8:64::/96'),
    suites: checkSuites(options.suites ?? DEFAULT_SUITES),
    /** Whether a folder that lacks one of them deserves a warning. */
    namesSuites: options.suites !== undefined,
    arrivalTime: options.arrivalTime ?? false,
    detours: detourTerms(options),
    maxPaillierBits: options.maxPaillierBits ?? NUMBERS.maxPaillierBits[2],
    threads,
    maxTrips: options.maxTrips ?? TRIPS_A_THREAD * threads,
    maxNdss16Trips: options.maxNdss16Trips ?? Math.ceil(threads / 2),
    maxQueue: options.maxQueue ?? NUMBERS.maxQueue[2],
    maxPerAddress: options.maxPerAddress ?? NUMBERS.maxPerAddress[2],
    maxHandshakes: options.maxHandshakes ?? NUMBERS.maxHandshakes[2],
    queueTimeout: options.queueTimeout ?? NUMBERS.queueTimeout[2],
    idleTimeout: options.idleTimeout ?? NUMBERS.idleTimeout[2],
    drainTimeout: options.drainTimeout ?? NUMBERS.drainTimeout[2],
    quotaWindow: options.quotaWindow ?? NUMBERS.quotaWindow[2],
  };
}
