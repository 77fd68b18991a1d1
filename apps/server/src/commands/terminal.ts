import { describeAge, printable } from '@pn/core';
import { SingleBar } from 'cli-progress';
import { counted } from '../counted.js';
import type { KindFigures, MapFigures } from '../publishing/figures.js';
import type { Stage, WorkOptions } from '../tables/work.js';

const STAGES: Record<Stage, string> = {
  routes: 'Finding all routes',
  compression: 'Compressing',
  check: 'Checking all routes',
};

/** Milliseconds between lines of progress where there is no terminal to redraw. */
const LOG_INTERVAL = 10_000;

/** Reports and progress on standard error. Call `stop` before writing anything else. */
export function terminalReporter(): Pick<WorkOptions, 'onProgress' | 'onReport'> & { stop(): void } {
  let current: { stage: Stage; bar?: SingleBar; loggedAt: number } | undefined;
  const stop = () => {
    current?.bar?.stop();
    current = undefined;
  };
  return {
    stop,
    onReport(line) {
      stop();
      console.error(line);
    },
    onProgress(stage, fraction) {
      if (current?.stage !== stage) {
        stop();
        const format = `${STAGES[stage].padEnd(20)} {bar} {percentage}% {duration_formatted}`;
        const bar = process.stderr.isTTY ? new SingleBar({ format, barsize: 30, linewrap: true }) : undefined;
        bar?.start(1000, 0);
        current = { stage, bar, loggedAt: Number.NEGATIVE_INFINITY };
      }
      current.bar?.update(Math.floor(1000 * fraction));
      if (current.bar || performance.now() < current.loggedAt + LOG_INTERVAL) return;
      current.loggedAt = performance.now();
      console.error(`${STAGES[stage]}: ${Math.floor(100 * fraction)}%`);
    },
  };
}

const kilobytes = (bytes: number) => `${Math.ceil(bytes / 1000).toLocaleString('en')} kB`;
const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(1)} MB`;

/** A worker of the first release gives no `measuredAt`. */
function describeSpeeds({
  tablesVersion,
  updatedAt,
  measuredAt = updatedAt,
}: Pick<MapFigures, 'tablesVersion' | 'updatedAt' | 'measuredAt'>): string {
  return `version ${tablesVersion}, ${describeAge((Date.now() - Date.parse(measuredAt)) / 1000)} old (${measuredAt})`;
}

function describeTurns({
  turnCosts,
  drivingSide,
  timeZone,
  timedConditions,
  turnPenalties,
}: MapFigures): string {
  const parts = [`turn costs ${turnCosts ? 'on' : 'off'}`, `driving on the ${drivingSide}`];
  if (timedConditions > 0) parts.push(`${counted(timedConditions, 'timed condition')} in ${timeZone}`);
  if (turnPenalties > 0) parts.push(`${counted(turnPenalties, 'row')} of turn penalties`);
  return parts.join(', ');
}

const describeZones = (junctions: number, size: number): string =>
  `${Math.floor(junctions / size)} of ${counted(size, 'junction')} or more, which travellers must agree to name; the trip above is between median ones`;

/** The rows that each kind of tables has, by its name. */
const KIND_ROWS: Readonly<Record<string, (kind: KindFigures, map: MapFigures) => string[][]>> = {
  hub: ({ rounds, sizes }, { junctions }) => [
    [
      'hub',
      `${counted(rounds, 'round')} and ${megabytes(sizes.tripBytes)} a trip, over ${megabytes(sizes.scannedBytes)} of records`,
    ],
    [
      '',
      `labels of up to ${counted(sizes.positions, 'position')}, c ${sizes.coreSize}, slots of ${sizes.localHops} and ${sizes.coreHops} hops, index ${kilobytes(sizes.indexBytes)}`,
    ],
    ...(sizes.zoneJunctions ? [['Zones', describeZones(junctions, sizes.zoneJunctions)]] : []),
  ],
  lean: ({ rounds }, { d, nu, tau, compressionFactor, spareRounds, spareColumns, cheatingBoundLog2 }) => [
    [
      'lean',
      `${counted(rounds, 'round')} a trip, with ${counted(spareRounds, 'spare round')} and ${counted(spareColumns, 'spare column')}`,
    ],
    ['', `d ${d}, ν ${nu}, τ ${tau}, compression factor ${compressionFactor}`],
    ['ndss16', `cheating bound R·2^-μ = 2^${cheatingBoundLog2.toFixed(1)}`],
  ],
};

/** A map's figures as a small table. A worker of the first release gives no `kinds`. */
export function describeFigures(figures: MapFigures): string {
  const kinds = figures.kinds ?? [{ ...figures, name: 'lean', suites: [], sizes: {} }];
  const isAlike = kinds.every(({ tablesVersion }) => tablesVersion === figures.tablesVersion);
  const rows = [
    [
      'Map',
      `${figures.name}: ${counted(figures.junctions, 'junction')}, ${counted(figures.states, 'state')}`,
    ],
    ['Public map', `${kilobytes(figures.mapBytes)}, SHA-256 ${figures.mapHash}`],
    ...(figures.detailsBytes
      ? [
          ['Details', `${kilobytes(figures.detailsBytes)}, ${describeTurns(figures)}`],
          ...(figures.placesBytes ? [['Places', kilobytes(figures.placesBytes)]] : []),
          ...(figures.sceneryBytes ? [['Scenery', kilobytes(figures.sceneryBytes)]] : []),
          ['Full pin', figures.pin],
        ]
      : []),
    ...(isAlike
      ? [['Speeds', describeSpeeds(figures)]]
      : kinds.map((kind) => ['Speeds', `${describeSpeeds(kind)} in ${kind.name}`])),
    ...(figures.note ? [['Note', figures.note]] : []),
    ...kinds.flatMap((kind) => KIND_ROWS[kind.name]?.(kind, figures) ?? []),
  ];
  return rows.map(([label, value]) => `${label.padEnd(12)}${printable(value)}`).join('\n');
}
