import type { Position } from '@pn/graph';
import type { nominatim_object as Nominatim } from 'opening_hours';
import { inLocalTime } from './local-date.js';

/** Whether a time holds at an instant, and the first instant at which that might change. */
export interface Holding {
  readonly holds: boolean;
  readonly until: number;
}

/** Judges one time at an instant, where the clocks are `offset` milliseconds ahead of UTC. */
export type Hours = (time: number, offset: number) => Holding;

const HOUR = 3_600_000;

/** OpenStreetMap's own limit on a value. */
const LONGEST = 255;

const NEVER: Hours = () => ({ holds: false, until: Number.POSITIVE_INFINITY });

/** The package writes some of the errors that it throws to the console too, with the map's text in them unescaped. */
function quietly<T>(offset: number, work: () => T): T {
  const { error } = console;
  console.error = () => {};
  try {
    return inLocalTime(offset, work);
  } finally {
    console.error = error;
  }
}

/** The same times in a place that has no holidays of the kinds that `kinds` matches. */
function withoutHolidays(text: string, kinds: string): string {
  const holiday = String.raw`\b${kinds}\b(?: ?[+-]\d+ days?)?`;
  const inList = new RegExp(String.raw`(?<=[a-z\]] ?), ?${holiday}|${holiday} ?,(?= ?[a-z]{2})`, 'gi');
  return text
    .replace(inList, '')
    .split(/;|(?<=\d ?),(?= ?[a-z]{2}\b)/i)
    .filter((rule) => !new RegExp(holiday, 'i').test(rule))
    .join(';');
}

/** Loads `opening_hours`, and returns a reader of times. That gives undefined for a time that it can't read. */
export async function loadHours(
  position: Position,
  country = '',
): Promise<(text: string) => Hours | undefined> {
  const { default: OpeningHours } = await import('opening_hours');
  // The package ignores coordinates unless they are strings, whatever its types say.
  const place = {
    lat: String(position.lat),
    lon: String(position.lon),
    address: { country_code: country.toLowerCase(), state: '' },
  } as unknown as Nominatim;

  const read = (text: string): Hours | undefined => {
    if (text.trim() === '') return NEVER;
    try {
      const hours = quietly(0, () => new OpeningHours(text, place));
      return (time, offset) => {
        try {
          const [holds, change] = quietly(offset, () => hours.getStatePair(new Date(time)));
          const until = change?.getTime() ?? Number.POSITIVE_INFINITY;
          return { holds, until: until > time ? until : time + HOUR };
        } catch {
          // It throws on a day when the sun does not rise or set, and in a year whose school holidays it lacks.
          return { holds: false, until: (Math.floor(time / HOUR) + 1) * HOUR };
        }
      };
    } catch {
      return undefined;
    }
  };
  return (text) => {
    if (text.length > LONGEST) return undefined;
    return read(text) ?? read(withoutHolidays(text, 'SH')) ?? read(withoutHolidays(text, '[PS]H'));
  };
}
