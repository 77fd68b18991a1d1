import { once } from 'node:events';
import { getPriority, setPriority } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { describeFailure, seededRandom, wordsOf } from '@pn/core';
import { hub, lean, openTrip, socketTransport, type TripMap, type TripResult } from '@pn/protocol';
import { WebSocket } from 'ws';

export interface ClientData {
  readonly url: string;
  /** With an index, the trips are of `hub`. */
  readonly map: TripMap;
  readonly ca?: string[];
}

export interface TripReport {
  readonly result?: TripResult;
  readonly failure?: string;
}

const { url, map, ca }: ClientData = workerData;
const suite = map.index ? hub : lean;

// Real clients work on their own machines, so these give way to the server. Only on Linux is a priority a thread's own.
if (process.platform === 'linux') setPriority(Math.min(19, getPriority() + 5));

/** These clients have no route to hide, and their pacing would take processor time from the server. */
let time = 0;
const clock = { now: () => 1000 * time++, sleepUntil: async () => {} };

// Each message is the number of a trip to run, which also seeds its ends.
parentPort?.on('message', async (trip: number) => {
  const [start, destination] = wordsOf(seededRandom(trip)(8));
  const ends = { start: start % map.graph.states, destination: destination % map.graph.junctions };
  const socket = new WebSocket(url, { ca });
  const transport = socketTransport(socket);
  // Making keys first would hold up this thread's other handshakes.
  const report: TripReport = await once(socket, 'open')
    .then(() => openTrip(transport, map, { clock, suite, nameZones: true }))
    .then((opened) => opened.run(ends))
    .then(
      (result) => ({ result }),
      (error: unknown) => ({ failure: describeFailure(error).line }),
    );
  parentPort?.postMessage(report);
});
