import { seededRandom, wordsOf } from '@pn/core';
import type { Position, PublicMap } from '@pn/graph';
import { type BuiltMap, figuresOf } from '@pn/server';
import { withServer } from '../processes.js';
import { median, secondsOf } from '../timing.js';
import { type Crossing, crossMap, ROUND_TRIP } from '../trip/loopback.js';
import { withSlowLink } from '../trip/slow-link.js';
import { lineBetween } from '../valhalla/judge.js';
import type { Actor } from '../valhalla/peer.js';

/** Medians of `pn-client route` between seeded junctions, each in a fresh process, from connecting to the last round. */
export interface HubTripFigures {
  readonly tripSecondsRuns: readonly number[];
  readonly tripSeconds: number;
  readonly secondsAt50Ms: number;
  /** From the process's start to its exit, with the download of the public files. */
  readonly waitSeconds: number;
  readonly bytesUp: number;
  readonly bytesDown: number;
  /** Of trips in turn with those of `hub`, where the folder has `lean`. */
  readonly leanSeconds: number | null;
  /** Of Valhalla's routes between the same junctions, in the clear and in this process. */
  readonly valhallaSeconds: number | null;
}

function seededPairs({ junctions }: PublicMap, count: number): Position[][] {
  const random = seededRandom('trips');
  return Array.from({ length: count }, () =>
    Array.from(wordsOf(random(8)), (word) => junctions[word % junctions.length]),
  );
}

/** Each pair is asked for twice and timed the second time, when Valhalla has its tiles in memory, as we have our tables. */
async function timeValhalla(actor: Actor, pairs: readonly Position[][]): Promise<number> {
  const times: number[] = [];
  for (const [from, to] of pairs)
    if (await lineBetween(actor, from, to)) times.push(await secondsOf(() => lineBetween(actor, from, to)));
  return median(times);
}

export function benchHubTrips(built: BuiltMap, runs: number, valhalla?: Actor): Promise<HubTripFigures> {
  const hasLean = figuresOf(built).kinds.some(({ name }) => name === 'lean');
  const pairs = seededPairs(built.map, runs);
  return withServer(built.folder, async (url) => {
    const near: Crossing[] = [];
    const far: Crossing[] = [];
    const lean: Crossing[] = [];
    for (const pair of pairs) {
      near.push(await crossMap(built, url, 'hub', pair));
      far.push(await withSlowLink(url, ROUND_TRIP, (slow) => crossMap(built, slow, 'hub', pair)));
      if (hasLean) lean.push(await crossMap(built, url, 'lean', pair));
    }
    const middle = (
      trips: readonly Crossing[],
      figure: 'seconds' | 'waitSeconds' | 'bytesUp' | 'bytesDown',
    ) => median(trips.map((trip) => trip[figure]));
    return {
      tripSecondsRuns: near.map(({ seconds }) => seconds),
      tripSeconds: middle(near, 'seconds'),
      secondsAt50Ms: middle(far, 'seconds'),
      waitSeconds: middle(near, 'waitSeconds'),
      bytesUp: middle(near, 'bytesUp'),
      bytesDown: middle(near, 'bytesDown'),
      leanSeconds: hasLean ? middle(lean, 'seconds') : null,
      valhallaSeconds: valhalla ? await timeValhalla(valhalla, pairs) : null,
    };
  });
}
