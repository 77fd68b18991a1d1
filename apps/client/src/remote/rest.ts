// Putting a route together takes a time that depends on it. Whatever the program does next would show that time, so the
// next contact with the server, and the planning before it, wait until a fixed time after the last.
import { type Clock, inFixedTime } from '@pn/protocol';

/** Work on a route that is over, and what it was allowed. */
interface Rest {
  readonly began: number;
  readonly took: number;
  allowance(): number;
  readonly clock?: Clock;
}

const rests = new WeakMap<object, readonly Rest[]>();

export const nowOn = (clock?: Clock): number => clock?.now() ?? performance.now();

/**
 * Runs work on a route. It returns at once, and the server's rest lasts `allowance` ms, or a whole multiple if that overran.
 * The allowance is worked out only if another contact follows, and the time of that is added.
 */
export function whileResting<Result>(
  server: object,
  allowance: () => number,
  work: () => Result,
  clock?: Clock,
): Result {
  const began = nowOn(clock);
  try {
    return work();
  } finally {
    const rest = { began, took: nowOn(clock) - began, allowance, clock };
    rests.set(server, [...(rests.get(server) ?? []), rest]);
  }
}

export const isResting = (server: object): boolean => rests.has(server);

export async function rested(server: object): Promise<void> {
  const all = rests.get(server);
  if (!all) return;
  const { clock } = all[all.length - 1];
  const askedAt = nowOn(clock);
  const ends = all.map((rest) => {
    const allowance = rest.allowance();
    return rest.began + allowance * Math.max(1, Math.ceil(rest.took / allowance));
  });
  const left = Math.max(...ends) - askedAt;
  if (left > 0) await (clock ? clock.sleepUntil(clock.now() + left) : inFixedTime(left, () => {}));
  if (rests.get(server) === all) rests.delete(server);
}
