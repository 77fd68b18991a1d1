import type { TripStats } from '@pn/client';
import { PnError } from '@pn/core';
import { type Position, type PublicMap, routesTo } from '@pn/graph';
import { assembleRoute, planRoute } from '@pn/guidance';
import type { BuiltMap } from '@pn/server';
import { PN_CLIENT, runNode, withServer } from '../processes.js';
import { median } from '../timing.js';
import { checkedHubExits } from './hub-tables.js';
import { withSlowLink } from './slow-link.js';

export const ROUND_TRIP = 50;

/** Whole trips of `pn-client route` on `lean`, each in a fresh process. A round's time is the trip's, set-up included, over R. */
export interface LoopbackFigures {
  readonly rounds: number;
  readonly hops: number;
  readonly tripSeconds: number;
  readonly roundMs: number;
  /** Every run, in order. The first meets a server that has served nothing yet. */
  readonly roundMsRuns: readonly number[];
  readonly roundMsAt50Ms: number;
  readonly tripBytes: number;
}

/** A trip, and the seconds from its process's start to its exit. */
export interface Crossing extends TripStats {
  readonly waitSeconds: number;
}

const spell = ({ lat, lon }: Position) => `${lat},${lon}`;

function corners({ junctions }: PublicMap): Position[] {
  const ordered = junctions.toSorted((a, b) => a.lat + a.lon - b.lat - b.lon);
  return [ordered[0], ordered[ordered.length - 1]];
}

/** The most south-westerly and north-easterly junctions, as `LAT,LON`. */
export const cornersOf = (map: PublicMap): string[] => corners(map).map(spell);

/** Crosses the map once, and refuses to time a route that is not as fast as the one Dijkstra gives in the clear. */
export async function crossMap(
  built: BuiltMap,
  url: string,
  suite?: string,
  [start, goal] = corners(built.map),
): Promise<Crossing> {
  const { map, tables } = built;
  const flags = [
    '--from',
    spell(start),
    '--to',
    spell(goal),
    '--format',
    'json',
    '--no-cache',
    '--name-zones',
  ];
  const began = performance.now();
  const printed = await runNode(PN_CLIENT, [
    'route',
    '--server',
    url,
    ...flags,
    ...(suite ? ['--suite', suite] : []),
  ]);
  const waitSeconds = (performance.now() - began) / 1000;
  const answer: { nodes: string[]; stats: TripStats } = JSON.parse(printed);
  const plan = planRoute(map, start, goal);
  const exits =
    answer.stats.suite === 'hub'
      ? checkedHubExits(built, plan)
      : routesTo(map.graph, tables.weights, plan.destination)(plan.start);
  if (assembleRoute(map, plan, exits).nodes.join() !== answer.nodes.join())
    throw new PnError('system', 'the private route is not the fastest');
  return { ...answer.stats, waitSeconds };
}

export function benchLoopback(built: BuiltMap, runs: number): Promise<LoopbackFigures> {
  return withServer(built.folder, async (url) => {
    const trips: TripStats[] = [];
    while (trips.length < runs) trips.push(await crossMap(built, url, 'lean'));
    const distant = await withSlowLink(url, ROUND_TRIP, (slow) => crossMap(built, slow, 'lean'));
    const { rounds, hops, bytesUp, bytesDown } = distant;
    const roundMsRuns = trips.map(({ seconds }) => (1000 * seconds) / rounds);
    return {
      rounds,
      hops,
      tripSeconds: median(trips.map(({ seconds }) => seconds)),
      roundMs: median(roundMsRuns),
      roundMsRuns,
      roundMsAt50Ms: (1000 * distant.seconds) / rounds,
      tripBytes: bytesUp + bytesDown,
    };
  });
}
