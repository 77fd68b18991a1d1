import { conditionsOf, costsTo, createTurnRouter, PLAIN_WAY, weighExits, weighTurns } from '@pn/graph';
import { countMatchedPenalties, surroundingsOf, turnCostAt } from '@pn/graph/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { detailedMapOf, detailedNetwork, spellWithTurns } from './detailed.js';
import { idsDriven, legalityIn } from './oracle.js';
import { mapOf, ONE_WAY, sketch } from './sketch.js';

const CLOSED = 2 ** 40;
const CROSS = { x: [0, 0], s: [0, -200], n: [0, 200], w: [-200, 0], e: [200, 0] };
const crossing = (extras = {}) => ({ ...sketch(CROSS, ['sxn', 'wxe']), extras });

/** The public cost of driving through three nodes. */
function costOf(map, [before, via, after]) {
  const around = surroundingsOf(map);
  const spots = around.streets.flatMap(({ nodes }, street) =>
    nodes.map((_, at) => ({ arc: 2 * street, at })),
  );
  const arms = around.armsAt(spots.find((spot) => around.nodeAt(spot).id === via));
  const towards = (id) => arms.find(({ arc, at }) => around.nodeAt({ arc, at: at + 1 }).id === id);
  return turnCostAt(map, around.reverse(towards(before)), towards(after));
}

test('a turn across the oncoming traffic costs more than one away from it, on either side of the road', () => {
  const [right, left] = ['right', 'left'].map((drivingSide) => detailedMapOf(crossing({ drivingSide })));
  // By OSRM's formula, at 90 degrees.
  expect(costOf(right, 'sxe').seconds).toBeCloseTo(2.1, 1);
  expect(costOf(right, 'sxw').seconds).toBeCloseTo(5.4, 1);
  expect(costOf(right, 'sxn').seconds).toBeCloseTo(0, 1);
  expect(costOf(left, 'sxw').seconds).toBeCloseTo(costOf(right, 'sxe').seconds);
  expect(costOf(left, 'sxe').seconds).toBeCloseTo(costOf(right, 'sxw').seconds);
});

test('a U-turn takes 20 s, and is a last resort except where there is room for it', () => {
  const plain = detailedMapOf(crossing());
  const roomy = detailedMapOf(crossing({ marks: [{ node: 0, kind: 'turning place' }] }));
  expect(costOf(plain, 'xnx')).toEqual({ seconds: 20, weight: 45 });
  expect(costOf(plain, 'sxs').seconds).toBeCloseTo(27.5, 0);
  expect(costOf(plain, 'sxs').weight).toBeGreaterThan(300);
  expect(costOf(roomy, 'sxs').weight).toBeLessThan(60);
});

test.for([
  ['signal', 2],
  ['stop', 2],
  ['give way', 1],
  ['gate', 60],
])('a %s costs %d s, to the cars that it faces', ([kind, seconds]) => {
  const network = {
    ...sketch({ a: [0, 0], b: [100, 0], c: [200, 0] }, ['abc']),
    extras: { marks: [{ node: 1, kind, from: 0 }] },
  };
  const map = detailedMapOf(network);
  expect([costOf(map, 'abc').seconds, costOf(map, 'cba').seconds]).toEqual([seconds, 0]);
  const times = weighTurns(map, weighExits(map)).times.filter(Boolean);
  expect([...times].sort((a, b) => a - b)).toEqual([200, 200 + 10 * seconds]);
});

const BLOCK = { a: [0, -200], b: [0, 0], c: [-200, 0], d: [0, 100], e: [100, 100], f: [100, 0] };
const block = sketch(BLOCK, ['abd', 'defb', 'bc']);

test('a penalty replaces the cost of its turn, with turn costs or without, and the last of two counts', () => {
  const dear = { from: 'a', via: 'b', to: 'c', seconds: 200 };
  for (const turnCosts of [true, false]) {
    const map = detailedMapOf(block, { turnCosts });
    expect(spellWithTurns(map, 'a', 'c')).toBe('abc');
    expect(spellWithTurns(map, 'a', 'c', { penalties: [dear] })).toMatch(/^ab(def|fed)bc$/);
    expect(spellWithTurns(map, 'a', 'c', { penalties: [dear, { ...dear, seconds: -5000 }] })).toBe('abc');
    expect(spellWithTurns(map, 'a', 'c', { penalties: [{ ...dear, weight: 1 }] })).toBe('abc');
    const rows = [dear, dear, { ...dear, to: 'e' }, { from: 'd', via: 'e', to: 'f', seconds: 3 }];
    expect(weighTurns(map, weighExits(map), { penalties: rows }).matched).toBe(3);
    expect(countMatchedPenalties(map, rows)).toBe(3);
    expect(() => weighTurns(map, weighExits(map), { penalties: [{ ...dear, seconds: NaN }] })).toThrow(
      /number 1/,
    );
  }
});

