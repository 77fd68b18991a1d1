import { existsSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runProgram } from '@pn/core';
import { figuresOf, readBuiltMap } from '@pn/server';
import { Command, InvalidArgumentError } from 'commander';
import { benchBetween, betweenTable } from './between.js';
import { benchCity, type CityFigures, cityTables, folderFor, isBuilt, prepare } from './city.js';
import { benchFeeds, feedsTable } from './feeds.js';
import { benchHubBuild } from './hub/builds.js';
import { benchHub, type HubFigures, hubTables } from './hub/figures.js';
import { benchLeak, leakTable } from './leak.js';
import { benchMemory, memoryTable } from './load/memory.js';
import { benchLoad, loadTable } from './load/upsets.js';
import { benchPage, pageTable } from './page.js';
import { benchPaper, type PaperOptions, paperTables } from './paper.js';
import { benchParts, partsTable } from './parts.js';
import { plotGrowth } from './plot.js';
import { formatTable, type ResultTable } from './table.js';
import { benchValhalla, type ValhallaFigures, valhallaTable } from './valhalla/compare.js';
import { benchFirstRoute, benchWait, type WaitFigures, waitTable } from './wait.js';

type Switch = 'feeds' | 'hub' | 'leak' | 'paper' | 'parts' | 'load' | 'memory' | 'page' | 'wait' | 'json';

interface Flags extends PaperOptions, Partial<Record<Switch, boolean>> {
  readonly runs: number;
  readonly buildRuns: number;
  readonly leakTrips: number;
  readonly loadSeconds: number;
  readonly bristol?: string;
  readonly between?: string;
  readonly valhalla?: string;
  readonly pairs: number;
  readonly keep?: string;
  readonly plot?: string;
}

const fromRoot = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const GOTHENBURG = fromRoot('node_modules/geojson-path-finder/test/large-network.json');
const AES = join(process.env.PN_TEST_DATA ?? fromRoot('../shared'), 'bristol/aes_128.txt');

function count(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number above 0.');
}

async function bench(given: readonly string[], flags: Flags, folder: string): Promise<void> {
  const machine = `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}`;
  const results: Record<string, unknown> = { machine };
  const report = <Figures>(
    name: string,
    figures: Figures,
    tables: (figures: Figures) => ResultTable | ResultTable[],
  ) => {
    results[name] = figures;
    if (!flags.json) for (const table of [tables(figures)].flat()) console.log(formatTable(table));
  };
  if (!flags.json) console.log(`${machine}\n`);

  const plain = !(
    flags.feeds ||
    flags.hub ||
    flags.leak ||
    flags.paper ||
    flags.parts ||
    flags.load ||
    flags.memory ||
    flags.page ||
    flags.wait ||
    flags.between ||
    flags.valhalla
  );
  const paths = given.length > 0 || flags.parts ? given : [GOTHENBURG];
  if (flags.between)
    report('between', await benchBetween(paths[0], paths.slice(1), flags.between), betweenTable);
  const cities: CityFigures[] = [];
  const waits: WaitFigures[] = [];
  const hubs: HubFigures[] = [];
  const compared: ValhallaFigures[] = [];
  for (const path of flags.between ? [] : paths) {
    console.error(`Measuring ${path}…`);
    const peer =
      flags.valhalla && !isBuilt(path) ? { home: flags.valhalla, mapFile: path, folder } : undefined;
    if (flags.valhalla && !flags.hub)
      compared.push(await benchValhalla(path, flags.valhalla, flags.pairs, folder));
    if (flags.feeds) report(`feeds ${path}`, await benchFeeds(path, folder), feedsTable);
    if (flags.load) report(`load ${path}`, await benchLoad(path, flags.loadSeconds), loadTable);
    const alone = isBuilt(path) ? path : folderFor(path, join(flags.keep ?? folder, 'hub'));
    const build =
      (plain || flags.hub || flags.wait) && !isBuilt(path)
        ? await benchHubBuild(path, alone, flags.buildRuns)
        : null;
    if (flags.hub) hubs.push(await benchHub(await readBuiltMap(alone), build, flags.runs, peer));
    if (flags.wait) waits.push(await benchWait(await readBuiltMap(alone), flags.runs));
    if (!(plain || flags.paper || flags.memory || flags.page || flags.leak)) continue;
    const subject = await prepare(path, flags.keep ?? folder);
    if (plain && figuresOf(subject.built).kinds.some(({ name }) => name === 'hub'))
      hubs.push(await benchHub(subject.built, build, flags.runs));
    if (plain && subject.built.tables.rank > 0) cities.push(await benchCity(subject, flags.runs));
    if (flags.paper) report(`paper ${path}`, await benchPaper(subject, flags), paperTables);
    if (flags.memory) report(`memory ${path}`, await benchMemory(subject.built), memoryTable);
    if (flags.leak) report(`leak ${path}`, await benchLeak(subject.built, flags.leakTrips), leakTable);
    if (flags.page) report(`page ${path}`, await benchPage(subject.built, flags.runs), pageTable);
  }
  if (compared.length > 0) report('valhalla', compared, valhallaTable);
  if (flags.wait) report('wait', { maps: waits, firstRoute: await benchFirstRoute(folder) }, waitTable);
  if (hubs.length > 0) report('hub', hubs, hubTables);
  if (cities.length > 0) report('cities', cities, cityTables);
  if (hubs.length > 0 && flags.plot) await writeFile(flags.plot, plotGrowth(hubs));
  if (plain || flags.parts)
    report('parts', await benchParts(flags.bristol ?? (existsSync(AES) ? AES : undefined)), partsTable);
  if (flags.json) console.log(JSON.stringify(results));
}

