import { numberIn, type Row } from '@pn/roads/internal';
import { endColumns, isLine, isLineName } from './line-columns.js';
import type { Heading } from './records.js';

const DELIMITERS = ['\t', ';', '|', ','];
const BESIDE_WKT = /([\t;|,]) *"?(?:MULTI)?LINESTRING|LINESTRING[^\n)]*\)"? *([\t;|,]) *"?[\d-]/i;

/** Lines are full of commas, bars and spaces, so a table of them is cut as its header is, or round its WKT. */
export function delimiterOf(head: string): string | undefined {
  if (/^"?sep=/i.test(head)) return undefined;
  const lines = head.replace(/SRID=\d+;/gi, '').split(/[\r\n]+/, 12);
  for (const [i, line] of [...lines.entries()].reverse()) {
    const cut = (delimiter: string) =>
      line.replace(/"[^"]*"/g, (cell) => cell.replaceAll(delimiter, '')).split(delimiter);
    const best = DELIMITERS.reduce((a, b) => (cut(b).length > cut(a).length ? b : a));
    const names = cut(best).map((cell) => cell.replaceAll('"', '').trim());
    const isHeader = !/\d[.,]\d|^#/.test(line) && names.every((name) => Number.isNaN(numberIn(name)));
    if (isHeader && names.length > 1 && names.some(isLineName) && lines.at(i + 1)?.includes(best))
      return best;
  }
  return BESIDE_WKT.exec(lines.join('\n'))?.slice(1).find(Boolean);
}

const hasData = ({ cells }: Row) => cells.some((cell) => isLine(cell) || !Number.isNaN(numberIn(cell)));
const filled = ({ cells }: Row) => cells.filter(Boolean).length;

const isUnitsRow = (row: Row) =>
  !hasData(row) && row.cells.some((cell) => /^[[(]?(km\/?h|kph|mph|m\/s|-)[\])]?$/i.test(cell));

/** Where the header is among a table's first rows, or -1. Titles come before it, and a row of units may follow. */
function headerIn(head: readonly Row[]): number {
  const isHeader = (row: Row) =>
    filled(row) > 1 && (row.cells.some(isLineName) || endColumns(row.cells) !== undefined);
  const start = head.findIndex((row) => hasData(row) && (filled(row) > 1 || row.cells.some(isLine)));
  const above = head.slice(0, start < 0 ? undefined : start);
  const named = above.findLastIndex(isHeader);
  const width = head[start] ? filled(head[start]) : 2;
  return named >= 0 ? named : above.findLastIndex((row) => filled(row) >= width);
}

/** What stands above the data of a table of lines, and how many rows that is. */
export function headingOf(head: readonly Row[]): { heading: Heading; skip: number; hasHeader: boolean } {
  const header = headerIn(head.slice(0, 12));
  const hasHeader = header >= 0;
  const below = head.at(header + 1);
  const units = hasHeader && below && isUnitsRow(below) ? below.cells : undefined;
  const titles = hasHeader
    ? header
    : Math.max(
        0,
        head.findIndex(({ cells }) => cells.some(isLine)),
      );
  const title = head
    .slice(0, titles)
    .flatMap(({ cells }) => cells)
    .join(' ');
  const names = head.at(titles)?.cells.map((cell) => (hasHeader ? cell : '')) ?? [];
  const skip = titles + Number(hasHeader) + Number(units !== undefined);
  return { heading: { format: 'table', names, title, units }, skip, hasHeader };
}
