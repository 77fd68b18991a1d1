import { access } from 'node:fs/promises';
import { resolve } from 'node:path';
import { check } from '@pn/core/internal';
import { checkBuildOptions } from '../publishing/build-options.js';
import { isUrl } from '../publishing/sources/address.js';
import { gather } from '../publishing/sources/local.js';
import type { SourceFile } from '../publishing/sources/snapshot.js';
import { keepsSpeeds } from '../publishing/traffic.js';
import { JOB } from '../rules.js';
import { fileFault } from '../store/faults.js';
import { readStoredMap } from '../store/read.js';
import { removeCopies, storeCopy } from './copies.js';
import type { QueuedFiles, QueuedJob, TablesJob } from './jobs.js';

type Data = Omit<QueuedJob, 'requestedAt'>;

async function readable(path: string): Promise<string> {
  await access(path).catch((cause: unknown) => {
    throw fileFault('read', path, cause);
  });
  return resolve(path);
}

/** Keeps only what a worker should see. `files` are those of the speeds, and then those of the penalties. */
function dataOf(job: TablesJob, mapFile: string | undefined, files: QueuedFiles): Data {
  const { speeds = [], bbox, roads, serviceRoads, spareRounds, spareColumns, note, suites, turnCosts } = job;
  const { speedUnit, speedColumn, timeZone, drivingSide, zones, baselines } = job;
  const own = files.slice(0, speeds.length);
  const turnPenalties = files.length > own.length ? files.slice(own.length) : undefined;
  const at = job.at instanceof Date ? job.at.getTime() : job.at;
  const places = job.places === false ? false : undefined;
  const scenery = job.scenery === false ? false : undefined;
  const newer = {
    places,
    scenery,
    speedUnit,
    speedColumn,
    timeZone,
    drivingSide,
    zones,
    turnPenalties,
    at,
    baselines,
  };
  const isPlain = Object.values(newer).every((value) => value === undefined);
  const isKept = mapFile === undefined && own.length === 0 && (job.keepSpeeds || keepsSpeeds(speeds, job));
  const listed = isPlain && own.every((file) => typeof file === 'string') ? own : { files: own };
  const usual = { bbox, roads, serviceRoads, spareRounds, spareColumns, note, suites, turnCosts };
  return { mapFile, out: resolve(job.out), speeds: isKept ? 'stored' : listed, ...usual, ...newer };
}

/** Catches here what needs no worker to find, and gives `add` the job as it is to be queued. */
export async function handIn(job: TablesJob, add: (data: Data) => Promise<string>): Promise<string> {
  check('job', job, JOB);
  checkBuildOptions(job);
  const out = resolve(job.out);
  const mapFile = job.mapFile === undefined ? undefined : await readable(job.mapFile);
  const sources = [...(job.speeds ?? []), ...(job.turnPenalties ?? [])];
  // A copy must not make a folder of a mistyped name.
  if (mapFile === undefined && sources.some((source) => typeof source === 'string' && isUrl(source)))
    await readStoredMap(job.out);
  const files: (string | SourceFile)[] = [];
  try {
    for (const [index, source] of (await gather(sources, job)).entries()) {
      if ('bytes' in source) files.push(await storeCopy(out, source));
      else files.push(typeof sources[index] === 'string' ? await readable(source.path) : source);
    }
    return await add(dataOf(job, mapFile, files));
  } catch (error) {
    await removeCopies(out, files);
    throw error;
  }
}
