import type { WallClock } from '@pn/roads/internal';
import type { Period } from '../feed.js';
import { badFeed, cellOf, type JsonObject } from './values.js';

const DAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];
const DAY = 1440;

/** An event's times. One that is missing leaves that side open, and a date alone means all that day. */
export function periodOf(start: unknown, end: unknown, clock: WallClock): Period {
  const instant = (text: string, open: number, what: string) => {
    const at = text === '' ? open : clock.parse(text);
    if (at === undefined) throw badFeed(`its ${what} is not a time such as 2025-06-30T18:00:00Z`);
    return at;
  };
  return {
    start: instant(cellOf(start), Number.NEGATIVE_INFINITY, 'start'),
    end: instant(cellOf(end).replace(/^\d{4}-\d\d-\d\d$/, '$&T24:00'), Number.POSITIVE_INFINITY, 'end'),
  };
}

/** The `schedule` of CIFS: for each day by name, hours such as `09:00-11:00,22:00-05:00`. */
export function weeklyOf(schedule: JsonObject): Period['weekly'] {
  const weekly = Object.entries(schedule).flatMap(([name, hours]) => {
    const day = DAYS.indexOf(name.toLowerCase());
    return cellOf(hours)
      .split(',')
      .filter(Boolean)
      .map((range): [number, number] => {
        const [, ...numbers] =
          /^\s*([01]?\d|2[0-4]):([0-5]\d)\s*-\s*([01]?\d|2[0-4]):([0-5]\d)\s*$/.exec(range) ?? [];
        if (day < 0 || numbers.length === 0)
          throw badFeed('its schedule is not days with hours such as 09:00-17:00');
        const [from, to] = [0, 2].map((i) => day * DAY + 60 * Number(numbers[i]) + Number(numbers[i + 1]));
        return [from, to > from ? to : to + DAY];
      });
  });
  return weekly.length > 0 ? weekly : undefined;
}
