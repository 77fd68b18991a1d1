import { numberIn } from '../input/cells.js';
import { ERROR_VALUE } from '../input/error-values.js';
import { badInput, quoted } from '../input/faults.js';
import { badRow, type Row } from '../input/table.js';
import { askedColumn, checkAskedColumn, chooseSpeedColumn, speedColumns } from './columns.js';
import { idColumns, idsOnMap } from './ids.js';
import type { SpeedOptions } from './options.js';
import { isSeries, profileColumn } from './profile.js';
import type { GaugeSource } from './row-unit.js';
import { unitOf, wordsOf } from './units.js';

/** Where a speed file keeps what. */
export interface SpeedFormat extends GaugeSource {
  /** How many rows of title and header come before the data. */
  readonly skip: number;
  readonly from: number;
  readonly to: number;
  /** -1 if there is no such column. */
  readonly rate: number;
  /** The number of columns that a header gives, or that a week takes. */
  readonly width: number;
  /** When another column takes over. */
  readonly nextChange?: number;
}

const OSRM = { from: 0, to: 1, column: 2, rate: 3, names: [], width: Number.POSITIVE_INFINITY };

/** The name of a column that is often the third, and is no speed. */
const NO_SPEED = /\b(length|len|distance|dist|id|osmid|key|count|volume|lanes|year|hour|lat|lon)\b/;

const isNumber = (cell: string | undefined) => !Number.isNaN(numberIn(cell));

/** A row with this many numbers is data, even if it is bad, and must never be passed over as a title. */
const isNumeric = ({ cells }: Row) =>
  isNumber(cells[0]) || ERROR_VALUE.test(cells[0]) || cells.filter(isNumber).length >= 2;

/** Ids may be names, but unlike the parts of a title they have no spaces. */
const isData = (row: Row) =>
  isNumeric(row) || (isNumber(row.cells[2]) && !/[a-z]\s|\s[a-z]/i.test(row.cells[0] + row.cells[1]));

/** Whether a row below the header gives the columns' units. */
const isUnitsRow = (row: Row | undefined, column: number): row is Row =>
  row !== undefined &&
  !isData(row) &&
  (unitOf(row.cells[column] ?? '') !== undefined || /^[[(]?-[\])]?$/.test(row.cells[column] ?? ''));

/** Works out the columns from a file's first rows: by the header's names where it has them, and else as OSRM does. */
export function layoutOf(head: readonly Row[], options: SpeedOptions): SpeedFormat {
  const until = (test: (row: Row) => boolean) =>
    head.slice(0, head.some(test) ? head.findIndex(test) : undefined);
  const isComplete = ({ cells }: Row) => {
    const ids = idColumns(cells);
    const speeds = [askedColumn(cells, options), ...speedColumns(cells)];
    return new Set([-1, ...ids]).size === 3 && speeds.some((column) => column >= 0 && !ids.includes(column));
  };
  const named = until(isNumeric).findLastIndex((row) => !isData(row) && isComplete(row));
  const titles = until(isData).length;
  const skip = named >= 0 ? named + 1 : titles;
  if (named < 0 && titles === head.length && titles > 0) {
    throw badInput(
      `line ${head[0].line}: expected rows of from_node,to_node,speed, or of a line and its speed, and found none`,
    );
  }
  const titleOf = (count: number) =>
    head
      .slice(0, count)
      .flatMap(({ cells }) => cells)
      .join(' ');
  const header = head[skip - 1];
  if (!header || (named < 0 && header.cells.slice(0, 3).filter(Boolean).length < 3)) {
    const blanks = head.at(skip)?.cells.map(() => '') ?? [];
    if (blanks.length > 0) checkAskedColumn(blanks, options);
    const asked = askedColumn(blanks, options);
    const picked = asked >= 0 ? { column: asked } : profileColumn(head.slice(skip), options);
    return { ...OSRM, skip, title: titleOf(skip), ...(picked && { ...picked, rate: -1 }) };
  }

  const names = header.cells;
  const rate = names.findIndex((name) => /^(rate|weight)\b/.test(wordsOf(name)));
  // A row of unknown words may be a title with commas in it, which says nothing about the columns.
  const isChosen = named >= 0 || options.speedColumn !== undefined || speedColumns(names.slice(2)).length > 1;
  const chosen = isChosen ? chooseSpeedColumn(names, options) : -1;
  const column = chosen >= 0 ? chosen : OSRM.column;
  if (chosen < 0 && isSeries(names[2], names[3]) && !isSeries(names[1], names[2]))
    throw badRow(header.line, 'it has a column for each of several times; name one with --speed-column');
  if (chosen < 0 && /time|second|minute|duration/i.test(names[2]) && !/per sec/i.test(names[2]))
    throw badRow(header.line, 'the third column holds times; give speeds in km/h');
  const others =
    chosen < 0 && new Set([-1, ...idColumns(names)]).size === 3 ? names.slice(3).filter(Boolean) : [];
  if (
    others.length > 0 &&
    NO_SPEED.test(wordsOf(names[2])) &&
    speedColumns([names[2]]).length === 0 &&
    !unitOf(names[2])
  )
    throw badRow(
      header.line,
      `no column is named as a speed, and the third is ${quoted(names[2])}; name one with --speed-column`,
    );
  if (others.length > 0 && rate < 0)
    options.onWarning?.(
      `No column is named as a speed, so the third, ${quoted(names[2])}, was read; --speed-column picks another.`,
    );
  const source = { names, column, title: titleOf(skip - 1) };
  if (named < 0) return { ...OSRM, ...source, skip, rate: names[3] ? rate : OSRM.rate };
  const [from, to] = idsOnMap(names, head, options) ?? idColumns(names);
  const below = head.at(skip);
  const unitCell = isUnitsRow(below, column) ? below.cells[column] : undefined;
  return {
    ...source,
    unitCell,
    skip: skip + Number(unitCell !== undefined),
    from,
    to,
    rate,
    width: names.length,
  };
}
