import { ringPir } from '@pn/pir';
import { lean, ndss16 } from '@pn/protocol';
import { paillierPir } from '@pn/protocol/paillier';
import { figuresOf, type MapFigures } from '@pn/server';
import type { BuildFigures } from './build-process.js';
import type { Subject } from './city.js';
import type { ResultTable, TableCell } from './table.js';
import { type SplitFigures, splitRound, sumOf } from './trip/split.js';

/** From the four tables of Wu, Zimmerman, Planul and Mitchell's Section 5, in the order of the headings below. */
const PUBLISHED = {
  'San Francisco': {
    build: [1830, 0.625, 97.5],
    tables: [1830, 12, 10, 20, 7.63],
    round: [1440, 350, 310, 20, 20, 880, 800, 80, 51.74, 36.5],
    trip: [97, 49.08, 0.865, 0.021, 140.39, 8.38],
  },
  'Washington, D.C.': {
    build: [2490, 1.138, 142.431],
    tables: [2490, 14, 10, 19, 8.89],
    round: [1640, 380, 340, 20, 20, 1070, 1000, 80, 52.49, 37.51],
    trip: [120, 60.72, 0.93, 0.023, 197.48, 10.57],
  },
  Dallas: {
    build: [4993, 4.419, 278.296],
    tables: [4993, 19, 12, 23, 10.95],
    round: [2910, 450, 410, 20, 20, 2190, 2110, 80, 55.5, 39.52],
    trip: [126, 63.76, 1.094, 0.027, 371.44, 11.72],
  },
  'Los Angeles': {
    build: [7010, 9.188, 503.007],
    tables: [7010, 26, 12, 24, 11.23],
    round: [4750, 550, 510, 20, 20, 3700, 3620, 80, 57.01, 43.53],
    trip: [165, 83.49, 1.223, 0.028, 784.34, 16.23],
  },
};

export interface PaperOptions {
  /** The most rounds of `ndss16` with ring PIR. The default is the whole trip. */
  readonly ringRounds?: number;
  readonly paillierRounds: number;
  readonly paillierBits: number;
}

export interface PaperFigures {
  readonly map: MapFigures;
  readonly build: BuildFigures | null;
  readonly runs: Readonly<Record<string, SplitFigures>>;
}

export async function benchPaper({ built, build }: Subject, options: PaperOptions): Promise<PaperFigures> {
  const { ringRounds, paillierRounds, paillierBits } = options;
  const runs = {
    lean: await splitRound(built, lean, ringPir),
    'ndss16, ring': await splitRound(built, ndss16, ringPir, ringRounds),
    [`ndss16, Paillier ${paillierBits}`]: await splitRound(
      built,
      ndss16,
      paillierPir({ bits: paillierBits }),
      paillierRounds,
    ),
  };
  return { map: figuresOf(built), build, runs };
}

function roundCells({ roundMs, partMs, roundBytes }: SplitFigures): TableCell[] {
  const client = [partMs.clientPir, partMs.clientOt, partMs.evaluate];
  const clientMs = client.reduce((sum, ms) => sum + ms);
  const sizes = [/Up/, /Down/].map((way) => sumOf(roundBytes, way) / 1000);
  return [
    roundMs,
    clientMs,
    ...client,
    sumOf(partMs) - clientMs,
    partMs.serverPir,
    partMs.serverOt,
    ...sizes,
  ];
}

function tripCells(run: SplitFigures, rounds: number): TableCell[] {
  const circuitsMb = (run.circuitBytes * rounds) / run.roundsRun / 1e6;
  const otherMb = (run.setupBytes - run.circuitBytes) / 1e6;
  return [
    rounds,
    circuitsMb,
    run.setupSeconds,
    otherMb,
    (run.roundMs * rounds) / 1000,
    (sumOf(run.roundBytes) * rounds) / 1e6,
  ];
}

export function paperTables({ map, build, runs }: PaperFigures): ResultTable[] {
  const published = (table: keyof (typeof PUBLISHED)['Dallas']) =>
    Object.entries(PUBLISHED).map(([city, figures]) => [`Paper: ${city}`, ...figures[table]]);
  const ours = (cells: (run: SplitFigures) => TableCell[]) =>
    Object.entries(runs).map(([name, run]) => [
      run.roundsRun < map.rounds ? `${name} (${run.roundsRun} of the rounds)` : name,
      ...cells(run),
    ]);
  return [
    {
      title: 'Preprocessing and compression',
      rows: [
        ['', 'n', 'Preprocessing, s', 'Compression, s'],
        [map.name, map.states, build?.preprocessingSeconds ?? '', build?.compressionSeconds ?? ''],
        ...published('build'),
      ],
      note: "Ours is both matrices on this machine's cores, with the search for d. The paper's is one matrix on a GPU.",
    },
    {
      title: 'The compressed tables',
      rows: [
        ['', 'n', 'd', 'ν', 'τ', 'Factor'],
        [map.name, map.states, map.d, map.nu, map.tau, map.compressionFactor],
        ...published('tables'),
      ],
    },
    {
      title: 'A round',
      rows: [
        ['', 'Total, ms', 'Client', 'PIR', 'OT', 'Circuit', 'Server', 'PIR', 'OT', 'Up, kB', 'Down, kB'],
        ...ours(roundCells),
        ...published('round'),
      ],
      note: "Ours has both parties on one thread, with no network, at 128-bit security but for a Paillier key under 3072 bits; its total includes the client's fixed delays. The paper's is C++ at 80-bit security, with a laptop as the client and a 32-core server.",
    },
    {
      title: 'A whole trip',
      rows: [
        ['', 'R', 'Circuits, MB', 'Set-up, s', 'Other set-up, MB', 'Rounds, s', 'Rounds, MB'],
        ...ours((run) => tripCells(run, map.rounds)),
        ...published('trip'),
      ],
      note: "Where fewer rounds were run, the circuits and the rounds are scaled up to R, and the set-up's time is not. The paper's set-up time is its offline and online phases together.",
    },
  ];
}
