import type { WallClock } from './clock.js';

const TAKEN =
  'updated?|updt|modified|measured|measurement|observed|observation|recorded|record|reading|collected|collection|captured|sampled?|published|reported';
const TIME_COLUMN = new RegExp(
  `time ?stamp|\\btstamp\\b|^ts$|^(data ?)?as ?of$|^((utc|local) )?(date ?time|date|time)( (utc|local))?$|^(last ?)?(${TAKEN})( ?(at|on|time|date|utc))*$`,
);
const DATE = /\d[-/. ]\w+[-/. ,]+\d/;
const HOUR = /^\d\d?:\d\d/;

/**
 * Returns what reads when a row was measured, from the first column that tells. A column named `date` counts only with
 * an hour, in it or in a column named `time`. `words` are the names as `wordsOf` leaves them. `onUnread` hears,
 * once, of a date that cannot be read.
 */
export function timeReader(
  words: readonly string[],
  clockFor: (column: number) => WallClock,
  isMonthFirst: boolean | undefined,
  onUnread: (column: number) => void,
): (cells: readonly string[], isLeftOut: (column: number) => boolean) => number | undefined {
  const columns = [...words.keys()].filter((column) => TIME_COLUMN.test(words[column]));
  const clocks = columns.map(clockFor);
  const hourColumn = words.indexOf('time');
  const textOf = (cells: readonly string[], column: number) => {
    const cell = cells[column] ?? '';
    if (words[column] !== 'date' || cell.includes(':')) return cell;
    return HOUR.test(cells[hourColumn] ?? '') ? `${cell} ${cells[hourColumn]}` : '';
  };
  let hasTold = false;
  return (cells, isLeftOut) => {
    for (const [i, column] of columns.entries()) {
      const at = isLeftOut(column) ? undefined : clocks[i].parse(textOf(cells, column), isMonthFirst);
      if (at !== undefined) return at;
    }
    const unread = hasTold
      ? undefined
      : columns.find((column) => !isLeftOut(column) && DATE.test(textOf(cells, column)));
    if (unread !== undefined) onUnread(unread);
    hasTold ||= unread !== undefined;
    return undefined;
  };
}
