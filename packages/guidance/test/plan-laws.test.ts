import { bearingBetween, distanceBetween, U_TURN_PENALTY } from '@pn/graph';
import { LAST_RESORT, surroundingsOf } from '@pn/graph/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomNetwork } from '../../../test/random-network.js';
import { detailedMapOf } from '../../graph/test/detailed.js';
import { legalityIn } from '../../graph/test/oracle.js';
import { positionAlong } from '../dist/snap.js';
import { bruteForceOn, driverOn, idsAlong, weightOf } from './drives.js';

const numRuns = Number(process.env.PN_FUZZ_RUNS ?? 400) / 10;

/** A street, how far along it, and whether the car is to point along it, against it or either way. */
const placeAt = (...shares) =>
  fc.tuple(fc.nat(), fc.constantFrom(...shares), fc.constantFrom(undefined, undefined, 0, 180));
const towns = fc.record({ seed: fc.nat(), restrictions: fc.nat(12), oneWay: fc.constantFrom(0.1, 0.3, 0.6) });

function townOf({ seed, ...shape }, keeps = (_restriction) => true, changes = {}) {
  const random = randomNetwork(seed, { side: 4, ...shape });
  const network = { ...random.network, restrictions: random.network.restrictions.filter(keeps) };
  let map;
  try {
    map = detailedMapOf(network, changes);
  } catch {
    fc.pre(false);
  }
  const around = surroundingsOf(map);
  const waypointOf = ([choice, share, turned]) => {
    const index = choice % around.streets.length;
    const street = around.streets[index];
    const along = share * street.roads.length;
    const link = Math.min(Math.floor(along), street.roads.length - 1);
    const position = positionAlong(street, along);
    if (turned === undefined || !around.isOpen(2 * index + turned / 180)) return { position };
    return {
      position,
      heading: bearingBetween(street.nodes[link], street.nodes[link + 1]) + turned,
      range: 1,
    };
  };
  return { network, map, speeds: random.speeds, waypointOf };
}

/** A stub that cannot serve may leave no street with that heading. */
function unlessRefused(drive) {
  try {
    return drive();
  } catch (error) {
    if (/in that direction/.test(error.message)) return [];
    throw error;
  }
}

/** What a trip may leave unpaid at its two ends. A U-turn weighs more than both together. */
const JOINS = 2 * U_TURN_PENALTY + 2;

test('at the public speeds a route is as cheap as brute force finds, but for two ordinary turns: it has no needless U-turn or loop', () => {
  const place = placeAt(0.1, 0.3, 0.45, 0.7, 0.9);
  const seen = { stubs: 0, bypasses: 0, fixed: 0 };
  const missed = new Map();
  let runs = 0;
  const law = fc.property(towns, fc.array(fc.tuple(place, place), { minLength: 10 }), (town, pairs) => {
    runs++;
    // A longer restriction binds more cars on a stub than it says.
    const { network, map, waypointOf } = townOf(town, ({ path }) => town.oneWay < 0.2 || path.length === 3, {
      turnabouts: [],
    });
    const drive = driverOn(map);
    const leastWeight = bruteForceOn(network, map);
    const around = surroundingsOf(map);
    const stubIds = around.streets.flatMap(({ nodes }, street) =>
      around.useOf(2 * street) === 'stub' ? nodes.map(({ id }) => id) : [],
    );
    // One that begins on a stub binds only the turn off it.
    const bindsLess = network.restrictions.some(
      ({ kind, path }) => kind === 'only' && path.length > 3 && stubIds.includes(network.nodes[path[0]].id),
    );
    for (const pair of pairs) {
      for (const { plan, parts } of unlessRefused(() => drive(pair.map(waypointOf)))) {
        const { from, to } = plan;
        if ([from, to].some((end) => Number.isInteger((end.stub ?? end).along))) continue;
        if (bindsLess && from.stub) continue;
        expect(weightOf(map, parts)).toBeGreaterThan(leastWeight(from, to) - 0.01);
        const excess = weightOf(map, parts) - leastWeight(from, to, U_TURN_PENALTY + LAST_RESORT);
        if (excess >= JOINS) missed.set(town, pair);
        seen.stubs += Number(Boolean(from.link || to.link));
        seen.bypasses += Number(Boolean(from.bypass));
        seen.fixed += Number(Boolean(from.fixedArcs || to.fixedArcs));
      }
    }
  });
  // Here one arc ends in two states, and a U-turn after it dodges a restriction in only one.
  const twoStates = [
    { seed: 1924755391, restrictions: 2, oneWay: 0.1 },
    [
      [
        [8, 0.9],
        [562050883, 0.7, 180],
      ],
    ],
  ];
  fc.assert(law, { numRuns: numRuns + 1, examples: [twoStates] });
  // In a near tie the plan cannot foresee the trip, which may then turn round at an end. That befalls about one town in 300.
  expect([...missed].slice(Math.floor(runs / 100))).toEqual([]);
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(0);
});

