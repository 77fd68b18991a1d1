import { type PublicMap, type SegmentSpeed, segmentsOf } from '@pn/graph';
import { segmentFinder } from '@pn/graph/internal';
import { formatSpeeds } from '@pn/roads';
import { Command, Option } from 'commander';
import { counted } from '../counted.js';
import { openFeeds } from '../publishing/feeds.js';
import { instantOf } from '../publishing/instant.js';
import type { FeedOptions } from '../publishing/sources/feed.js';
import { asFiles, gather } from '../publishing/sources/local.js';
import { addSpeedFlags, checkSpeedFlags, type SpeedFlags } from '../publishing/speeds.js';
import { readStoredMap } from '../store/read.js';
import { drawFeeds } from './match-drawing.js';
import { withFetchingFlags } from './publishing.js';

interface MatchFlags extends SpeedFlags, FeedOptions {
  readonly format: 'csv' | 'geojson';
  readonly at?: string;
}

/** Speeds in OSRM's format, with a warning for each kind of thing that it has no way to say. */
function toCsv(map: PublicMap, speeds: readonly SegmentSpeed[], warn: (warning: string) => void): string {
  const segments = segmentsOf(map);
  const find = segmentFinder(segments);
  const given = new Map(speeds.map((row) => [find(row)[0], row]));
  const named = speeds.filter(({ from, to }) => from !== '' && to !== '');
  const local = speeds.filter(({ localAccessOnly }) => localAccessOnly);
  const shared = named.filter(({ from, to, speed }) =>
    find({ from, to }).some((twin) => given.get(twin)?.speed !== speed),
  );
  const tell = (count: number, what: string) =>
    count > 0 &&
    warn(`the CSV ${what} ${counted(count, 'segment')}; give the feed itself to pn-server traffic`);
  tell(speeds.length - named.length, 'leaves out, for want of node ids,');
  tell(local.length, 'cannot keep through traffic off');
  tell(shared.length, 'cannot tell a parallel road with the same two ids from');
  const isIdle = (row: SegmentSpeed) =>
    row.localAccessOnly && row.rate === undefined && row.speed === find(row)[0].speed;
  return formatSpeeds(named.filter((row) => !isIdle(row)));
}

export function matchCommand(): Command {
  const command = new Command('match')
    .description(
      "print what feeds come to on a built map, as OSRM's from,to,speed in km/h; nothing is changed",
    )
    .argument('<dir>', 'a built folder')
    .argument('<feed...>', 'files or URLs of feeds or speeds; a later one wins')
    .addOption(
      new Option('--format <format>', 'geojson gives lines to look at, the unmatched ones too')
        .choices(['csv', 'geojson'])
        .default('csv'),
    )
    .option('--at <time>', 'judge closures at this ISO time (default: now)');
  return withFetchingFlags(addSpeedFlags(command)).action(
    async (folder: string, paths: string[], flags: MatchFlags) => {
      checkSpeedFlags(flags);
      const { map } = await readStoredMap(folder);
      const at = instantOf(flags.at ?? Date.now(), map);
      const warn = (warning: string) => console.error(`Warning: ${warning}`);
      const onReport = console.error;
      const gathered = await gather(paths, { ...flags, onReport });
      const { speeds, sources } = await asFiles(gathered, (files) =>
        openFeeds(map, flags)(files, { at, onReport }, warn),
      );
      if (flags.format === 'csv') process.stdout.write(toCsv(map, speeds, warn));
      else for (const text of drawFeeds(map, sources)) process.stdout.write(text);
    },
  );
}
