import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { citiesAt, connect, findMap, findRouteBetween } from '@pn/client';
import { planRoute } from '@pn/guidance';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { expectOneLine, runCommand, scratchFolder } from '../../../test/commands.js';
import { writeRegion } from '../../../test/region-files.js';
import { serveMaps } from '../../server/dist/index.js';
import { leastTime, placeOf, segmentTimes, timeAlong } from './served-town.js';

const folder = scratchFolder();
const region = await writeRegion(folder);
const times = segmentTimes(region);
const running = await serveMaps(region.folders, { port: 0, intercity: region.intercity, arrivalTime: true });
afterAll(() => running.close());
const server = connect(running.url);
const listing = await server.list();
const [west, east] = await Promise.all(['west', 'east'].map((name) => server.load(findMap(listing, name))));

test('a journey is the fastest drive through two waypoints that depend on the cities alone', async () => {
  const asked = new Set();
  const spy = Object.assign(connect(running.url), {
    askInClear(highways, { start, destination }) {
      asked.add(`${start} ${destination}`);
      return server.askInClear(highways, { start, destination });
    },
  });
  const law = fc.asyncProperty(
    fc.constantFrom(...west.map.junctions),
    fc.constantFrom(...east.map.junctions),
    async (from, to) => {
      const { route, steps, liveDuration } = await findRouteBetween(
        spy,
        listing,
        { city: west, place: from },
        { city: east, place: to },
      );
      const stops = [from.id, ...region.gates.map(({ id }) => id), to.id];
      const best = stops.slice(1).reduce((sum, stop, i) => sum + leastTime(times, stops[i], stop), 0);
      expect([route.nodes[0], route.nodes.at(-1)]).toEqual([from.id, to.id]);
      expect(timeAlong(times, route.nodes)).toBeCloseTo(best, 1);
      const turns = route.parts.reduce((sum, { delay }) => sum + delay, 0);
      expect(Math.abs(liveDuration - best - turns)).toBeLessThan(2);
      expect(steps.map(({ maneuver }) => maneuver.type).filter((type) => /depart|arrive/.test(type))).toEqual(
        ['depart', 'arrive'],
      );
      expect(steps.reduce((sum, step) => sum + step.distance, 0)).toBeCloseTo(route.distance);
    },
  );
  await fc.assert(law, { numRuns: 3 });
  expect(asked.size).toBe(1);
});

test('a pin in the options must be that of one of the cities', async () => {
  const [from, to] = [west, east].map((city) => ({ city, place: city.map.junctions[0] }));
  const under = (pin: string) =>
    findRouteBetween(connect(running.url, { pin } as object), listing, from, to, { pin } as object);
  await expect(under('0'.repeat(64))).rejects.toMatchObject({ code: 'stale-map' });
  expect((await under(east.entry.hash)).route.nodes.at(-1)).toBe(to.place.id);
});

test('with --yes the command picks the cities from the ends and says what the server will learn, and without it names none', async () => {
  const from = west.map.junctions[0];
  const to = east.map.junctions[0];
  const route = (end, ...flags) =>
    runCommand('client', [
      'route',
      '--server',
      running.url,
      '--from',
      placeOf(from),
      '--to',
      end,
      '--format',
      'json',
      '--no-cache',
      ...flags,
    ]);
  const { stdout, stderr } = await route(placeOf(to), '--yes');
  expect(stderr).toMatch(
    /^The server will learn the two cities, west and east.*\n {2}west: \d+ junctions, 0.3 by 0.4 km, from 48.0000,11.0000 to/,
  );
  const unnamed = await route(placeOf(to));
  expect(unnamed.stderr).toMatch(/^So that the server learns no city.*--yes/);
  expect(JSON.parse(unnamed.stdout).nodes).toEqual(JSON.parse(stdout).nodes);
  expect(JSON.parse(stdout).nodes).toEqual(expect.arrayContaining([from.id, to.id]));
  expect((await route(placeOf(from), '--yes')).stderr).toMatch(
    /^The server will learn that both ends are in west/,
  );
  expectOneLine(await route('1,1', '--yes'), 2, /none of the server's cities/);
  expect(citiesAt(listing, to)).toEqual([east.entry]);
});

test('only routes between waypoints are given in the clear, and each needs a token and spends the quota', async () => {
  writeFileSync(join(folder, 'tokens'), 'a-long-enough-token\n');
  const guarded = await serveMaps(region.folders, {
    port: 0,
    threads: 1,
    intercity: region.intercity,
    tokens: join(folder, 'tokens'),
    tokenQuota: 1,
  });
  try {
    const highways = await server.load(findMap(listing, 'highways'));
    const ends = planRoute(highways.map, ...region.gates);
    const ask = (token, question = ends) =>
      connect(guarded.url, { token }).askInClear(highways.entry, question);
    await expect(ask(undefined)).rejects.toMatchObject({ code: 'denied' });
    await expect(
      ask('a-long-enough-token', planRoute(highways.map, region.gates[0], region.remote)),
    ).rejects.toThrow(/only routes between waypoints/);
    expect(await ask('a-long-enough-token')).toMatchObject({ liveSeconds: null, exits: expect.any(Array) });
    await expect(ask('a-long-enough-token')).rejects.toMatchObject({ code: 'busy' });
  } finally {
    await guarded.close();
  }
});

test.each([
  { text: '{"highways": ', cause: /not JSON/ },
  { text: '{"highways":"highways","waypoints":{"west":["48,11"]}}', cause: /two cities or more/ },
  {
    text: '{"highways":"highways","waypoints":{"west":["11;48"],"east":["48,11"]}}',
    cause: /west\.0: a waypoint is "LAT,LON"/,
  },
  {
    text: '{"highways":"highways","waypoints":{"north":["48,11"],"east":["48,11"]}}',
    cause: /"north" is not among/,
  },
  {
    text: '{"highways":"highways","waypoints":{"west":["47,11"],"east":["48,11"]}}',
    cause: /47,11 is over 30 m from every street of west/,
  },
])('the server refuses the plan $text', async ({ text, cause }) => {
  writeFileSync(join(folder, 'bad.json'), text);
  await expect(serveMaps(region.folders, { port: 0, intercity: join(folder, 'bad.json') })).rejects.toThrow(
    cause,
  );
});
