import { setTimeout as sleep } from 'node:timers/promises';
import { PnError } from '@pn/core';
import { readBuiltMap } from '@pn/server';
import { writeCongestion } from '../congestion.js';
import { BUILD_PROCESS, PN_SERVER, runNode, withServer } from '../processes.js';
import { median, secondsOf } from '../timing.js';

/** Medians of whole processes, from their start to their exit. */
export interface HubBuildFigures {
  readonly buildSeconds: number;
  readonly peakMb: number;
  /** With a row for every segment. */
  readonly trafficSeconds: number;
  /** From the start of that `traffic` until a running server lists its tables. */
  readonly inServiceSeconds: number;
}

/** Milliseconds between looks at the listing, and the most looks. */
const LOOK_EVERY = 50;
const MOST_LOOKS = 6000;

async function listedVersion(url: string): Promise<number> {
  const listing = (await (await fetch(`${url}/v1/maps`)).json()) as {
    maps: { tables: { version: number } }[];
  };
  return listing.maps[0].tables.version;
}

async function timeUpdate(folder: string, speeds: string, url: string) {
  const before = await listedVersion(url);
  const traffic = await secondsOf(() => runNode(PN_SERVER, ['traffic', folder, speeds]));
  const takingUp = await secondsOf(async () => {
    for (let looks = 0; (await listedVersion(url)) === before; looks++) {
      if (looks === MOST_LOOKS) throw new PnError('system', 'the server did not take up the new tables');
      await sleep(LOOK_EVERY);
    }
  });
  return { traffic, inService: traffic + takingUp };
}

/** Builds `hub` alone into `out`, and then updates it under a running server. */
export async function benchHubBuild(mapFile: string, out: string, runs: number): Promise<HubBuildFigures> {
  const builds: number[] = [];
  let peakMb = 0;
  const build = async () => {
    peakMb = Math.max(peakMb, JSON.parse(await runNode(BUILD_PROCESS, [mapFile, out, 'hub'])).peakMb);
  };
  while (builds.length < runs) builds.push(await secondsOf(build));
  const speeds = await writeCongestion(await readBuiltMap(out));
  return withServer(out, async (url) => {
    const updates = [];
    while (updates.length < runs) updates.push(await timeUpdate(out, speeds, url));
    return {
      buildSeconds: median(builds),
      peakMb,
      trafficSeconds: median(updates.map(({ traffic }) => traffic)),
      inServiceSeconds: median(updates.map(({ inService }) => inService)),
    };
  });
}
