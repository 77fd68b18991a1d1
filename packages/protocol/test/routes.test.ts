import { costsTo } from '@pn/graph';
import { ringPir } from '@pn/pir';
import { lean, ndss16 } from '@pn/protocol';
import { paillierPir } from '@pn/protocol/paillier';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clearPir } from './clear-pir.js';
import { FRAME, makeTown, QUICK, runTrip, sumAlong } from './harness.js';

const shortLegs = { ...QUICK.lean, legRounds: () => 3 };
const endsOf = ({ graph }, a, b) => ({ start: a % graph.states, destination: b % graph.junctions });

test.each([
  { name: 'lean', suite: lean, side: 7, numRuns: 8 },
  { name: 'lean over several legs', suite: shortLegs, side: 5, numRuns: 12 },
  { name: 'ndss16', suite: QUICK.ndss16, side: 4, numRuns: 6 },
  { name: 'lean, on many trips', suite: QUICK.lean, side: 4, numRuns: 10, trips: 15, pir: clearPir },
  {
    name: 'lean over several legs, on many trips',
    suite: shortLegs,
    side: 4,
    numRuns: 5,
    trips: 15,
    pir: clearPir,
  },
  { name: 'ndss16, on many trips', suite: QUICK.ndss16, side: 3, numRuns: 2, trips: 6, pir: clearPir },
])(
  "$name: the private route costs what Dijkstra's does",
  async ({ suite, side, numRuns, trips = 1, pir }) => {
    const pairs = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: trips, maxLength: trips });
    const law = fc.asyncProperty(fc.nat(), pairs, async (seed, picks) => {
      const town = await makeTown(seed, { side, closed: 0.05 });
      const { weights } = town.tables;
      for (const [a, b] of picks) {
        const ends = endsOf(town, a, b);
        const { route, serverError } = await runTrip(town, ends, { suite, seed: seed + a, pir });
        expect(serverError).toBeUndefined();
        expect(route.arrived).toBe(true);
        expect(sumAlong(town.graph, weights, route)).toBe(
          costsTo(town.graph, weights, ends.destination)[ends.start],
        );
      }
    });
    await fc.assert(law, { numRuns });
  },
);

test.each([
  { name: 'lean with ring PIR', suite: lean, pir: ringPir },
  { name: 'ndss16 with ring PIR', suite: ndss16, pir: ringPir },
  { name: 'ndss16 with Paillier PIR', suite: ndss16, pir: paillierPir({ bits: 1024 }) },
])('$name, nothing dealt, gives the very route of the next-hop matrices', async ({ suite, pir }) => {
  const town = await makeTown('agreement', { side: 2, restrictions: 0 });
  expect(town.ends.long.exits.length).toBeGreaterThan(1);
  const { route } = await runTrip(town, town.ends.long, { suite, pir });
  expect(route).toEqual({ ...town.ends.long, arrived: true });
});

test.each([
  { name: 'lean', turns: (rounds) => rounds + 1 },
  { name: 'ndss16', turns: (rounds) => 2 * rounds },
])('$name takes as many round trips as it promises', async ({ name, turns }) => {
  const town = await makeTown(1);
  const { sent, parameters } = await runTrip(town, town.ends.long, { suite: QUICK[name] });
  const online = sent.filter(({ frame }) => frame[0] >= FRAME.keyChoice);
  expect(new Set(online.map(({ time }) => time)).size).toBe(turns(parameters.rounds));
});

test('ndss16 downloads a different circuit for every round before it is given the ends', async () => {
  const town = await makeTown(1);
  const { received, parameters } = await runTrip(town, town.ends.long, { suite: QUICK.ndss16 });
  const types = received.map(({ frame }) => frame[0]);
  expect(types.lastIndexOf(FRAME.circuits)).toBeLessThan(types.indexOf(FRAME.keys));
  const all = Buffer.concat(
    received.filter(({ frame }) => frame[0] === FRAME.circuits).map(({ frame }) => frame.subarray(1)),
  );
  const size = all.length / parameters.rounds;
  const starts = Array.from({ length: parameters.rounds }, (_, round) =>
    all.toString('hex', round * size, round * size + 64),
  );
  expect(new Set(starts).size).toBe(parameters.rounds);
});
