import { readFile, stat } from 'node:fs/promises';
import { describeFailure, PnError, printable } from '@pn/core';
import { readGpxTrack, type TrackPoint } from '@pn/guidance';
import type { FollowOptions } from '../journey/follow-options.js';
import { replayTrack } from '../local/replay.js';
import { hopPrinter } from './progress.js';

const MAX_TRACK_BYTES = 32 * 2 ** 20;

export async function loadTrack(path: string): Promise<TrackPoint[]> {
  try {
    if ((await stat(path)).size > MAX_TRACK_BYTES) throw new PnError('bad-input', 'it is larger than 32 MiB');
    return readGpxTrack(await readFile(path));
  } catch (cause) {
    const reason = cause instanceof PnError ? cause.message : 'there is no such file, or it cannot be read';
    throw new PnError('bad-input', `${printable(path)}: ${reason}`, { cause });
  }
}

/** Drives a recorded track, `speed` times as fast as it was recorded, and prints the route as it comes and changes. */
export function replaying(track: readonly TrackPoint[], speed: number): FollowOptions {
  const fixAt = replayTrack(track);
  const printHops = hopPrinter();
  let startedAt = performance.now();
  let detoursSeen = 0;
  let isRefreshed = false;
  return {
    onProgress(done, _rounds, trip) {
      if (done === 1 && trip === 0) startedAt = performance.now();
    },
    onSchedule({ trips, period, bytes }, done) {
      if (done > 0) return;
      isRefreshed = true;
      const each = `${trips} ${trips === 1 ? 'trip' : 'trips'}, one every ${period / 1000} s`;
      console.error(
        `Following with ${each}, arrived or not: about ${(bytes / 1e6).toFixed(0)} MB in all. Each counts against any quota.`,
      );
    },
    onFault: (error) =>
      console.error(`A trip failed, and the rest run as planned: ${describeFailure(error).line}`),
    position: () => fixAt(speed * (performance.now() - startedAt)),
    onGuidance({ detours, hops, complete }) {
      if (detours > detoursSeen)
        console.error(isRefreshed ? 'A new route from here.' : 'Off the route: starting afresh from here.');
      detoursSeen = detours;
      printHops(hops, detours);
      if (complete)
        console.error('The route is complete. The trip runs to its end, so that the server cannot tell.');
    },
  };
}
