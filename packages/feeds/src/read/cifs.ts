import { clockOf, type Input, type WallClock } from '@pn/roads/internal';
import { type Feed, type FeedLine, NO_FEED, throughout } from '../feed.js';
import { Collector } from './collector.js';
import { joined, parsePairs } from './geometry.js';
import type { ReadFeedOptions } from './options.js';
import { periodOf, weeklyOf } from './period.js';
import { badFeed, cellOf, fieldsOf, isFields, type JsonObject } from './values.js';

/** An incident of Waze's Closure and Incident Feed Specification. Older feeds keep its place in `location`. */
export function readIncident(item: unknown, clock: WallClock): Omit<FeedLine, 'name'> {
  const { incident } = fieldsOf(item);
  const own = isFields(incident) ? incident : fieldsOf(item);
  const { type, polyline, direction, starttime, endtime, schedule } = { ...fieldsOf(own.location), ...own };
  if (cellOf(polyline) === '') throw badFeed('it has no polyline');
  const parts = joined([parsePairs(cellOf(polyline))]);
  if (cellOf(type).toUpperCase() !== 'ROAD_CLOSED') return { parts, effects: [] };
  return {
    parts,
    effects: throughout({ speed: 0 }),
    isBothWays: cellOf(direction).toUpperCase() === 'BOTH_DIRECTIONS',
    period: { ...periodOf(starttime, endtime, clock), weekly: weeklyOf(fieldsOf(schedule)) },
  };
}

const localName = (name: string) => name.slice(name.indexOf(':') + 1).toLowerCase();

export async function readCifsXml(input: Input, options: ReadFeedOptions): Promise<Feed> {
  const clock = clockOf(options.timeZone);
  const collector = new Collector();
  /** For each open element, what its children have come to. */
  const open: Map<string, string | JsonObject>[] = [];
  let count = 0;
  await input.xml({
    recordDepth: 2,
    open(name, _, depth) {
      if (depth === 1 && localName(name) !== 'incidents')
        throw badFeed("it is XML, but not Waze's CIFS, whose root is <incidents>");
      open.push(new Map());
    },
    close(name, text, depth) {
      const children = Object.fromEntries(open.pop() ?? []);
      if (depth > 2) open[depth - 2].set(localName(name), Object.keys(children).length > 0 ? children : text);
      else if (localName(name) === 'incident')
        collector.add(`incident ${++count}`, () => readIncident(children, clock));
    },
  });
  return { ...NO_FEED, format: 'cifs', isEvents: true, lines: collector.finish(options.onWarning) };
}
