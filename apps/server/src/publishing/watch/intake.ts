import { PnError } from '@pn/core';
import type { Snapshot } from '../sources/snapshot.js';

interface SourceState {
  latest?: Snapshot;
  good?: Snapshot;
  /** The latest, once it has been accepted or rejected. */
  judged?: Snapshot;
}

/** How to make something of one version of each source. */
export interface Reader<Result> {
  /** Throws `bad-input` for content that is wrong. */
  read(snapshots: readonly Snapshot[]): Promise<Result>;
  /** Why one of them is not to be used, although it could be read. */
  objection?(result: Result, snapshot: Snapshot, index: number): PnError | undefined;
}

const isBadInput = (error: unknown): error is PnError =>
  error instanceof PnError && error.code === 'bad-input';

const orBadInput = <Result>(reading: Promise<Result>) =>
  reading.catch((error: unknown) => (isBadInput(error) ? error : Promise.reject(error)));

/** Keeps the last good version of each of some sources, so that one that goes bad does not hold up the others. */
export class Intake {
  readonly #sources: SourceState[];

  constructor(
    count: number,
    private readonly onRejected: (error: PnError) => void,
  ) {
    this.#sources = Array.from({ length: count }, () => ({}));
  }

  get isEmpty(): boolean {
    return this.#sources.length === 0;
  }

  /** Says whether this is news. */
  offer(index: number, snapshot: Snapshot): boolean {
    const isNews = this.#sources[index].latest !== snapshot;
    this.#sources[index].latest = snapshot;
    return isNews;
  }

  /** Gives rejected versions another chance, as on a new map. */
  reconsider(): void {
    for (const source of this.#sources) source.judged = source.good;
  }

  /**
   * Reads the newest good version of each source. It gives nothing while one has none, nor if none is new, unless
   * `evenIfOld`.
   */
  async take<Result>(
    reader: Reader<Result>,
    evenIfOld: boolean,
  ): Promise<{ result: Result; snapshots: Snapshot[] } | undefined> {
    const sources = this.#sources;
    const snapshots = sources.flatMap(
      ({ latest, good, judged }) => (latest === judged ? good : latest) ?? [],
    );
    if (sources.length === 0 || snapshots.length < sources.length) return undefined;
    const fresh = [...sources.keys()].filter((index) => snapshots[index] !== sources[index].good);
    if (fresh.length === 0 && !evenIfOld) return undefined;

    const result = await orBadInput(reader.read(snapshots));
    const faultOf = async (index: number) => {
      if (!(result instanceof PnError)) return reader.objection?.(result, snapshots[index], index);
      return sources.length === 1 ? result : orBadInput(reader.read([snapshots[index]]));
    };
    // Even a version that was good may not fit a new map.
    for (const index of result instanceof PnError ? new Set([...fresh, ...sources.keys()]) : fresh) {
      const fault = await faultOf(index);
      if (!(fault instanceof PnError)) continue;
      if (fresh.includes(index)) sources[index].judged = snapshots[index];
      else sources[index].good = undefined;
      this.onRejected(fault);
      return this.take(reader, evenIfOld);
    }
    if (result instanceof PnError) throw result;
    for (const index of fresh)
      Object.assign(sources[index], { good: snapshots[index], judged: snapshots[index] });
    return { result, snapshots };
  }
}
