import { numberIn } from '../input/cells.js';
import { badRow, type Row } from '../input/table.js';
import { clockOf } from './clock.js';
import type { SpeedOptions } from './options.js';

const DAY = 1440;
const WEEK = 7 * DAY;
const STEPS = [5, 10, 15, 30, 60];
/** OSRM's rate and a comment make fewer numbers than this after the ids. */
const MANY = 5;

const isRun = (cells: readonly string[]) =>
  cells.filter((cell) => !Number.isNaN(numberIn(cell))).length >= MANY &&
  !cells.some((cell) => /[a-z]{5}/i.test(cell));

/**
 * For rows without a header that have a speed for each step of a week from Sunday at 00:00, as Mapbox's typical traffic
 * does: the column for now, and when the next takes over. Any other long run of numbers is an error.
 */
export function profileColumn(rows: readonly Row[], options: SpeedOptions) {
  const first = rows.find(({ cells }) => isRun(cells.slice(2)));
  if (!first) return undefined;
  const count = first.cells.length - 2;
  const step = STEPS.find((minutes) =>
    [count, count - Number(first.cells.at(-1) === '')].includes(WEEK / minutes),
  );
  if (!step) {
    throw badRow(
      first.line,
      `it has ${count} values after its ids, which are neither a speed and a rate nor a week of speeds; give the number of the column with --speed-column`,
    );
  }
  const { at = Date.now(), timeZone = 'UTC' } = options;
  const clock = clockOf(timeZone);
  const period = Math.floor(clock.minuteOfWeek(at) / step);
  const day = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'][
    Math.floor((period * step) / DAY)
  ];
  const time = new Date(period * step * 60_000).toISOString().slice(11, 16);
  options.onNote?.(
    `it has a speed for every ${step} minutes of the week; ${day} ${time} (${timeZone}) was read`,
  );
  return { column: 2 + period, width: 2 + WEEK / step, nextChange: clock.next(at, [(period + 1) * step]) };
}

/** Whether two names differ only as the steps of a series do, like `h7` and `h8`, or `Mon` and `Tue`. */
export function isSeries(first = '', second = ''): boolean {
  const shape = (name: string) => name.replace(/\d+|\b(mon|tue|wed|thu|fri|sat|sun)[a-z]*/gi, '#');
  return shape(first) !== first && shape(first) === shape(second);
}
