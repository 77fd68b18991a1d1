import { type Input, idsOnMap, peekRows, type Row, readSpeedRows, type Table } from '@pn/roads/internal';
import { type Feed, NO_FEED } from '../feed.js';
import { checkLimit, LIMITS } from './collector.js';
import { delimiterOf, headingOf } from './heading.js';
import { findLineColumns, isLineName } from './line-columns.js';
import type { ReadFeedOptions } from './options.js';
import { readRecords } from './records.js';
import { badFeed } from './values.js';

/** How many rows are looked at to tell what a column holds. */
const SAMPLE = 200;

async function byIds(table: Table, options: ReadFeedOptions): Promise<Feed> {
  const { speeds, times, isBare, ...rest } = await readSpeedRows(table, options);
  const known = times.filter((time) => time !== undefined);
  // Of several rows for one segment the last counts, and that should be the newest.
  const order =
    known.length === speeds.length ? [...speeds.keys()].sort((a, b) => known[a] - known[b]) : undefined;
  return {
    ...NO_FEED,
    ...rest,
    format: isBare ? 'osrm' : 'rows',
    rows: order?.map((row) => speeds[row]) ?? speeds,
    measuredAt: known.length > 0 ? known.reduce((a, b) => Math.max(a, b)) : undefined,
  };
}

/** Reads delimited text whose rows name a place by a line, or else by two node ids. */
export async function readTable(input: Input, options: ReadFeedOptions): Promise<Feed> {
  const { delimiter, rows: all } = await input.table(delimiterOf(input.head));
  const { head, rows } = await peekRows(all, SAMPLE);
  const { heading, skip, hasHeader } = headingOf(head);
  const { names } = heading;
  const sample = head.slice(skip).map(({ cells }) => cells);
  const found = findLineColumns(names, sample);
  if (!found) {
    const isEmpty = hasHeader && sample.length === 0 && names.some(isLineName);
    return isEmpty ? { ...NO_FEED, format: 'table' } : byIds({ delimiter, rows }, options);
  }

  const held: Row[] = [];
  let characters = 0;
  for await (const row of rows) {
    for (const cell of row.cells) characters += cell.length + 8;
    checkLimit(held.push(row) - skip, LIMITS.lines, 'lines');
    checkLimit(characters, LIMITS.heldCharacters, 'characters');
  }
  const data = held.slice(skip);
  if (idsOnMap(names, data, options)) return byIds({ delimiter, rows: again(held) }, options);

  const width = names.findLastIndex(Boolean) + 1 || names.length;
  const least = data.reduce((most, { cells }) => Math.max(most, Math.min(width, cells.length)), 0);
  const records = data.map(({ cells, line }, i) => {
    if (cells.slice(names.length).some(Boolean))
      throw badFeed(
        `line ${line}: it has more cells than the header; put quotes round a line or a decimal comma`,
      );
    if (cells.length < least && i === data.length - 1)
      throw badFeed(`line ${line}: it has too few cells, so the file may be cut short`);
    return { name: `line ${line}`, cells, partsOf: () => found.partsOf(cells) };
  });
  const others = [...names.keys()].filter(
    (column) => !found.columns.includes(column) && sample.some((cells) => cells[column]),
  );
  const fallback = !hasHeader && others.length === 1 ? others[0] : undefined;
  return readRecords({ ...heading, fallback }, records, options);
}

async function* again(rows: readonly Row[]): AsyncIterable<Row> {
  yield* rows;
}
