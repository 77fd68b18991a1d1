import type { WallClock } from './clock.js';

const SUFFIX = '( ?(date|time|timestamp|at|on|utc|gmt|local))*$';
const START = new RegExp(
  `^((closure|event) )?(starts?|begins?|(valid|closed|date|time) from|from (?=date|time)\\w+)${SUFFIX}`,
);
const END = new RegExp(
  `^((closure|event) )?(ends?|expires|until|(valid|closed|date|time) (to|until)|to (?=date|time)\\w+)${SUFFIX}`,
);

/** When a closure holds, in milliseconds since 1970: from `start` until just before `end`. Either may be infinite. */
export interface Term {
  readonly start: number;
  readonly end: number;
}

/** Whether a column's name, as `wordsOf` leaves it, is that of a start or an end. */
export const isTermName = (name: string): boolean => START.test(name) || END.test(name);

/**
 * Returns what reads the term of a row, or undefined if it has none. `onUnread` hears of a time that cannot be read,
 * which leaves that side open.
 */
export function termReader(
  words: readonly string[],
  clockFor: (column: number) => WallClock,
  onUnread: (column: number) => void,
): (cells: readonly string[]) => Term | undefined {
  const sideOf = (pattern: RegExp, dayTime: string) => {
    const columns = [...words.keys()].filter((column) => pattern.test(words[column]));
    const clocks = columns.map(clockFor);
    // Columns named just `start` and `end` may hold node ids, and those can look like seconds since 1970.
    const isId = (column: number, cell: string) =>
      /^(start|end)$/.test(words[column]) && !/\d[-/.]\d/.test(cell);
    return (cells: readonly string[]) => {
      const given = columns.filter((column) => cells[column] && !isId(column, cells[column]));
      if (given.length === 0) return undefined;
      // A date and an hour may each have a column.
      const text = given.map((column) => cells[column]).sort((a, b) => b.length - a.length);
      const clock = clocks[columns.indexOf(given[0])];
      const at =
        clock.parse(text.join(' ').replace(/^\d{4}-\d\d-\d\d$/, `$&T${dayTime}`)) ?? clock.parse(text[0]);
      if (at === undefined) onUnread(given[0]);
      return at;
    };
  };
  const startOf = sideOf(START, '00:00');
  const endOf = sideOf(END, '24:00');
  return (cells) => {
    const start = startOf(cells);
    const end = endOf(cells);
    if (start === undefined && end === undefined) return undefined;
    return { start: start ?? Number.NEGATIVE_INFINITY, end: end ?? Number.POSITIVE_INFINITY };
  };
}