test('a street that is closed at times is avoided then, in that direction alone', () => {
  const detail = { ...PLAIN_WAY, forward: { ...PLAIN_WAY.forward, closedWhen: 'day' } };
  const places = { a: [-100, 0], b: [0, 0], c: [200, 0], d: [300, 0], e: [100, 300] };
  const map = detailedMapOf(sketch(places, ['ab', ['bc', { detail }], 'cd', 'bec']));
  const closed = new Set(conditionsOf(map));
  expect([...closed]).toEqual(['day']);
  expect(spellWithTurns(map, 'a', 'd')).toBe('abcd');
  expect([spellWithTurns(map, 'a', 'd', { closed }), spellWithTurns(map, 'd', 'a', { closed })]).toEqual([
    'abecd',
    'dcba',
  ]);
});

test('a timed restriction gets the entrance of a permanent one, and its ban is paid on the way there', () => {
  const extras = { timedRestrictions: [{ kind: 'no', path: [0, 1, 2], when: 'day' }] };
  const map = detailedMapOf({ ...block, extras });
  const permanent = mapOf({ ...block, restrictions: extras.timedRestrictions });
  expect(map.entranceOf).toEqual(permanent.entranceOf);
  const entrance = Math.max(...map.entranceOf);
  const start = map.stateAt[map.junctions.findIndex(({ id }) => id === 'a')];
  const wayIn = (closed) =>
    idsDriven(
      map,
      start,
      createTurnRouter(map, weighTurns(map, weighExits(map), { closed }))(entrance).exitsFrom(start),
    ).join('');
  expect(wayIn(new Set())).toBe('ab');
  expect(wayIn(new Set(['day']))).toMatch(/^ab(def|fed)b$/);
});

test('with turn costs off and no condition in force, routes cost what they do on the states', () => {
  const law = fc.property(fc.nat(), (seed) => {
    const { network, speeds } = detailedNetwork(seed);
    const map = detailedMapOf(network, { turnCosts: false });
    const exits = weighExits(map, speeds);
    const search = createTurnRouter(map, weighTurns(map, exits));
    for (const junction of map.junctions.keys())
      expect(search(junction).costs).toEqual(costsTo(map.graph, exits.weights, junction));
  });
  fc.assert(law, { numRuns: 25 });
});

test('a route pays for a closure only if it breaks a restriction that is in force', () => {
  let broken = 0;
  const law = fc.property(fc.nat(), fc.subarray(['day', 'night']), (seed, inForce) => {
    const { network, speeds } = detailedNetwork(seed);
    const map = detailedMapOf(network);
    const rulesOf = (when) => network.extras.timedRestrictions.filter((rule) => rule.when === when);
    // Those on streets that the map has dropped bind nobody.
    const kept = {
      ...network,
      ways: map.streets.map(({ nodes, roads }) => ({ ...roads[0], nodes: nodes.map(({ id }) => id - 1) })),
    };
    const tests = [network.restrictions, ...inForce.map(rulesOf)].map((restrictions) =>
      legalityIn({ ...kept, restrictions }),
    );
    const search = createTurnRouter(
      map,
      weighTurns(map, weighExits(map, speeds), { closed: new Set(inForce) }),
    );
    for (const junction of new Set(map.streets.map(({ from }) => from))) {
      const { costs, exitsFrom } = search(junction);
      for (const { from } of map.streets) {
        const ids = idsDriven(map, map.stateAt[from], exitsFrom(map.stateAt[from]));
        const isLegal = tests.every((obeys) => obeys(ids));
        broken += Number(!isLegal);
        if (isLegal === costs[map.stateAt[from]] >= CLOSED)
          expect.fail(`${ids} is ${isLegal ? 'legal' : 'illegal'}`);
      }
    }
  });
  fc.assert(law, { numRuns: 40 });
  expect(broken).toBeGreaterThan(0);
});

