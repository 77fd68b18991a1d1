import { fingerprint, seededRandom, toHex } from '@pn/core';
import { buildPublicMap, encodePublicMap, routesTo, weighExits } from '@pn/graph';
import { dealOts, extendedOtSizes } from '@pn/ot';
import { ringPir } from '@pn/pir';
import { lean, ndss16, openTrip, serveTrip, transportPair } from '@pn/protocol';
import { computeLeanTables } from '@pn/protocol/tables';
import { randomNetwork } from '../../../test/random-network.js';
import { leanClient } from '../dist/hops/lean/client.js';
import { leanServer } from '../dist/hops/lean/server.js';

/** The first byte of each frame that the tests look for. */
export const FRAME = {
  welcome: 2,
  circuits: 9,
  keyChoice: 10,
  keys: 11,
  fetch: 12,
  records: 13,
  choice: 14,
  labels: 15,
};

export async function tablesFor(map, speeds, facts = {}) {
  const costs = weighExits(map, speeds);
  return {
    ...(await computeLeanTables(map.graph, costs, { updatedAt: 1000 })),
    weights: costs.weights,
    ...facts,
  };
}

/** A random town with its tables, and the ends of its longest route, of a route of one hop and of an empty one. */
export async function makeTown(seed, options = {}) {
  const { network, speeds } = randomNetwork(seed, { side: 3, ...options });
  const { map } = buildPublicMap(network);
  const { graph } = map;
  const tables = await tablesFor(map, speeds);
  const routes = Array.from({ length: graph.junctions }, (_, destination) => {
    const from = routesTo(graph, tables.weights, destination);
    return Array.from({ length: graph.states }, (_, start) => ({ start, destination, exits: from(start) }));
  }).flat();
  const ofLength = (hops) => routes.find(({ exits }) => exits.length === hops);
  const ends = { long: ofLength(tables.longestPath), oneHop: ofLength(1), empty: ofLength(0) };
  return { map, graph, speeds, tables, ends, tripMap: { graph, hash: fingerprint(encodePublicMap(map)) } };
}

export function statesAlong(graph, { start, exits }) {
  const states = [start];
  for (const exit of exits) states.push(graph.exits[4 * states.at(-1) + exit]);
  return states;
}

/** The sum of a value that each exit has, over a route. */
export const sumAlong = (graph, values, route) =>
  statesAlong(graph, route).reduce((sum, state, hop) => sum + (values[4 * state + route.exits[hop]] ?? 0), 0);

/** A clock that never waits. Each reading moves it on by `tick()`, which stands for work. */
export function virtualClock(tick = () => 64) {
  const clock = {
    time: 0,
    now: () => (clock.time += tick()),
    async sleepUntil(time) {
      clock.time = Math.max(clock.time, time);
    },
  };
  return clock;
}

/** A suite whose parties are changed after their set-up. */
export function altered(suite, { server = (party) => party, client = (party) => party }) {
  return {
    ...suite,
    *setUpServer(...given) {
      return server(yield* suite.setUpServer(...given), ...given);
    },
    *setUpClient(...given) {
      return client(yield* suite.setUpClient(...given), ...given);
    },
  };
}

const dealt = (context, transfers) => dealOts(transfers, seededRandom(toHex(context.id)));

/**
 * The suites with their OTs handed out by a dealer, for tests that run many trips and are about something else.
 * Public-key operations are most of a small trip's time.
 */
export const QUICK = {
  lean: {
    ...lean,
    *setUpServer(context, transfers) {
      yield {};
      return leanServer(context, dealt(context, transfers).sender);
    },
    *setUpClient(context, transfers) {
      yield {};
      return leanClient(context, dealt(context, transfers).receiver);
    },
  },
  ndss16: altered(
    { ...ndss16, otSizes: extendedOtSizes },
    {
      server: (party, context, transfers) => ({ ...party, ot: dealt(context, transfers).sender }),
      client: (party, context, transfers) => ({
        ...party,
        ot: dealt(context, transfers).receiver,
        understudy: (dummy, count) => ({
          ...party.understudy(dummy, count),
          ot: dealt(dummy, count).receiver,
        }),
      }),
    },
  ),
};

/**
 * Runs both parties. `up` and `down` may replace each frame by a list of frames. It returns the client's result or
 * error, the server's error, the frames of each, and the keys under which the server encrypted each round's sources.
 */
export async function runTrip(town, ends, options = {}) {
  const {
    suite = QUICK.lean,
    pir = ringPir,
    seed = 0,
    up = (frame) => [frame],
    down = (frame) => [frame],
  } = options;
  const { clock = virtualClock() } = options;
  const [near, far] = transportPair();
  const sent = [];
  const received = [];
  const sourceKeys = [];
  const tapped = (transport, log, change) => ({
    ...transport,
    send(frame) {
      log.push({ frame, time: clock.time });
      for (const changed of change(frame, transport)) transport.send(changed);
    },
  });
  const cipher = (context) => (records, keys, place) => {
    if (place.side === 'source') {
      sourceKeys[place.round] ??= [];
      for (let at = 0; at < keys.length; at += 16)
        sourceKeys[place.round].push(toHex(keys.subarray(at, at + 16)));
    }
    suite.cipher(context)(records, keys, place);
  };

  const serving = serveTrip(tapped(far, received, down), {
    map: town.tripMap,
    tables: () => town.tables,
    suites: [{ ...suite, cipher }],
    pir: (name) => (name === pir.name ? pir : undefined),
    random: seededRandom(`server ${seed}`),
    clock: virtualClock(),
    ...options.server,
  }).catch((error) => error);
  const closing = { ...near, close: () => [options.onClose?.(), near.close()] };
  const clientOptions = { suite, pir, clock, random: seededRandom(`client ${seed}`), ...options.client };
  const outcome = await openTrip(tapped(closing, sent, up), town.tripMap, clientOptions)
    .then(async (trip) => ({ parameters: trip.parameters, result: await trip.run(ends, options.run) }))
    .catch((error) => ({ error }));
  return {
    ...outcome,
    route: outcome.result?.stretches.at(-1),
    serverError: await serving,
    sent,
    received,
    sourceKeys,
  };
}

/** All that the server sees of a trip apart from ciphertext: each frame's type, size and time. */
export const serverView = ({ sent }) => sent.map(({ frame, time }) => [frame[0], frame.length, time]);
