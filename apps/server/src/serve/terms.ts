import { PnError } from '@pn/core';
import { detourRounds, type Hello } from '@pn/protocol';
import { SUITE_NAMES } from '../tables/kinds.js';
import type { ServedMap } from './catalog.js';
import { NUMBERS, type ServeSettings } from './settings.js';
import { SUITES } from './suites.js';
import type { TripOrder } from './threads/messages.js';

/** Seconds that a round with Paillier PIR may take on average. */
const PAILLIER_ROUND_SECONDS = 1800;
/** A Paillier client may think for minutes. */
const PAILLIER_PATIENCE = 30;
/** The longest delay that a timer takes is 24 days. */
const MAX_SECONDS = 24 * 86_400;

/** What a trip may use. */
export interface Terms {
  readonly order: TripOrder;
  readonly turnBytes: number;
  readonly seconds: number;
}

function paillierBitsOf({ suite, pir }: Hello, { maxPaillierBits }: ServeSettings): number | undefined {
  if (pir === 'ring') return undefined;
  const bits = Number(/^paillier-([1-9]\d{0,5})$/.exec(pir)?.[1]);
  if (!SUITES[suite].isCostly || Number.isNaN(bits))
    throw new PnError('unsupported', `it does not offer that PIR with the suite ${suite}`);
  const [least] = NUMBERS.maxPaillierBits;
  if (bits >= least && bits <= maxPaillierBits && bits % 16 === 0) return bits;
  throw new PnError(
    'unsupported',
    `it takes Paillier keys of ${least} to ${maxPaillierBits} bits in steps of 16, not of ${bits}`,
  );
}

/** Turns down what is not offered before it costs a seat or a quota, and sets the limits of the rest. */
export function termsFor(hello: Hello, { name, held }: ServedMap, settings: ServeSettings): Terms {
  const { arrivalTime, idleTimeout } = settings;
  const { suite } = hello;
  const own = held.find(({ suites }) => suites.includes(suite));
  if (!own) {
    const asked = SUITE_NAMES.includes(suite) ? `the suite ${suite}` : 'that suite';
    const offered = held.flatMap(({ suites }) => suites);
    throw new PnError('unsupported', `it does not offer ${asked}, only ${offered.join(' and ')}`);
  }
  const { maxRounds, roundSeconds, turnBytes } = SUITES[suite];
  const paillierBits = paillierBitsOf(hello, settings);
  const detours =
    SUITES[suite].suite.hasResets && hello.features.includes('detours') ? settings.detours : undefined;

  const rounds = Math.max(own.kind.rounds(own.tables) + 1, detours ? detourRounds(detours) : 0);
  if (rounds > maxRounds + Number(!detours))
    throw new PnError('unsupported', `this trip has more than the ${maxRounds} rounds that ${suite} runs`);
  const patience = idleTimeout * (paillierBits ? PAILLIER_PATIENCE : 1);
  const pace = paillierBits ? PAILLIER_ROUND_SECONDS : roundSeconds;
  const onTheClock = (rounds * (detours?.period ?? 0)) / 1000;
  const seconds = onTheClock + (settings.tripTimeout ?? 2 * patience + rounds * pace);
  return {
    order: { map: name, suite, paillierBits, arrivalTime, detours, patience: 1000 * patience },
    turnBytes: turnBytes(rounds),
    seconds: Math.min(Math.ceil(seconds), MAX_SECONDS),
  };
}
