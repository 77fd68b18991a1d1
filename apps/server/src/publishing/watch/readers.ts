import type { TurnPenalty } from '@pn/graph';
import type { SourceRecord } from '../../tables/edition.js';
import { type Weighed, weighSources } from '../sources/weigh.js';
import { readPenalties } from '../turns.js';
import type { WatchedFolder } from './folder.js';
import { objectionTo } from './guard.js';
import type { Reader } from './intake.js';
import type { WatchOptions } from './options.js';

/** What was read, and the lines to report if it is used. */
export interface ReadResult<Value> {
  readonly value: Value;
  readonly lines: readonly string[];
}

async function withLines<Value>(
  read: (onReport: (line: string) => void) => Promise<Value>,
): Promise<ReadResult<Value>> {
  const lines: string[] = [];
  return { value: await read((line) => lines.push(line)), lines };
}

/** `remembered` stands in for what the folder knew of the sources, where a rebuild has made it forget. */
export function speedsReader(
  { ground, speeds }: WatchedFolder,
  remembered: readonly SourceRecord[],
  at: number,
  { allowEmpty, baselines }: WatchOptions,
): Reader<ReadResult<Weighed>> {
  const known = [...ground.known, ...remembered];
  return {
    read: (snapshots) =>
      withLines((onReport) => weighSources(speeds, snapshots, known, { at, baselines, onReport })),
    objection({ value: { records } }, { id, label }, index) {
      const before = known.find((record) => record.id === id);
      return allowEmpty ? undefined : objectionTo(label, records[index], before, records);
    },
  };
}

export function penaltiesReader({ ground }: WatchedFolder): Reader<ReadResult<TurnPenalty[]>> {
  return {
    read: (snapshots) => withLines((onReport) => readPenalties(ground.stored.map, snapshots, onReport)),
  };
}
