import type { TurnPenalty } from '@pn/graph';
import type { Snapshot } from '../sources/snapshot.js';
import type { Weighed } from '../sources/weigh.js';
import { isSameList, turnsIn } from '../turns.js';
import type { WatchedFolder } from './folder.js';
import type { Journal } from './journal.js';
import type { WatchOptions } from './options.js';
import type { Change } from './publisher.js';
import { penaltiesReader, type ReadResult, speedsReader } from './readers.js';
import type { WatchedSources } from './sources.js';

/** The last good version of some sources, and whether it has yet to reach the folder. */
interface Taken<Value> extends ReadResult<Value> {
  readonly snapshots: readonly Snapshot[];
  isOwed: boolean;
}

/** Something that was worked out for one instant, and holds until `nextChange`. A clock can also be put back. */
const hasLapsed = (since: number, nextChange: number | undefined, at: number) =>
  at < since || at >= (nextChange ?? Number.POSITIVE_INFINITY);

/** Works out what a folder lacks: new versions of the sources, closures and conditions that changed, or what a rebuild lost. */
export class Changes {
  #speeds?: Taken<Weighed>;
  #penalties?: Taken<TurnPenalty[]>;
  #judged?: { readonly at: number; readonly closed: string[]; readonly nextChange?: number };
  #build = '';
  /** Whether the sources must be read again, although they are the same. */
  #isStale = { speeds: false, penalties: false };
  /** A note or suites must reach the folder even if there are no speeds to bring them. */
  #owesOptions = false;

  constructor(
    private readonly sources: WatchedSources,
    private readonly options: WatchOptions,
    private readonly journal: Journal,
  ) {}

  /** Nothing counts as done until `done` is called. */
  async next(folder: WatchedFolder, at: number): Promise<Change | undefined> {
    const requestedAt = Date.now();
    const startedAt = performance.now();
    const { ground } = folder;
    if (folder.build !== this.#build) this.#startOver(folder);
    await this.#takeSpeeds(folder, at);
    await this.#takePenalties(folder);
    if (!this.#judged || hasLapsed(this.#judged.at, this.#judged.nextChange, at))
      this.#judged = { at, ...folder.conditions.judge(at) };

    const { closed } = this.#judged;
    const stored = turnsIn(ground.heads);
    const speeds = this.#speeds?.isOwed ? this.#speeds : undefined;
    const penalties = this.#penalties?.isOwed ? this.#penalties : undefined;
    // A watch on a fixed instant would otherwise fight any other writer for ever.
    const followsClock = this.options.at === undefined;
    const hasOtherConditions = followsClock && stored !== undefined && !isSameList(stored.closed, closed);
    if (!speeds && !penalties && !hasOtherConditions && !this.#owesOptions) return undefined;

    for (const line of [speeds, penalties].flatMap((taken) => taken?.lines ?? []))
      this.journal.onReport(line);
    if (hasOtherConditions)
      this.journal.onReport(`Conditions: ${closed.length} of ${folder.conditions.count} are now in force`);
    return {
      ground,
      inputs: { speeds: speeds?.value, penalties: penalties?.value, closed },
      speeds: speeds?.snapshots ?? [],
      penalties: penalties?.snapshots ?? [],
      at,
      requestedAt,
      startedAt,
    };
  }

  done({ inputs }: Change): void {
    if (inputs.speeds && this.#speeds) this.#speeds.isOwed = false;
    if (inputs.penalties && this.#penalties) this.#penalties.isOwed = false;
    this.#owesOptions = false;
  }

  /** For speeds that reached only some kinds of tables. */
  oweAgain(): void {
    if (this.#speeds) this.#speeds.isOwed = true;
    else this.#owesOptions = true;
  }

  #startOver({ build }: WatchedFolder): void {
    const { sources, options } = this;
    this.#build = build;
    this.#judged = undefined;
    this.#isStale = { speeds: true, penalties: true };
    this.#owesOptions = sources.speeds.isEmpty && (options.note ?? options.suites) !== undefined;
    for (const intake of [sources.speeds, sources.penalties]) intake.reconsider();
  }

  async #takeSpeeds(folder: WatchedFolder, at: number): Promise<void> {
    const last = this.#speeds;
    const isDue =
      this.#isStale.speeds || (last?.value.nextChange !== undefined && at >= last.value.nextChange);
    const reader = speedsReader(folder, last?.value.records ?? [], at, this.options);
    const taken = await this.sources.speeds.take(reader, isDue);
    this.#isStale.speeds = false;
    if (taken) this.#speeds = { ...taken.result, snapshots: taken.snapshots, isOwed: true };
    else if (isDue) this.#speeds = undefined;
  }

  async #takePenalties(folder: WatchedFolder): Promise<void> {
    const isDue = this.#isStale.penalties;
    const taken = await this.sources.penalties.take(penaltiesReader(folder), isDue);
    this.#isStale.penalties = false;
    if (taken) this.#penalties = { ...taken.result, snapshots: taken.snapshots, isOwed: true };
    else if (isDue) this.#penalties = undefined;
  }
}
