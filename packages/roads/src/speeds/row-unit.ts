import { badInput, quoted } from '../input/faults.js';
import type { SpeedOptions } from './options.js';
import { UNCLEAR_UNIT, UNITS, type Unit, unitOf, unitsIn, wordsOf } from './units.js';

/** A cell that says nothing. */
export const NO_READING =
  /^(|[-–—?.]+|nan|n\.?\/?a\.?|<na>|null|none|nil|\\N|no ?data|unknown|missing|undefined)$/i;
/** A cell that is a unit of speed under any name, unless that is about some other speed. */
const UNIT_CELL = /^(mph|km\/?h|kph|m\/s)$/i;
const OTHER_SPEED = /limit|max|free|posted|wind|ref/;
const UNIT_COLUMN = /^(speed ?)?(units?|uom|units? of (measure\w*|speed))$/;

/** Where a table keeps its speeds, and what stands round them. */
export interface GaugeSource {
  /** The header, or empty names if there is none. */
  readonly names: readonly string[];
  readonly column: number;
  /** The cell below the column's name, in a row of units. */
  readonly unitCell?: string;
  /** The text above the header. */
  readonly title?: string;
  /** Whether 1/2/2021 is in January. */
  readonly isMonthFirst?: boolean;
}

function statedUnit({ names, column, unitCell = '', title = '' }: GaugeSource, options: SpeedOptions) {
  const name = `${names[column] ?? ''} ${unitCell}`.trim();
  const inName = unitsIn(name);
  // A title is prose, in which only the usual spellings are sure to be units.
  const units =
    inName.length > 0 ? inName : unitsIn(title.match(/\b(mph|km\/?h|kph|m\/s)\b/gi)?.join() ?? '');
  if (units.length > 1 || (units.length === 0 && UNCLEAR_UNIT.test(wordsOf(name)))) {
    if (options.speedUnit) return undefined;
    throw badInput(`the unit of ${quoted(name || title)} is not clear; give it with --speed-unit`);
  }
  return inName.length > 0 || !options.speedUnit ? units.at(0) : undefined;
}

/** Returns what finds a row's unit: the first that is named by a column of units, the header, `speedUnit` or the title. */
export function unitReader(
  source: GaugeSource,
  options: SpeedOptions,
): (cells: readonly string[]) => Unit | undefined {
  const words = source.names.map(wordsOf);
  const unitColumn = words.findIndex((name) => UNIT_COLUMN.test(name));
  const stated = statedUnit(source, options);
  const usual = stated ?? (options.speedUnit && UNITS[options.speedUnit]);
  const inHeader = unitsIn(source.names[source.column] ?? '');
  const unnamed =
    unitColumn >= 0 || inHeader.length > 0
      ? []
      : [...words.keys()].filter((column) => words[column] && !OTHER_SPEED.test(words[column]));
  const unitCellOf = (cells: readonly string[]) => {
    const column = unnamed.find((each) => UNIT_CELL.test(cells[each] ?? '')) ?? unitColumn;
    return column < 0 ? undefined : cells[column];
  };
  const unitBeside = (cell = '') => {
    const unit = cell === '' ? undefined : unitOf(cell);
    if (!unit && !usual && cell !== '' && !NO_READING.test(cell))
      throw badInput(`${quoted(cell)} is not a unit of speed; give the unit with --speed-unit`);
    if (!unit || inHeader.length !== 1 || unit === inHeader[0]) return unit;
    if (options.speedUnit) return UNITS[options.speedUnit];
    throw badInput(
      `the header says ${inHeader[0].name} and the row ${unit.name}; give the unit with --speed-unit`,
    );
  };
  return (cells) => unitBeside(unitCellOf(cells)) ?? usual;
}
