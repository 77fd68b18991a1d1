import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { connect, findMap, findRoute } from '@pn/client';
import { fingerprint, toHex } from '@pn/core';
import { toGpx } from '@pn/guidance';
import { hub, lean, ringPir } from '@pn/protocol';
import { expect, onTestFinished, test } from 'vitest';
import { expectOneLine, runCommand, scratchFolder } from '../../../test/commands.js';
import { followByRefreshing } from '../dist/journey/refresh.js';
import { createDialler } from '../dist/node/dialler.js';
import { leastTime, placeOf, segmentTimes, serveTown, timeAlong } from './served-town.js';

const folder = scratchFolder();
const serve = {
  threads: 1,
  arrivalTime: true,
  detours: 'both',
  roundPeriod: 20,
  resetRounds: 4,
  tripMinutes: 0.05,
};
const town = await serveTown(folder, 'town', { shape: { side: 6 }, serve });
const alone = await serveTown(folder, 'alone', { build: { suites: ['hub'] }, serve: { threads: 1 } });
const old = await serveTown(folder, 'old', { build: { suites: ['lean'] }, serve: { threads: 1 } });
const cityAt = async ({ url }) => connect(url).load(findMap(await connect(url).list()));
const city = await cityAt(town);
const from = town.map.junctions[0];
const to = town.map.junctions.at(-1);
const times = segmentTimes(town);

const route = ({ url, map: { junctions } }, ...flags) =>
  runCommand('client', ['route', '--server', url, '--to', placeOf(junctions.at(-1)), ...flags], {
    XDG_CACHE_HOME: folder,
  });

test.concurrent.each([
  { served: town, options: {}, suite: 'hub' },
  { served: town, options: { suite: lean }, suite: 'lean' },
  { served: town, options: { onHops() {} }, suite: 'lean' },
  { served: town, options: { pir: ringPir }, suite: 'lean' },
  { served: old, options: {}, suite: 'lean' },
  { served: alone, options: { onHops() {} }, suite: 'hub' },
])('case %# of the options $options runs on $suite', async ({ served, options, suite }) => {
  const { junctions } = served.map;
  const { stats } = await findRoute(
    connect(served.url),
    await cityAt(served),
    junctions[0],
    junctions.at(-1),
    options,
  );
  expect(stats.suite).toBe(suite);
});

test.concurrent.each([
  { flags: [], suite: 'hub' },
  { flags: ['--show-hops'], suite: 'lean' },
  { flags: ['--pir', 'ring'], suite: 'lean' },
  { flags: ['--show-hops', '--suite', 'hub'], suite: 'hub' },
])('route $flags runs on $suite', async ({ flags, suite }) => {
  const { stdout } = await route(town, '--from', placeOf(from), '--format', 'json', ...flags);
  expect(JSON.parse(stdout).stats.suite).toBe(suite);
  expect(
    readdirSync(join(folder, 'private-navigation')).filter((name) => !name.startsWith(city.entry.hash)),
  ).toEqual([]);
});

test('the bare trip stays on lean unless it is asked for hub, which costs what the listing says', async () => {
  const server = connect(town.url);
  const plain = await server.openTrip(city);
  plain.close();
  expect(plain.parameters).toHaveProperty('legRounds');
  const { bytesUp, bytesDown } = await (await server.openTrip(city, { suite: hub, arrivalTime: false })).run({
    start: 0,
    destination: 1,
  });
  expect(bytesUp + bytesDown - city.entry.suites[0].tripBytes).toSatisfy((rest) => rest > 0 && rest < 300);
});

test('hub where it is not offered, and flags of a drive without one, give one clear line', async () => {
  expectOneLine(
    await route(old, '--from', '48,11', '--suite', 'hub'),
    1,
    /does not offer the suite hub on the map old/,
  );
  expectOneLine(await route(town, '--from', '48,11', '--trips', '3'), 2, /need --follow/);
});

test('the index is fetched and checked before any place is looked at, and a bad one stops everything', async () => {
  let requests = [];
  const answer = new Uint8Array(9);
  const impostor = createServer(({ url }, response) => requests.push(url) && response.end(answer)).listen(
    0,
    '127.0.0.1',
  );
  await once(impostor, 'listening');
  onTestFinished(() => void impostor.close());
  const server = connect(`http://127.0.0.1:${impostor.address().port}`, {
    openSocket: () => expect.fail('a trip began'),
  });
  const matching = {
    ...city,
    entry: { ...city.entry, files: [{ name: 'index', hash: toHex(fingerprint(answer)), bytes: 9 }] },
  };
  for (const place of [to, 'nowhere at all']) {
    requests = [];
    await expect(findRoute(server, city, from, place)).rejects.toMatchObject({ code: 'stale-map' });
    await expect(findRoute(server, matching, from, place)).rejects.toMatchObject({ code: 'bad-message' });
    expect(requests).toEqual(['/v1/maps/town/files/index', '/v1/maps/town/files/index']);
  }
});

