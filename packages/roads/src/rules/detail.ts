import { type DirectionDetail, PLAIN_WAY, type WayDetail } from '@pn/graph';
import { closedWhen } from './closures.js';
import { laneCount, turnLanesOf } from './lanes.js';
import { firstOf, hasKey, type Tags, textOf, type WayDirection } from './tags.js';

/** Most ways have none of these keys, and need no closer look. */
const DETAILED_KEY = /^(lanes|turn|destination|junction:ref)|:conditional$/;

const FIELDS = Object.keys(PLAIN_WAY) as (keyof WayDetail)[];

/** The first of a key's forms that is present, as a list to be read out. */
function listed(tags: Tags, key: string, suffixes: readonly string[]): string {
  const text = suffixes.map((suffix) => textOf(tags, key + suffix)).find(Boolean) ?? '';
  return text
    .split(';')
    .map((item) => item.trim())
    .filter(Boolean)
    .join(', ');
}

/** As in "A 1, A 2: Berlin, Hamburg". `suffixes` are the endings of the keys to read, best first. */
export function signpostOf(tags: Tags, suffixes: readonly string[]): string {
  const sign = (key: string) => listed(tags, key, suffixes);
  return [sign('destination:ref'), sign('destination') || sign('destination:street')]
    .filter(Boolean)
    .join(': ');
}

function directionDetail(
  tags: Tags,
  direction: WayDirection,
  open: readonly WayDirection[],
): DirectionDetail {
  if (!open.includes(direction)) return PLAIN_WAY[direction];
  // On a two-way road, arrows and signs that name no direction are for the one in which it is drawn.
  const suffixes = direction === open[0] ? [`:${direction}`, ''] : [`:${direction}`];
  const turnLanes = turnLanesOf(tags, suffixes);
  const detail = {
    lanes: Math.max(laneCount(tags, direction, open.length === 1), turnLanes.length),
    turnLanes: turnLanes.length > 0 ? turnLanes : PLAIN_WAY.forward.turnLanes,
    signpost: signpostOf(tags, suffixes),
    exitNumbers: listed(tags, 'junction:ref', suffixes),
    closedWhen: hasKey(tags, /:conditional$/) ? closedWhen(tags, direction) : '',
  };
  const says = detail.lanes > 0 || detail.signpost || detail.exitNumbers || detail.closedWhen;
  return says ? detail : PLAIN_WAY[direction];
}

/** What a driver sees of a way that runs in the `open` directions, or undefined if it is plain. */
export function detailOf(
  tags: Tags,
  open: readonly WayDirection[],
  { mode, access }: Pick<WayDetail, 'mode' | 'access'>,
): WayDetail | undefined {
  const detailed = hasKey(tags, DETAILED_KEY);
  const detail: WayDetail = {
    mode,
    access,
    circular: firstOf(tags, 'junction') === 'circular',
    pronunciation: textOf(tags, 'name:pronunciation'),
    forward: detailed ? directionDetail(tags, 'forward', open) : PLAIN_WAY.forward,
    backward: detailed ? directionDetail(tags, 'backward', open) : PLAIN_WAY.backward,
  };
  return FIELDS.every((field) => detail[field] === PLAIN_WAY[field]) ? undefined : detail;
}
