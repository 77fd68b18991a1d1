import { PnError, printable } from '@pn/core';
import { check, is } from '@pn/core/internal';
import compilerFor from 'osrm-text-instructions';
import { STEP } from '../rules.js';
import { LANGUAGES, matchLanguage } from './languages.js';
import type { Step } from './step.js';

export { LANGUAGES, matchLanguage };

/** Metres and kilometres, or feet and miles. */
export type Units = 'metric' | 'imperial';

/** How a narrator speaks. */
export interface NarratorOptions {
  /** A tag that `matchLanguage` knows. The default is English. */
  readonly language?: string;
  /** The default is `metric`. */
  readonly units?: Units;
}

/** Puts steps, distances and times into words. Each result is one line of plain text, safe for a terminal. */
export interface Narrator {
  /** The one of `LANGUAGES` that is spoken. */
  readonly language: string;
  /** With `legIndex`, from 0, and `legCount`, an arrival before the last says which stop it is. */
  instruction(step: Step, leg?: { readonly legIndex?: number; readonly legCount?: number }): string;
  /** Rounded as a road sign would be: "350 m", "1.2 km", "500 ft", "12 mi". */
  distance(metres: number): string;
  /** As in "40 sec", "12 min" or "1 hr 5 min". */
  duration(seconds: number): string;
}

const METRES_PER_FOOT = 0.3048;
const METRES_PER_MILE = 1609.344;

/** The translations have no ordinal beyond this. */
const LAST_ORDINAL = 10;

/** As much of a step as is worth saying, and as the translations can say. */
function spoken(step: Step, language: string): Step {
  const { exit, ...unnumbered } = step.maneuver;
  const { type } = unnumbered;
  const isRing = type === 'roundabout' || type === 'rotary';
  const endsOnRing = isRing && exit === undefined;
  // A sign takes the place of the name in the text. Between ordinary streets the name says more.
  const isSigned = step.name === '' || type === 'fork' || type.endsWith('ramp');
  // The Arabic for a signed fork has a placeholder that the library never fills.
  const showsSign = isSigned && !endsOnRing && !(language === 'ar' && type === 'fork');
  return {
    ...step,
    ...(endsOnRing && { name: '', ref: undefined }),
    maneuver: (exit ?? 0) > LAST_ORDINAL ? unnumbered : step.maneuver,
    destinations: showsSign ? step.destinations : undefined,
    exits: type === 'off ramp' ? step.exits : undefined,
    // Any step by ferry would be put as the boarding of it, which the library cannot do for a roundabout.
    mode: type === 'arrive' || isRing ? 'driving' : step.mode,
  };
}

function checkAmount(name: string, amount: number): void {
  if (!(Number.isFinite(amount) && amount >= 0))
    throw new PnError('bad-input', `${name} must be a number, 0 or more`);
}

function roundShort(length: number): number {
  const unit = length < 10 ? 1 : length < 300 ? 10 : 50;
  return unit * Math.round(length / unit);
}

/**
 * An unknown language is a `PnError` that lists the known ones. For a tag that the user did not choose, such as the
 * system's, pass `matchLanguage(tag)`, which falls back to English.
 */
export function createNarrator(options: NarratorOptions = {}): Narrator {
  check('options', options, is.options({ language: is.text }));
  const { language: tag = 'en', units = 'metric' } = options;
  const language = matchLanguage(tag);
  if (!language) {
    const known = LANGUAGES.join(', ');
    throw new PnError('bad-input', `there are no directions in "${printable(tag)}"; choose one of ${known}`);
  }
  if (units !== 'metric' && units !== 'imperial')
    throw new PnError('bad-input', 'units must be metric or imperial');
  const compiler = compilerFor('v5');
  const say = (amount: number, unit: string) =>
    amount.toLocaleString([language, 'en'], {
      style: 'unit',
      unit,
      maximumFractionDigits: amount < 10 ? 1 : 0,
    });
  return {
    language,
    instruction(step, place = {}) {
      check('step', step, STEP);
      check('leg', place, is.options({ legIndex: is.number, legCount: is.number }));
      const { legIndex, legCount } = place;
      const leg = legCount === undefined ? {} : { legIndex, legCount };
      return printable(compiler.compile(language, spoken(step, language), leg)).trim();
    },
    distance(metres) {
      checkAmount('a distance', metres);
      if (units === 'metric')
        return roundShort(metres) < 1000 ? say(roundShort(metres), 'meter') : say(metres / 1000, 'kilometer');
      const miles = metres / METRES_PER_MILE;
      return miles < 0.1 ? say(roundShort(metres / METRES_PER_FOOT), 'foot') : say(miles, 'mile');
    },
    duration(seconds) {
      checkAmount('a duration', seconds);
      if (Math.round(seconds) < 60) return say(Math.round(seconds), 'second');
      const total = Math.round(seconds / 60);
      const hours = Math.floor(total / 60);
      const minutes = total % 60;
      return [hours && say(hours, 'hour'), minutes && say(minutes, 'minute')].filter(Boolean).join(' ');
    },
  };
}
