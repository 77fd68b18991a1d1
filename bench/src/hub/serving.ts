import { availableParallelism } from 'node:os';
import { PnError } from '@pn/core';
import type { BuiltMap } from '@pn/server';
import { watching, withRig } from '../load/rig.js';
import { rounded } from '../table.js';
import { hubExitsOf, hubOf } from '../trip/hub-tables.js';

/** A server whose every thread has trips to run. */
export interface HubServingFigures {
  /** For each minute of its processor time, on all its threads. The clients' time is not counted. */
  readonly tripsPerMinute: number;
  readonly peakMb: number;
}

const SECONDS = 12;

export function benchHubServing(built: BuiltMap): Promise<HubServingFigures> {
  const atOnce = 2 * availableParallelism();
  const exitsOf = hubExitsOf(built);
  return withRig(
    built,
    atOnce,
    async (rig) => {
      let trips = 0;
      let fault: string | undefined;
      const drive = (more: (started: number) => boolean) =>
        rig.drive(atOnce, more, ({ result, failure }) => {
          const route = result?.stretches[0];
          if (!route || route.exits.join() !== exitsOf(route).join())
            fault ??= failure ?? 'its route was wrong';
          trips++;
        });
      // The engine compiles its best code during these.
      await drive((started) => started < 2 * atOnce);
      trips = 0;
      const before = await rig.usage();
      const deadline = performance.now() + 1000 * SECONDS;
      let peak = 0;
      await watching(
        drive(() => performance.now() < deadline),
        async () => {
          peak = Math.max(peak, (await rig.usage()).residentBytes);
        },
      );
      if (fault) throw new PnError('system', `a trip failed: ${fault}`);
      const seconds = (await rig.usage()).cpuSeconds - before.cpuSeconds;
      return { tripsPerMinute: rounded((60 * trips) / seconds), peakMb: rounded(peak / 1e6) };
    },
    { index: hubOf(built).index },
  );
}
