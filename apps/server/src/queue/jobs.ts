import { type ErrorCode, PnError } from '@pn/core';
import type { BuildOrder } from '../publishing/build-options.js';
import type { FeedOptions } from '../publishing/sources/feed.js';
import type { SourceFile } from '../publishing/sources/snapshot.js';
import type { WorkOptions } from '../tables/work.js';

/** The name holds the version of the jobs' format, so that a worker never takes a job that it would misread. */
export const QUEUE_NAME = 'pn-tables-v1';

/**
 * A build, or without `mapFile` a traffic update. In the queue it names files and never holds their contents. A URL is
 * fetched as the job is handed in, and copied into `out`.
 */
export interface TablesJob extends Omit<BuildOrder, keyof WorkOptions | 'requestedAt'> {
  readonly mapFile?: string;
  /** For an update with no files: keeps the stored speeds, as it does anyway with `suites` or `turnPenalties`. */
  readonly keepSpeeds?: boolean;
}

export type QueuedFiles = readonly (string | SourceFile)[];

/** A job in the queue: its paths are absolute, and its time is by the clock of Redis. */
export interface QueuedJob extends Omit<TablesJob, 'speeds' | 'turnPenalties' | keyof FeedOptions> {
  /**
   * A worker of the first release fails on all but a list of paths. It would take an empty list for an order to clear the
   * speeds, and it would ignore the options that it lacks, so a job that needs those has `files`.
   */
  readonly speeds?: readonly string[] | 'stored' | { readonly files: QueuedFiles };
  readonly turnPenalties?: QueuedFiles;
  readonly requestedAt: number;
}

export function speedsOf({ speeds = [] }: QueuedJob): QueuedFiles | 'stored' {
  return speeds !== 'stored' && 'files' in speeds ? speeds.files : speeds;
}

export function filesOf(job: QueuedJob): QueuedFiles {
  const speeds = speedsOf(job);
  return [...(speeds === 'stored' ? [] : speeds), ...(job.turnPenalties ?? [])];
}

/** The queue keeps a failure as text, so its code goes in front. */
export function failureText(code: ErrorCode, line: string): string {
  return `${code}: ${line}`;
}

export function failureOf(text: string): PnError {
  // This is how a worker of the first release fails on `files`.
  if (text.endsWith(' files is not iterable'))
    return new PnError(
      'system',
      'a worker of the first release took the job, and lacks what it needs; upgrade the workers',
    );
  const [, code, line] = /^([a-z-]+): (.*)$/s.exec(text) ?? [text, 'system', `the job was given up: ${text}`];
  return new PnError(code as ErrorCode, line);
}
