// Builds central Gothenburg with made-up congestion, serves it, and asks for one route from another process.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { terminalReporter } from '../apps/server/dist/commands/terminal.js';
import { buildMap, serveMaps, updateTraffic } from '../apps/server/dist/index.js';
import { describeFailure, PnError, seededRandom } from '../packages/core/dist/index.js';
import { buildPublicMap, listSegments } from '../packages/graph/dist/index.js';
import { formatSpeeds, readRoads } from '../packages/roads/dist/index.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const FOLDER = join(ROOT, '.demo');
const MAP = join(FOLDER, 'gothenburg.geojson');
const SOURCE = createRequire(import.meta.url).resolve('geojson-path-finder/test/large-network.json');
const BBOX = [11.942, 57.685, 11.998, 57.715];
const FROM = '57.6975,11.9530';
const TO = '57.7070,11.9900';

/** Keeps the features that touch the box. The map is read twice, and most of the source lies outside. */
function writeExtract() {
  const [west, south, east, north] = BBOX;
  const touches = (coordinates) =>
    Array.isArray(coordinates[0])
      ? coordinates.some(touches)
      : coordinates[0] >= west &&
        coordinates[0] <= east &&
        coordinates[1] >= south &&
        coordinates[1] <= north;
  const { features, ...collection } = JSON.parse(readFileSync(SOURCE, 'utf8'));
  const inside = features.filter(({ geometry }) => touches(geometry.coordinates));
  writeFileSync(MAP, JSON.stringify({ ...collection, features: inside }));
}

/** Slows every segment to between 40% and all of its limit, the same way each time. */
async function writeCongestion(path) {
  const { network } = await readRoads(MAP, { bbox: BBOX });
  const segments = listSegments(buildPublicMap(network).map);
  const noise = seededRandom('made-up congestion')(segments.length);
  const slowed = segments.map((row, i) => ({
    ...row,
    speed: Math.ceil(row.speed * (0.4 + (0.6 * noise[i]) / 255)),
  }));
  writeFileSync(path, formatSpeeds(slowed));
}

async function build() {
  console.error('Building central Gothenburg (© OpenStreetMap contributors), with made-up congestion.');
  mkdirSync(FOLDER, { recursive: true });
  const speeds = join(FOLDER, 'made-up-congestion.csv');
  const out = join(FOLDER, 'gothenburg');
  writeExtract();
  await writeCongestion(speeds);
  const { onProgress, stop } = terminalReporter();
  const note = 'made-up congestion, not real traffic';
  const built = await buildMap(MAP, {
    out,
    bbox: BBOX,
    speeds: [speeds],
    suites: ['hub'],
    note,
    onProgress,
  }).finally(stop);
  console.error(`Built ${built.junctions.toLocaleString('en')} junctions in ${built.seconds.toFixed(1)} s.`);
  return out;
}

/** Takes port 8080 if it is free, and otherwise any. */
function serve(folder) {
  const options = { page: true, arrivalTime: true, detours: 'both' };
  return serveMaps([folder], { ...options, port: 8080 }).catch((error) => {
    if (error.cause?.code !== 'EADDRINUSE') throw error;
    return serveMaps([folder], { ...options, port: 0 });
  });
}

async function askForRoute(url) {
  const command = ['route', '--server', url, '--from', FROM, '--to', TO];
  console.log(`\n$ npx pn-client ${command.join(' ')}\n`);
  const client = spawn(
    process.execPath,
    [join(ROOT, 'apps/client/bin/pn-client.js'), ...command, '--no-cache'],
    { stdio: 'inherit' },
  );
  const [status] = await once(client, 'exit');
  if (status !== 0) throw new PnError('system', 'the client got no route');
}

/** Its tables take many times as long as those of `hub`, and the first route does not need them. */
async function addLean(folder) {
  await updateTraffic(folder, [], { suites: ['hub', 'lean'] });
  console.log('The tables of lean are ready too, for --suite lean and --show-hops.');
}

try {
  const { values } = parseArgs({ options: { once: { type: 'boolean' } } });
  const folder = await build();
  const server = await serve(folder);
  await askForRoute(server.url);
  if (values.once) await server.close();
  else {
    console.log(`\nStill serving. Open ${server.url}/ in a browser, or press Ctrl+C to stop.`);
    await addLean(folder);
  }
} catch (error) {
  const usage = error.code?.startsWith?.('ERR_PARSE_ARGS');
  const { line, status } = describeFailure(
    usage ? new PnError('bad-input', 'the only flag is --once') : error,
  );
  console.error(`demo: ${line}`);
  process.exit(status);
}
