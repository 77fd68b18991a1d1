import { connect, findMap, serveUi } from '@pn/client';
import { expect, onTestFinished, test } from 'vitest';
import { expectOneLine, runCommand, scratchFolder } from '../../../test/commands.js';
import { placeOf, serveTown } from './served-town.js';

const town = await serveTown(scratchFolder(), 'town', {
  build: { suites: ['hub'], zones: 4 },
  serve: { threads: 1 },
});
const from = town.map.junctions[0];
const to = town.map.junctions.at(-1);
const last = Math.floor(town.map.junctions.length / 4);
const ends = ['--from', placeOf(from), '--to', placeOf(to)];
const route = (...flags) =>
  runCommand('client', [
    'route',
    '--server',
    town.url,
    '--no-cache',
    '--smallest-zone',
    '4',
    ...ends,
    ...flags,
  ]);

async function ui(options) {
  const { url, close } = await serveUi(town.url, { port: 0, smallestZone: 4, ...options });
  onTestFinished(close);
  return url;
}

test('with no terminal, --yes does not agree to zones', async () => {
  expectOneLine(await route('--yes'), 2, /tells the server the zone of each end.*--name-zones/);
});

test('--name-zones agrees, and the zones are told before the trip and in the answer', async () => {
  const { stdout, stderr } = await route('--name-zones', '--format', 'json');
  expect(stderr).toContain(`It will see zone 1 to zone ${last}.`);
  expect(JSON.parse(stdout).zones).toMatchObject([
    { from: { number: 1, junctions: 4 }, to: { number: last } },
  ]);
});

test('the OSRM service names zones only if ui may', async () => {
  const ask = async (url) =>
    (await fetch(`${url}/route/v1/driving/${from.lon},${from.lat};${to.lon},${to.lat}`)).json();
  expect(await ask(await ui({}))).toEqual({
    code: 'InvalidOptions',
    message: expect.stringContaining('--name-zones'),
  });
  expect(await ask(await ui({ nameZones: true }))).toMatchObject({ code: 'Ok' });
});

test('under a pin of the map alone, ui gives the page no index with zones', async () => {
  const page = connect(await ui({ pin: findMap(await connect(town.url).list()).hash, nameZones: true }));
  await expect(page.loadIndex(await page.load(findMap(await page.list())))).rejects.toThrow(/full pin/);
});