/**
 * Three trips a minute apart, on a clock that moves only between them. The driver is at `positions[k]` for trip k + 1.
 * The trip `lost` is refused, and the trip `stalled` never hears from the server.
 */
async function drive(positions, { lost = -1, stalled = -1, ...options } = {}) {
  const seen = { openedAt: [], hellos: [], schedules: [], guidance: [], faults: [] };
  let time = 0;
  let giveUp = () => {};
  const waitUntil = (due, signal) =>
    new Promise((resolve) => {
      const reach = () => {
        time = Math.max(time, due);
        resolve();
      };
      if (due % 60_000 === 0) return reach();
      giveUp = reach;
      signal.addEventListener('abort', resolve);
    });
  const openSocket = (url) => {
    const trip = seen.openedAt.push(time) - 1;
    const socket = createDialler().openSocket(trip === lost ? url.replace('/town/', '/gone/') : url);
    const send = socket.send.bind(socket);
    socket.send = (frame) => {
      seen.hellos[trip] ??= Buffer.from(frame.subarray(0, -32)).toString('latin1');
      if (trip === stalled) giveUp();
      else send(frame);
    };
    return socket;
  };
  const pending = [...positions];
  const given = {
    trips: 3,
    position: () => pending.shift(),
    onSchedule: (schedule, done) => seen.schedules.push([schedule.trips, done, seen.openedAt.length]),
    onGuidance: ({ detours }) => seen.guidance.push(detours),
    onFault: ({ code }) => seen.faults.push(code),
    ...options,
  };
  const server = connect(town.url, { openSocket });
  const venue = { suite: hub, city: await server.loadIndex(city) };
  return {
    ...seen,
    ...(await followByRefreshing(server, venue, [from, to], given, { now: () => time, waitUntil })),
  };
}

test('a drive on hub makes the trips that it stated first, on time: on course or astray, arrived, lost or failing', async () => {
  const planned = (await findRoute(connect(town.url), city, from, to)).route.nodes;
  const astray = town.map.junctions.findLast(({ id }, i, all) => !planned.includes(id) && i < all.length / 2);
  const steady = await drive([town.network.nodes[planned[1] - 1], to]);
  const strayed = await drive([undefined, astray]);
  const failing = await drive([astray, { lat: 0, lon: 0 }], { lost: 0, stalled: 1 });
  const turned = await drive([astray, astray], { destination: () => from });
  for (const each of [steady, strayed, failing, turned]) {
    expect(each.openedAt).toEqual([0, 60_000, 120_000]);
    expect(each.schedules).toEqual([0, 1, 2, 3].map((done) => [3, done, done]));
    expect(each.hellos).toEqual(steady.hellos.map(() => expect.not.stringMatching(/arrival|detours/)));
    expect(each.liveDuration).toBeNull();
  }
  expect([steady.route.nodes, steady.guidance, steady.stats.rounds]).toEqual([planned, [0], 9]);
  expect([strayed.guidance, failing.guidance, failing.faults]).toEqual([
    [0, 1],
    [0],
    ['unsupported', 'connection'],
  ]);
  expect([strayed.stats.bytesUp, strayed.stats.bytesDown]).toEqual([
    steady.stats.bytesUp,
    steady.stats.bytesDown,
  ]);
  for (const [{ route }, goal] of [
    [strayed, to],
    [failing, to],
    [turned, from],
  ]) {
    expect([route.nodes[0], route.nodes.at(-1)]).toEqual([astray.id, goal.id]);
    expect(timeAlong(times, route.nodes)).toBeCloseTo(leastTime(times, astray.id, goal.id), 0);
  }
});

test("a drive on hub needs the operator's leave, and --follow states its trips first", async () => {
  const track = join(folder, 'drive.gpx');
  writeFileSync(track, toGpx({ coordinates: [from, from], distance: 0, duration: 0 }));
  expectOneLine(await route(alone, '--follow', track), 1, /does not allow detours/);
  const { stdout, stderr } = await route(town, '--follow', track, '--refresh', '90', '--format', 'json');
  expect(stderr).toMatch(/^Following with 1 trip, one every 90 s, arrived or not: about \d+ MB/);
  expect(JSON.parse(stdout).stats).toMatchObject({ suite: 'hub', rounds: 3 });
});
