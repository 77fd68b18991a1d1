import { toHex } from '@pn/core';
import { routesTo } from '@pn/graph';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  altered,
  FRAME,
  makeTown,
  QUICK,
  runTrip,
  serverView,
  statesAlong,
  sumAlong,
  tablesFor,
} from './harness.js';

const town = await makeTown(3, { side: 4 });
const { graph } = town;
const { long } = town.ends;
const shortLegs = { lean: { ...QUICK.lean, legRounds: () => 2 }, ndss16: QUICK.ndss16 };

describe.each(['lean', 'ndss16'])('live tables in %s', async (name) => {
  const suite = shortLegs[name];
  const jammed = await tablesFor(
    town.map,
    town.speeds.map((row, i) => ({ ...row, speed: 5 + ((i * 37) % 90) })),
    { version: 2, updatedAt: 2000 },
  );
  const roomy = { ...town.tables, spare: { rounds: jammed.longestPath, columns: 12 } };

  /** A trip during which `newer` arrives just after the start. */
  function switching(ends, first, newer) {
    let tables = first;
    const down = (frame) => {
      if (frame[0] === FRAME.records) tables = newer;
      return [frame];
    };
    return runTrip(town, ends, { suite, down, server: { tables: () => tables } });
  }

  test('each hop follows the tables that its leg names, and the trip arrives', async () => {
    const hopOn = ({ weights }, destination, state) => routesTo(graph, weights, destination)(state)[0];
    const { route, result } = await switching(long, roomy, jammed);
    expect(route.arrived).toBe(true);
    expect(result.legs.slice(0, 2).map(({ version, updatedAt }) => [version, updatedAt])).toEqual([
      [1, 1000],
      [2, 2000],
    ]);
    const states = statesAlong(graph, route);
    const expected = route.exits.map((_, round) =>
      hopOn(round < result.legs[1].firstRound ? roomy : jammed, long.destination, states[round]),
    );
    expect(route.exits).toEqual(expected);
    expect(route.exits).not.toEqual(long.exits);
  });

  test.each([
    { why: 'too long a path', change: { longestPath: town.tables.longestPath } },
    { why: 'too large products', change: { longestPath: 1, productBits: 29 } },
  ])('a trip finishes on the old tables if the new ones have $why', async ({ change }) => {
    const { route, result } = await switching(long, town.tables, { ...town.tables, version: 2, ...change });
    expect(route).toEqual({ ...long, arrived: true });
    expect(new Set(result.legs.map(({ version }) => version))).toEqual(new Set([1]));
  });
});

describe.each(['lean', 'ndss16'])('detours in %s', (name) => {
  const suite = QUICK[name];
  const rounds = town.tables.longestPath + 3;
  const allowing = (newDestination) => ({
    detours: { period: 5000, resetRounds: 2, duration: 5000 * rounds, newDestination },
  });
  const once = (ends) => {
    const pending = [ends];
    return () => pending.shift();
  };
  const drive = (reroute, newDestination = false, client = {}) =>
    runTrip(town, long, {
      suite,
      server: allowing(newDestination),
      client: { detours: true, ...client },
      run: { reroute },
    });
  const astray = [...Array(graph.states).keys()].find((state) => !statesAlong(graph, long).includes(state));
  const routeFrom = (start, destination) => ({
    start,
    destination,
    exits: routesTo(graph, town.tables.weights, destination)(start),
    arrived: true,
  });

  test('a driver who takes a wrong turn still arrives, and the server sees what it sees without', async () => {
    const straight = await drive(undefined);
    const strayed = await drive(once({ ...long, start: astray }));
    expect(straight.result.stretches).toEqual([{ ...long, arrived: true }]);
    expect(strayed.result.stretches).toEqual([
      { ...long, exits: long.exits.slice(0, 2), arrived: false },
      routeFrom(astray, long.destination),
    ]);
    expect(serverView(strayed)).toEqual(serverView(straight));
    expect(serverView(straight).at(-1)[2]).toBeGreaterThan(5000 * (rounds - 1));
  });

  test('a new destination works where it is allowed, unseen, and is an error after the last round where not', async () => {
    const elsewhere = { start: astray, destination: graph.junctionOf[long.start] };
    const changed = await drive(once(elsewhere), true);
    expect(changed.route).toEqual(routeFrom(astray, elsewhere.destination));
    expect(serverView(changed)).toEqual(serverView(await drive(undefined, true)));
    const refused = await drive(once(elsewhere));
    expect([refused.error.message, refused.serverError]).toEqual([
      expect.stringMatching(/no new destination/),
      undefined,
    ]);
  });

  test('a client never holds two keys for one round: what it unseals before a reset opens nothing', async () => {
    const unsealed = [];
    const client = (honest) => ({
      ...honest,
      round(input) {
        const { choices, finish } = honest.round(input);
        return { choices, finish: (...reply) => unsealed[unsealed.push(finish(...reply)) - 1] };
      },
    });
    const { sourceKeys } = await drive(undefined, false, { suite: altered(suite, { client }) });
    const opens = long.exits.map((_, round) =>
      sourceKeys[round + 1].includes(toHex(unsealed[round].nextKey)),
    );
    expect(opens).toEqual(long.exits.map((_, round) => round % 2 === 0));
  });

  test('they need the operator, and never come with a live time', async () => {
    expect((await runTrip(town, long, { suite, client: { detours: true } })).error.code).toBe('unsupported');
    const both = await runTrip(town, long, {
      suite,
      server: { ...allowing(false), arrivalTime: true },
      client: { detours: true },
    });
    expect([both.parameters.arrivalTime, both.result.liveSeconds]).toEqual([false, null]);
  });
});

describe('the live arrival time', () => {
  const server = { arrivalTime: true };

  test('is the sum over the route, across legs, and is given only where the operator allows it', async () => {
    const law = fc.asyncProperty(
      fc.nat(graph.states - 1),
      fc.nat(graph.junctions - 1),
      async (start, destination) => {
        const { route, result } = await runTrip(
          town,
          { start, destination },
          { suite: shortLegs.lean, server, seed: start },
        );
        expect(result.liveSeconds).toBe(sumAlong(graph, town.tables.exitTimes, route) / 10);
      },
    );
    await fc.assert(law, { numRuns: 8, examples: [[long.start, long.destination]] });
    expect((await runTrip(town, long)).result.liveSeconds).toBeNull();
  });

  test.each([0, 600])(
    'shows only uniform values on the way, when every street takes %i tenths',
    async (time) => {
      const flat = {
        ...town,
        tables: { ...town.tables, longestPath: 4, exitTimes: town.tables.exitTimes.map(() => time) },
      };
      const seen = [];
      for (let seed = 0; seed < 16; seed++) {
        let party;
        const suite = altered(QUICK.lean, { client: (honest) => (party = honest) });
        await runTrip(flat, long, { server, seed, client: { suite } });
        // What the client would take for the total if it pretended to have arrived after 0 to 3 hops.
        const guesses = [0, 1, 2, 3].map((hops) => Math.round(10 * party.liveSeconds(hops)));
        seen.push(
          ...guesses,
          ...guesses.slice(1).map((guess, i) => (guess - guesses[i] + 2 ** 31 - 1) % (2 ** 31 - 1)),
        );
      }
      expect(new Set(seen).size).toBe(seen.length);
      for (let bit = 0; bit < 31; bit++) {
        expect(Math.abs(seen.filter((value) => (value >> bit) & 1).length - seen.length / 2)).toBeLessThan(
          22,
        );
      }
    },
  );
});
