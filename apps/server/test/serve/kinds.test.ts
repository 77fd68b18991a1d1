import { readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createTurnRouter, weighTurns } from '@pn/graph';
import { hub, openTrip, socketTransport } from '@pn/protocol';
import { readBuiltMap, serveMaps, updateTraffic } from '@pn/server';
import { expect, it } from 'vitest';
import {
  acrossTown,
  dial,
  drive,
  eventually,
  fault,
  metric,
  open,
  startServer,
  untilMetric,
} from './clients.js';
import { buildTown, townFiles } from './town.js';

const listed = async (url) => (await fetch(`${url}/v1/maps`)).json();
const suitesAt = async (url) => (await listed(url)).maps[0].suites.map(({ name }) => name);
const untilSuites = (url, names) => eventually(async () => expect(await suitesAt(url)).toEqual(names));
const fileOf = async ({ folder }, stem) =>
  join(
    folder,
    (await readdir(folder)).find((name) => name.startsWith(stem)),
  );

async function openHub(url, { name, map, hash }) {
  const index = new Uint8Array(await (await fetch(`${url}/v1/maps/${name}/files/index`)).arrayBuffer());
  return openTrip(socketTransport(dial(url, name)), { graph: map.graph, hash, index }, { suite: hub });
}

function expectFastest({ stretches: [{ start, destination, exits, arrived }], legs }, { map, tables }) {
  const search = createTurnRouter(map, weighTurns(map, { weights: tables.weights, times: tables.exitTimes }));
  expect([arrived, legs[0].version]).toEqual([true, tables.version]);
  expect(exits).toEqual(search(destination).exitsFrom(start));
}

it('ends a trip of hub on the tables that it began with, gives the next one the new, and counts three rounds each', async () => {
  const before = await buildTown('live');
  const { url } = await startServer([before]);
  const running = await openHub(url, before);
  await updateTraffic(before.folder, [await (await townFiles('live')).speeds('rush hour')]);
  await untilMetric(url, 'pn_suite_tables_version{map="live",suite="hub"}', 2);
  expectFastest(await running.run(acrossTown(before)), before);
  expectFastest(
    await (await openHub(url, before)).run(acrossTown(before)),
    await readBuiltMap(before.folder),
  );
  await untilMetric(url, 'pn_trips_total{map="live",suite="hub",outcome="completed"}', 2);
  expect(await metric(url, 'pn_round_seconds_count{map="live",suite="hub"}')).toBe(6);
});

it('offers each suite as its folder gains and loses it, and lets a running trip finish', async () => {
  const town = await buildTown('changing', 'changing', { suites: ['lean'] });
  const { url } = await startServer([town]);
  expect([(await listed(url)).suites, (await fetch(`${url}/v1/maps/changing/files/index`)).status]).toEqual([
    ['lean'],
    404,
  ]);

  await updateTraffic(town.folder, 'stored', { suites: ['hub', 'lean'] });
  await untilSuites(url, ['hub', 'lean']);
  expectFastest(await (await openHub(url, town)).run(acrossTown(town)), town);

  const running = await open(url, town);
  await updateTraffic(town.folder, 'stored', { suites: ['hub'] });
  await untilSuites(url, ['hub']);
  expect((await running.run(acrossTown(town))).stretches[0].arrived).toBe(true);
  await expect(open(url, town)).rejects.toMatchObject(fault('unsupported', 'the suite lean, only hub'));
  expect((await listed(url)).maps[0]).toMatchObject({ rounds: 3, tables: { version: 2 } });
});

it('keeps a kind whose file is damaged or missing, and takes up the other all the same', async () => {
  const town = await buildTown('lopsided');
  const { url, lines, reload } = await startServer([town]);
  const untilLogged = (text) => eventually(() => expect(lines.join()).toContain(text));
  await writeFile(await fileOf(town, 'hub'), 'damaged');
  await untilLogged('not a hub tables file');
  expectFastest(await (await openHub(url, town)).run(acrossTown(town)), town);
  await updateTraffic(town.folder, 'stored');
  await reload();
  await rm(await fileOf(town, 'tables'));
  await untilLogged('has no tables for lean');
  await drive(url, town);
});

it('offers only what --suites names, and says how a folder gets what it lacks', async () => {
  const both = await buildTown('both');
  const old = await buildTown('old', 'old', { suites: ['lean'] });
  expect(await suitesAt((await startServer([both], { suites: ['ndss16'] })).url)).toEqual(['ndss16']);
  const advice = /old has no tables for hub; add them with pn-server traffic .*old --suites hub,lean/;
  await expect(serveMaps([old.folder], { port: 0, suites: ['hub'] })).rejects.toMatchObject(
    fault('bad-input', advice),
  );
  expect((await startServer([old], { suites: ['hub', 'lean'] })).lines.join()).toMatch(advice);
  expect((await startServer([old])).lines.join()).not.toMatch(advice);
});
