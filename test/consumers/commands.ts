import { readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { startRedis } from '../../apps/server/test/serve/processes.js';
import { launchBrowser } from '../browser.js';
import type { Sandbox } from './sandbox.js';

const MAP = fileURLToPath(new URL('../fixtures/road-cases/no-left-turn.osm', import.meta.url));

/** From the south end of the map to the north end, straight along the fast road. */
const FROM = [10.0008993, 20.0054792];
const TO = [10.0098925, 20.0054792];
const NODES = ['2', '12', '22', '32', '42'];

const stepsOf = (count: number) => Array.from({ length: count }, (_, i) => i / 1000);

function mapOf(lines: number[][][]): string {
  const features = lines.map((coordinates) => ({
    type: 'Feature',
    properties: { highway: 'residential' },
    geometry: { type: 'LineString', coordinates },
  }));
  return JSON.stringify({ type: 'FeatureCollection', features });
}

/** Streets enough for a build of `lean` to start its threads. */
function gridMap(steps = stepsOf(28)): string {
  return mapOf(steps.flatMap((a) => [steps.map((b) => [a, b]), steps.map((b) => [b, a])]));
}

/** Junctions enough for a build of `hub` to start its thread. With no loop, it is quick all the same. */
function combMap(steps = stepsOf(72)): string {
  const teeth = steps.map((a) => steps.map((b) => [a, b]));
  const stubs = teeth.flat().map(([a, b]) => [
    [a, b],
    [a + 0.0004, b + 0.0004],
  ]);
  return mapOf([steps.map((a) => [a, 0]), ...teeth, ...stubs]);
}

/** The scripts of Node's threads. The command `worker` and the page's service worker are none. */
function workerScripts(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('worker.js') && !/(commands.|web.service-)worker\.js$/.test(name))
    .map((name) => realpathSync(join(folder, name)));
}

/** Builds the small map with a project's `pn-server`, and serves it as `town`. */
export async function serveTown(sandbox: Sandbox, project: string, flags: string[] = [], env = {}) {
  await sandbox.run(project, 'pn-server', ['build', MAP, '--out', 'town'], env);
  return sandbox.serve(project, 'pn-server', ['serve', 'town', '--port', '0', ...flags], env);
}

async function expectPage(url: string): Promise<void> {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('response', (response) => response.ok() || faults.push(`${response.status()} ${response.url()}`));
    const worker = page.waitForEvent('worker', {
      predicate: (started) => /\/worker-/.test(started.url()),
      timeout: 90_000,
    });
    await Promise.all([worker, page.goto(url, { waitUntil: 'networkidle', timeout: 90_000 })]);
    expect(await page.locator('canvas').count()).toBeGreaterThan(0);
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
}

async function buildThroughQueue(sandbox: Sandbox, project: string, env: object): Promise<void> {
  const redis = ['--redis', (await startRedis()).url];
  writeFileSync(join(project, 'grid.geojson'), gridMap());
  const build = ['build', 'grid.geojson', '--out', 'grid', '--queue', '--wait', ...redis];
  // The worker never ends, unless it fails.
  await Promise.race([
    sandbox.run(project, 'pn-server', ['worker', ...redis], env),
    sandbox.run(project, 'pn-server', build),
  ]);
  await sandbox.run(project, 'pn-server', ['verify', 'grid'], env);
}

/** Asks in both suites, and through `pn-client ui`. */
async function expectRoutes(sandbox: Sandbox, project: string, url: string, env: object): Promise<void> {
  const route = ['route', '--server', url, `--from=${FROM}`, `--to=${TO}`, '--format=json', '--no-cache'];
  const answers = [];
  for (const suite of [[], ['--suite', 'ndss16', '--pir', 'paillier', '--paillier-bits', '1024']]) {
    answers.push(JSON.parse(await sandbox.run(project, 'pn-client', [...route, ...suite], env)));
  }
  expect(answers.map(({ nodes }) => nodes)).toEqual([NODES, NODES]);

  const ui = await sandbox.serve(project, 'pn-client', ['ui', '--server', url, '--port', '0'], env);
  const page = await (await fetch(ui)).text();
  expect(page.replace(/<meta name="pn-client-ui"[^>]*>/, '')).toBe(await (await fetch(url)).text());
  const ends = [FROM, TO].map((end) => end.toReversed()).join(';');
  const { routes } = await (await fetch(`${ui}/route/v1/driving/${ends}`)).json();
  expect(routes[0].distance).toBeCloseTo(answers[0].distance, -1);
}

/** Puts a project's two commands to work. `installed` is the folder that holds our code. */
export async function expectWorkingCommands(sandbox: Sandbox, project: string, installed: string) {
  const preload = fileURLToPath(new URL('log-workers.cjs', import.meta.url));
  const log = join(project, 'workers.log');
  const env = { NODE_OPTIONS: `--require ${JSON.stringify(preload)}`, WORKER_LOG: log };
  await buildThroughQueue(sandbox, project, env);
  writeFileSync(join(project, 'comb.geojson'), combMap());
  await sandbox.run(project, 'pn-server', ['build', 'comb.geojson', '--out', 'comb', '--suites', 'hub'], env);
  await sandbox.serve(project, 'pn-server', ['serve', 'comb', '--port', '0', '--threads', '1'], env);
  const url = await serveTown(sandbox, project, ['--page', '--suites', 'lean,ndss16'], env);
  await expectRoutes(sandbox, project, url, env);
  await expectPage(url);
  const started = readFileSync(log, 'utf8').trim().split('\n');
  expect(new Set(started), 'every worker script must have run').toEqual(new Set(workerScripts(installed)));
}
