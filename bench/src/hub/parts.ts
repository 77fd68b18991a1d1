import { PnError, systemRandom } from '@pn/core';
import { ringPir } from '@pn/pir';
import { type HubSuite, hub, lean, openTrip, serveTrip, transportPair } from '@pn/protocol';
import { loadHubTables } from '@pn/protocol/hub-tables';
import type { BuiltMap } from '@pn/server';
import { typicalMs } from '../timing.js';
import { hubExitsOf, hubOf } from '../trip/hub-tables.js';
import { Stopwatch } from '../trip/stopwatch.js';

export const HUB_PARTS = {
  serverSetUp: 'Server: base OTs, their extension, and masks',
  endKeys: "Server: the ends' keys",
  records: 'Server: masking and encrypting the records',
  pir: 'Server: PIR',
  circuit: 'Server: OTs and garbling',
  clientSetUp: 'Client: base OTs, their extension, and PIR keys',
  rehearsal: 'Client: rehearsing its delays',
  exchanges: 'Client: the three exchanges',
} as const;

type Part = keyof typeof HUB_PARTS;

/** A warm trip with both parties taking turns on one thread. */
export interface HubPartFigures {
  readonly partMs: Readonly<Record<Part, number>>;
  readonly totalMs: number;
  readonly scannedBytes: number;
  /** Encrypting those bytes once with the records' cipher, in the cache. */
  readonly floorMs: number;
}

const TRIPS = 5;
const RUN_BYTES = 65_536;

/** Times each turn of a party as the part that `partOf` gives for the number of exchanges done. */
function* timedTurns<Turn extends { readonly completes?: number }, Result, Input>(
  watch: Stopwatch<Part>,
  party: Generator<Turn, Result, Input>,
  partOf: (done: number) => Part,
): Generator<Turn, Result, Input> {
  let done = 0;
  for (let step = watch.timed(partOf(done), () => party.next())(); ; ) {
    if (step.done) return step.value;
    done = step.value.completes ?? done;
    const input = yield step.value;
    step = watch.timed(partOf(done), () => party.next(input))();
  }
}

function timedSuite(watch: Stopwatch<Part>): HubSuite {
  return {
    ...hub,
    *openClient(...given) {
      const client = yield* timedTurns(watch, hub.openClient(...given), () => 'clientSetUp');
      return {
        ...client,
        rehearsal: () => timedTurns(watch, watch.timed('rehearsal', client.rehearsal)(), () => 'rehearsal'),
        start(...ends) {
          const rounds = client.start(...ends);
          return { ...rounds, party: timedTurns(watch, rounds.party, () => 'exchanges') };
        },
      };
    },
    openServer(...given) {
      const server = hub.openServer(...given);
      return {
        ...server,
        *setUp(context) {
          const party = yield* timedTurns(watch, server.setUp(context), () => 'serverSetUp');
          return timedTurns(watch, party, (done) => (done === 1 ? 'circuit' : 'endKeys'));
        },
      };
    },
  };
}

function floorMsFor({ map }: BuiltMap, bytes: number): number {
  // The two suites share their cipher, which reads nothing of the terms.
  const parameters = {} as Parameters<typeof lean.cipher>[0]['parameters'];
  const cipher = lean.cipher({ id: systemRandom(32), graph: map.graph, parameters, random: systemRandom });
  const records = { target: new Uint8Array(RUN_BYTES), stride: RUN_BYTES / 4 };
  const keys = systemRandom(4 * 16);
  return (
    (typicalMs(() => cipher(records, keys, { side: 'source', round: 0, first: 0 }), 300) * bytes) / RUN_BYTES
  );
}

export async function benchHubParts(built: BuiltMap): Promise<HubPartFigures> {
  const stored = hubOf(built);
  const map = { graph: built.map.graph, hash: built.hash, index: stored.index };
  const tables = await loadHubTables(stored, map);
  const ends = { start: map.graph.states >> 2, destination: map.graph.junctions >> 1 };
  const watch = new Stopwatch(HUB_PARTS);
  const suite = timedSuite(watch);
  let scannedBytes = 0;
  const pir = {
    ...ringPir,
    createServer: watch.timed('pir', (...given: Parameters<typeof ringPir.createServer>) =>
      watch.pirServer(ringPir.createServer(...given), 'pir', 'records', (bytes) => {
        scannedBytes += bytes;
      }),
    ),
  };

  const trips = [];
  while (trips.length < TRIPS) {
    scannedBytes = 0;
    const [near, far] = transportPair();
    const began = performance.now();
    const serving = serveTrip(far, { map, hubTables: () => tables, suites: [suite], pir: () => pir });
    const trip = await openTrip(near, map, { suite, nameZones: true });
    const [{ stretches }] = await Promise.all([trip.run(ends), serving]);
    trips.push({ totalMs: performance.now() - began, partMs: watch.take() });
    if (stretches[0].exits.join() !== hubExitsOf(built)(ends).join())
      throw new PnError('system', 'hub gave a wrong route');
  }
  const middle = trips.sort((a, b) => a.totalMs - b.totalMs)[TRIPS >> 1];
  return { ...middle, scannedBytes, floorMs: floorMsFor(built, scannedBytes) };
}
