import {
  buildPublicMap,
  encodePublicMap,
  listSegments,
  routesTo,
  U_TURN_PENALTY,
  weighExits,
} from '@pn/graph';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { randomNetwork, way } from '../../../test/random-network.js';
import { orient } from '../dist/orientation.js';
import { idsDriven, Oracle } from './oracle.js';
import { mapOf, ONE_WAY, sketch, spell } from './sketch.js';

describe('on random networks', () => {
  test('a route between junctions is legal, and as fast as brute force finds', () => {
    fc.assert(
      fc.property(fc.nat(), fc.nat(14), fc.nat(), (seed, restrictions, choice) => {
        const { network, speeds } = randomNetwork(seed, { side: 4, restrictions });
        const map = mapOf(network);
        const oracle = new Oracle(network, map, speeds);
        const { to } = map.streets[choice % map.streets.length];
        const routeFrom = routesTo(map.graph, weighExits(map, speeds).weights, to);
        for (const from of new Set(map.streets.map((street) => street.from))) {
          const ids = idsDriven(map, map.stateAt[from], routeFrom(map.stateAt[from]));
          const [start, end] = [from, to].map((junction) => `${map.junctions[junction].id}`);
          expect([ids[0], ids.at(-1)]).toEqual([start, end]);
          expect(oracle.isLegal(ids)).toBe(true);
          expect(oracle.secondsOf(ids)).toBeGreaterThan(oracle.fastest(start, end, 0) - 0.02);
          expect(oracle.secondsOf(ids)).toBeLessThan(oracle.fastest(start, end, U_TURN_PENALTY) + 0.02);
        }
      }),
    );
  });

  test('exactly the segments that lie on a round trip with the kept part are kept', () => {
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const { network } = randomNetwork(seed, { restrictions: 0, oneWay: 0.6 });
        const steps = network.ways.flatMap(({ nodes, backwardSpeed }) =>
          [nodes, ...(backwardSpeed > 0 ? [nodes.toReversed()] : [])].flatMap((path) =>
            path.slice(1).map((to, i) => [`${path[i] + 1}`, `${to + 1}`]),
          ),
        );
        const kept = listSegments(mapOf(network));
        const [ahead, behind] = [0, 1].map((side) => {
          const found = new Set([kept[0].from]);
          for (const id of found) for (const step of steps) if (step[side] === id) found.add(step[1 - side]);
          return found;
        });
        const expected = steps.filter(([from, to]) => ahead.has(from) && behind.has(to));
        expect(kept.map(({ from, to }) => [from, to]).sort()).toEqual(expected.sort());
      }),
    );
  });

  test('the order of the source changes no byte of the map', () => {
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const { network } = randomNetwork(seed);
        const mirror = (path: readonly number[]) => path.map((node) => network.nodes.length - 1 - node);
        const shuffled = {
          nodes: network.nodes.toReversed(),
          ways: network.ways.toReversed().map((old) => ({
            ...old,
            nodes: mirror(old.nodes).reverse(),
            forwardSpeed: old.backwardSpeed,
            backwardSpeed: old.forwardSpeed,
          })),
          restrictions: network.restrictions
            .toReversed()
            .map(({ kind, path }) => ({ kind, path: mirror(path) })),
        };
        expect(encodePublicMap(mapOf(shuffled))).toEqual(encodePublicMap(mapOf(network)));
      }),
      { numRuns: 50 },
    );
  });
});

