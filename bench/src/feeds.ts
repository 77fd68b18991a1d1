import { writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { openTraffic, readFeed } from '@pn/feeds';
import { buildPublicMap } from '@pn/graph';
import { readRoads } from '@pn/roads';
import { readBuiltMap } from '@pn/server';
import { isBuilt } from './city.js';
import { accuracyOf, knownLines } from './feed-lines.js';
import { type ResultTable, rounded } from './table.js';

const SPACINGS = { 'every 50 m': 50, 'every 300 m': 300, 'only at the ends': Number.POSITIVE_INFINITY };
const SIZES = [10_000, 100_000];

export interface FeedFigures {
  readonly name: string;
  /** By the spacing of points: the percent of true length that is found, and of found length that is true. */
  readonly accuracy: Record<string, { found: number; right: number }>;
  /** Seconds to read a table of WKT, to index the map and match the lines, and to lay the same lines again. */
  readonly times: readonly { lines: number; read: number; match: number; again: number }[];
}

async function timed<T>(work: () => T | Promise<T>): Promise<[seconds: number, result: T]> {
  const start = performance.now();
  const result = await work();
  return [rounded((performance.now() - start) / 1000), result];
}

/** Matches lines that were made from known routes on a map file or a built folder. `scratch` takes a feed. */
export async function benchFeeds(path: string, scratch: string): Promise<FeedFigures> {
  const { map } = isBuilt(path) ? await readBuiltMap(path) : buildPublicMap((await readRoads(path)).network);
  const accuracy = Object.fromEntries(
    Object.entries(SPACINGS).map(([name, spacing]) => [
      name,
      accuracyOf(map, knownLines(map, 2000, spacing)),
    ]),
  );
  const times = [];
  const file = join(scratch, 'feed.csv');
  for (const lines of SIZES) {
    const rows = knownLines(map, lines, 50).map(
      ({ points }) =>
        `"LINESTRING (${points.map(({ lat, lon }) => `${lon.toFixed(6)} ${lat.toFixed(6)}`)})",30\n`,
    );
    await writeFile(file, `wkt,speed\n${rows.join('')}`);
    const [read, feed] = await timed(() => readFeed(file));
    const traffic = openTraffic(map);
    const [match] = await timed(() => traffic.apply([feed]));
    const [again] = await timed(() => traffic.apply([feed]));
    times.push({ lines, read, match, again });
  }
  return { name: basename(path).replace(/\..*/, ''), accuracy, times };
}

export function feedsTable({ name, accuracy, times }: FeedFigures): ResultTable {
  return {
    title: `Feeds on ${name}`,
    rows: [
      ['', 'Result'],
      ...Object.entries(accuracy).map(([spacing, { found, right }]) => [
        `Points ${spacing}`,
        `${found.toFixed(1)}% found, ${right.toFixed(1)}% right`,
      ]),
      ...times.map(({ lines, read, match, again }) => [
        `${lines.toLocaleString('en')} lines`,
        `${read} s to read, ${match} s to match, ${again} s when unchanged`,
      ]),
    ],
  };
}
