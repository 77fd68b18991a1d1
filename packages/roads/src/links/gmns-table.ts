import { join } from 'node:path';
import { PnError } from '@pn/core';
import { badInput, inFile } from '../input/faults.js';
import { withFile } from '../input/file.js';
import { badRow, openTable } from '../input/table.js';
import type { Warn } from '../input/text.js';

/** A row's cell in the first of the named columns that has one, or the empty string. */
export type CellReader = (...columns: string[]) => string;

/** Takes a row. `unit` gives what the header, or a row of units below it, says of a column. */
export type RowVisitor = (cell: CellReader, line: number, unit: CellReader) => void;

/** The columns that make a row the header: all of them, or any one. */
export type HeaderColumns = { readonly all: readonly string[] } | { readonly any: readonly string[] };

/** How far down the header may be, below a title. */
const MOST_TITLE_ROWS = 10;

/** The longest name that a shapefile keeps. */
const SHAPEFILE_NAME = 10;

/** How spreadsheets, R, pandas and databases write a missing value. */
const MISSING = /^(null|nan|na|#?n\/a|none|-)$/i;

const UNIT =
  /^([[(][^\d]*[\])]|km\/?h|kph|mph|m\/s|m|km|mi(les?)?|ft|f[eo]{2}t|met(er|re)s?|deg(rees?)?|°|-|)$/i;
const UNIT_IN_NAME = /[\s_]*(?:[[(]([^[(]*)[\])]|[\s_](mph|kph|km\/?h))$/i;

/** Finds a column however its name is spaced, and even if a shapefile has cut it short. */
function columnFinder(cells: readonly string[]): (column: string) => number {
  const names = cells.map((cell) => cell.slice(0, 80).replace(UNIT_IN_NAME, '').toLowerCase());
  const squeezed = (name: string) => name.replace(/[\s_.-]/g, '');
  const found = new Map<string, number>();
  return (column) => {
    let at = found.get(column) ?? names.findIndex((name) => squeezed(name) === squeezed(column));
    if (at < 0 && !found.has(column)) at = names.indexOf(column.slice(0, SHAPEFILE_NAME));
    found.set(column, at);
    return at;
  };
}

/** Reads a table of a GMNS folder by the names of its columns. Errors name the file and the line. */
export function readGmnsTable(
  folder: string,
  name: string,
  wanted: HeaderColumns,
  warn: Warn,
  visit: RowVisitor,
): Promise<void> {
  const noHeader = () => {
    if ('all' in wanted) throw badInput(`it has no header row with the columns ${wanted.all.join(', ')}`);
    warn(`${name} is ignored, since it has no header row with a column such as ${wanted.any[0]}.`);
  };
  return inFile(name, () =>
    withFile(join(folder, name), async ({ bytes }) => {
      let header: { width: number; filled: number; find: (column: string) => number } | undefined;
      let units: readonly string[] = [];
      let rowsRead = 0;
      for await (const { cells, line } of (await openTable(bytes, warn)).rows) {
        if (!header) {
          const find = columnFinder(cells);
          const has = (column: string) => find(column) >= 0;
          if ('all' in wanted ? wanted.all.every(has) : wanted.any.some(has)) {
            header = { width: cells.length, filled: cells.findLastIndex(Boolean) + 1, find };
            units = cells.map((cell) => UNIT_IN_NAME.exec(cell.slice(0, 80))?.slice(1).join('') ?? '');
            rowsRead = 0;
          } else if (++rowsRead > MOST_TITLE_ROWS) break;
          continue;
        }
        const { width, filled, find } = header;
        if (rowsRead++ === 0 && 'all' in wanted && cells.every((cell) => UNIT.test(cell))) {
          units = units.map((unit, i) => cells[i]?.replace(/^[[(]|[\])]$/g, '') || unit);
          continue;
        }
        if (cells.length < filled || cells.slice(width).some(Boolean)) {
          throw badRow(line, `the header has ${width} cells, and this row has ${cells.length}`);
        }
        const reader =
          (texts: readonly string[]): CellReader =>
          (...names) =>
            names.map((column) => texts[find(column)]).find((text) => text && !MISSING.test(text)) ?? '';
        try {
          visit(reader(cells), line, reader(units));
        } catch (error) {
          throw error instanceof PnError && !error.message.startsWith('line ')
            ? badRow(line, error.message)
            : error;
        }
      }
      if (!header) noHeader();
    }),
  );
}
