import type { LaneTurn } from '@pn/graph';
import { ACCESS_KEYS, accessIn } from './access.js';
import { firstOf, type Tags, type WayDirection } from './tags.js';

/** More than any toll plaza has in one direction. */
const MOST_LANES = 30;

const ARROWS = new Map<string, LaneTurn>([
  ['reverse', 'uturn'],
  ['uturn', 'uturn'],
  ['u turn', 'uturn'],
  ['through', 'straight'],
  ['straight', 'straight'],
  ...(['left', 'right'] as const).flatMap((side) =>
    ([side, `slight ${side}`, `sharp ${side}`, `merge to ${side}`] as const).map(
      (turn) => [turn, turn] as const,
    ),
  ),
]);

const OTHER_USERS = ['psv', 'bus', 'taxi', 'bicycle', 'hov'];

function countIn(tags: Tags, key: string): number | undefined {
  const count = Number(firstOf(tags, key) || Number.NaN);
  return Number.isInteger(count) && count >= 0 && count <= MOST_LANES ? count : undefined;
}

/** How many lanes one direction has, or 0 if the tags do not tell. */
export function laneCount(tags: Tags, direction: WayDirection, oneway: boolean): number {
  const own = countIn(tags, `lanes:${direction}`);
  const total = countIn(tags, 'lanes');
  if (own !== undefined || total === undefined) return own ?? 0;
  const opposite = countIn(tags, direction === 'forward' ? 'lanes:backward' : 'lanes:forward');
  const rest = total - (countIn(tags, 'lanes:both_ways') ?? 0);
  if (oneway || opposite !== undefined) return Math.max(0, rest - (opposite ?? 0));
  // An odd lane is a single track, or a middle lane whose direction is not known.
  return rest > 0 ? Math.max(1, Math.floor(rest / 2)) : 0;
}

function arrowsIn(lane: string): LaneTurn[] {
  const arrows = lane.split(/[;,]/).flatMap((name) => ARROWS.get(name.trim().replace(/[_-]/g, ' ')) ?? []);
  return arrows.length > 0 ? [...new Set(arrows)] : ['none'];
}

/** The arrows of the lanes that a car may use. `suffixes` are the endings of the keys that speak of this direction. */
export function turnLanesOf(tags: Tags, suffixes: readonly string[]): LaneTurn[][] {
  const read = (key: string) =>
    suffixes
      .map((suffix) => tags.get(key + suffix))
      .find(Boolean)
      ?.toLowerCase()
      .split('|', MOST_LANES + 1);
  const all = (read('turn:lanes') ?? read('turn'))?.map(arrowsIn);
  if (!all || all.length > MOST_LANES) return [];

  // A list of another length counts other lanes, so it can't be laid over this one.
  const listsOf = (modes: readonly string[]) =>
    modes.flatMap((mode) => {
      const values = read(`${mode}:lanes`)?.map((value) => value.trim());
      return values?.length === all.length ? [{ mode, values }] : [];
    });
  const forCars = listsOf(ACCESS_KEYS);
  const forOthers = listsOf(OTHER_USERS);
  const lanes = all.filter((_, i) => {
    const access = forCars.map(({ mode, values }) => accessIn(mode, values[i].split(';'))).find(Boolean);
    return access ? access !== 'closed' : !forOthers.some(({ values }) => values[i] === 'designated');
  });

  // A mere count of bus lanes does not say where they are. They are taken to be outer lanes that have no arrow.
  const isBare = (lane: readonly LaneTurn[] | undefined) => lane?.[0] === 'none';
  const busLanes =
    forCars.length + forOthers.length > 0 ? 0 : Number((read('lanes:psv') ?? read('lanes:bus'))?.[0]);
  for (let left = Math.min(busLanes, lanes.length); left >= 1; left--) {
    if (isBare(lanes.at(-1))) lanes.pop();
    else if (isBare(lanes[0])) lanes.shift();
  }
  return lanes.every(isBare) ? [] : lanes;
}
