import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { connect, findMap, findRoute } from '@pn/client';
import { hub, lean } from '@pn/protocol';
import { afterAll, expect, test } from 'vitest';
import { scratchFolder } from '../../../test/commands.js';
import { buildMap, serveMaps, verifyMap } from '../../server/dist/index.js';

// From the south, the left turn at 2 is banned on weekday mornings. The other way is round the block to the north-east.
const METRES = { 1: [0, -400], 2: [0, 0], 3: [-400, 0], 4: [0, 200], 5: [200, 200], 6: [200, 0] };
const at = (east, north) => ({ lat: 38.72 + north / 111_195, lon: -9.14 + east / 86_755 });
const way = (id, nodes, tags = '') =>
  `<way id="${id}">${[...nodes].map((ref) => `<nd ref="${ref}"/>`).join('')}<tag k="highway" v="secondary"/>${tags}</way>`;
const folder = scratchFolder();
const mapFile = join(folder, 'town.osm');
writeFileSync(
  mapFile,
  `<osm version="0.6">
  ${Object.entries(METRES)
    .map(
      ([id, [east, north]]) => `<node id="${id}" lat="${at(east, north).lat}" lon="${at(east, north).lon}"/>`,
    )
    .join('')}
  ${way(1, '12')}${way(2, '23')}${way(3, '24562', '<tag k="oneway" v="yes"/>')}
  <relation id="1"><member type="way" ref="1" role="from"/><member type="node" ref="2" role="via"/><member type="way" ref="2" role="to"/>
  <tag k="type" v="restriction"/><tag k="restriction:conditional" v="no_left_turn @ (Mo-Fr 07:00-09:00)"/></relation></osm>`,
);
const penalties = join(folder, 'penalties.csv');
writeFileSync(penalties, '1,2,3,30,500\n6,2,3,7\n');

// Lisbon is an hour ahead of UTC in July.
const BUILDS = {
  morning: { at: '2026-07-06T06:30Z' },
  later: { at: '2026-07-06T08:30Z' },
  penalised: { at: '2026-07-06T08:30Z', turnPenalties: [penalties] },
  free: { at: '2026-07-06T08:30Z', turnCosts: 'off' },
};
const figures = {};
for (const [name, options] of Object.entries(BUILDS))
  figures[name] = await buildMap(mapFile, { out: join(folder, name), ...options });
const running = await serveMaps(
  Object.keys(BUILDS).map((name) => join(folder, name)),
  { port: 0, threads: 1, arrivalTime: true },
);
afterAll(() => running.close());
const server = connect(running.url);
const listing = await server.list();

const trip = async (name, from, to, suite = hub) =>
  findRoute(server, await server.load(findMap(listing, name)), from, to, { suite });
const JUNCTIONS = [at(0, -400), at(-400, 0)];
const nodesOf = ({ route }) => route.nodes.join('');

test("a timed ban binds hub by the map's clocks, in a trip's first and last turn too, and lean never", async () => {
  const midStreet = [at(0, -100), at(-100, 0)];
  expect(nodesOf(await trip('morning', ...JUNCTIONS))).toBe('1245623');
  expect(nodesOf(await trip('morning', ...midStreet))).toBe('24562');
  expect(nodesOf(await trip('later', ...midStreet))).toBe('2');
  expect(nodesOf(await trip('morning', ...JUNCTIONS, lean))).toBe('123');
});

test("a penalty steers the route, and shows in the live time but never in the client's own", async () => {
  const penalised = await trip('penalised', ...JUNCTIONS);
  const banned = await trip('morning', ...JUNCTIONS);
  expect(nodesOf(penalised)).toBe('1245623');
  expect(penalised.route.duration).toBe(banned.route.duration);
  expect(banned.liveDuration).toBeCloseTo(banned.route.duration, 0);
  expect(penalised.liveDuration).toBeCloseTo(banned.route.duration + 7, 0);
});

test('the duration includes a left turn on every suite, unless turn costs are off', async () => {
  const { duration } = (await trip('free', ...JUNCTIONS)).route;
  for (const suite of [hub, lean]) {
    const { route, liveDuration } = await trip('later', ...JUNCTIONS, suite);
    expect(route.duration - duration).toBeCloseTo(5.4, 1);
    expect(liveDuration).toBeCloseTo(route.duration, 0);
  }
});

test('neither the hour nor a penalty changes a public file, and verify knows of both', async () => {
  expect([figures.later.pin, figures.penalised.pin]).toEqual([figures.morning.pin, figures.morning.pin]);
  for (const name of Object.keys(BUILDS)) expect((await verifyMap(join(folder, name))).wrong).toBe(0);
});
