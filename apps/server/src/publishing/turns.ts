import { isDeepStrictEqual } from 'node:util';
import { PnError, printable } from '@pn/core';
import { conditionsOf, type PublicMap, type TurnPenalty } from '@pn/graph';
import { countMatchedPenalties } from '@pn/graph/internal';
import { openTimetable, readTurnPenalties } from '@pn/roads';
import { counted } from '../counted.js';
import type { StoredTurns } from '../tables/edition.js';
import { hubKind } from '../tables/hub/kind.js';
import type { Held, TablesKind } from '../tables/kind.js';
import type { WorkOptions } from '../tables/work.js';
import { hasMixedIds } from './ids.js';
import { asFiles, type Source } from './sources/local.js';

export const heedsTurns = (kind: TablesKind): boolean => kind === hubKind;

/** Those of a folder, if it has tables that heed them. */
export const turnsIn = (held: readonly Held[]): StoredTurns | undefined =>
  held.find(({ kind }) => heedsTurns(kind))?.tables.turns;

export const isSameList = <Item>(one: readonly Item[] = [], other: readonly Item[] = []): boolean =>
  isDeepStrictEqual(one, other);

/** The timed conditions of one map. */
export interface Conditions {
  readonly count: number;
  /** Those that hold at an instant, and when that next changes. */
  judge(at: number): { closed: string[]; nextChange?: number };
}

export async function openConditions(map: PublicMap): Promise<Conditions> {
  const all = conditionsOf(map);
  if (!map.details || all.length === 0) return { count: 0, judge: () => ({ closed: [] }) };
  const place = { timeZone: map.details.timeZone, position: map.streets[0].nodes[0] };
  const timetable = await openTimetable(all, place);
  return {
    count: all.length,
    judge: (at) => ({ closed: [...timetable.closedAt(at)].sort(), nextChange: timetable.nextChange(at) }),
  };
}

/** Reads files of turn penalties. One with rows of which none matches is most likely meant for another map. */
export function readPenalties(
  map: PublicMap,
  sources: readonly Source[],
  onReport: WorkOptions['onReport'],
): Promise<TurnPenalty[]> {
  const mixedIds = hasMixedIds(map);
  return asFiles(sources, async (files) => {
    const all: TurnPenalty[][] = [];
    for (const { path, label } of files) {
      const name = printable(label);
      const onWarning = (line: string) => onReport?.(`Warning: ${name}: ${line}`);
      const rows = await readTurnPenalties(path, { mixedIds, onWarning }).catch((cause: unknown) => {
        if (!(cause instanceof PnError)) throw cause;
        throw new PnError(
          cause.code,
          cause.message.replace(printable(path), () => name),
          { cause },
        );
      });
      const matched = countMatchedPenalties(map, rows);
      if (matched === 0 && rows.length > 0)
        throw new PnError(
          'bad-input',
          `${name}: none of its rows matches a turn; each must name three neighbouring nodes, in driving order`,
        );
      onReport?.(
        `Turn penalties: ${name}: ${counted(matched, 'row')} matched, ${counted(rows.length - matched, 'row')} matched no turn`,
      );
      all.push(rows);
    }
    // As the tables store them, so that the two can be compared.
    return all
      .flat()
      .map(({ from, via, to, seconds, weight = seconds }) => ({ from, via, to, seconds, weight }));
  });
}