test("a route's cost is that of its streets and of every node that it passes", () => {
  const law = fc.property(fc.nat(), (seed) => {
    const { network, speeds } = detailedNetwork(seed, { restrictions: 0 });
    const map = detailedMapOf(network);
    const { weights } = weighExits(map, speeds);
    const { costs, exitsFrom } = createTurnRouter(map, weighTurns(map, weighExits(map, speeds)))(0);
    for (const start of map.stateAt) {
      const ids = idsDriven(map, start, exitsFrom(start));
      let state = start;
      let milliseconds = 0;
      for (const direction of exitsFrom(start)) {
        milliseconds += weights[4 * state + direction];
        state = map.graph.exits[4 * state + direction];
      }
      for (let i = 2; i < ids.length; i++) milliseconds += 1000 * costOf(map, ids.slice(i - 2, i + 1)).weight;
      expect(Math.abs(costs[start] - milliseconds)).toBeLessThanOrEqual(ids.length);
    }
  });
  fc.assert(law, { numRuns: 15 });
});

/** A divided road from west to east, with a street across it and a way round the block beyond that. */
function divided(width, block) {
  const places = {
    a: [-300, 0],
    b: [0, 0],
    c: [block, -50],
    d: [block, width + 50],
    e: [0, width],
    f: [-300, width],
    n: [0, 200],
    s: [0, -200],
    w: [-500, 0],
  };
  return detailedMapOf(sketch(places, [['wabcdefw', ONE_WAY], 'sben', ['af', { forwardSpeed: 0 }]]));
}

test('crossing a median to go back is dear, the more so the narrower it is, and each of its turns alone is not', () => {
  const trips = [divided(20, 100), divided(20, 250), divided(6, 250)].map((map) =>
    spellWithTurns(map, 'a', 'f'),
  );
  expect(trips).toEqual(['abcdef', 'abef', 'abcdef']);
  expect([spellWithTurns(divided(6, 150), 'a', 'n'), spellWithTurns(divided(6, 150), 's', 'f')]).toEqual([
    'aben',
    'sbef',
  ]);
});

test('a road that has the right of way is crossed for nothing, and a lesser one has to give way', () => {
  const map = detailedMapOf(sketch(CROSS, [['sxn', { roadClass: 'primary' }], 'wxe']));
  expect(costOf(map, 'sxn').weight).toBeCloseTo(0, 1);
  expect(costOf(map, 'wxe').weight).toBeGreaterThan(costOf(detailedMapOf(crossing()), 'wxe').weight);
  expect(costOf(map, 'wxe').seconds).toBeCloseTo(0, 1);
});

test('under any penalties, a route ends the first time that it reaches its destination, and shuns closures', () => {
  const law = fc.property(fc.nat(), fc.constantFrom(-1e6, -30, 0, 20), (seed, seconds) => {
    const { network, speeds } = detailedNetwork(seed, { closed: 0.05 });
    const map = detailedMapOf(network);
    const around = surroundingsOf(map);
    const idAfter = ({ arc, at }) => around.nodeAt({ arc, at: at + 1 }).id;
    const penalties = map.streets.flatMap((_, street) => {
      const from = { arc: 2 * street, at: 0 };
      return around
        .armsAt(from)
        .map((onto) => ({ from: idAfter(from), via: around.nodeAt(from).id, to: idAfter(onto), seconds }));
    });
    const [plain, search] = [[], penalties].map((rows) =>
      createTurnRouter(
        map,
        weighTurns(map, weighExits(map, speeds), { penalties: rows, closed: new Set(['day']) }),
      ),
    );
    for (const junction of map.junctions.keys()) {
      const { costs, exitsFrom } = search(junction);
      const closuresOf = (each) => each.map((cost) => Math.floor(cost / CLOSED));
      expect(closuresOf(costs)).toEqual(closuresOf(plain(junction).costs));
      for (let state of map.stateAt) {
        for (const direction of exitsFrom(state)) {
          if (map.graph.junctionOf[state] === junction) expect.fail('it drives through its destination');
          state = map.graph.exits[4 * state + direction];
        }
      }
    }
  });
  fc.assert(law, { numRuns: 25 });
});
