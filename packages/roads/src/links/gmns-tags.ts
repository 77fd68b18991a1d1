import { numberIn } from '../input/cells.js';
import { badInput, quoted } from '../input/faults.js';
import type { Warn } from '../input/text.js';
import { classOf } from '../rules/road-kind.js';
import { MPH } from '../rules/speed-limit.js';
import { isNo, isYes, type Tags } from '../rules/tags.js';
import type { CellReader } from './gmns-table.js';

/** GMNS leaves the names of facility types open. These are the planners' usual ones; the first match counts. */
const FACILITIES: readonly (readonly [RegExp, string])[] = [
  [
    /foot|walk|pedestrian|cycle|bike|path|steps|track|bridle|rail|transit|bus|aeroway|ferry|centroid|connector/,
    'path',
  ],
  [/ramp/, 'motorway_link'],
  [/freeway|interstate/, 'motorway'],
  [/expressway|highway/, 'trunk'],
  [/minor_arterial/, 'secondary'],
  [/arterial/, 'primary'],
  [/collector/, 'tertiary'],
  [/local/, 'residential'],
];

/** A node's `ctrl_type`, in OpenStreetMap's terms. osm2gmns writes 1 for a signal. */
const CONTROLS = new Map<string, Tags>(
  Object.entries({
    signal: { highway: 'traffic_signals' },
    1: { highway: 'traffic_signals' },
    '4_stop': { highway: 'stop' },
    stop: { highway: 'stop', stop: 'minor' },
    yield: { highway: 'give_way' },
  }).map(([control, tags]) => [control, new Map(Object.entries(tags))]),
);

const CAR_USES = /\b(all|auto|car|motorcar|drive|sov|vehicle|motor_vehicle)\b/i;

/** Whether a link is only for people on foot or on bicycles. */
export const isFootpath = (cell: CellReader): boolean =>
  cell('allowed_uses') !== '' &&
  !/[a-z]/i.test(cell('allowed_uses').replace(/walk|bike|foot|bicycle|pedestrian/gi, ''));

function highwayOf(cell: CellReader, warn: Warn): string {
  const type = cell('facility_type', 'link_type_name', 'highway')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s-]+/g, '_');
  const known = classOf(type) ? type : FACILITIES.find(([names]) => names.test(type))?.[1];
  if (type && !known)
    warn('Some links have a facility type that is not known, and count as unclassified streets.');
  const highway = known ?? 'unclassified';
  return isYes(cell('is_link').toLowerCase()) && !highway.endsWith('_link') ? `${highway}_link` : highway;
}

export function linkTags(cell: CellReader, kmhPerUnit: number, warn: Warn): Tags {
  const speed = cell('free_speed');
  const uses = cell('allowed_uses').normalize('NFKC');
  if (speed !== '' && !(numberIn(speed) >= 0))
    throw badInput(`the free_speed ${quoted(speed)} is not a speed`);
  return new Map([
    ['highway', highwayOf(cell, warn)],
    ['name', cell('name')],
    ['lanes:forward', String(numberIn(cell('lanes')))],
    ['lanes:backward', String(numberIn(cell('lanes')))],
    ['maxspeed', String(numberIn(speed) * kmhPerUnit)],
    ['motorcar', uses === '' || CAR_USES.test(uses) ? 'yes' : 'no'],
  ]);
}

/** Older files have no `directed`, and mark a two-way link by a `dir_flag` of 0. */
export function isTwoWay(cell: CellReader): boolean {
  const directed = cell('directed')
    .toLowerCase()
    .replace(/[.,]0+$/, '');
  if (directed === '') return numberIn(cell('dir_flag')) === 0;
  if (!isYes(directed) && !isNo(directed))
    throw badInput(`directed is ${quoted(directed)}, not true or false`);
  return isNo(directed);
}

export function kmhPer(unit: string): number {
  if (/^(mph|mi)/i.test(unit)) return MPH;
  if (/^(k|$)/i.test(unit)) return 1;
  if (/^(m\/s|mps)$/i.test(unit)) return 3.6;
  throw badInput(`the unit of speed ${quoted(unit)} is not mph, kph or m/s`);
}

export function nodeTags(cell: CellReader): Tags {
  return (
    CONTROLS.get(
      cell('ctrl_type')
        .toLowerCase()
        .replace(/[.,]0+$/, ''),
    ) ?? new Map([['highway', cell('osm_highway')]])
  );
}
