import type { Busy } from './busy.js';

/** A client that holds a seat or waits for one. */
export interface Claimant {
  /** The address that it is counted under. */
  readonly network: string;
  /** Aborts when it has gone. */
  readonly signal: AbortSignal;
  /** Milliseconds for which it has kept the server waiting. */
  idleness(): number;
  /** Ends its trip, which then lets go of the seat. */
  evict(reason: Busy): void;
}

/** How many of some claimants each address has. */
function tally(claimants: Iterable<Claimant>): (claimant: Claimant) => number {
  const counts = new Map<string, number>();
  for (const { network } of claimants) counts.set(network, (counts.get(network) ?? 0) + 1);
  return ({ network }) => counts.get(network) ?? 0;
}

/** The first of those with the highest score. */
function best<Item>(items: Iterable<Item>, score: (item: Item) => number): Item | undefined {
  let found: { item: Item; score: number } | undefined;
  for (const item of items) {
    const own = score(item);
    if (!found || own > found.score) found = { item, score: own };
  }
  return found?.item;
}

/** Who gets the next seat: the earliest of those whose address holds the fewest. */
export function neediest(waiting: Iterable<Claimant>, holders: Iterable<Claimant>): Claimant | undefined {
  const held = tally(holders);
  return best(waiting, (claimant) => -held(claimant));
}

/**
 * The holder that must give its seat to `needy`, if one must. Its address holds at least two more, so no seat goes back
 * and forth. It has idled for `maxIdleness`, or else `needy` is out of time and that address holds most of the seats.
 */
export function surplus(
  holders: readonly Claimant[],
  needy: Claimant,
  maxIdleness: number,
  isOutOfTime: boolean,
): Claimant | undefined {
  const held = tally(holders);
  const mustYield = (holder: Claimant) =>
    held(holder) >= held(needy) + 2 &&
    (holder.idleness() >= maxIdleness || (isOutOfTime && 2 * held(holder) > holders.length));
  // Among equals the latest goes, which loses the least work.
  return best(holders.filter(mustYield).reverse(), (holder) => holder.idleness());
}

/** Who must leave a full queue for `newcomer`: the latest of the address with most trips open, if that is two more than its own. */
export function displaced(
  waiting: readonly Claimant[],
  holders: Iterable<Claimant>,
  newcomer: Claimant,
): Claimant | undefined {
  const open = tally([...waiting, ...holders]);
  const last = best(waiting.toReversed(), open);
  return last && open(last) >= open(newcomer) + 2 ? last : undefined;
}
