import fc from 'fast-check';
import { afterEach, expect, it, onTestFinished, vi } from 'vitest';
import { Seats } from '../../dist/serve/seats.js';
import { dial, fault, knock, startServer, untilMetric } from './clients.js';
import { buildTown } from './town.js';

const town = await buildTown('town');
const MAX_WAIT = 20_000;

afterEach(() => vi.useRealTimers());

/** A client that keeps its seat until it is told to end, or is evicted. */
function visit(seats: Seats, network: string, isIdle = false) {
  const since = performance.now();
  const client = { network, state: 'waiting', end() {} };
  const claimant = {
    network,
    signal: new AbortController().signal,
    idleness: () => (isIdle ? performance.now() - since : 0),
    evict() {
      client.end();
      client.state = 'evicted';
    },
  };
  const work = () =>
    new Promise<void>((resolve) => {
      client.state = 'running';
      client.end = resolve;
    });
  seats.hold(claimant, work).catch(() => {
    client.state = 'refused';
  });
  return client;
}

it('gives a newcomer a seat that one idle address holds, before its wait runs out', async () => {
  const { url } = await startServer([town], { maxTrips: 3, trustProxy: '127.0.0.1' });
  const from = (address: string) => knock(dial(url, 'town', { headers: { 'x-forwarded-for': address } }));
  const idlers = Array.from({ length: 6 }, () => from('192.0.2.1'));
  await untilMetric(url, 'pn_trips_queued{suite="lean"}', 3);
  // Only the clock that measures silence is quickened, since a short wait in the queue could run out on a busy machine.
  const now = performance.now.bind(performance);
  const since = now();
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => since + 10 * (now() - since));
  onTestFinished(() => clock.mockRestore());
  await from('192.0.2.2').admitted;
  await expect(Promise.race(idlers.map(({ ended }) => ended()))).rejects.toMatchObject(
    fault('busy', 'more than its share'),
  );
  await untilMetric(url, 'pn_trips_running{suite="lean"}', 3);
});

it('ends with idle addresses within one seat of each other, whatever the order of their coming', () => {
  vi.useFakeTimers();
  const arrivals = fc.array(fc.constantFrom('a', 'a', 'a', 'b', 'c'), { maxLength: 30, size: 'max' });
  return fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 8 }), arrivals, async (size, networks) => {
      const seats = new Seats(size, 64, MAX_WAIT);
      const clients = networks.map((network) => visit(seats, network, true));
      await vi.advanceTimersByTimeAsync(2 * MAX_WAIT);
      const running = clients.filter(({ state }) => state === 'running');
      const held = (network: string) => running.filter((client) => client.network === network).length;
      expect(running).toHaveLength(Math.min(size, networks.length));
      for (const { network } of clients.filter(({ state }) => state === 'refused'))
        expect(Math.max(...networks.map(held))).toBeLessThanOrEqual(held(network) + 1);
    }),
  );
});

it("lets one address's surplus wait, and makes room in a queue that it has filled", async () => {
  vi.useFakeTimers();
  const seats = new Seats(2, 2, MAX_WAIT);
  const clients = [...'aaaab'].map((network) => visit(seats, network));
  clients[0].end();
  await vi.advanceTimersByTimeAsync(0);
  expect(clients.slice(1).map(({ state }) => state)).toEqual(['running', 'waiting', 'refused', 'running']);
});

it.each([
  ['aaaa', 1],
  ['aabc', 0],
])(
  'ends a trip that is at work only for a client out of time, and only if %s is one address for the most part',
  async (holders, evicted) => {
    vi.useFakeTimers();
    const seats = new Seats(4, 64, MAX_WAIT);
    const clients = [...holders, 'z'].map((network) => visit(seats, network));
    const evictions = () => clients.filter(({ state }) => state === 'evicted').length;
    await vi.advanceTimersByTimeAsync(MAX_WAIT / 2);
    expect(evictions()).toBe(0);
    await vi.advanceTimersByTimeAsync(MAX_WAIT);
    expect([evictions(), clients[4].state]).toEqual([evicted, evicted ? 'running' : 'refused']);
  },
);
