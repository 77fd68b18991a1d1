import { zoneClock } from '../conditions/zone-clock.js';

const MINUTE = 60_000;
const DAY = 1440 * MINUTE;
const WEEK = 7 * DAY;
/** 1970 began on a Thursday. */
const FIRST_SUNDAY = 3 * DAY;

const ISO =
  /^(\d{4})[-/](\d\d)[-/](\d\d)(?:[T ]\s*(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?\s*(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?)?$/i;
const HTTP_DATE = /^(\w{3}, )?\d\d? [a-z]{3} \d{4} \d\d:\d\d(:\d\d)? (GMT|UTC|[+-]\d{4})$/i;
const SLASHED = /^(\d\d?)([/.])(\d\d?)\2(\d{4})[ ,]+(\d\d?):(\d\d)(?::(\d\d))?\s*([AP]M)?$/i;

/** Wall-clock time in one zone. Instants are milliseconds since 1970. */
export interface WallClock {
  /** The minutes since Sunday at 00:00. */
  minuteOfWeek(at: number): number;
  /** The first instant after `at` at which the clock reaches one of these minutes of the week, or is itself changed. */
  next(at: number, minutes: readonly number[]): number;
  /**
   * Reads ISO 8601, HTTP's dates, seconds or milliseconds since 1970, or a date such as 6/14/2021 with a time. It is undefined for
   * anything else, and where the day and the month could be swapped, unless `isMonthFirst` settles that.
   */
  parse(text: string, isMonthFirst?: boolean): number | undefined;
}

function wallTime(parts: readonly (string | number | undefined)[]): number | undefined {
  const [year, month, day, hour, minute, second] = parts.map((part) => Number(part ?? 0));
  const date = new Date(Date.UTC(year, month - 1, day));
  const isReal = date.getUTCMonth() === month - 1 && hour <= 24 && minute < 60 && second < 61;
  return isReal ? date.getTime() + (60 * hour + minute) * MINUTE + Math.round(1000 * second) : undefined;
}

function offsetIn(zone: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(zone) ?? [];
  return (sign === '-' ? -1 : 1) * (60 * Number(hours) + Number(minutes)) * MINUTE;
}

/** The clock of an IANA time zone. */
export function clockOf(timeZone = 'UTC'): WallClock {
  let zone: ReturnType<typeof zoneClock> | undefined;
  const known = new Map<number, { end: number; offset: number }>();
  // Asking the zone is slow and a feed's times come in any order, so it is asked once for each week.
  const periodAt = (at: number, from = Math.floor(at / WEEK) * WEEK): { end: number; offset: number } => {
    zone ??= zoneClock(timeZone);
    const period = known.get(from) ?? zone(from);
    known.set(from, period);
    return at < period.end ? period : periodAt(at, period.end);
  };
  const offsetAt = (at: number) => periodAt(at).offset;
  const instantOf = (wall: number | undefined) =>
    wall === undefined ? undefined : wall - offsetAt(wall - offsetAt(wall));
  const intoWeek = (at: number) => (((at + offsetAt(at) - FIRST_SUNDAY) % WEEK) + WEEK) % WEEK;

  return {
    minuteOfWeek: (at) => Math.floor(intoWeek(at) / MINUTE),
    next(at, minutes) {
      const now = intoWeek(at);
      const waits = minutes.map((minute) => (minute * MINUTE - now + WEEK) % WEEK || WEEK);
      return Math.min(at + waits.reduce((a, b) => Math.min(a, b), WEEK), periodAt(at).end);
    },
    parse(text, isMonthFirst = false) {
      if (/^1\d{9}(\.\d+)?$/.test(text)) return Math.round(1000 * Number(text));
      if (/^1\d{12}$/.test(text)) return Number(text);
      if (HTTP_DATE.test(text)) return Date.parse(text) || undefined;
      const iso = ISO.exec(text);
      if (iso) {
        const wall = wallTime(iso.slice(1, 7));
        return iso[7] && wall !== undefined ? wall - offsetIn(iso[7]) : instantOf(wall);
      }
      const [, first, mark, second, year, hour, minute, seconds, half] = SLASHED.exec(text) ?? [];
      const isDayFirst = mark === '.' || Number(first) > 12;
      if (!year || !(isDayFirst || isMonthFirst || Number(second) > 12 || first === second)) return undefined;
      const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : hour;
      const [month, day] = isDayFirst ? [second, first] : [first, second];
      return instantOf(wallTime([year, month, day, hours, minute, seconds]));
    },
  };
}
