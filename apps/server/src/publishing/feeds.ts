import { printable } from '@pn/core';
import { type Applied, type Feed, type FeedReport, openTraffic, readFeed } from '@pn/feeds';
import type { PublicMap } from '@pn/graph';
import { boundsOf } from '@pn/graph/internal';
import { describeFeed, describeMismatch } from './feed-report.js';
import { hasMixedIds } from './ids.js';
import type { SpeedFile, SpeedFlags, WeighOptions } from './speeds.js';

/** A file, what it holds, and what that came to on the map. */
export interface AppliedFeed {
  readonly label: string;
  readonly feed: Feed;
  readonly report: FeedReport;
}

/**
 * Returns a function that reads speed files and feeds, lays them on a map and reports on each. `onMismatch` hears of a
 * file of speeds of which nothing matches.
 */
export function openFeeds(map: PublicMap, flags: SpeedFlags) {
  const mixedIds = hasMixedIds(map);
  const traffic = openTraffic(map);

  return async (
    files: readonly SpeedFile[],
    { inside, at, onReport }: WeighOptions,
    onMismatch: (fault: string) => void,
  ): Promise<Applied & { sources: AppliedFeed[] }> => {
    const read = async ({ path, label = path }: SpeedFile, speedUnit?: SpeedFlags['speedUnit']) => {
      const remarks: string[] = [];
      const feed = await readFeed(path, {
        label,
        at,
        mixedIds,
        speedUnit,
        speedColumn: flags.speedColumn,
        isColumnOptional: files.length > 1,
        timeZone: map.details?.timeZone,
        isSegment: traffic.isSegment,
        onNote: (note) => remarks.push(printable(`Speeds: ${label}: ${note}`)),
        onWarning: (warning) => remarks.push(printable(`Warning: ${label}: ${warning}`)),
      });
      return { label, feed, remarks };
    };
    const all = [];
    for (const file of files) all.push(await read(file, flags.speedUnit));
    // OSRM's format is in km/h, so beside a file of another kind the flag is meant for that one.
    if (flags.speedUnit && all.some(({ feed }) => feed.format !== 'osrm' && !feed.isEvents)) {
      for (const [i, { feed }] of all.entries()) {
        if (feed.format !== 'osrm') continue;
        all[i] = await read(files[i], 'kmh');
        all[i].remarks.push(
          printable(`Speeds: ${all[i].label}: it is in OSRM's format, and was read in km/h`),
        );
      }
    }

    const applied = traffic.apply(
      all.map(({ feed }) => feed),
      { at, under: inside },
    );
    const sources = all.map(({ label, feed, remarks }, i) => {
      const source = { label, feed, report: applied.reports[i] };
      const { matched, unmatched, outside } = source.report;
      if (matched === 0 && unmatched + outside > 0 && !feed.isEvents)
        onMismatch(describeMismatch(source, boundsOf(map)));
      for (const line of [...remarks, ...describeFeed(source)]) onReport?.(line);
      return source;
    });
    return { ...applied, sources };
  };
}
