import { chooseSpeedColumn, createGauge, numberIn, wordsOf } from '@pn/roads/internal';
import { type Feed, type FeedLine, NO_FEED, throughout } from '../feed.js';
import { Collector } from './collector.js';
import type { ReadFeedOptions } from './options.js';
import { badFeed, inRecord } from './values.js';

/** No car is this fast in any unit, so feeds use such numbers as 999 and 65535 for no reading. */
const NO_SPEED = 999;

/** A row of a table, or a feature's properties in the order of all features' names. */
export interface SpeedRecord {
  readonly name: string;
  readonly cells: readonly string[];
  partsOf(): FeedLine['parts'];
}

export interface Heading {
  readonly format: Feed['format'];
  /** Empty where there is no header. */
  readonly names: readonly string[];
  readonly title?: string;
  readonly units?: readonly string[];
  /** The column of speeds, should no name speak of one. */
  readonly fallback?: number;
}

function isNewYork(names: readonly string[]): boolean {
  const joined = names.map((name) => wordsOf(name).replaceAll(' ', ''));
  return ['linkpoints', 'dataasof'].every((name) => joined.includes(name));
}

/** Reads lines that have one speed each, in a column or property that is found by its name. */
export function readRecords(heading: Heading, records: readonly SpeedRecord[], given: ReadFeedOptions): Feed {
  const { format, names, title } = heading;
  if (records.length === 0) return { ...NO_FEED, format };
  const isCity = isNewYork(names);
  if (isCity && !given.speedUnit)
    given.onNote?.("it is New York City's feed, whose unit needs no --speed-unit");
  const options: ReadFeedOptions = isCity
    ? { ...given, speedUnit: given.speedUnit ?? 'mph', timeZone: 'America/New_York' }
    : given;
  const chosen = chooseSpeedColumn(names, options);
  const column = chosen >= 0 ? chosen : heading.fallback;
  if (column === undefined) {
    const kind = format === 'geojson' ? 'property' : 'column';
    throw badFeed(`it has lines, but no ${kind} that is named as a speed; name one with --speed-column`);
  }
  const gauge = createGauge(
    { names, column, title, unitCell: heading.units?.[column], isMonthFirst: isCity },
    options,
  );
  const collector = new Collector();
  for (const { name, cells, partsOf } of records) {
    // Feeds mark a missing reading with any number below 0, and a dead sensor in New York says 0.
    const value = numberIn(cells[column]);
    const speed =
      value < 0 || value >= NO_SPEED || (isCity && value === 0)
        ? undefined
        : inRecord(name, () => gauge.speedOf(cells));
    collector.add(name, () => ({
      parts: partsOf(),
      effects: throughout({ speed }),
      period: speed === 0 ? gauge.termOf(cells) : undefined,
      time: gauge.timeOf(cells),
    }));
  }
  const lines = collector.finish(options.onWarning);
  const closesOnly = lines.every(({ effects }) => effects.every(({ speed }) => speed === 0));
  return {
    ...NO_FEED,
    format,
    lines,
    isEvents: closesOnly && lines.some(({ period }) => period),
    isUnitAssumed: gauge.isUnitAssumed(),
  };
}