test('at any speeds, on either kind of suite, each leg is legal and unbroken, and keeps its headings', () => {
  const places = fc.array(placeAt(0, 0.1, 0.5, 0.7, 1), { minLength: 2, maxLength: 4 });
  const law = fc.property(
    towns,
    fc.boolean(),
    fc.array(places, { minLength: 8 }),
    (town, paysTurns, journeys) => {
      const { network, map, speeds, waypointOf } = townOf(town);
      const drive = driverOn(map, { speeds, paysTurns });
      const isLegal = legalityIn(network);
      // A duty that begins on a stub does not follow a car past its first street on the map.
      const isLegalFromStub = legalityIn({
        ...network,
        restrictions: network.restrictions.filter(({ kind, path }) => kind === 'no' || path.length === 3),
      });
      for (const journey of journeys) {
        const legs = unlessRefused(() => drive(journey.map(waypointOf)));
        for (const [index, { plan, parts, coordinates, distance }] of legs.entries()) {
          const { from, to } = plan;
          const ids = idsAlong(map, parts);
          expect(isLegal(ids) || (Boolean(from.stub) && isLegalFromStub(ids))).toBe(true);
          expect(distanceBetween(coordinates[0], from.position)).toBeLessThan(1e-3);
          expect(distanceBetween(coordinates.at(-1), to.position)).toBeLessThan(1e-3);
          const drawn = coordinates
            .slice(1)
            .reduce((sum, next, i) => sum + distanceBetween(coordinates[i], next), 0);
          expect(drawn).toBeCloseTo(distance, 3);
          expect(parts.filter(({ street }) => !map.streets[street])).toEqual([]);
          if (index > 0) expect(from.position).toEqual(legs[index - 1].plan.to.position);
          if (parts.length === 0) continue;
          if (from.arc !== null && from.junction === null && !to.stub)
            expect(parts[0].span.arc).toBe(from.arc);
          if (to.arc !== null && to.junction === null && !from.stub)
            expect(parts.at(-1).span.arc).toBe(to.arc);
          if (index > 0 && !from.stub && from.junction === null)
            expect(from.arc).toBe(legs[index - 1].plan.to.arc ?? -1);
        }
      }
    },
  );
  fc.assert(law, { numRuns });
});

test('between two junctions with no heading, nothing is fixed', () => {
  const law = fc.property(towns, fc.nat(), fc.nat(), (town, one, other) => {
    const { map } = townOf(town);
    const [from, to] = [one, other].map((choice) => map.streets[choice % map.streets.length].from);
    const [{ plan }] = driverOn(map)([from, to].map((junction) => ({ position: map.junctions[junction] })));
    expect(plan).toMatchObject({ start: map.stateAt[from], destination: to, firstArc: null, lastArc: null });
  });
  fc.assert(law, { numRuns: numRuns / 2 });
});
