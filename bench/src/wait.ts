// The waits that a user has: for `pn-client route` from its start to its exit, and for `npm start` in a fresh clone.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { positionBetween } from '@pn/graph/internal';
import type { BuiltMap } from '@pn/server';
import { PN_CLIENT, runNode, withServer } from './processes.js';
import type { ResultTable } from './table.js';
import { median, secondsOf } from './timing.js';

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

/** Some street names. A few may mean several places, which the client refuses. */
const someNames = ({ map }: BuiltMap): string[] =>
  [...new Set(map.streets.map(({ roads }) => roads[0].name))].filter(Boolean).slice(0, 10);

/** With no cache, and ends in mid-street. */
export function benchWait(built: BuiltMap, runs: number): Promise<WaitFigures> {
  const { streets } = built.map;
  const [from, to] = [1, 2].map((third) => {
    const { nodes } = streets[Math.floor((third * streets.length) / 3)];
    const { lat, lon } = positionBetween(nodes[0], nodes[1], 0.5);
    return `${lat},${lon}`;
  });
  return withServer(built.folder, async (url) => {
    const flags = ['--server', url, '--no-cache', '--name-zones', '--smallest-zone', '1', '--format', 'json'];
    const measure = async (goal: string) => {
      const wholes: number[] = [];
      const trips: number[] = [];
      const ask = async () => {
        const answer = await runNode(PN_CLIENT, ['route', ...flags, `--from=${from}`, `--to=${goal}`]);
        trips.push(JSON.parse(answer).stats.seconds);
      };
      while (wholes.length < runs) wholes.push(await secondsOf(ask));
      return { whole: median(wholes), trip: median(trips) };
    };
    const { whole: byPosition, trip } = await measure(to);
    let byName: number | null = null;
    for (const name of someNames(built))
      byName ??= await measure(name).then(
        ({ whole }) => whole,
        () => null,
      );
    return { name: built.name, byPosition, trip, byName };
  });
}

/** Clones the last commit into `folder`, and times `npm start -- --once` there, with no build cache. */
export async function benchFirstRoute(folder: string): Promise<number> {
  const cwd = join(folder, 'clone');
  await run('git', ['clone', '--quiet', ROOT, cwd]);
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(TURBO|npm)_/.test(name)));
  return secondsOf(() => run('npm', ['start', '--', '--once'], { cwd, env }));
}

export const waitTable = ({
  maps,
  firstRoute,
}: {
  maps: readonly WaitFigures[];
  firstRoute: number;
}): ResultTable => ({
  title: 'The whole wait for pn-client route, in seconds',
  rows: [
    ['Map', 'By coordinates', 'Its trip', 'With a name'],
    ...maps.map(({ name, byPosition, trip, byName }) => [name, byPosition, trip, byName ?? '']),
  ],
  note: `From npm start in a fresh clone to the first route: ${firstRoute.toFixed(0)} s, with pnpm's store as it is on this machine.`,
});
