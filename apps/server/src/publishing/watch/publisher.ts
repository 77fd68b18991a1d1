import { advance, finishUpdate } from '../advance.js';
import type { TableInputs } from '../inputs.js';
import { type FolderState, planUpdate, type Update } from '../plan.js';
import type { Snapshot } from '../sources/snapshot.js';
import { heedsTurns } from '../turns.js';
import type { Journal } from './journal.js';
import type { WatchOptions } from './options.js';

/** An update that a watch has found due. */
export interface Change {
  readonly ground: FolderState;
  readonly inputs: TableInputs;
  /** What the inputs were made of, and for which instant. */
  readonly speeds: readonly Snapshot[];
  readonly penalties: readonly Snapshot[];
  readonly at: number;
  readonly requestedAt: number;
  readonly startedAt: number;
}

export interface Publisher {
  /** Resolves when the next change can be taken: with false if this one kept speeds that were replaced meanwhile. */
  publish(change: Change): Promise<boolean>;
  /** Resolves when nothing is under way. */
  idle(): Promise<void>;
}

/**
 * Makes the tables in this process. The quickest kind never waits for a slower one. Each finishes the update that it has
 * under way, so that a fast feed cannot starve it, and then skips to the newest.
 */
export function publishHere(
  options: WatchOptions,
  journal: Journal,
  onLateFault: (error: unknown) => void,
): Publisher {
  const { signal, onReport } = journal;
  let waiting: Update | undefined;
  let slowLane = Promise.resolve();
  const finishNewest = async () => {
    const update = waiting;
    waiting = undefined;
    if (update && !signal.aborted)
      await finishUpdate(update).then((outcome) => journal.finished(outcome), onLateFault);
  };
  return {
    async publish({ ground, inputs, requestedAt, startedAt }) {
      const plan = planUpdate(ground, inputs, { ...options, signal, onReport, requestedAt, startedAt });
      const ifSame = plan.ifSame === 'compute' ? 'renew' : plan.ifSame;
      // Penalties and conditions leave the other kinds alone, which may be in the middle of an update.
      const kinds = plan.kinds.filter(
        (kind) => ifSame !== 'keep' || heedsTurns(kind) || !ground.had.includes(kind),
      );
      if (kinds.length === 0) return true;
      const { rest, outcome } = await advance({ ...plan, kinds, ifSame });
      if (outcome) journal.published(outcome);
      if (rest.kinds.length > 0) {
        waiting = rest;
        slowLane = slowLane.then(finishNewest);
      } else if (outcome) journal.finished(outcome);
      return inputs.speeds !== undefined || !outcome?.superseded;
    },
    idle: () => slowLane,
  };
}
