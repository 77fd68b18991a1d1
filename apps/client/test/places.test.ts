import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { connect, findJourney, fullPinOf } from '@pn/client';
import { createSearch } from '@pn/guidance';
import { afterAll, expect, test } from 'vitest';
import { drawTown } from '../../../packages/places/test/town.js';
import { expectOneLine, runCommand, scratchFolder } from '../../../test/commands.js';
import { buildMap, serveMaps } from '../../server/dist/index.js';
import { liar, pinOf, stockOf } from './lying/liar.js';

const folder = scratchFolder();
const mapFile = join(folder, 'town.osm');
const out = join(folder, 'town');
writeFileSync(mapFile, `<osm>${drawTown().join('')}</osm>`);
const built = await buildMap(mapFile, { out, suites: ['hub', 'lean'] });
const running = await serveMaps([out], { port: 0 });
afterAll(() => running.close());
const route = (...flags) =>
  runCommand('client', ['route', '--server', running.url, ...flags], { XDG_CACHE_HOME: folder });

const stock = await stockOf(out);
const honest = { name: 'town', stock, more: { places: stock.places.file } };

async function attempt(offer, journey) {
  const { server, clock, requests } = liar({ offers: [offer] });
  const outcome = await findJourney(server, journey, { clock }).catch((error) => ({ error }));
  return { ...outcome, requests: requests() };
}

test('the terminal says which places it chose, where the route stays far from one, and that stops are seen', async () => {
  const { stdout, stderr } = await route('--from', '14a Main St', '--via', 'Central', '--to', 'pond park');
  expect(stdout).toMatch(
    /From 14 A Main Street \(address, .*\nVia {2}Central \(station, .*\nTo {3}Pond Park \(park, /,
  );
  expect(stdout).toMatch(/The route ends 200 m from the destination/);
  expect(stdout).not.toMatch(/begins|passes/);
  expect(stdout.match(/arrived at .*destination/g)).toEqual([
    'arrived at your 1st destination',
    'arrived at your destination',
  ]);
  expect(stderr).toMatch(/2 trips, and so that there is 1 stop/);
});

test('a second destination is refused', async () => {
  const outcome = await route('--from', '0,0', '--to', 'Central', '--to', 'Pond Park');
  expectOneLine(outcome, 2, /--via/);
});

test('the places are listed and pinned, and guidance still finds only streets', async () => {
  const server = connect(running.url);
  const [entry] = (await server.list()).maps;
  expect(entry.files?.find(({ name }) => name === 'places')?.bytes).toBe(built.placesBytes);
  expect(fullPinOf(entry)).toBe(built.pin);
  const { map } = await server.load(entry);
  expect(map.places?.houses.length).toBeGreaterThan(0);
  expect(createSearch(map).suggest('Pond Park')).toEqual([]);
});

test('the same requests are made whatever was typed', async () => {
  const named = await attempt(honest, { from: 'Hofgut 3', to: 'Clock Museum' });
  const plain = await attempt(honest, { from: '0,0', to: '0,0.05' });
  expect(named.places.map(({ category }) => category)).toEqual(['address', 'museum']);
  expect(named.requests).toEqual(plain.requests);
  expect(plain.requests.join()).toContain('files/places');
});

test('a pin of the map alone uses no places, a full one does, and bad ones stop every journey', async () => {
  const journey = { from: '0,0', to: 'Clock Museum' };
  const alone = await attempt(honest, { ...journey, pin: built.mapHash });
  expect(alone.error.message).toMatch(/no street on this map/);
  expect(alone.requests.join()).not.toContain('files/places');
  expect((await attempt(honest, { ...journey, pin: pinOf(honest) })).error).toBeUndefined();
  const noisy = await attempt(
    { ...honest, more: { places: new Uint8Array(50) } },
    { from: '0,0', to: '0,0.05' },
  );
  expect(noisy.error).toMatchObject({ code: 'bad-message', message: expect.stringMatching(/places/) });
});

test('a pin, a stop or a proxy in the wrong argument is refused before any request, and not passed over', async () => {
  const journey = { from: '0,0', to: '0,0.05' };
  const { server, clock, requests } = liar({ offers: [honest] });
  for (const field of [{ pin: pinOf(honest) }, { via: ['Central'] }, { map: 'town' }])
    await expect(findJourney(server, journey, { clock, ...field })).rejects.toThrow(
      `${Object.keys(field)} has no effect`,
    );
  for (const field of [{ consent() {} }, { token: 'secret' }])
    await expect(findJourney(server, journey, { clock, ...field })).rejects.toThrow('has no effect');
  await expect(findJourney(server, { ...journey, smallestZone: 2 ** 20 })).rejects.toThrow('in the options');
  await expect(findJourney(server, { ...journey, pin: built.pin }, { pin: built.mapHash })).rejects.toThrow(
    'pin has no effect',
  );
  expect(requests()).toEqual([]);
  const pinned = connect(running.url, { pin: built.pin } as object);
  await expect(findJourney(pinned, journey)).rejects.toThrow('pin has no effect');
  const proxied = { ...journey, proxy: running.url };
  await expect(findJourney(connect(running.url), proxied)).rejects.toThrow('give it to connect');
  const both = { ...journey, clock, pin: pinOf(honest) };
  expect((await findJourney(server, both, both)).places).toHaveLength(2);
});

test('a name that fails under a cached pin of the map alone is put down to the pin', async () => {
  const flags = ['--pin', built.mapHash, '--from', '0,0', '--to'];
  await route(...flags, '0,0.05');
  expectOneLine(await route(...flags, '14a Main St'), 2, /has no house numbers.*pin covers the map alone/);
});

test('a build without places removes the file of the build before', async () => {
  const again = join(folder, 'again');
  const hasPlaces = async (places) => {
    await buildMap(mapFile, { out: again, suites: ['hub'], places });
    return readdirSync(again).some((name) => name.startsWith('places-'));
  };
  expect([await hasPlaces(true), await hasPlaces(false)]).toEqual([true, false]);
});
