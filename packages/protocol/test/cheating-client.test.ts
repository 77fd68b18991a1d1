import { toBits, toHex } from '@pn/core';
import { lean, ndss16 } from '@pn/protocol';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { clearPir } from './clear-pir.js';
import { altered, FRAME, makeTown, QUICK, runTrip, statesAlong } from './harness.js';

const town = await makeTown(1);
const { graph, ends } = town;
const withRounds = (longestPath) => ({ ...town, tables: { ...town.tables, longestPath } });

/**
 * Runs a client that may change what goes into a round, its OT choices for z, and its choices of keys. For each round
 * but the last it returns the state whose key the client got for the next round, or -1 if it got nobody's.
 */
async function keysWon(
  suite,
  trip,
  { input = (given) => given, choices = (bits) => bits, keyBits = (bits) => bits, ...options },
) {
  const won = [];
  let picks = 0;
  const client = (honest) => ({
    ...honest,
    ot: { choose: (bits, bytes) => honest.ot.choose(picks < 2 ? keyBits(bits, picks++) : bits, bytes) },
    round(given) {
      const round = honest.round(input(given));
      return {
        choices: choices(round.choices, given.plan.round),
        finish(...reply) {
          const outcome = round.finish(...reply);
          won.push(toHex(outcome.nextKey));
          return outcome;
        },
      };
    },
  });
  const { sourceKeys, error } = await runTrip(withRounds(3), trip, {
    suite,
    client: { suite: altered(suite, { client }) },
    ...options,
  });
  expect(error).toBeUndefined();
  return won.slice(0, -1).map((key, round) => sourceKeys[round + 1].indexOf(key));
}

describe.each([
  { name: 'lean', real: lean, numRuns: 200 },
  { name: 'ndss16', real: ndss16, numRuns: 20 },
])('a client of $name', ({ name, real, numRuns }) => {
  const suite = QUICK[name];
  const path = statesAlong(graph, ends.long);

  test('gets the key of each state on its route, when honest', async () => {
    for (const options of [{}, { pir: clearPir }])
      expect(await keysWon(suite, ends.long, options)).toEqual(path.slice(1, 3));
  });

  test('gets no key for a wrong z', async () => {
    const law = fc.asyncProperty(fc.nat(), fc.nat(1), async (bit, when) => {
      const choices = (bits, round) =>
        bits.map((value, i) => value ^ Number(round === when && i === bit % bits.length));
      expect(await keysWon(suite, ends.long, { choices, seed: bit, pir: clearPir })).toEqual([
        when === 0 ? -1 : path[1],
        -1,
      ]);
    });
    await fc.assert(law, { numRuns });
  });

  test.each([
    { what: "another state's record", pick: 0, other: path[1] },
    { what: "another destination's record", pick: 1, other: graph.junctionOf[path[1]] },
  ])('gets no key from $what than the one whose key it holds', async ({ pick, other }) => {
    const keyBits = (bits, index) => (index === pick ? toBits(other, bits.length) : bits);
    expect(await keysWon(suite, ends.long, { keyBits })).toEqual([-1, -1]);
  });

  test('gets no key after it has arrived, wherever it claims to be going', async () => {
    const arrival = statesAlong(graph, ends.oneHop)[1];
    expect(await keysWon(suite, ends.oneHop, {})).toEqual([arrival, -1]);
    const input = (given) => ({ ...given, destination: (given.destination + 1) % graph.junctions });
    expect(await keysWon(suite, ends.empty, { input })).toEqual([-1, -1]);
  });

  test("gets no key by sending an earlier round's OT message in place of this one's", async () => {
    let first;
    const up = (frame) => {
      if (frame[0] === FRAME.choice) first ??= frame;
      return [frame[0] === FRAME.choice ? first : frame];
    };
    expect(await keysWon(real, ends.long, { up })).toEqual([path[1], -1]);
  });

  test('ends the trip, with no second answer, by sending an OT message twice', async () => {
    const up = (frame) => (frame[0] === FRAME.choice ? [frame, frame] : [frame]);
    const { serverError, error, received } = await runTrip(town, ends.long, { suite, up });
    expect([serverError.code, error.code]).toEqual(['bad-message', 'bad-message']);
    expect(received.filter(({ frame }) => frame[0] === FRAME.labels)).toHaveLength(1);
  });

  test('meets a fresh key for every state in every round', async () => {
    const { sourceKeys, parameters } = await runTrip(town, ends.long, { suite });
    expect(new Set(sourceKeys.flat()).size).toBe(parameters.rounds * graph.states);
  });
});
