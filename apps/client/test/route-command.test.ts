import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { readGpxTrack, toGpx } from '@pn/guidance';
import { afterAll, expect, test } from 'vitest';
import { expectOneLine, runCommand, scratchFolder } from '../../../test/commands.js';
import { way } from '../../../test/random-network.js';
import { toOsm } from '../../../test/town-files.js';
import { buildMap, serveMaps } from '../../server/dist/index.js';
import { leastTime, placeOf, segmentTimes, serveTown, timeAlong } from './served-town.js';

const folder = scratchFolder();
const client = (...args) => runCommand('client', args, { XDG_CACHE_HOME: folder });
const town = await serveTown(folder, 'south', {
  shape: { lat: -34, lon: -58 },
  build: { note: 'made up' },
  serve: { detours: 'start', roundPeriod: 20, resetRounds: 4, tripMinutes: 0.015 },
});
const from = town.map.junctions[0];
const to = town.map.junctions.at(-1);
const across = (...flags) =>
  client('route', '--server', town.url, '--from', placeOf(from), '--to', placeOf(to), ...flags);
const answer = JSON.parse((await across('--format', 'json')).stdout);

// A cross of streets with hostile names, on a server with every suite, and a twin so that it has two maps.
const HOSTILE = '<b>&"\u009b2J\u202e Road';
const points = [
  [0, 0],
  [0, 2],
  [0, 4],
  [2, 2],
  [-2, 2],
];
const nodes = points.map(([lat, lon], i) => ({ id: i + 1, lat: lat / 1000, lon: lon / 1000 }));
const ways = [
  way([0, 1], { name: 'Götaplatsen' }),
  way([1, 2], { name: 'Main Street' }),
  way([1, 3], { name: HOSTILE }),
  way([1, 4], { name: 'Main Avenue' }),
];
writeFileSync(join(folder, 'cross.osm'), toOsm({ nodes, ways }));
const crosses = ['cross', 'twin'].map((name) => join(folder, name));
for (const out of crosses) await buildMap(join(folder, 'cross.osm'), { out });
const both = await serveMaps(crosses, { port: 0, suites: ['lean', 'ndss16'], maxNdss16Trips: 2 });
afterAll(() => both.close());
const onCross = (start, end, ...flags) =>
  client('route', '--server', both.url, '--map', 'cross', '--from', start, '--to', end, ...flags);

test('JSON holds the fastest route between places with a leading minus, and what the trip cost', () => {
  const times = segmentTimes(town);
  expect(timeAlong(times, answer.nodes)).toBeCloseTo(leastTime(times, from.id, to.id), 1);
  expect(answer.geometry).toEqual({
    type: 'LineString',
    coordinates: answer.nodes.map((id) => town.network.nodes[id - 1]).map(({ lon, lat }) => [lon, lat]),
  });
  expect(answer.steps.reduce((sum, step) => sum + step.distance, 0)).toBeCloseTo(answer.distance, 0);
  expect(Object.keys(answer.stats).sort()).toEqual([
    'bytesDown',
    'bytesUp',
    'hops',
    'rounds',
    'seconds',
    'suite',
  ]);
  expect([answer.duration > 0, answer.liveDuration, answer.tables.note]).toEqual([true, null, 'made up']);
});

test.concurrent('text has numbered steps, the kind of time, and the age of the speeds; nothing shows before it', async () => {
  const { stdout, stderr } = await across();
  expect(stdout).toMatch(
    /at the speed limits\n\n +1\. Head .*arrived.*data, updated \d+ (s|min) ago: made up\n/s,
  );
  expect(stderr).toBe('');
});

test.concurrent('hops show as they come only when asked for, and steps come in the language and units asked for', async () => {
  const { stdout, stderr } = await across('--show-hops', '--language', 'de', '--units', 'imperial');
  expect(stderr).toMatch(/^(Hop \d+: Street \d+\n)+$/);
  expect(stdout).toMatch(/Richtung .*\([\d,]+ mi\)/);
});

