import { fingerprint, PnError, packFile, seededRandom, unpackFile } from '@pn/core';
import { ringPir } from '@pn/pir';
import { hub } from '@pn/protocol';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeIndex, encodeIndex } from '../../dist/hub/index-file.js';
import { HubLayout } from '../../dist/hub/layout.js';
import { eachSide } from '../../dist/hub/sides.js';
import { beginOtSender, setUpPirServer } from '../../dist/trip/set-up.js';
import { frame } from '../../dist/wire/frames.js';
import { readWelcome, welcomeFrame } from '../../dist/wire/handshake.js';
import { FRAME, serverView, statesAlong, virtualClock } from '../harness.js';
import { makeHubTown, runHubTrip, threeRoutes } from './town.js';

const town = await makeHubTown(1, { coreSize: 6 });
const { graph, tripMap } = town;
const routes = threeRoutes(town);
const honest = serverView(await runHubTrip(town, routes[0]));

test('a server sees the same frames at the same times for a long, a one-hop and an empty route', async () => {
  expect(routes.map(({ exits }) => Math.min(exits.length, 5))).toEqual([5, 1, 0]);
  for (const ends of routes) expect(serverView(await runHubTrip(town, ends, { seed: 5 }))).toEqual(honest);
});

/** Replaces the `nth` frame of a type with noise, or with one byte throughout. */
function corrupting(type, nth, byte?) {
  let count = 0;
  return (sent) => {
    if (sent[0] !== type || count++ !== nth) return [sent];
    const spoilt =
      byte === undefined ? seededRandom(type)(sent.length) : new Uint8Array(sent.length).fill(byte);
    return [spoilt.with(0, type)];
  };
}

test.each([
  { what: 'keys', type: FRAME.keys },
  { what: "ends' records", type: FRAME.records },
  { what: "ends' records, to all ones", type: FRAME.records, byte: 255 },
  { what: 'OT messages', type: FRAME.labels },
  { what: 'circuit', type: FRAME.circuits },
  { what: 'circuit, to zeros', type: FRAME.circuits, byte: 0 },
  { what: 'core slots', type: FRAME.records, nth: 1 },
])('it sees just that when it corrupts the $what', async ({ type, nth = 0, byte }) => {
  for (const ends of routes) {
    const trip = await runHubTrip(town, ends, { down: corrupting(type, nth, byte) });
    expect([trip.error, trip.serverError]).toEqual([undefined, undefined]);
    expect(serverView(trip)).toEqual(honest);
    expect(statesAlong(graph, trip.route)).not.toContain(-1);
    if (ends === routes[0]) expect(trip.route.arrived).toBe(false);
  }
});

/** A server that has no tables: it states a false index, and answers with noise of the right sizes. */
function liar(index, terms) {
  const parameters = {
    rounds: 3,
    detours: null,
    indexHash: fingerprint(index),
    version: 1,
    updatedAt: 1,
    ...terms,
  };
  function* setUp(context) {
    const layout = new HubLayout(decodeIndex(index, tripMap), parameters, ringPir);
    const scan = layout.between({ source: 0, destination: 0 });
    const restOfOt = yield* beginOtSender(context, layout.transfers);
    yield* setUpPirServer(ringPir, layout.shapes);
    yield* restOfOt;
    const noise = (...due) => due.map(({ type, sizes }) => frame(type, ...sizes.map(context.random)));
    return (function* () {
      yield { receive: [scan.keyChoice(), scan.fetch('ends')] };
      yield { send: noise(scan.keys(), scan.records('ends')), receive: [layout.choice()] };
      yield { send: noise(layout.labels(), layout.circuit()), receive: [scan.fetch('core')] };
      yield { send: noise(scan.records('core')) };
    })();
  }
  return { ...hub, openServer: () => ({ parameters, firstTimedRound: 1, setUp }) };
}

const falseSide = (ends) =>
  fc
    .tuple(
      fc.array(fc.tuple(fc.oneof(fc.constant(1), fc.integer({ min: 1, max: 60 })), fc.nat(), fc.nat()), {
        minLength: ends,
        maxLength: ends,
      }),
      fc.oneof(fc.constant(1), fc.integer({ min: 1, max: 5e6 })),
    )
    .map(([entries, coreSlots]) => {
      const lengths = Uint16Array.from(entries, ([length]) => length);
      const stops = lengths.map((length, end) => 1 + (entries[end][1] % length));
      return { lengths, stops, gates: stops.map((count, end) => entries[end][2] % (count + 1)), coreSlots };
    });

