import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { buildMap, readBuiltMap } from '@pn/server';
import { writeCongestion } from '../congestion.js';
import { figure, type ResultTable, rounded } from '../table.js';
import { makeCertificates } from './certificate.js';
import type { TripReport } from './client-thread.js';
import { type LoadSetup, UPDATE_PERIOD, upset } from './events.js';
import type { HealthSample } from './health-thread.js';
import { growthOf, peaksOf, spreadOf } from './probe.js';
import { watching, withRig } from './rig.js';
import { throughput, throughputRows } from './throughput.js';
import { hubTablesOf, Versions } from './versions.js';

const CLIENTS = 64;
const ROUNDS = 3;

export type LoadFigures = Awaited<ReturnType<typeof measure>>;

async function measure(scene: LoadSetup, seconds: number) {
  const { rig, certificates, versions } = scene;
  const reports: TripReport[] = [];
  const megabytes: number[] = [];
  const health: HealthSample[] = [];
  const prober = new Worker(new URL('./health-thread.js', import.meta.url), {
    workerData: { url: rig.url, ca: certificates.ca },
  });
  // The first call loads the HTTP client.
  await once(prober, 'message');
  prober.on('message', (sample: HealthSample) => health.push(sample));
  const before = await rig.usage();
  const began = performance.now();
  const trips = rig.drive(
    CLIENTS,
    () => performance.now() - began < 1000 * seconds,
    (report) => reports.push(report),
  );
  const events = upset(scene, seconds);
  await watching(Promise.all([trips, events]), async () => {
    megabytes.push((await rig.usage()).residentBytes / 1e6);
  }).finally(() => prober.terminate());
  const lasted = (performance.now() - began) / 1000;
  const { cpuSeconds, longestStallMs } = await rig.usage();
  const { reloads, renewal } = await events;

  const results = reports.flatMap(({ result }) => result ?? []);
  const failures: Record<string, number> = {};
  for (const { failure } of reports) if (failure) failures[failure] = (failures[failure] ?? 0) + 1;
  const peaks = peaksOf(megabytes);
  return {
    clients: CLIENTS,
    seconds: rounded(lasted),
    finished: results.length,
    wrongRoutes: await versions.countWrong(results),
    /** By their message. Only those of the killed thread may be here. */
    failures,
    updates: reloads.length,
    versionsUsed: new Set(results.map(({ legs }) => legs[0].version)).size,
    slowestReloadSeconds: rounded(Math.max(...reloads)),
    renewalSeconds: rounded(renewal),
    peaksMb: peaks.map(rounded),
    growthMb: rounded(growthOf(peaks)),
    healthzMs: {
      fresh: spreadOf(health.map(({ fresh }) => fresh)),
      open: spreadOf(health.map(({ open }) => open)),
    },
    longestStallMs: rounded(longestStallMs),
    ...throughput(ROUNDS, results.length, cpuSeconds - before.cpuSeconds),
  };
}

/** Keeps trips of `hub` going over TLS for `seconds`, through updates, a killed thread and a renewed certificate. */
export async function benchLoad(mapFile: string, seconds: number): Promise<LoadFigures> {
  const folder = await mkdtemp(join(tmpdir(), 'pn-load-'));
  try {
    const out = join(folder, 'map');
    await buildMap(mapFile, { suites: ['hub'], out });
    const built = await readBuiltMap(out);
    const versions = new Versions(built);
    await versions.keep();
    const speeds = await Promise.all(
      ['morning', 'noon', 'evening'].map((seed) => writeCongestion(built, seed)),
    );
    const certificates = await makeCertificates(folder);
    const measureOn = (rig: LoadSetup['rig']) =>
      measure({ built, rig, certificates, versions, speeds }, seconds);
    return await withRig(built, CLIENTS, measureOn, { index: hubTablesOf(built).index, certificates });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

export function loadTable(load: LoadFigures): ResultTable {
  return {
    title: `${load.clients} clients of hub through an update every ${UPDATE_PERIOD} s, a killed thread and a renewed certificate`,
    rows: [
      ['', ''],
      ['Trips finished', `${figure(load.finished)} in ${figure(load.seconds)} s`],
      ['Updates, and versions that trips used', `${load.updates}, ${load.versionsUsed}`],
      ['Wrong routes', load.wrongRoutes],
      ['Failed trips', Object.values(load.failures).reduce((sum, count) => sum + count, 0)],
      ...Object.entries(load.failures).map(([cause, count]) => [`… ${cause}`, count]),
      ['Taking up new tables, at the slowest, s', load.slowestReloadSeconds],
      ['Taking up the certificate, s', load.renewalSeconds],
      ['Peak memory in each tenth of the run, MB', load.peaksMb.map(figure).join(', ')],
      ['/healthz: median, 99th percentile and slowest, ms', load.healthzMs.open.map(figure).join(', ')],
      ['… with a TLS handshake each time', load.healthzMs.fresh.map(figure).join(', ')],
      ["Longest stall of the server's main thread, ms", load.longestStallMs],
      ...throughputRows(load),
    ],
    note: 'The clients and the updates share the cores with the server, the clients at a lower priority.',
  };
}