test.concurrent('GPX and GeoJSON hold the same line', async () => {
  const line = answer.geometry.coordinates;
  expect(readGpxTrack((await across('--format', 'gpx')).stdout).map(({ lon, lat }) => [lon, lat])).toEqual(
    line,
  );
  expect(JSON.parse((await across('--format', 'geojson')).stdout).features[0].geometry.coordinates).toEqual(
    line,
  );
});

test.concurrent('a replayed drive that leaves the route gets a new one', async () => {
  const astray = town.map.junctions.findLast(
    ({ id }, i, all) => !answer.nodes.includes(id) && i < all.length / 2,
  );
  const track = join(folder, 'drive.gpx');
  writeFileSync(
    track,
    toGpx({ coordinates: [from, { ...astray, lat: astray.lat + 1e-6 }], distance: 0, duration: 0 }),
  );
  const flags = ['--follow', track, '--replay-speed', '1000', '--format', 'json'];
  const { stdout, stderr } = await client('route', '--server', town.url, '--to', placeOf(to), ...flags);
  expect(stderr).toMatch(/Off the route.*complete/s);
  const { nodes, geometry } = JSON.parse(stdout);
  expect(nodes.at(-1)).toBe(to.id);
  expect(geometry.coordinates[0]).toEqual([expect.closeTo(astray.lon, 4), expect.closeTo(astray.lat, 4)]);
});

test.concurrent('places go by name, and a hostile name stays text', async () => {
  const { stdout } = await onCross('gotaplatsen', '0.002,0.002');
  expect(stdout).toMatch(/Turn left onto <b>&" ?2J ? Road/);
  expect(stdout.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
});

test.concurrent.each([
  { flags: [], warning: /^$/ },
  { flags: ['--pir', 'paillier', '--paillier-bits', '1024'], warning: /^Warning: a 1024-bit/ },
])('ndss16 with $flags gives the route too', async ({ flags, warning }) => {
  const { stdout, stderr } = await onCross(
    '0,0',
    '0,0.004',
    '--suite',
    'ndss16',
    ...flags,
    '--format',
    'json',
  );
  expect(stderr).toMatch(warning);
  expect(JSON.parse(stdout)).toMatchObject({ nodes: ['1', '2', '3'], stats: { suite: 'ndss16' } });
});

test.concurrent('maps prints the hash that --pin takes', async () => {
  const [, hash] = /hash +(\w+)/.exec((await client('maps', '--server', town.url)).stdout);
  expect((await across('--pin', hash)).status).toBe(0);
  expectOneLine(await across('--pin', '0'.repeat(64)), 1, /not the pinned one/);
});

const vacant = createServer().listen(0, '127.0.0.1');
await once(vacant, 'listening');
const nowhere = `http://127.0.0.1:${vacant.address().port}`;
vacant.close();

test.concurrent.each([
  {
    what: 'an unreachable server',
    ask: () => across('--server', nowhere),
    status: 1,
    cause: /cannot reach .*nothing is listening/,
  },
  {
    what: 'an address that is no URL',
    ask: () => across('--server', 'ftp://'),
    status: 2,
    cause: /must be a URL/,
  },
  {
    what: 'a place off the map',
    ask: () => client('route', '--server', town.url, '--from', placeOf(from), '--to', '10,10'),
    status: 2,
    cause: /destination is .*km/,
  },
  {
    what: 'an ambiguous name',
    ask: () => onCross('Main', '0,0'),
    status: 2,
    cause: /Main (Street.*Avenue|Avenue.*Street)/,
  },
  {
    what: 'no map named among several',
    ask: () => across('--server', both.url),
    status: 2,
    cause: /--map.*cross, twin/,
  },
  {
    what: 'a suite that is not offered',
    ask: () => across('--suite', 'ndss16'),
    status: 1,
    cause: /not offer .*ndss16/,
  },
  { what: 'Paillier with lean', ask: () => across('--pir', 'paillier'), status: 2, cause: /--suite ndss16/ },
  {
    what: 'a missing track',
    ask: () => across('--follow', join(folder, 'absent.gpx')),
    status: 2,
    cause: /absent\.gpx/,
  },
])('$what gives one clear line', async ({ ask, status, cause }) => {
  expectOneLine(await ask(), status, cause);
});