test('under a false index with a matching hash, all three routes send the same, and read the clock as often', async () => {
  const hops = fc.constantFrom(32, 64, 640);
  const law = fc.asyncProperty(
    fc.record({ source: falseSide(graph.states), destination: falseSide(graph.junctions) }),
    fc.record({ localHops: hops, coreHops: hops, arrivalTime: fc.boolean() }),
    async (sides, terms) => {
      const index = encodeIndex({ ...truth, ...sides }, tripMap.hash);
      const views = [];
      for (const ends of routes) {
        const clock = virtualClock();
        const trip = await runHubTrip({ tripMap: { ...tripMap, index } }, ends, {
          suite: liar(index, terms),
          clock,
        });
        expect([trip.error, trip.serverError]).toEqual([undefined, undefined]);
        views.push([serverView(trip), clock.time]);
      }
      expect(views).toEqual(views.map(() => views[0]));
    },
  );
  await fc.assert(law, { numRuns: 8 });
});

const truth = decodeIndex(tripMap.index, tripMap);
const changing = (fields) =>
  encodeIndex(
    { ...truth, ...eachSide((side) => ({ ...truth[side], ...fields(truth[side]) })) },
    tripMap.hash,
  );

test.each([
  { fault: 'an empty label', index: changing(({ lengths }) => ({ lengths: lengths.with(3, 0) })) },
  { fault: 'an endless label', index: changing(({ lengths }) => ({ lengths: lengths.with(3, 2049) })) },
  { fault: 'an end with no stop', index: changing(({ stops }) => ({ stops: stops.with(3, 0) })) },
  {
    fault: 'more gates than stops',
    index: changing(({ stops, gates }) => ({ gates: gates.with(3, stops[3] + 1) })),
  },
  { fault: 'no core slots', index: changing(() => ({ coreSlots: 0 })) },
  { fault: 'an end too few', index: changing(({ lengths }) => ({ lengths: lengths.subarray(1) })) },
  { fault: "another map's hash", index: encodeIndex(truth, new Uint8Array(32)) },
])('an index with $fault is refused before anything is sent', async ({ index }) => {
  const { error, sent } = await runHubTrip({ ...town, tripMap: { ...tripMap, index } }, routes[0]);
  expect([error.code, sent]).toEqual(['bad-input', []]);
});

test('a damaged index is refused, or is the one encoding of what it says', () => {
  const format = { name: 'index', magic: 'PN-INDEX', version: 1 };
  const { payload } = unpackFile(format, tripMap.index);
  const law = fc.property(
    fc.array(fc.tuple(fc.nat(payload.length - 1), fc.nat(255)), { maxLength: 3 }),
    (edits) => {
      const file = packFile(
        format,
        edits.reduce((bytes, [at, byte]) => bytes.with(at, byte), payload),
      );
      try {
        return Buffer.compare(encodeIndex(decodeIndex(file, tripMap), tripMap.hash), file) === 0;
      } catch (error) {
        return error instanceof PnError;
      }
    },
  );
  fc.assert(law, { numRuns: Number(process.env.PN_FUZZ_RUNS ?? 500) });
});

test.each([
  { terms: { indexHash: new Uint8Array(32) }, code: 'stale-map' },
  { terms: { localHops: 0 }, code: 'bad-message' },
  { terms: { coreHops: 32 * 641 }, code: 'bad-message' },
  { terms: { arrivalTime: true }, code: 'bad-message' },
  { terms: { coreHops: 32 * 640 }, code: 'bad-message', index: changing(() => ({ coreSlots: 2 ** 28 })) },
])(
  'the terms $terms are refused before the ends are used',
  async ({ terms, code, index = tripMap.index }) => {
    const down = (sent) => {
      if (sent[0] !== FRAME.welcome) return [sent];
      const welcome = readWelcome(sent, hub.terms);
      const parameters = { ...welcome.parameters, indexHash: fingerprint(index), ...terms };
      return [welcomeFrame({ ...welcome, parameters }, hub.terms)];
    };
    const lying = { ...town, tripMap: { ...tripMap, index } };
    const { error, sent } = await runHubTrip(lying, routes[0], { down, client: { arrivalTime: false } });
    expect([error.code, sent.length]).toEqual([code, 1]);
  },
);

test('hanging up, or a frame of a wrong size, gets the same reaction at every point for all three routes', async () => {
  const frames = (await runHubTrip(town, routes[0])).received.length;
  for (let victim = 0; victim < frames; victim++) {
    const reactions = [];
    for (const ends of routes) {
      let count = 0;
      const down = (sent, transport) => {
        if (count++ !== victim) return [sent];
        if (victim % 2 === 0) return [sent.subarray(0, -1)];
        transport.close();
        return [];
      };
      const trip = await runHubTrip(town, ends, { down });
      reactions.push([trip.error.code, trip.error.message, serverView(trip)]);
    }
    expect(reactions).toEqual(reactions.map(() => reactions[0]));
  }
});
