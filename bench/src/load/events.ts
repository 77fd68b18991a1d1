import { setTimeout as sleep } from 'node:timers/promises';
import type { BuiltMap } from '@pn/server';
import { PN_SERVER, runNode } from '../processes.js';
import type { Certificates } from './certificate.js';
import { ask, secondsUntil } from './probe.js';
import type { Rig } from './rig.js';
import type { Versions } from './versions.js';

/** Seconds from the start of one update to that of the next, if it is over by then. */
export const UPDATE_PERIOD = 10;

export interface LoadSetup {
  readonly built: BuiltMap;
  readonly rig: Rig;
  readonly certificates: Certificates;
  readonly versions: Versions;
  /** Files of speeds, which take turns. */
  readonly speeds: readonly string[];
}

/**
 * Updates the speeds again and again for `seconds`, kills a thread a third of the way through, and renews the certificate
 * at two thirds. Gives the seconds that the server took to put each update, and the certificate, into service.
 */
export async function upset({ built, rig, certificates, versions, speeds }: LoadSetup, seconds: number) {
  const began = performance.now();
  const elapsed = () => (performance.now() - began) / 1000;
  const at = (second: number) => sleep(1000 * Math.max(0, second - elapsed()));
  const { ca } = certificates;
  const listed = async () => JSON.parse(await ask(`${rig.url}/v1/maps`, ca)).maps[0].tables.version;

  const update = async () => {
    const delays: number[] = [];
    for (let due = 0; Math.max(due, elapsed()) < seconds; due += UPDATE_PERIOD) {
      await at(due);
      await runNode(PN_SERVER, ['traffic', built.folder, speeds[delays.length % speeds.length]]);
      const version = await versions.keep();
      delays.push(await secondsUntil('the tables', async () => (await listed()) === version));
    }
    return delays;
  };
  const renew = async () => {
    await at((2 * seconds) / 3);
    await certificates.renew();
    return secondsUntil('the certificate', () =>
      ask(`${rig.url}/healthz`, ca.slice(-1)).then(Boolean, () => false),
    );
  };
  const [reloads, renewal] = await Promise.all([update(), renew(), at(seconds / 3).then(rig.killThread)]);
  return { reloads, renewal };
}
