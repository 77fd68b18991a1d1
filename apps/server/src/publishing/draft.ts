import { PnError, printable } from '@pn/core';
import { type Edition, shownTime } from '../tables/edition.js';
import type { Held, TablesKind } from '../tables/kind.js';
import { newest } from '../tables/kinds.js';
import { heedsTurns, isSameList, turnsIn } from './turns.js';

/**
 * Speeds on their way into a folder. Once one kind has them they have a version, which the other kinds take too. Spares
 * and a note that it lacks are the folder's at the moment of writing, for a rebuild may have changed them meanwhile.
 */
export interface SpeedsDraft
  extends Omit<Edition, 'version' | 'builtAt' | 'updatedAt' | 'spare' | 'note'>,
    Partial<Pick<Edition, 'version' | 'spare' | 'note'>> {
  /** Whether its penalties are those that the folder had. */
  readonly keepsPenalties?: boolean;
}

/** Tables that are computed, and not yet written. */
export interface Computed {
  readonly kind: TablesKind;
  readonly tables: object;
}

/** What a commit may do besides replacing tables. */
export interface Licence {
  readonly replacesMap: boolean;
  /** The kinds that the folder is to have. Without this it gains none and loses none. */
  readonly kinds?: readonly TablesKind[];
}

/** An update took something over from the folder that has changed since. It can simply be made again. */
export class Outrun extends PnError {
  constructor() {
    super('stale-map', 'the turn penalties or the zones changed during the update; run it again');
  }
}

export const mapChanged = (folder: string): PnError =>
  new PnError('stale-map', `the map in ${printable(folder)} changed during the update; run it again`);

export const highest = (held: readonly Held[], field: 'version' | 'builtAt'): number =>
  Math.max(0, ...held.map(({ tables }) => tables[field]));

/** Whether some tables of a folder that holds `before` would change its turn penalties. */
export const changesPenalties = (
  draft: SpeedsDraft,
  kinds: readonly TablesKind[],
  before: readonly Held[],
): boolean =>
  kinds.some(heedsTurns) &&
  turnsIn(before) !== undefined &&
  !isSameList(turnsIn(before)?.penalties, draft.turns?.penalties);

/** Whether some tables were made for another shape than those that a folder holds have, such as other zones. */
export const changesShape = (computed: readonly Computed[], before: readonly Held[]): boolean =>
  computed.some(({ kind, tables }) =>
    before.some((held) => held.kind === kind && kind.shapeOf?.(held.tables) !== kind.shapeOf?.(tables)),
  );

/** Completes a draft for a folder that holds `before`. */
export function editionOf(
  { keepsPenalties: _, ...draft }: SpeedsDraft,
  before: readonly Held[],
  stamp: Pick<Edition, 'version' | 'builtAt'>,
): Edition {
  const present = before.length > 0 ? newest(before).tables : undefined;
  return {
    ...draft,
    ...stamp,
    spare: draft.spare ?? present?.spare ?? { rounds: 0, columns: 0 },
    note: draft.note ?? present?.note ?? '',
    measuredAt: draft.measuredAt ?? draft.requestedAt,
    records: draft.records ?? [],
    updatedAt: shownTime(draft),
  };
}
