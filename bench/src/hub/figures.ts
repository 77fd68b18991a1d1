import { join } from 'node:path';
import { boundsOf, surroundingsOf } from '@pn/graph/internal';
import { type BuiltMap, figuresOf, type MapFigures } from '@pn/server';
import type { ResultTable, TableCell } from '../table.js';
import { sumOf } from '../trip/split.js';
import { startValhalla } from '../valhalla/peer.js';
import type { HubBuildFigures } from './builds.js';
import { benchHubParts, HUB_PARTS, type HubPartFigures } from './parts.js';
import { benchHubServing, type HubServingFigures } from './serving.js';
import { benchHubTrips, type HubTripFigures } from './trips.js';

export interface HubFigures extends HubTripFigures {
  readonly map: MapFigures;
  readonly build: HubBuildFigures | null;
  readonly serving: HubServingFigures;
  readonly parts: HubPartFigures;
}

/** Where Valhalla's package is, the map file to build its tiles from, and a folder for them. */
export interface ValhallaSetup {
  readonly home: string;
  readonly mapFile: string;
  readonly folder: string;
}

export async function benchHub(
  built: BuiltMap,
  build: HubBuildFigures | null,
  runs: number,
  peer?: ValhallaSetup,
): Promise<HubFigures> {
  const place = () => ({ bounds: boundsOf(built.map), side: surroundingsOf(built.map).drivingSide });
  const valhalla =
    peer && (await startValhalla(peer.home, peer.mapFile, place(), join(peer.folder, 'peer', built.name)));
  return {
    map: figuresOf(built),
    build,
    ...(await benchHubTrips(built, runs, valhalla)),
    serving: await benchHubServing(built),
    parts: await benchHubParts(built),
  };
}

export const sizesOf = ({ map }: HubFigures): Readonly<Record<string, number>> =>
  map.kinds.find(({ name }) => name === 'hub')?.sizes ?? {};

export function hubTables(cities: readonly HubFigures[]): ResultTable[] {
  const row = (
    label: string,
    cell: (city: HubFigures, sizes: Readonly<Record<string, number>>) => TableCell | null | undefined,
  ) => [label, ...cities.map((city) => cell(city, sizesOf(city)) ?? '')];
  const heading = row('', ({ map }) => map.name);
  const builds = [
    heading,
    row('Junctions', ({ map }) => map.junctions),
    row('H, c', (_, { positions, coreSize }) => `${positions}, ${coreSize}`),
    row('Local and core slots, hops', (_, { localHops, coreHops }) => `${localHops}, ${coreHops}`),
    row('Index, kB', (_, { indexBytes }) => indexBytes / 1000),
    row('build --suites hub, s', ({ build }) => build?.buildSeconds),
    row('… peak MB', ({ build }) => build?.peakMb),
    row('traffic, s', ({ build }) => build?.trafficSeconds),
    row('… until the tables are in service, s', ({ build }) => build?.inServiceSeconds),
  ];
  const trips = [
    heading,
    row('Records scanned, MB', (_, { scannedBytes }) => scannedBytes / 1e6),
    row('Trip, s', ({ tripSeconds }) => tripSeconds),
    row(
      '… fastest and slowest run',
      ({ tripSecondsRuns: runs }) => `${Math.min(...runs).toFixed(2)}, ${Math.max(...runs).toFixed(2)}`,
    ),
    row(
      '… for each MB scanned, ms',
      ({ tripSeconds }, { scannedBytes }) => (1e9 * tripSeconds) / scannedBytes,
    ),
    row('… at 50 ms of round-trip time, s', ({ secondsAt50Ms }) => secondsAt50Ms),
    row("From the command's start to its exit, s", ({ waitSeconds }) => waitSeconds),
    row('Trip, MB both ways', ({ bytesUp, bytesDown }) => (bytesUp + bytesDown) / 1e6),
    row('… of them sent by the client', ({ bytesUp }) => bytesUp / 1e6),
    row("Trips a minute of the server's processor time", ({ serving }) => serving.tripsPerMinute),
    row("The server's peak memory, MB", ({ serving }) => serving.peakMb),
    row('A trip of lean, in turn with those, s', ({ leanSeconds }) => leanSeconds),
    row('… over a trip of hub', ({ tripSeconds, leanSeconds }) => leanSeconds && leanSeconds / tripSeconds),
    row('Valhalla in the clear, ms', ({ valhallaSeconds }) => valhallaSeconds && 1000 * valhallaSeconds),
  ];
  const parts = [
    heading,
    ...Object.entries(HUB_PARTS).map(([part, label]) =>
      row(`${label}, ms`, ({ parts }) => parts.partMs[part as keyof typeof HUB_PARTS]),
    ),
    row("The rest, with the client's idle delays, ms", ({ parts }) => parts.totalMs - sumOf(parts.partMs)),
    row('All, on one thread, ms', ({ parts }) => parts.totalMs),
    row('Records scanned, MB', ({ parts }) => parts.scannedBytes / 1e6),
    row('The floor, ms', ({ parts }) => parts.floorMs),
    row('All, over the floor', ({ parts }) => parts.totalMs / parts.floorMs),
  ];
  return [
    { title: 'Builds of hub', rows: builds },
    {
      title: 'Trips of hub',
      rows: trips,
      note: "A trip includes its set-up and the client's delays. Public files are not counted in its bytes. The paper's prototype took 785 s and 100 MB to cross Los Angeles, on 32 cores.",
    },
    {
      title: 'The parts of a trip of hub',
      rows: parts,
      note: 'Both parties are warm, and take turns on one thread. The floor is the time to encrypt the scanned bytes once.',
    },
  ];
}
