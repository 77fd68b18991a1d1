import { bytesOf, equalBytes } from '@pn/core';
import { checkWritable } from '../store/write.js';
import { readBuiltMap, unlessDamaged } from '../tables/built-map.js';
import type { Costs, Edition } from '../tables/edition.js';
import type { TablesKind } from '../tables/kind.js';
import type { Update } from './plan.js';
import { computeKind, type Outcome, outcomeOf, type Publication, publishKind } from './publish.js';
import { heedsTurns, isSameList } from './turns.js';

function hasCosts(kind: TablesKind, tables: Costs, { weights, exitTimes, turns }: Costs): boolean {
  const hasTurns = () =>
    isSameList(tables.turns?.closed, turns?.closed) && isSameList(tables.turns?.penalties, turns?.penalties);
  return (
    equalBytes(bytesOf(tables.weights), bytesOf(weights)) &&
    equalBytes(bytesOf(tables.exitTimes), bytesOf(exitTimes)) &&
    (!heedsTurns(kind) || hasTurns())
  );
}

/** The folder's tables of a kind, if they are whole and have the costs of the draft. */
async function reusable(kind: TablesKind, { stored, draft }: Publication): Promise<Edition | undefined> {
  const head = await kind.readHead(stored).catch(unlessDamaged);
  const tables =
    head && hasCosts(kind, head, draft) ? await kind.read(stored).catch(unlessDamaged) : undefined;
  return tables && hasCosts(kind, tables, draft) ? tables : undefined;
}

/** Makes the first kind of an update. Returns the rest of the update, and its outcome so far unless nothing was due. */
export async function advance(update: Update): Promise<{ rest: Update; outcome?: Outcome }> {
  const { publication, ifSame } = update;
  const [kind, ...kinds] = update.kinds;
  const tables = ifSame === 'compute' ? undefined : await reusable(kind, publication);
  if (ifSame === 'keep' && tables?.requestedAt === publication.draft.requestedAt)
    return { rest: { ...update, kinds } };
  await checkWritable(publication.stored.folder);
  const computed = tables ? { kind, tables } : await computeKind(kind, publication);
  const { next, outcome } = await publishKind(publication, computed, update.licence);
  return { rest: { ...update, publication: next, kinds }, outcome };
}

/** Makes all that is left of an update. */
export async function finishUpdate(update: Update, soFar?: Outcome): Promise<Outcome> {
  if (update.kinds.length > 0) {
    const { rest, outcome = soFar } = await advance(update);
    return finishUpdate(rest, outcome);
  }
  const { stored, draft, startedAt } = update.publication;
  return (
    soFar ??
    outcomeOf({ built: await readBuiltMap(stored.folder, stored), version: draft.version }, startedAt)
  );
}