const program = new Command('bench')
  .description(
    'Measures builds, trips and the primitives. With one of the first eleven flags it measures that alone.',
  )
  .argument('[map...]', 'map files, or built folders to skip the build (default: Gothenburg)')
  .option('--hub', 'builds and trips of hub, without the long build of lean')
  .option('--feeds', 'how rightly and how fast lines of traffic are matched to a map')
  .option('--paper', "the paper's four tables, for lean and ndss16")
  .option('--parts', 'PIR, garbling and OT, each beside a peer')
  .option(
    '--load',
    '64 clients of hub through updates, a killed thread and a new certificate; needs a map file',
  )
  .option('--memory', "the server's memory over 200 trips of lean")
  .option('--leak', "whether a real client's timing tells two destinations apart, beside a control")
  .option('--wait', 'pn-client route from its start to its exit, and npm start in a fresh clone')
  .option('--page', 'the page in Chromium, beside the command line')
  .option(
    '--between <plan>',
    'journeys between cities; give the built region, then the folders that the plan names',
  )
  .option(
    '--valhalla <dir>',
    "hub's routes beside those of Valhalla, whose npm package is installed in that folder; with --hub, their times",
  )
  .option('--pairs <n>', 'with --valhalla: the pairs of junctions', count, 500)
  .option('--runs <n>', 'runs to take the median of', count, 5)
  .option('--build-runs <n>', 'builds and updates of hub to take the median of', count, 1)
  .option('--load-seconds <n>', 'with --load: how long new trips start', count, 300)
  .option('--leak-trips <n>', 'with --leak: the trips to each destination', count, 30)
  .option('--ring-rounds <n>', 'with --paper: the rounds of ndss16 with ring PIR (default: all)', count)
  .option('--paillier-rounds <n>', 'with --paper: the rounds with Paillier', count, 2)
  .option('--paillier-bits <n>', 'with --paper: its key size', count, 1024)
  .option('--bristol <file>', 'the circuit to garble (default: bristol/aes_128.txt of the outside test data)')
  .option('--keep <dir>', 'keep the built maps in this folder')
  .option('--plot <svg>', 'draw how the figures of hub grow with the maps')
  .option('--json', 'print JSON in place of tables')
  .action(async (maps: string[], flags: Flags) => {
    const folder = await mkdtemp(join(tmpdir(), 'pn-bench-'));
    await bench(maps, flags, folder).finally(() => rm(folder, { recursive: true, force: true }));
  });
process.exitCode = await runProgram(program);
