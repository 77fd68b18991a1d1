import { PnError, printable } from '@pn/core';
import { readStoredMap, type StoredMap } from '../store/read.js';
import { readHeads, unlessDamaged } from '../tables/built-map.js';
import type { Edition, SourceRecord } from '../tables/edition.js';
import type { Held, TablesKind } from '../tables/kind.js';
import { kindsFor, kindsIn, newest } from '../tables/kinds.js';
import type { Licence, SpeedsDraft } from './draft.js';
import type { TableInputs } from './inputs.js';
import {
  checkJunctions,
  type Publication,
  type SpeedsOptions,
  usualKinds,
  warnOfDropping,
} from './publish.js';
import { heedsTurns, turnsIn } from './turns.js';

/** A built folder as an update finds it. */
export interface FolderState {
  readonly stored: StoredMap;
  readonly had: readonly TablesKind[];
  readonly heads: readonly Held[];
  /** The newest of those. */
  readonly previous?: Edition;
  readonly known: readonly SourceRecord[];
  /** The kinds to make, quickest first. */
  readonly kinds: readonly TablesKind[];
}

/** An update whose speeds have been read. */
export interface Update {
  readonly publication: Publication;
  /** Those that are still to make. */
  readonly kinds: readonly TablesKind[];
  readonly licence: Licence;
  /** What becomes of tables that have its costs already: they stay as they are, get a new version, or are made anyway. */
  readonly ifSame: 'keep' | 'renew' | 'compute';
}

export async function survey(
  folder: string,
  suites?: readonly string[],
  known?: StoredMap,
): Promise<FolderState> {
  const stored = await readStoredMap(folder, known);
  const { junctions } = stored.map.graph;
  const had = await kindsIn(stored);
  const kinds = suites ? kindsFor(suites) : had.length > 0 ? had : usualKinds(junctions);
  checkJunctions(
    junctions,
    kinds.filter((kind) => !had.includes(kind)),
  );
  const heads = await readHeads(stored, unlessDamaged);
  const previous = heads.length > 0 ? newest(heads).tables : undefined;
  return { stored, had, heads, previous, known: previous?.records ?? [], kinds };
}

/** Settles what is to be made. */
export function planUpdate(
  { stored, had, heads, previous, kinds }: FolderState,
  { speeds, penalties, closed }: TableInputs,
  options: SpeedsOptions & { readonly requestedAt: number; readonly startedAt: number },
): Update {
  const { note, requestedAt, startedAt, onReport } = options;
  const costs = speeds ?? previous;
  if (!costs)
    throw new PnError(
      'bad-input',
      printable(`${stored.folder} has no speeds that can be read; give a file of them`),
    );
  if (heads.length === 0)
    onReport?.('Warning: the previous tables cannot be read, so their spares and note are lost');
  if (!penalties && had.some(heedsTurns) && !turnsIn(heads))
    onReport?.('Warning: the tables of hub cannot be read, so any turn penalties in them are lost');
  warnOfDropping(had, kinds, options);

  const kept = speeds ? undefined : previous;
  // Servers take up a new note, or the loss of a kind, only with a new version.
  const isSame = kept && (note ?? kept.note) === kept.note && had.every((kind) => kinds.includes(kind));
  const draft: SpeedsDraft = {
    weights: costs.weights,
    exitTimes: costs.exitTimes,
    measuredAt: costs.measuredAt,
    records: costs.records,
    turns: { penalties: penalties ?? turnsIn(heads)?.penalties ?? [], closed },
    keepsPenalties: !penalties,
    note,
    requestedAt: kept?.requestedAt ?? requestedAt,
    version: isSame ? kept.version : undefined,
  };
  return {
    publication: { stored, draft, work: { ...options, isUpdate: true }, startedAt },
    kinds,
    licence: { replacesMap: false, kinds: kinds === had ? undefined : kinds },
    ifSame: isSame ? 'keep' : kept ? 'renew' : 'compute',
  };
}
