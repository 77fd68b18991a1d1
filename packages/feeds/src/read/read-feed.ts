import { withInput } from '@pn/roads/internal';
import type { Feed } from '../feed.js';
import { readCifsXml } from './cifs.js';
import { readJson } from './json.js';
import type { ReadFeedOptions } from './options.js';
import { readTable } from './table.js';
import { badFeed } from './values.js';

const DAY = 86_400_000;

/**
 * Reads a file of traffic, whose kind is told by its content: OSRM's CSV, a table of lines, GeoJSON, HERE's flow, WZDx or
 * Waze's CIFS.
 *
 * @example
 * const feed = await readFeed('flow.geojson');
 * @throws PnError `bad-input` for a wrong argument or file, and `system` if the disk fails. It names the file, and
 * repeats no speed.
 */
export async function readFeed(path: string, options: ReadFeedOptions = {}): Promise<Feed> {
  let unitInComment: string | undefined;
  const feed = await withInput(path, options, (input) => {
    unitInComment = /^#.*\b(mph|m\/s)\b/im.exec(input.head)?.[1];
    if (/^\s*<(!doctype html|html)/i.test(input.head)) throw badFeed('it is a web page, not a feed');
    if (/^\s*<[?!a-z]/i.test(input.head)) return readCifsXml(input, options);
    if (/^\s*(\/[/*]|```).*[\r\n]\s*[{[]/.test(input.head))
      throw badFeed('it has a line of text above its JSON');
    // A sequence of JSON texts starts each with a record separator.
    return /^[{[]/.test(input.head.replace('\x1e', '').trimStart())
      ? readJson(input, options)
      : readTable(input, options);
  });
  if (unitInComment && feed.isUnitAssumed)
    options.onWarning?.(
      `A comment speaks of ${unitInComment}, but speeds were read as km/h; --speed-unit settles it.`,
    );

  const times = feed.lines.flatMap(({ time, effects }) =>
    time !== undefined && effects.length > 0 ? [time] : [],
  );
  if (times.length === 0) return feed;
  const measuredAt = times.reduce((a, b) => Math.max(a, b));
  const old = times.filter((time) => time < measuredAt - DAY).length;
  if (old > 0) options.onNote?.(`readings that are over a day older than its newest count too: ${old}`);
  return { ...feed, measuredAt };
}
