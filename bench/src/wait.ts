// The waits that a user has: for `pn-client route` from its start to its exit, and for `npm start` in a fresh clone.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { positionBetween } from '@pn/graph';
import { createSearch } from '@pn/places';
import type { BuiltMap } from '@pn/server';
import { PN_CLIENT, runNode, withServer } from './processes.js';
import type { Table } from './table.js';
import { median } from './timing.js';

const ROOT = fileURLToPath(new URL('../../', import.meta.url));
const run = promisify(execFile);

/** Median seconds. */
export interface WaitFigures {
  readonly name: string;
  readonly byPosition: number;
  /** The trip's part of that. */
  readonly trip: number;
  /** Null if the map has no names. */
  readonly byName: number | null;
}

async function secondsOf<Result>(work: () => Promise<Result>): Promise<{ seconds: number; result: Result }> {
  const began = performance.now();
  const result = await work();
  return { seconds: (performance.now() - began) / 1000, result };
}

/** The name of a street that means only one place. */
function someName({ map }: BuiltMap): string | undefined {
  const search = createSearch(map);
  const names = new Set(map.streets.map(({ roads }) => roads[0].name).filter(Boolean));
  return [...names].find((name) => search.suggest(name).length === 1);
}

/** With no cache, and ends in mid-street. */
export function benchWait(built: BuiltMap, runs: number): Promise<WaitFigures> {
  const { streets } = built.map;
  const [from, to] = [1, 2].map((third) => {
    const { nodes } = streets[Math.floor((third * streets.length) / 3)];
    const { lat, lon } = positionBetween(nodes[0], nodes[1], 0.5);
    return `${lat},${lon}`;
  });
  const name = someName(built);
  return withServer(built.folder, async (url) => {
    const flags = ['--server', url, '--no-cache', '--name-zones', '--smallest-zone', '1', '--format', 'json'];
    const waitsFor = async (goal: string) => {
      const all = [];
      for (let i = 0; i < runs; i++)
        all.push(await secondsOf(() => runNode(PN_CLIENT, ['route', ...flags, `--from=${from}`, `--to=${goal}`])));
      return all;
    };
    const plain = await waitsFor(to);
    return {
      name: built.name,
      byPosition: median(plain.map(({ seconds }) => seconds)),
      trip: median(plain.map(({ result }) => JSON.parse(result).stats.seconds)),
      byName: name === undefined ? null : median((await waitsFor(name)).map(({ seconds }) => seconds)),
    };
  });
}

/** Clones the last commit into `folder`, and times `npm start -- --once` there, with no build cache. */
export async function benchFirstRoute(folder: string): Promise<number> {
  const cwd = join(folder, 'clone');
  await run('git', ['clone', '--quiet', ROOT, cwd]);
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(TURBO|npm)_/.test(name)));
  return (await secondsOf(() => run('npm', ['start', '--', '--once'], { cwd, env }))).seconds;
}

export const waitTable = ({ maps, firstRoute }: { maps: readonly WaitFigures[]; firstRoute: number }): Table => ({
  title: 'The whole wait for pn-client route, in seconds',
  rows: [
    ['Map', 'By coordinates', 'Its trip', 'With a name'],
    ...maps.map(({ name, byPosition, trip, byName }) => [name, byPosition, trip, byName ?? '']),
  ],
  note: `From npm start in a fresh clone to the first route: ${firstRoute.toFixed(0)} s, with pnpm's store as it is on this machine.`,
});
