import { printable } from '@pn/core';
import { SingleBar } from 'cli-progress';
import type { Hop } from '../local/directions.js';

/** A bar over the rounds, if standard error is a terminal. It leaves nothing behind. */
export function roundsBar(): { onProgress(done: number, rounds: number): void; stop(): void } {
  const format = 'Asking privately {bar} round {value} of {total}';
  const bar = new SingleBar({ format, barsize: 30, clearOnComplete: true, linewrap: true });
  return {
    onProgress(done, rounds) {
      if (!process.stderr.isTTY) return;
      if (done === 1) bar.start(rounds, done);
      else bar.update(done);
    },
    stop: () => bar.stop(),
  };
}

/** Returns a function that prints the hops that are new to it. `part` tells a new route from the one before. */
export function hopPrinter(): (hops: readonly Hop[], part: number) => void {
  let printed = 0;
  let current = 0;
  return (hops, part) => {
    if (part !== current) [printed, current] = [0, part];
    for (; printed < hops.length; printed++) {
      console.error(`Hop ${printed + 1}: ${printable(hops[printed].name) || 'an unnamed road'}`);
    }
  };
}
