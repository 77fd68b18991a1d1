import { check, is } from '@pn/core/internal';
import type { Position } from '@pn/graph';
import { countryOf, timeZoneAt } from '../extras/country.js';
import { badInput } from '../input/faults.js';
import { LOCALITY } from '../rules.js';
import { type Condition, parseCondition } from './condition.js';
import { type Holding, type Hours, loadHours } from './hours.js';
import { zoneClock } from './zone-clock.js';

/** Judges the timed conditions of one map. Times are milliseconds since 1970. */
export interface Timetable {
  /** The conditions that hold, so that their streets are closed and their restrictions bind. */
  closedAt(time: number): ReadonlySet<string>;
  /**
   * The first time after `time` at which `closedAt` differs, or undefined if five years bring none. If the search grows
   * long it stops early, and gives a time before which nothing changes.
   */
  nextChange(time: number): number | undefined;
}

const HORIZON = 5 * 366 * 86_400_000;

/** How many readings one search for a change may take, beyond one of each time. */
const MOST_READINGS = 20_000;

/** The start of the year 9000. */
const LATEST = 221_845_392_000_000;

function checkTime(time: number): number {
  if (typeof time === 'number' && time >= 0 && time <= LATEST) return Math.floor(time);
  throw badInput('a time must be in milliseconds since 1970, and before the year 9000');
}

/**
 * Prepares to judge the `closedWhen` and `when` of a network, by the clocks of `timeZone`. Public holidays and the sun
 * are those at `position`. A time that can't be read never holds.
 */
export async function openTimetable(
  conditions: readonly string[],
  locality: { readonly timeZone: string; readonly position: Position },
): Promise<Timetable> {
  check('conditions', conditions, is.listOf(is.text));
  check('locality', locality, LOCALITY);
  const { timeZone, position } = locality;
  const clock = zoneClock(timeZone);
  const parsed = new Map<string, Condition>(conditions.map((text) => [text, parseCondition(text)]));
  const texts = new Set([...parsed.values()].flat(2).flatMap((clause) => clause.times));
  const times = new Map<string, { hours: Hours; since: number; reading: Holding }>();
  if (texts.size > 0) {
    const read = await loadHours(position, countryOf(await timeZoneAt(position)) ?? countryOf(timeZone));
    for (const text of texts) {
      const hours = read(text);
      if (hours) times.set(text, { hours, since: 0, reading: { holds: false, until: 0 } });
    }
  }

  /** Brings every reading to `time`, and returns how long they all last and how many had to be taken afresh. */
  const advance = (time: number) => {
    const { offset, end } = clock(time);
    let until = Number.POSITIVE_INFINITY;
    let taken = 0;
    for (const entry of times.values()) {
      if (time < entry.since || time >= entry.reading.until) {
        const reading = entry.hours(time, offset);
        // A reading is only good until the clocks are next put forward or back.
        entry.reading = Number.isFinite(reading.until)
          ? { ...reading, until: Math.min(reading.until, end) }
          : reading;
        entry.since = time;
        taken++;
      }
      until = Math.min(until, entry.reading.until);
    }
    return { until, taken };
  };
  const holds = (text: string) => times.get(text)?.reading.holds ?? false;
  const closes = (condition: Condition) =>
    condition.some((rule) => rule.findLast((clause) => clause.times.every(holds))?.closes);
  const closedNow = () =>
    new Set([...parsed].filter(([, condition]) => closes(condition)).map(([text]) => text));

  return {
    closedAt(time) {
      advance(checkTime(time));
      return closedNow();
    },
    nextChange(time) {
      let { until } = advance(checkTime(time));
      const before = closedNow();
      for (let readings = 0; until <= LATEST; ) {
        const next = advance(until);
        if ([...parsed].some(([text, condition]) => closes(condition) !== before.has(text))) return until;
        if (until > time + HORIZON) break;
        readings += next.taken + parsed.size / 100;
        if (readings > MOST_READINGS) return until;
        until = next.until;
      }
      return undefined;
    },
  };
}
