// What the second release stored and sent. Nothing in fixtures/v2 may be regenerated.
import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { connect, findJourney } from '../../apps/client/dist/index.js';
import { placesAmong } from '../../apps/client/page/src/state/saved-store.js';
import {
  figuresOf,
  readBuiltMap,
  serveMaps,
  updateTraffic,
  verifyMap,
} from '../../apps/server/dist/index.js';
import { seededRandom } from '../../packages/core/dist/index.js';
import { decodeScenery } from '../../packages/places/dist/scenery/index.js';
import { loadHubTables } from '../../packages/protocol/dist/hub-tables.js';
import { runHubTrip } from '../../packages/protocol/test/hub/town.js';
import { scratchFolder } from '../commands.js';

const fixture = (name: string) => fileURLToPath(new URL(`./fixtures/v2/${name}`, import.meta.url));
const recorded = (name: string) => JSON.parse(readFileSync(fixture(name), 'utf8'));
const scratch = scratchFolder();

/** `town` is a default build. `zoned` has `hub` alone, in two zones and with a small core, so that routes pass gates. */
const FOLDERS = ['town', 'zoned'];
const IN_ZONES = { nameZones: true, smallestZone: 8 };

test.each(FOLDERS)(
  'its folder %s opens whole, verifies, and takes an update that keeps its pin',
  async (name) => {
    const figures = recorded('figures.json')[name];
    expect(figuresOf(await readBuiltMap(fixture(name)))).toMatchObject(figures);
    expect((await verifyMap(fixture(name))).wrong).toBe(0);

    cpSync(fixture(name), join(scratch, name), { recursive: true });
    writeFileSync(join(scratch, 'speeds.csv'), '21,22,50\n');
    const updated = await updateTraffic(join(scratch, name), [join(scratch, 'speeds.csv')]);
    expect(updated).toMatchObject({ tablesVersion: figures.tablesVersion + 1, pin: figures.pin });
  },
);

test('its folders are listed as they were, and under their pins lead from an address to a named place', async () => {
  const running = await serveMaps(FOLDERS.map(fixture), { port: 0, threads: 1 });
  onTestFinished(() => running.close());
  expect(await (await fetch(`${running.url}/v1/maps`)).json()).toMatchObject(recorded('listing.json'));
  for (const map of FOLDERS) {
    const journey = {
      from: '7 Birch Street',
      to: 'Town Library',
      map,
      pin: recorded('figures.json')[map].pin,
    };
    const { route } = await findJourney(connect(running.url), journey, IN_ZONES);
    expect(route.nodes).toEqual(recorded('route.json'));
  }
});

test('its scenery is read', () => {
  const name = readdirSync(fixture('town')).find((file) => file.startsWith('scenery'));
  const hash = Buffer.from(recorded('figures.json').town.mapHash, 'hex');
  const scenery = decodeScenery(readFileSync(fixture(`town/${name}`)), hash);
  expect(scenery).toMatchObject(recorded('scenery.json'));
});

test('a place that its page saved is read', () => {
  expect(placesAmong([['place:38.702000,-9.097500', 'Home']])).toEqual([
    { label: 'Home', position: { lat: 38.702, lon: -9.0975 } },
  ]);
});

// The hashes also fix the order in which each party draws its randomness.
test.each([
  { name: 'hub', folder: 'town' },
  { name: 'hub in zones', folder: 'zoned', client: IN_ZONES },
  {
    name: 'hub in zones, with an arrival time',
    folder: 'zoned',
    client: IN_ZONES,
    server: { arrivalTime: true },
  },
])('a seeded trip of $name sends the same bytes', async ({ name, folder, ...options }) => {
  const { map, hash, held } = await readBuiltMap(fixture(folder));
  const { tables } = held.find(({ kind }) => kind.name === 'hub');
  const tripMap = { graph: map.graph, hash, index: tables.index };
  const loaded = await loadHubTables(tables, tripMap, { updatedAt: 1000, random: seededRandom('tags') });
  const ends = { start: 0, destination: map.graph.junctions - 1 };
  const { sent, received, route } = await runHubTrip({ tripMap, loaded }, ends, options);
  expect(route.arrived).toBe(true);
  const transcript = createHash('sha256');
  for (const { frame } of [...sent, ...received]) transcript.update(`${frame.length} `).update(frame);
  expect(transcript.digest('hex')).toBe(recorded('transcripts.json')[name]);
});
