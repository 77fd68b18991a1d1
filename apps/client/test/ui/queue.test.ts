import { setImmediate as settle } from 'node:timers/promises';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import type { TripsOutcome } from '../../dist/ui/osrm/journey.js';
import { JourneyQueue } from '../../dist/ui/osrm/queue.js';

const found = (): TripsOutcome => ({ journey: new SharedArrayBuffer(1) });

/** A queue whose journeys end when the test says so. */
function heldQueue() {
  const begun: string[] = [];
  const endings: ((outcome: TripsOutcome) => void)[] = [];
  const queue = new JourneyQueue(({ profile }) => {
    begun.push(profile);
    return new Promise((end) => endings.push(end));
  });
  return {
    begun,
    ask: (profile: string, { signal } = new AbortController()) =>
      queue.ask({ profile, positions: [], radiuses: [] }, signal),
    async finish(outcome = found()) {
      endings.shift()?.(outcome);
      await settle();
    },
  };
}

describe('the queue of journeys', () => {
  it('runs one at a time, in order, and shares one among all who ask for it', async () => {
    const { begun, ask, finish } = heldQueue();
    const first = ask('a');
    ask('b');
    const again = ask('a');
    expect(begun).toEqual(['a']);
    await finish();
    expect(begun).toEqual(['a', 'b']);
    expect(await again).toBe(await first);
  });

  it('turns a tenth away, and makes room by dropping what has not begun and nobody waits for', async () => {
    const { begun, ask, finish } = heldQueue();
    const leaving = new AbortController();
    for (const name of 'abcdefghi') void ask(name, leaving);
    void ask('c');
    await expect(ask('j')).rejects.toMatchObject({ code: 'busy' });
    leaving.abort();
    void ask('j');
    for (const _ of 'acj') await finish();
    expect(begun).toEqual(['a', 'c', 'j']);
  });

  it('remembers a route for two minutes, and a lost connection not at all', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    const { begun, ask, finish } = heldQueue();
    await Promise.all([ask('a'), finish({ failure: { status: 502, code: 'BadGateway', message: 'lost' } })]);
    const [route] = await Promise.all([ask('a'), finish()]);
    vi.advanceTimersByTime(119_000);
    expect(await ask('a')).toBe(route);
    vi.advanceTimersByTime(1000);
    void ask('a');
    expect(begun).toEqual(['a', 'a', 'a']);
  });

  it('remembers only the latest 32', async () => {
    const { begun, ask, finish } = heldQueue();
    for (let index = 0; index <= 32; index++) await Promise.all([ask(String(index)), finish()]);
    void ask('1');
    void ask('0');
    expect(begun.slice(33)).toEqual(['0']);
  });
});
