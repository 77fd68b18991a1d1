import { join } from 'node:path';
import { hub, openTrip, socketTransport } from '@pn/protocol';
import { hubRoutes } from '@pn/protocol/hub-tables';
import { buildMap, readBuiltMap } from '@pn/server';
import { expect, it, onTestFinished } from 'vitest';
import { acrossTown, dial, startServer, untilMetric } from './clients.js';
import { scratch, townFiles } from './town.js';

const out = join(scratch, 'city');
await buildMap((await townFiles('city', 26)).mapFile, { out, suites: ['hub'] });
const city = await readBuiltMap(out);
const [{ tables }] = city.held;
const map = { graph: city.map.graph, hash: city.hash, index: tables.index };
const ends = acrossTown(city);

it('lets an idle thread share a scan, and finishes the trip when that thread dies', async () => {
  const threads = [];
  const heard = [];
  let onCall = () => {};
  const watch = (thread) => {
    threads.push(thread);
    thread.on('message', (message) => {
      heard.push(message);
      if (message.type === 'call') onCall(thread);
    });
  };
  process.on('worker', watch);
  onTestFinished(() => void process.off('worker', watch));
  const { url } = await startServer([city], { threads: 2 });
  const cross = async () => {
    await untilMetric(url, 'pn_trips_running{suite="hub"}', 0);
    const trip = await openTrip(socketTransport(dial(url, 'city')), map, { suite: hub });
    expect((await trip.run(ends)).stretches[0].exits).toEqual(hubRoutes(tables, map)(ends).exits);
  };

  await cross();
  const replies = heard.filter(({ type }) => type === 'shares');
  expect(replies.length).toBeGreaterThan(0);
  expect(replies.map(({ shares }) => typeof shares)).not.toContain('undefined');

  onCall = (caller) => {
    onCall = () => {};
    void threads.find((thread) => thread !== caller && thread.threadId >= 0).terminate();
  };
  await cross();
  await untilMetric(url, 'pn_thread_deaths_total', 1);
});
