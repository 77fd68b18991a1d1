// The types of the library's arguments. Ranges and choices are checked where they are used, in the words of the flags.
import { is, type Rule } from '@pn/core/internal';
import { MAP } from '@pn/graph/internal';

export const PATHS = is.listOf(is.text);
export const SPEED_SOURCE: Rule = (speeds) => (speeds === 'stored' ? undefined : PATHS(speeds));
export const BUILT_MAP = is.madeBy(
  'what readBuiltMap gives',
  is.fields({ map: MAP, hash: is.bytes, file: is.bytes }),
);

const WORK = {
  threads: is.anyNumber,
  signal: is.builtIn('AbortSignal'),
  onProgress: is.callback,
  onReport: is.callback,
};
const SPEEDS = {
  ...WORK,
  note: is.text,
  suites: is.listOf(is.text),
  turnPenalties: PATHS,
  baselines: is.count,
  requestedAt: is.number,
};
const LOG = { log: is.methods('write'), logLevel: is.text };

export const WORK_OPTIONS = is.options(WORK);
export const SPEEDS_OPTIONS = is.options(SPEEDS);
export const WORKER_OPTIONS = is.options({ ...LOG, threads: is.anyNumber });

export const BUILD_OPTIONS = is.options(
  { ...SPEEDS, speeds: PATHS, timeZone: is.text, places: is.flag, serviceRoads: is.flag },
  { out: is.text },
);

/** A watch hands in files that it has fetched, in place of paths. */
export const JOB = is.options(
  { mapFile: is.text, speeds: is.array, turnPenalties: is.array },
  { out: is.text },
);

export const WATCH_OPTIONS = is.options({
  ...SPEEDS,
  ...LOG,
  every: is.anyNumber,
  allowEmpty: is.flag,
  metricsHost: is.text,
  queue: is.methods('submit', 'outcome'),
  onUpdate: is.callback,
  onFault: is.callback,
});

const TEXTS = ['host', 'tokens', 'tlsCert', 'tlsKey', 'trustProxy', 'nat64Prefix', 'redis', 'intercity'];

export const SERVE_OPTIONS = is.options({
  ...LOG,
  ...Object.fromEntries(TEXTS.map((name) => [name, is.text])),
  suites: is.listOf(is.text),
  arrivalTime: is.flag,
  page: is.flag,
});
