import type { Worker } from 'node:worker_threads';
import { ndss16 } from '@pn/protocol';
import { paillierPir } from '@pn/protocol/paillier';
import { expect, it, onTestFinished } from 'vitest';
import {
  acrossTown,
  dial,
  drive,
  eventually,
  expectFastest,
  fault,
  hello,
  knock,
  metric,
  open,
  startServer,
  untilMetric,
} from './clients.js';
import { buildTown } from './town.js';

const town = await buildTown('town');
const hamlet = await buildTown('hamlet', 'hamlet', { bbox: [10.9, 47.9, 11.003, 48.0025] });

/** The threads that this process starts from now on. */
function watchThreads(): Worker[] {
  const threads: Worker[] = [];
  const add = (thread: Worker) => threads.push(thread);
  process.on('worker', add);
  onTestFinished(() => void process.off('worker', add));
  return threads;
}

it('loses only the trips of a thread that dies, and replaces it', async () => {
  const threads = watchThreads();
  const { url } = await startServer([town], { threads: 2 });
  const doomed = knock(dial(url, 'town'));
  await doomed.admitted;
  const spared = await open(url, town);
  await threads[0].terminate();
  await expect(doomed.ended()).rejects.toMatchObject(fault('system', 'the thread that ran it stopped'));
  expectFastest(await spared.run(acrossTown(town)), town);

  await threads[1].terminate();
  await drive(url, town);
  await untilMetric(url, 'pn_threads_ready', 2);
  expect(await metric(url, 'pn_thread_deaths_total')).toBe(2);
  await untilMetric(url, 'pn_trips_running{suite="lean"}', 0);
});

it('runs ndss16 in seats and threads of its own, which go with their clients', async () => {
  const threads = watchThreads();
  const { url } = await startServer([hamlet], { suites: ['lean', 'ndss16'], maxTrips: 1, maxNdss16Trips: 1 });
  const costly = knock(dial(url, 'hamlet'), hello({ suite: 'ndss16', pir: 'paillier-3072' }));
  await costly.admitted;
  expect(threads).toHaveLength(2);
  await drive(url, hamlet);

  const queued = drive(url, hamlet, { suite: ndss16, pir: paillierPir({ bits: 1024 }) });
  await untilMetric(url, 'pn_trips_queued{suite="ndss16"}', 1);
  costly.socket.terminate();
  await queued;
  await untilMetric(url, 'pn_trips_total{map="hamlet",suite="ndss16",outcome="completed"}', 1);
  expect(threads.map(({ threadId }) => threadId >= 0)).toEqual([true, false, false]);
  expect(await metric(url, 'pn_thread_deaths_total')).toBe(0);
});

it('runs a trip with detours on the terms that it lists', async () => {
  const { url } = await startServer([town], {
    detours: 'start',
    roundPeriod: 20,
    resetRounds: 4,
    tripMinutes: 0.004,
  });
  const trip = await open(url, town, { detours: true });
  expect(trip.parameters).toMatchObject({
    rounds: 12,
    detours: { period: 20, resetRounds: 4, newDestination: false },
  });
  expectFastest(await trip.run(acrossTown(town)), town);
});

it('lets a running trip finish as it closes, and turns the others away', async () => {
  const { url, close } = await startServer([town], { maxTrips: 1, drainTimeout: 100 });
  const running = await open(url, town);
  const queued = knock(dial(url, 'town'));
  await untilMetric(url, 'pn_trips_queued{suite="lean"}', 1);
  const closed = close();
  for (const client of [queued, knock(dial(url, 'town'))])
    await expect(client.admitted).rejects.toMatchObject(fault('busy', 'shutting down'));
  expect((await fetch(`${url}/readyz`)).status).toBe(503);
  expect((await fetch(`${url}/healthz`)).status).toBe(200);
  expectFastest(await running.run(acrossTown(town)), town);
  await closed;
  await eventually(() => expect(fetch(`${url}/healthz`)).rejects.toThrow());
});

it('ends a trip that outlasts the time to drain', async () => {
  const { url, close } = await startServer([town], { drainTimeout: 0 });
  const lingering = knock(dial(url, 'town'));
  await lingering.admitted;
  await close();
  await expect(lingering.ended()).rejects.toMatchObject(fault('busy', 'shutting down'));
});
