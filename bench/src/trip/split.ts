import { PnError } from '@pn/core';
import { routesTo } from '@pn/graph';
import type { PirScheme } from '@pn/pir';
import { baseTerms, openTrip, type Suite, serveTrip, type Transport, transportPair } from '@pn/protocol';
import type { BuiltMap } from '@pn/server';
import { PARTS, type Part, PartTimer } from './part-timer.js';

/** The frames of a round by their first byte. The keys of the two ends come once, and count as set-up. */
const ROUND_FRAMES = { pirUp: 12, pirDown: 13, otUp: 14, labelsDown: 15 } as const;
const CIRCUITS_FRAME = 9;

const PATIENCE = 3_600_000;

/** One trip with both parties taking turns on one thread. Times and sizes of a round are means. */
export interface SplitFigures {
  readonly roundsRun: number;
  /** Before the ends are given, the client's rehearsal included. */
  readonly setupSeconds: number;
  readonly setupBytes: number;
  /** The part of `setupBytes` that is garbled circuits. */
  readonly circuitBytes: number;
  readonly roundMs: number;
  readonly partMs: Readonly<Record<Part, number>>;
  readonly roundBytes: Readonly<Record<keyof typeof ROUND_FRAMES, number>>;
}

const mapValues = <Key extends string, Value>(
  record: Record<Key, Value>,
  change: (value: Value, key: Key) => number,
) =>
  Object.fromEntries(
    Object.entries<Value>(record).map(([key, value]) => [key, change(value, key as Key)]),
  ) as Record<Key, number>;

export const sumOf = (record: Readonly<Record<string, number>>, pattern = /./): number =>
  Object.entries(record).reduce((sum, [key, value]) => sum + (pattern.test(key) ? value : 0), 0);

/** Runs the first `maxRounds` rounds of a trip, or all of them, and checks its hops. */
export async function splitRound(
  built: BuiltMap,
  suite: Suite,
  scheme: PirScheme,
  maxRounds = Number.POSITIVE_INFINITY,
): Promise<SplitFigures> {
  const roundsRun = Math.min(baseTerms(built.tables).rounds, maxRounds);
  const tables = { ...built.tables, longestPath: roundsRun, spare: { ...built.tables.spare, rounds: 0 } };
  const map = { graph: built.map.graph, hash: built.hash };
  const ends = { start: 0, destination: map.graph.junctions >> 1 };
  const bytes = new Array<number>(256).fill(0);
  const [near, far] = transportPair().map(
    (end): Transport => ({
      ...end,
      send(frame) {
        bytes[frame[0]] += frame.length;
        end.send(frame);
      },
    }),
  );
  const meter = new PartTimer();
  const pir = meter.pir(scheme);

  const openedAt = performance.now();
  const serving = serveTrip(far, {
    map,
    tables: () => tables,
    suites: [meter.serverSuite(suite)],
    pir: () => pir,
    patience: PATIENCE,
  });
  const trip = await openTrip(near, map, { suite: meter.clientSuite(suite), pir, patience: PATIENCE });
  meter.take();
  const startedAt = performance.now();
  const [{ stretches }] = await Promise.all([trip.run(ends), serving]);
  const roundMs = (performance.now() - startedAt) / roundsRun;

  const expected = routesTo(map.graph, tables.weights, ends.destination)(ends.start).slice(0, roundsRun);
  if (stretches[0].exits.join() !== expected.join())
    throw new PnError('system', `${suite.name} gave a wrong route`);
  const spent = meter.take();
  const roundBytes = mapValues(ROUND_FRAMES, (type) => bytes[type] / roundsRun);
  return {
    roundsRun,
    setupSeconds: (startedAt - openedAt) / 1000,
    setupBytes: bytes.reduce((sum, count) => sum + count) - sumOf(roundBytes) * roundsRun,
    circuitBytes: bytes[CIRCUITS_FRAME],
    roundMs,
    partMs: mapValues(PARTS, (_, part) => spent[part] / roundsRun),
    roundBytes,
  };
}
