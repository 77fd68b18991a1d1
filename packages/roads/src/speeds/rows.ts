import { PnError } from '@pn/core';
import type { SegmentSpeed } from '@pn/graph';
import { idIn, isDigits, numberIn } from '../input/cells.js';
import { ERROR_VALUE } from '../input/error-values.js';
import { quoted } from '../input/faults.js';
import { badRow, type Row, type Table } from '../input/table.js';
import { LIMITS } from '../limits.js';
import { layoutOf, type SpeedFormat } from './file-format.js';
import { createGauge, type Gauge } from './gauge.js';
import type { SpeedOptions } from './options.js';
import { peekRows } from './peek.js';

/** How to read a speed file. */
export interface ReadSpeedsOptions extends SpeedOptions {
  /**
   * Accepts ids that are names among ids that are numbers, as a GraphML or GMNS map may have. Otherwise, in a file
   * whose ids are mostly numbers, any other id is taken for a mistake.
   */
  readonly mixedIds?: boolean;
}

/** What a table of node ids holds. */
export interface SpeedRows {
  readonly speeds: SegmentSpeed[];
  /** Beside `speeds`: when each was measured, where the file says so. */
  readonly times: readonly (number | undefined)[];
  /** How many rows had no reading. */
  readonly blanks: number;
  /** Whether it has no header, as OSRM's own files have none. */
  readonly isBare: boolean;
  readonly isUnitAssumed: boolean;
  /** Whether it lists only closures, and gives times for some. */
  readonly isEvents: boolean;
  /** Whether it has speeds for a whole week. */
  readonly isTypical: boolean;
  /** When a closure next begins or ends, or a week's next column takes over. */
  readonly nextChange?: number;
}

const isErrorValue = (cell = ''): boolean => cell[0] === '#' && ERROR_VALUE.test(cell);

function speedIn({ cells, line }: Row, gauge: Gauge): number | undefined {
  try {
    return gauge.speedOf(cells);
  } catch (error) {
    throw error instanceof PnError ? badRow(line, error.message) : error;
  }
}

function parseRow(row: Row, layout: SpeedFormat, gauge: Gauge): SegmentSpeed | undefined {
  const { cells, line } = row;
  if (cells.length <= Math.max(layout.from, layout.to, layout.column))
    throw badRow(line, 'it has too few cells for from_node,to_node,speed');
  if (layout.nextChange !== undefined && cells.length < layout.width)
    throw badRow(line, 'it has too few cells for a week of speeds');
  if (cells.length > layout.width && cells.slice(layout.width).some(Boolean))
    throw badRow(line, 'it has more cells than the header; put quotes round a number with a decimal comma');
  const speed = speedIn(row, gauge);
  if (speed === undefined) return undefined;
  const plain = { from: idIn(cells[layout.from], line), to: idIn(cells[layout.to], line), speed };
  const rate = cells[layout.rate];
  if (rate === undefined) return plain;
  if (rate === '') return { ...plain, rate: null };
  if (!Number.isNaN(numberIn(rate))) return { ...plain, rate: numberIn(rate) };
  throw badRow(
    line,
    'the rate after the speed must be a number or empty; add a header row if that column is something else',
  );
}

/** Reads a table whose rows name segments by the ids of their nodes. */
export async function readSpeedRows(table: Table, options: ReadSpeedsOptions): Promise<SpeedRows> {
  const { head, rows } = await peekRows(table.rows);
  const layout = layoutOf(head, options);
  const gauge = createGauge(layout, options);
  const speeds: SegmentSpeed[] = [];
  const times: (number | undefined)[] = [];
  const lost: number[] = [];
  const { at = Date.now() } = options;
  let nextChange = layout.nextChange ?? Number.POSITIVE_INFINITY;
  let hasTerms = false;
  let dormant = 0;
  let firstName: Error | undefined;
  let names = 0;
  let count = -layout.skip;
  for await (const row of rows) {
    if (++count <= 0) continue;
    if (count > LIMITS.roadPoints)
      throw badRow(
        row.line,
        `a file may have at most ${LIMITS.roadPoints.toLocaleString('en')} rows; split it`,
      );
    const isLost = isErrorValue(row.cells[layout.from]) || isErrorValue(row.cells[layout.to]);
    if (isLost) lost.push(row.line);
    const speed = isLost ? undefined : parseRow(row, layout, gauge);
    if (!speed) continue;
    const term = speed.speed === 0 ? gauge.termOf(row.cells) : undefined;
    if (term) {
      hasTerms = true;
      nextChange = Math.min(nextChange, ...[term.start, term.end].filter((instant) => instant > at));
      if (at < term.start || at >= term.end) {
        dormant++;
        continue;
      }
    }
    for (const id of [speed.from, speed.to]) {
      if (isDigits(id) || /^-\d+$/.test(id)) continue;
      names++;
      firstName ??= badRow(row.line, `the id ${quoted(id)} is not a whole number like the others`);
    }
    speeds.push(speed);
    times.push(gauge.timeOf(row.cells));
  }
  if (firstName && names <= speeds.length && !options.mixedIds) throw firstName;
  if (lost.length > 0) {
    options.onWarning?.(
      `Rows with a spreadsheet's error value, such as #N/A, for a node id were skipped: ${lost.length}, first on line ${lost[0]}.`,
    );
  }
  const isTurn = ({ to, speed, rate }: SegmentSpeed) =>
    typeof rate === 'number' && options.isSegment?.(to, String(speed));
  if (speeds.length > 0 && speeds.every(isTurn))
    options.onWarning?.(
      'Each row starts with three neighbouring nodes, so it may be meant for --turn-penalties.',
    );
  if (dormant > 0) options.onNote?.(`closures that are not in force were left out: ${dormant}`);
  return {
    speeds: withoutPadding(speeds, table.delimiter !== ',' || layout.skip > 0, options),
    times,
    blanks: count - speeds.length - lost.length - dormant,
    isBare: layout.names.length === 0,
    isUnitAssumed: gauge.isUnitAssumed(),
    isEvents: hasTerms && speeds.every(({ speed }) => speed === 0),
    isTypical: layout.nextChange !== undefined,
    nextChange: Number.isFinite(nextChange) ? nextChange : undefined,
  };
}

/**
 * To OSRM an empty fourth cell keeps the public weight. In a file that OSRM could not have read, a fourth column with
 * nothing in it is a spreadsheet's padding, and taking it for rates would leave the whole file without effect.
 */
function withoutPadding(speeds: SegmentSpeed[], isForeign: boolean, options: SpeedOptions): SegmentSpeed[] {
  if (speeds.length === 0 || speeds.some(({ rate }) => rate !== null)) return speeds;
  if (isForeign) return speeds.map(({ from, to, speed }) => ({ from, to, speed }));
  options.onWarning?.(
    'Every row has an empty rate, so no route changes. To route by these speeds, remove the comma after each.',
  );
  return speeds;
}