describe('junctions', () => {
  const cross = { o: [0, 0], n: [0, 99], e: [99, 0], s: [0, -99], w: [-99, 0] } satisfies Parameters<
    typeof sketch
  >[0];

  test('exits to the north, east, west and south take directions 0 to 3', () => {
    const { graph, junctions, stateAt } = mapOf(sketch(cross, ['nos', 'eow']));
    const state = stateAt[junctions.findIndex(({ id }) => id === 'o')];
    const exits = Array.from(graph.exits.subarray(4 * state, 4 * state + 4));
    expect(exits.map((next) => junctions[graph.junctionOf[next]].id)).toEqual(['n', 'e', 'w', 's']);
  });

  test('no other choice of directions has a smaller sum of angles', () => {
    const angle = (bearing: number, direction: number) =>
      Math.acos(Math.cos(((bearing - [0, 90, 270, 180][direction]) * Math.PI) / 180));
    const least = (bearings: number[], free: number[]): number =>
      bearings.length === 0
        ? 0
        : Math.min(
            ...free.map(
              (direction) =>
                angle(bearings[0], direction) +
                least(
                  bearings.slice(1),
                  free.filter((other) => other !== direction),
                ),
            ),
          );
    fc.assert(
      fc.property(fc.array(fc.nat(359), { minLength: 1, maxLength: 4 }), (bearings) => {
        const directions = orient(bearings);
        expect(new Set(directions).size).toBe(bearings.length);
        const sum = directions.reduce((total, direction, i) => total + angle(bearings[i], direction), 0);
        expect(sum).toBeCloseTo(least(bearings, [0, 1, 2, 3]), 5);
      }),
    );
  });

  test('a junction of eleven streets takes three more states and joins them all', () => {
    const spokes = Array.from('abcdefghijk');
    const places = Object.fromEntries(
      spokes.map((id, i) => [id, [99 * Math.sin(i), 99 * Math.cos(i)] as [number, number]]),
    );
    const map = mapOf(
      sketch(
        { o: [0, 0], ...places },
        spokes.map((id) => `o${id}`),
      ),
    );
    expect(map.graph).toMatchObject({ junctions: 12, states: 15 });
    for (const id of spokes.slice(1)) expect(spell(map, 'a', id)).toBe(`ao${id}`);
  });

  test('a change of name or speed is no junction, and parallel streets and loops survive', () => {
    const { report } = buildPublicMap(
      sketch(cross, ['wo', ['oe', { name: 'East', forwardSpeed: 9 }], 'wne', 'we']),
    );
    expect(report).toMatchObject({ junctions: 2, streets: 3 });
    expect(buildPublicMap(sketch(cross, ['wo', 'oneo'])).report).toMatchObject({ junctions: 2, streets: 2 });
    expect(buildPublicMap(sketch(cross, [['neswn', ONE_WAY]])).report).toMatchObject({
      junctions: 1,
      streets: 1,
    });
  });

  test('islands, traps and restrictions that cannot apply are dropped and counted', () => {
    const network = sketch({ ...cross, x: [500, 0], y: [600, 0] }, ['woe', 'on', ['os', ONE_WAY], 'xy'], {
      no: ['won', 'wos'],
      only: ['eox'],
    });
    const { map, report } = buildPublicMap(network);
    expect(report).toMatchObject({
      islands: 1,
      islandStreets: 1,
      trapStreets: 1,
      restrictions: 1,
      restrictionsDropped: 2,
    });
    expect(new Set(map.junctions.map(({ id }) => id))).toEqual(new Set('woen'));
  });

  test('a restriction that forbids nothing costs no state', () => {
    const network = sketch(
      cross,
      [
        ['woe', ONE_WAY],
        ['enw', ONE_WAY],
        ['eso', ONE_WAY],
      ],
      { only: ['woe', 'enw'] },
    );
    expect(buildPublicMap(network).report).toMatchObject({ junctions: 2, states: 2, restrictions: 2 });
  });

  test('of two duties with one way in, either will do', () => {
    const map = mapOf(sketch(cross, ['nos', 'eow'], { only: ['won', 'woe'] }));
    expect([spell(map, 'w', 'n'), spell(map, 'w', 'e')]).toEqual(['won', 'woe']);
    expect(spell(map, 'w', 's')).toMatch(/^wo[ne]os$/);
  });

  test.each([
    [150, 'woabn'],
    [250, 'woaon'],
  ])('a U-turn is worth a short detour: with the bend %d m east, the route is %s', (bend, route) => {
    // The junction c, just beyond a, must not offer a free U-turn either.
    const network = sketch(
      { ...cross, a: [50, 0], b: [bend, 50], c: [60, 0], d: [60, -9], m: [0, 200] },
      ['woace', 'onm', 'abn', 'cd'],
      { no: ['won'] },
    );
    expect(spell(mapOf(network), 'w', 'n')).toBe(route);
  });
});

test.each([
  ['no way back', { ways: [way([0, 1], ONE_WAY)] }, /no drivable road/],
  ['no ways', { ways: [] }, /no drivable road/],
  ['a missing node', { ways: [way([0, 7])] }, /node index/],
  ['a speed that is no number', { ways: [way([0, 1], { forwardSpeed: Number.NaN })] }, /speeds/],
  ['projected coordinates', { nodes: [{ id: 'a', lat: 5e6, lon: 3e5 }] }, /WGS 84/],
])('a network with %s is refused', (_, change, message) => {
  expect(() => buildPublicMap({ ...sketch({ a: [0, 0], b: [9, 0] }, ['ab']), ...change })).toThrow(message);
});
