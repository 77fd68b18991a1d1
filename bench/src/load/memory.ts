import { availableParallelism } from 'node:os';
import { baseTerms } from '@pn/protocol';
import type { BuiltMap } from '@pn/server';
import { figure, type ResultTable, rounded } from '../table.js';
import { isFastest } from './fastest.js';
import { growthOf, peaksOf } from './probe.js';
import { watching, withRig } from './rig.js';
import { type Throughput, throughput, throughputRows } from './throughput.js';

export interface MemoryFigures extends Throughput {
  readonly trips: number;
  readonly atOnce: number;
  /** The server's resident memory, in megabytes like the rest, once each of its threads has run a trip. */
  readonly idleMb: number;
  /** The peak above idle, over the trips at once. */
  readonly mbPerTrip: number;
  /** The peak in each tenth of the run. */
  readonly peaksMb: readonly number[];
  /** The highest peak of the second half, less that of the first. */
  readonly growthMb: number;
}

/** The server's memory over a run of trips, and its throughput with nothing going wrong. */
export function benchMemory(built: BuiltMap, { trips = 200, atOnce = 16 } = {}): Promise<MemoryFigures> {
  return withRig(built, atOnce, async (rig) => {
    const failures: string[] = [];
    const run = (clients: number, count: number) =>
      rig.drive(
        clients,
        (started) => started < count && failures.length === 0,
        ({ result, failure }) => {
          if (!result || !isFastest(result, [built])) failures.push(failure ?? 'its route was wrong');
        },
      );
    const threads = Math.min(availableParallelism(), atOnce);
    await run(threads, threads);

    const idle = await rig.usage();
    const samples: number[] = [];
    await watching(run(atOnce, trips), async () => {
      samples.push((await rig.usage()).residentBytes / 1e6);
    });
    const peaks = peaksOf(samples);
    if (failures.length > 0) throw new Error(`a trip failed: ${failures[0]}`);
    return {
      trips,
      atOnce,
      idleMb: rounded(idle.residentBytes / 1e6),
      mbPerTrip: rounded((Math.max(...peaks) - idle.residentBytes / 1e6) / Math.min(atOnce, trips)),
      peaksMb: peaks.map(rounded),
      growthMb: rounded(growthOf(peaks)),
      ...throughput(baseTerms(built.tables).rounds, trips, (await rig.usage()).cpuSeconds - idle.cpuSeconds),
    };
  });
}

export function memoryTable(memory: MemoryFigures): ResultTable {
  return {
    title: `The server's memory over ${memory.trips} trips, ${memory.atOnce} at once`,
    rows: [
      ['', ''],
      ['Idle, MB', memory.idleMb],
      ['A trip, MB', memory.mbPerTrip],
      ['The peak of each tenth of the run, MB', memory.peaksMb.map(figure).join(', ')],
      ...throughputRows(memory),
    ],
  };
}
