import { check, is } from '@pn/core/internal';
import { SPEED_SOURCE, SPEEDS_OPTIONS } from '../rules.js';
import { isSameMap } from '../store/read.js';
import { advance, finishUpdate } from './advance.js';
import { mapChanged, Outrun } from './draft.js';
import { withHeadStart } from './head-start.js';
import { type InputOrder, readInputs, type Sources } from './inputs.js';
import { type FolderState, planUpdate, survey } from './plan.js';
import { checkSpeedsOptions, type Outcome, type SpeedsOptions } from './publish.js';

/** How often an update is made again because another changed what it had taken over from the folder. */
const RETRIES = 5;

/** Files or URLs of speeds, or `stored` for those that the folder has. */
export type SpeedSource = readonly string[] | 'stored';

/** An empty list clears the speeds, but not as a side effect of choosing the suites or the turn penalties. */
export const keepsSpeeds = (
  speeds: Sources,
  { suites, turnPenalties = [] }: { suites?: readonly string[]; turnPenalties?: Sources },
): boolean => speeds.length === 0 && (suites !== undefined || turnPenalties.length > 0);

async function updateOn(
  found: FolderState,
  { speeds, penalties }: Pick<InputOrder, 'speeds' | 'penalties'>,
  options: SpeedsOptions & { readonly requestedAt: number; readonly startedAt: number },
): Promise<Outcome> {
  let ground = found;
  const { stored, known, kinds } = ground;
  const inputs = await readInputs(stored, { speeds, penalties, known, kinds }, options);
  if (!speeds && ground.previous) options.onReport?.('Speeds: no file given, so the stored ones stay');

  for (let retries = RETRIES; ; retries--) {
    const first = await advance(planUpdate(ground, inputs, options)).catch((error: unknown) =>
      error instanceof Outrun && retries > 0 ? undefined : Promise.reject(error),
    );
    // Stored speeds that were replaced meanwhile are no reason to lose the penalties or the conditions.
    const isOutrun = !first || (!speeds && first.outcome?.superseded && retries > 0);
    if (!isOutrun) return finishUpdate(first.rest, first.outcome);
    ground = await survey(stored.folder, options.suites, stored);
    if (!isSameMap(ground.stored, stored)) throw mapChanged(stored.folder);
  }
}

/** `updateTraffic`, for sources that may have been fetched already. */
export async function updateFrom(
  folder: string,
  given: Sources | 'stored',
  penalties: Sources | undefined,
  options: SpeedsOptions,
): Promise<Outcome> {
  const { suites, requestedAt = Date.now() } = options;
  const startedAt = performance.now();
  checkSpeedsOptions({ ...options, turnPenalties: penalties });
  const speeds =
    given === 'stored' || keepsSpeeds(given, { suites, turnPenalties: penalties }) ? undefined : given;
  const ground = await survey(folder, suites);
  return withHeadStart((begin) => {
    for (const { kind, tables } of ground.heads)
      if (speeds && ground.kinds.includes(kind)) begin(kind, ground.stored.map, { head: tables });
    return updateOn(ground, { speeds, penalties }, { ...options, requestedAt, startedAt });
  });
}

/**
 * Makes new tables of each kind that a built folder has, or with `suites` of those kinds. The speed files or URLs replace
 * the previous speeds. An empty list clears them, except beside `suites` or `turnPenalties`, where it keeps them as
 * `stored` does. The public map does not change. Without a `note` the previous one stays.
 *
 * @example
 * const { tablesVersion } = await updateTraffic('maps/town', ['speeds.csv']);
 * @throws PnError with the codes of `buildMap`. The folder then keeps its tables.
 */
export async function updateTraffic(
  folder: string,
  speeds: SpeedSource,
  options: SpeedsOptions = {},
): Promise<Outcome> {
  check('folder', folder, is.text);
  check('speeds', speeds, SPEED_SOURCE);
  check('options', options, SPEEDS_OPTIONS);
  return updateFrom(folder, speeds, options.turnPenalties, options);
}
