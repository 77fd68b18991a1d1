import { stat } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { describeFailure, PnError } from '@pn/core';
import type { Counter } from 'prom-client';
import { stampOf } from '../store/read.js';
import type { Log } from './log.js';

/** Files are polled, since change events do not cross network file systems. */
const INTERVAL = 250;

/** Something that is read from files, and read again when they change. */
export interface Followed {
  readonly what: 'tables' | 'tokens' | 'certificate';
  paths(): readonly string[];
  /** Puts what the files hold into service, and throws for whatever it could not. */
  load(): Promise<void>;
  /** What holds after a fault, where that is not the last good state. */
  consequence?(): string;
}

interface FollowState {
  /** The stamp of the files when they were last read. */
  seen: string;
  /** The fault of that reading, if it had one. */
  fault: string;
  /** The latest reading. The next starts after it. */
  turn: Promise<void>;
}

/** Whether a path can be read only once, as a shell's `<(command)` can. */
const isStream = (path: string) =>
  stat(path).then(
    (entry) => entry.isFIFO() || entry.isSocket() || entry.isCharacterDevice(),
    () => false,
  );

/** Keeps a server in step with its files. */
export class Follower {
  readonly #all = new Map<Followed, FollowState>();
  #isOpen = true;

  constructor(
    private readonly log: Log,
    private readonly failures: Counter,
  ) {}

  /** For each sort of file, whether one has a fault now. */
  get failing(): Map<string, boolean> {
    const failing = new Map<string, boolean>();
    for (const [{ what }, { fault }] of this.#all) failing.set(what, failing.get(what) || fault !== '');
    return failing;
  }

  /** Loads now, and throws if that fails. Later faults are logged once each. */
  async follow(followed: Followed): Promise<void> {
    const progress = { seen: await stampOf(followed.paths()), fault: '', turn: Promise.resolve() };
    await followed.load();
    if ((await Promise.all(followed.paths().map(isStream))).includes(true)) return;
    this.#all.set(followed, progress);
    this.failures.inc({ what: followed.what }, 0);
    void (async () => {
      while ((await sleep(INTERVAL, true, { ref: false })) && this.#isOpen)
        await this.#look(followed, progress);
    })();
  }

  /** Reads everything again, changed or not, and logs each fault afresh. */
  async reload(): Promise<void> {
    await Promise.all([...this.#all].map(([followed, progress]) => this.#look(followed, progress, true)));
  }

  close(): void {
    this.#isOpen = false;
  }

  #look(followed: Followed, progress: FollowState, isForced = false): Promise<void> {
    const { what } = followed;
    progress.turn = progress.turn.then(async () => {
      // The stamp is taken first, so that a change during the reading is seen next time.
      const stamp = await stampOf(followed.paths());
      if (!this.#isOpen || (stamp === progress.seen && !isForced)) return;
      progress.seen = stamp;
      try {
        await followed.load();
        if (progress.fault) this.log.info(`took up the ${what} again`);
        progress.fault = '';
      } catch (error) {
        // A fault of the machine, such as a missing permission, can pass with no change to the stamp.
        if (error instanceof PnError && error.code === 'system') progress.seen = '';
        const { line } = describeFailure(error);
        if (line === progress.fault && !isForced) return;
        progress.fault = line;
        this.failures.inc({ what });
        this.log.error({ reason: line }, followed.consequence?.() ?? `kept the last good ${what}`);
      }
    });
    return progress.turn;
  }
}
