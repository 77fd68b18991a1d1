import { checkInteger, PnError } from '@pn/core';
import { check } from '@pn/core/internal';
import { DETOURS, TABLE_TERMS } from '../../rules.js';
import type { TripRequest } from '../../trip/suite.js';
import { type Extensions, FEATURES } from '../../trip/terms.js';
import { LIMITS, type TripParameters } from '../parameters.js';
import type { Suite } from '../suite.js';
import type { Tables } from '../tables.js';

/** Spare columns come with room for larger products. */
const SPARE_PRODUCT_BITS = 2;

/** The rounds of a trip with detours. Throws if a client would refuse its terms. */
export function detourRounds(detours: NonNullable<Extensions['detours']>): number {
  check('detours', detours, DETOURS);
  const { period, resetRounds, duration } = detours;
  checkInteger('the milliseconds of a round', period, 1, LIMITS.period);
  checkInteger('the rounds between resets', resetRounds, 1, LIMITS.legRounds);
  return checkInteger('the rounds of a trip with detours', Math.ceil(duration / period), 1, LIMITS.rounds);
}

/** The public terms that a set of tables gives a trip with no extension. */
export function baseTerms(tables: Tables): Pick<TripParameters, 'rank' | 'productBits' | 'rounds'> {
  check('tables', tables, TABLE_TERMS);
  const { rank, productBits, longestPath, spare } = tables;
  const spareBits = spare.columns > 0 ? SPARE_PRODUCT_BITS : 0;
  return {
    rank: rank + spare.columns,
    productBits: Math.min(Math.max(productBits + spareBits, 1), LIMITS.productBits),
    rounds: Math.max(longestPath + spare.rounds, 1),
  };
}

/** Matches what a client asks for with what the operator allows. */
export function agree(
  suite: Suite,
  { pir, features }: TripRequest,
  offer: Extensions,
  tables: Tables,
): TripParameters {
  const base = baseTerms(tables);
  const detours = features.includes(FEATURES.detours) ? offer.detours : undefined;
  const arrivalTime =
    !detours &&
    offer.arrivalTime === true &&
    suite.offersArrivalTime &&
    features.includes(FEATURES.arrivalTime);
  // The total time is read in the round after the last hop.
  const rounds = detours ? Math.max(detourRounds(detours), base.rounds) : base.rounds + Number(arrivalTime);
  if (rounds > suite.maxRounds) {
    throw new PnError(
      'unsupported',
      `this trip has ${rounds} rounds, and ${suite.name} runs ${suite.maxRounds} at most`,
    );
  }
  const legRounds = detours?.resetRounds ?? Math.min(suite.legRounds({ ...base, arrivalTime }, pir), rounds);
  return {
    ...base,
    rounds,
    legRounds: Math.min(legRounds, suite.maxLegRounds),
    arrivalTime,
    detours: detours
      ? { period: detours.period, resetRounds: detours.resetRounds, newDestination: detours.newDestination }
      : null,
  };
}
