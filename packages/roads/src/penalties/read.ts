import { check } from '@pn/core/internal';
import type { TurnPenalty } from '@pn/graph';
import { idIn, numberIn } from '../input/cells.js';
import { checkPath, inFile, quoted } from '../input/faults.js';
import { withFile } from '../input/file.js';
import { badRow, openTable, type Row, type Table } from '../input/table.js';
import { LIMITS } from '../limits.js';
import { FILE_OPTIONS } from '../rules.js';
import { HEAD_ROWS, layoutOf, type PenaltyFormat } from './file-format.js';

/** How to read a turn penalty file. */
export interface ReadTurnPenaltiesOptions {
  /** Accepts ids that are names among ids that are numbers, as a GraphML or GMNS map may have. */
  readonly mixedIds?: boolean;
  /** Hears, in a whole sentence, of rows that were skipped, or that there are none. */
  readonly onWarning?: (warning: string) => void;
}

/** How spreadsheets, R, pandas and databases write a missing value. */
const MISSING = /^(|null|nan|na|#?n\/a|none|-)$/i;

/** Undefined for a row with no penalty. Penalties are private, so no message repeats one. */
function parseRow({ cells, line }: Row, layout: PenaltyFormat): TurnPenalty | undefined {
  if (cells.length <= Math.max(...layout.ids, layout.seconds)) {
    throw badRow(line, 'it has too few cells for from_node,via_node,to_node,seconds');
  }
  if (cells.slice(layout.width).some(Boolean)) {
    throw badRow(line, 'it has more cells than the header; put quotes round a number with a decimal comma');
  }
  const [from, via, to] = layout.ids.map((column) => idIn(cells[column], line));
  if (MISSING.test(cells[layout.seconds])) return undefined;
  const seconds = numberIn(cells[layout.seconds]) * layout.secondsPerUnit;
  if (!Number.isFinite(seconds)) throw badRow(line, 'the penalty must be a plain number of seconds');
  if (MISSING.test(cells[layout.weight] ?? '')) return { from, via, to, seconds };
  const weight = numberIn(cells[layout.weight]) * layout.secondsPerUnit;
  if (!Number.isFinite(weight)) {
    throw badRow(
      line,
      'the weight after the penalty must be a number or empty; add a header row if that column is something else',
    );
  }
  return { from, via, to, seconds, weight };
}

async function parseTable({ rows }: Table, options: ReadTurnPenaltiesOptions): Promise<TurnPenalty[]> {
  const penalties: TurnPenalty[] = [];
  let firstName: Error | undefined;
  let names = 0;
  let blanks = 0;
  const add = (row: Row, layout: PenaltyFormat) => {
    if (penalties.length === LIMITS.roadPoints) {
      throw badRow(
        row.line,
        `a file may have at most ${LIMITS.roadPoints.toLocaleString('en')} rows; split it`,
      );
    }
    const penalty = parseRow(row, layout);
    if (penalty) penalties.push(penalty);
    else blanks++;
    for (const id of penalty ? [penalty.from, penalty.via, penalty.to] : []) {
      if (/^-?\d+$/.test(id)) continue;
      names++;
      firstName ??= badRow(row.line, `the id ${quoted(id)} is not a whole number like the others`);
    }
  };
  const head: Row[] = [];
  const begin = () => {
    const found = layoutOf(head);
    for (const row of head.slice(found.skip)) add(row, found);
    return found;
  };

  let layout: PenaltyFormat | undefined;
  for await (const row of rows) {
    if (layout) add(row, layout);
    else if (head.push(row) === HEAD_ROWS) layout = begin();
  }
  if (!layout) begin();
  if (firstName && 2 * names <= 3 * penalties.length && !options.mixedIds) throw firstName;
  if (penalties.length + blanks === 0) options.onWarning?.('The file has no rows, so it sets no penalty.');
  if (blanks > 0) options.onWarning?.(`Rows with no penalty were skipped: ${blanks.toLocaleString('en')}.`);
  return penalties;
}

/**
 * Reads private costs of turns in OSRM's format, `from_node,via_node,to_node,seconds[,weight[,comment]]`, however a
 * spreadsheet has saved it. Rows keep their order and are not matched to a map. A failure is a `PnError` that names
 * the file and the line.
 */
export async function readTurnPenalties(
  path: string,
  options: ReadTurnPenaltiesOptions = {},
): Promise<TurnPenalty[]> {
  check('options', options, FILE_OPTIONS);
  checkPath(path);
  return inFile(path, () =>
    withFile(path, async ({ bytes }) => parseTable(await openTable(bytes, () => {}), options)),
  );
}
