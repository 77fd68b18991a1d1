import { PnError } from '@pn/core';
import { readStoredMap } from '../store/read.js';
import type { TablesKind } from '../tables/kind.js';
import { kindsIn } from '../tables/kinds.js';
import { commit } from './commit.js';
import type { Computed } from './draft.js';
import {
  computeKind,
  type Outcome,
  outcomeOf,
  type Publication,
  publishKind,
  warnOfDropping,
} from './publish.js';

/** Computes the first of `kinds`. If nobody asked for that one and the map is beyond it, it is left out. */
async function computeFirst(
  kinds: readonly TablesKind[],
  publication: Publication,
  isAsked: boolean,
): Promise<Computed> {
  const [first, ...rest] = kinds;
  return computeKind(first, publication).catch((cause: unknown) => {
    if (!(cause instanceof PnError) || cause.code !== 'unsupported') throw cause;
    if (isAsked || rest.length === 0)
      throw new PnError('bad-input', `${cause.message}; cut it down with --bbox W,S,E,N or --roads major`, {
        cause,
      });
    publication.work.onReport?.(`Warning: ${cause.message}; it is left out`);
    return computeFirst(rest, publication, isAsked);
  });
}

/** In a new folder each kind can be served as soon as it is made. A folder in use switches all of them together. */
export async function publishBuild(
  wanted: readonly TablesKind[],
  publication: Publication,
  isAsked: boolean,
): Promise<Outcome> {
  const { stored, draft, work, startedAt } = publication;
  const present = await readStoredMap(stored.folder, stored).catch(() => undefined);
  const had = present ? await kindsIn(present) : [];
  const first = await computeFirst(wanted, publication, isAsked);
  const kinds = wanted.slice(wanted.indexOf(first.kind));
  warnOfDropping(had, kinds, work);
  if (had.length > 0) {
    const computed = [first];
    for (const kind of kinds.slice(1)) computed.push(await computeKind(kind, publication));
    return outcomeOf(await commit(stored, draft, computed, { replacesMap: true, kinds }), startedAt);
  }
  let step = await publishKind(publication, first, { replacesMap: true, kinds });
  for (const kind of kinds.slice(1))
    step = await publishKind(step.next, await computeKind(kind, publication), { replacesMap: false, kinds });
  return step.outcome;
}
