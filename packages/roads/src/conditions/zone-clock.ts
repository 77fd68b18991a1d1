import { check, is } from '@pn/core/internal';
import { knownName } from '../extras/country.js';
import { badInput, quoted } from '../input/faults.js';

const WEEK = 7 * 86_400_000;

/** Returns the name of an IANA time zone, such as `Europe/Lisbon`, or refuses it. */
export function checkTimeZone(name: string): string {
  check('name', name, is.text);
  if (typeof name === 'string' && knownName(name)) return name;
  throw badInput(
    `the time zone ${quoted(String(name))} is not known; give an IANA name such as Europe/Lisbon`,
  );
}

/** A zone's clocks are `offset` milliseconds ahead of UTC from `start` until just before `end`. */
interface OffsetPeriod {
  readonly start: number;
  readonly end: number;
  readonly offset: number;
}

/** Tells a zone's offset at any time, and until when it is sure to hold. */
export function zoneClock(timeZone: string): (time: number) => OffsetPeriod {
  const format = new Intl.DateTimeFormat('en', {
    timeZone: checkTimeZone(timeZone),
    timeZoneName: 'longOffset',
  });
  const offsetAt = (time: number) => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(format.format(time)) ?? [];
    return (sign === '+' ? 1000 : -1000) * (3600 * Number(hours) + 60 * Number(minutes) + Number(seconds));
  };
  let known: OffsetPeriod = { start: 0, end: 0, offset: 0 };
  return (time) => {
    if (time >= known.start && time < known.end) return known;
    const offset = offsetAt(time);
    let end = time + WEEK;
    while (end < time + 26 * WEEK && offsetAt(end) === offset) end += WEEK;
    if (offsetAt(end) !== offset) {
      for (let before = end - WEEK; end - before > 1; ) {
        const middle = Math.floor((before + end) / 2);
        if (offsetAt(middle) === offset) before = middle;
        else end = middle;
      }
    }
    known = { start: time, end, offset };
    return known;
  };
}
