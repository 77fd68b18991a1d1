import { printable } from '@pn/core';
import type { SegmentSpeed } from '@pn/graph';
import { counted } from '../counted.js';
import type { StoredMap } from '../store/read.js';
import type { SourceRecord, StoredTurns } from '../tables/edition.js';
import type { TablesKind } from '../tables/kind.js';
import { instantOf } from './instant.js';
import type { SpeedsOptions } from './publish.js';
import { gather, type Source } from './sources/local.js';
import { type Weighed, weighSources } from './sources/weigh.js';
import { openSpeeds } from './speeds.js';
import { heedsTurns, openConditions, readPenalties } from './turns.js';

/** What tables are to be made from. Where speeds or penalties are missing, the stored ones stay. */
export interface TableInputs extends Partial<StoredTurns> {
  readonly speeds?: Weighed;
  readonly closed: readonly string[];
}

/** Paths and URLs, or what a watch or a queue has made of them. */
export type Sources = readonly (string | Source)[];

export interface InputOrder {
  readonly speeds?: Sources;
  readonly penalties?: Sources;
  /** The speeds that came inside the map's file. */
  readonly inside?: readonly SegmentSpeed[];
  /** What the folder has recorded of its sources. */
  readonly known?: readonly SourceRecord[];
  readonly kinds: readonly TablesKind[];
}

const timeOf = (instant: number) => new Date(instant).toISOString().replace(/\.\d+/, '');

/** Fetches and reads all that a build or a single update is given, and says what of it will not last. */
export function readInputs(
  stored: Pick<StoredMap, 'map' | 'folder'>,
  order: InputOrder & { readonly speeds: Sources },
  options: SpeedsOptions,
): Promise<TableInputs & { readonly speeds: Weighed }>;
export function readInputs(
  stored: Pick<StoredMap, 'map' | 'folder'>,
  order: InputOrder,
  options: SpeedsOptions,
): Promise<TableInputs>;
export async function readInputs(
  { map, folder }: Pick<StoredMap, 'map' | 'folder'>,
  order: InputOrder,
  options: SpeedsOptions,
): Promise<TableInputs> {
  const { onReport } = options;
  const { inside, known = [], kinds } = order;
  const at = instantOf(options.at ?? Date.now(), map);
  const gathered = await gather([...(order.speeds ?? []), ...(order.penalties ?? [])], options);
  const ofSpeeds = gathered.splice(0, order.speeds?.length ?? 0);
  const speeds =
    order.speeds &&
    (await weighSources(openSpeeds(map, options), ofSpeeds, known, { ...options, inside, at }));
  const penalties = gathered.length > 0 ? await readPenalties(map, gathered, onReport) : undefined;
  const conditions = await openConditions(map);
  const { closed, nextChange } = conditions.judge(at);

  const watch = `pn-server traffic ${printable(folder)}`;
  const timed = `the map has ${counted(conditions.count, 'timed condition')}`;
  if (speeds?.nextChange !== undefined)
    onReport?.(
      `Speeds: these hold until ${timeOf(speeds.nextChange)}; ${watch} <feed> --watch keeps them current`,
    );
  if (!kinds.some(heedsTurns)) {
    if (penalties) onReport?.('Warning: only hub heeds turn penalties, and this folder is without it');
    if (conditions.count > 0) onReport?.(`Warning: ${timed}, which only hub heeds`);
  } else if (conditions.count > 0) {
    const state = `${timed}, of which ${closed.length} in force at ${timeOf(at)} in ${map.details?.timeZone}`;
    const advice = nextChange && `; that changes at ${timeOf(nextChange)}, so keep ${watch} --watch running`;
    onReport?.(`Conditions: ${state}${advice ?? ''}`);
  }
  return { speeds, penalties, closed };
}
