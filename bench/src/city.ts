import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ringPir } from '@pn/pir';
import { lean } from '@pn/protocol';
import { type BuiltMap, figuresOf, type MapFigures, readBuiltMap } from '@pn/server';
import type { BuildFigures } from './build-process.js';
import { BUILD_PROCESS, PN_SERVER, runNode } from './processes.js';
import type { ResultTable, TableCell } from './table.js';
import { benchLoopback, type LoopbackFigures } from './trip/loopback.js';
import { PARTS, type Part } from './trip/part-timer.js';
import { type SplitFigures, splitRound, sumOf } from './trip/split.js';

/** A map to measure. One that was given as a built folder has no figures for its build. */
export interface Subject {
  readonly built: BuiltMap;
  readonly build: BuildFigures | null;
}

export interface CityFigures {
  readonly map: MapFigures;
  readonly build: BuildFigures | null;
  readonly loopback: LoopbackFigures;
  readonly split: SplitFigures;
}

export const isBuilt = (path: string) => existsSync(join(path, 'map.pn'));

export const folderFor = (mapFile: string, folder: string) =>
  join(folder, basename(mapFile).replace(/\..*/, ''));

/** Builds a map file under `folder`, at its speed limits, or reads a built folder. `build` is that of `lean` alone. */
export async function prepare(path: string, folder: string): Promise<Subject> {
  if (isBuilt(path)) return { built: await readBuiltMap(path), build: null };
  const out = folderFor(path, folder);
  const build = JSON.parse(await runNode(BUILD_PROCESS, [path, out, 'lean']));
  await runNode(PN_SERVER, ['traffic', out, '--suites', 'hub,lean']);
  return { built: await readBuiltMap(out), build };
}

export async function benchCity({ built, build }: Subject, runs: number): Promise<CityFigures> {
  const loopback = await benchLoopback(built, runs);
  return { map: figuresOf(built), build, loopback, split: await splitRound(built, lean, ringPir) };
}

export function cityTables(cities: readonly CityFigures[]): ResultTable[] {
  const row = (label: string, cell: (city: CityFigures) => TableCell | undefined) => [
    label,
    ...cities.map((city) => cell(city) ?? ''),
  ];
  const heading = row('', ({ map }) => map.name);
  const roundBytes = ({ split }: CityFigures, pattern?: RegExp) => sumOf(split.roundBytes, pattern) / 1000;
  return [
    {
      title: 'Builds and trips of lean',
      rows: [
        heading,
        row('Junctions', ({ map }) => map.junctions),
        row('States, n', ({ map }) => map.states),
        row('d, ν, τ', ({ map }) => `${map.d}, ${map.nu}, ${map.tau}`),
        row('Compression factor', ({ map }) => map.compressionFactor),
        row('Build, s', ({ build }) => build?.seconds),
        row('Build, peak MB', ({ build }) => build?.peakMb),
        row('Public map, kB', ({ map }) => map.mapBytes / 1000),
        row('Rounds, R', ({ loopback }) => loopback.rounds),
        row('Trip, s', ({ loopback }) => loopback.tripSeconds),
        row('Trip, MB', ({ loopback }) => loopback.tripBytes / 1e6),
        row('Round over loopback, ms', ({ loopback }) => loopback.roundMs),
        row(
          '… fastest and slowest run',
          ({ loopback: { roundMsRuns: runs } }) =>
            `${Math.min(...runs).toFixed(1)}, ${Math.max(...runs).toFixed(1)}`,
        ),
        row('… over n·d, ns', ({ loopback, map }) => (1e6 * loopback.roundMs) / (map.states * map.d)),
        row('Round at 50 ms round-trip time, ms', ({ loopback }) => loopback.roundMsAt50Ms),
        row('Round, kB both ways', roundBytes),
        row('Set-up, kB both ways', ({ split }) => split.setupBytes / 1000),
      ],
      note: "A round's time is a whole trip's, set-up and the client's delays included, over R.",
    },
    {
      title: 'The parts of a round of lean',
      rows: [
        heading,
        ...Object.entries(PARTS).map(([part, label]) =>
          row(`${label}, ms`, ({ split }) => split.partMs[part as Part]),
        ),
        row("The rest, with the client's idle delay, ms", ({ split }) => split.roundMs - sumOf(split.partMs)),
        row('All, on one thread, ms', ({ split }) => split.roundMs),
        row('… times the floor', ({ split }) => split.roundMs / split.partMs.encrypt),
        row('PIR, kB', (city) => roundBytes(city, /pir/)),
        row('OT and circuit, kB', (city) => roundBytes(city, /ot|labels/)),
      ],
      note: "The floor is the time to encrypt the round's records once. Work done once a leg is spread over its rounds.",
    },
  ];
}
