import {
  distanceBetween,
  type Position,
  type PublicMap,
  routesTo,
  type SegmentSpeed,
  U_TURN_PENALTY,
  weighExits,
} from '@pn/graph';
import { assembleRoute, planRoute, type Snap, type SnapOptions, snapPosition } from '@pn/guidance';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { randomNetwork } from '../../../test/random-network.js';
import { type End, Oracle } from '../../graph/test/oracle.js';
import { at, mapOf, ONE_WAY, sketch } from '../../graph/test/sketch.js';
import { positionAlong } from '../dist/snap.js';

function drive(
  map: PublicMap,
  from: Position,
  to: Position,
  speeds: SegmentSpeed[] = [],
  options?: SnapOptions,
) {
  const plan = planRoute(map, from, to, options);
  const exits = routesTo(map.graph, weighExits(map, speeds).weights, plan.destination)(plan.start);
  return { plan, exits, ...assembleRoute(map, plan, exits) };
}

describe('on random networks', () => {
  const place = fc.tuple(fc.nat(), fc.constantFrom(0, 0.1, 0.3, 0.45, 0.7, 0.9, 1));
  const trips = fc.tuple(
    fc.nat(),
    fc.nat(14),
    fc.constantFrom(11, 179.996),
    fc.array(fc.tuple(place, place), { minLength: 8 }),
  );
  const town = (seed: number, restrictions: number, lon: number) => {
    const { network, speeds } = randomNetwork(seed, { side: 4, restrictions, lon });
    const map = mapOf(network);
    const positionOf = ([choice, share]: [number, number]) => {
      const street = map.streets[choice % map.streets.length];
      return positionAlong(street, share * street.roads.length);
    };
    return { map, speeds, oracle: new Oracle(network, map), positionOf };
  };
  const endOf = (map: PublicMap, { street, along, junction }: Snap): End => {
    const { nodes, roads } = map.streets[street];
    const link = Math.min(Math.floor(along), roads.length - 1);
    if (junction !== null) return `${nodes[along].id}`;
    return { from: `${nodes[link].id}`, to: `${nodes[link + 1].id}`, share: along - link };
  };

  test('at public speeds a route between any two points is as fast as brute force finds', () => {
    fc.assert(
      fc.property(trips, ([seed, restrictions, lon, pairs]) => {
        const { map, oracle, positionOf } = town(seed, restrictions, lon);
        for (const [from, to] of pairs) {
          const { plan, duration } = drive(map, positionOf(from), positionOf(to));
          const start = endOf(map, plan.from);
          const end = endOf(map, plan.to);
          expect(duration).toBeGreaterThan(oracle.fastest(start, end, 0) - 0.02);
          expect(duration).toBeLessThan(oracle.fastest(start, end, U_TURN_PENALTY) + 0.02);
        }
      }),
    );
  });

  test('at any speeds and heading a route is legal and unbroken, from the start to the end', () => {
    fc.assert(
      fc.property(
        trips,
        fc.option(fc.nat(359), { nil: undefined, freq: 2 }),
        ([seed, restrictions, lon, pairs], heading) => {
          const { map, speeds, oracle, positionOf } = town(seed, restrictions, lon);
          for (const [from, to] of pairs) {
            const { plan, nodes, parts, coordinates, distance } = drive(
              map,
              positionOf(from),
              positionOf(to),
              speeds,
              { heading },
            );
            expect(distanceBetween(coordinates[0], plan.from.position)).toBeLessThan(1e-3);
            expect(distanceBetween(coordinates[coordinates.length - 1], positionOf(to))).toBeLessThan(1.01);
            const drawn = coordinates
              .slice(1)
              .reduce((sum, next, i) => sum + distanceBetween(coordinates[i], next), 0);
            expect(drawn).toBeCloseTo(distance, 3);
            if (parts.length === 0) continue;
            // The segments that hold the two ends count for legality too.
            const beyond = ({ street, along }: Snap, isBelow: boolean) =>
              along % 1
                ? [`${map.streets[street].nodes[isBelow ? Math.floor(along) : Math.ceil(along)].id}`]
                : [];
            const first = parts[0];
            const last = parts[parts.length - 1];
            expect(
              oracle.isLegal([
                ...beyond(plan.from, !first.backward),
                ...nodes,
                ...beyond(plan.to, last.backward),
              ]),
            ).toBe(true);
          }
        },
      ),
      // The end is behind the start, and the U-turn at the junction ahead is banned.
      {
        numRuns: 101,
        examples: [
          [
            [
              337330019,
              12,
              11,
              [
                [
                  [1722006472, 0.3],
                  [410383539, 0.7],
                ],
              ],
            ],
            20,
          ],
        ],
      },
    );
  });
});

describe('ends in mid-street', () => {
  const block = {
    a: [0, 0],
    b: [100, 0],
    c: [100, 100],
    d: [0, 100],
    w: [-100, 0],
    e: [200, 0],
  } satisfies Parameters<typeof sketch>[0];
  const twoWay = mapOf(sketch(block, ['wabe', 'bcda']));
  const oneWay = mapOf(sketch(block, ['wa', ['ab', ONE_WAY], 'be', 'bcda']));
  const summary = (...trip: Parameters<typeof drive>) => {
    const { nodes, distance } = drive(...trip);
    return `${nodes.join('')} ${Math.round(distance)}`;
  };

  test('count only what is driven', () => {
    const route = drive(twoWay, at(-30, 5), at(140, -5));
    expect(route.nodes).toEqual(['a', 'b']);
    expect(route.parts.map(({ distance }) => Math.round(distance))).toEqual([30, 100, 40]);
    expect(route.parts.map(({ junction }) => junction !== null && twoWay.junctions[junction].id)).toEqual([
      false,
      'a',
      'b',
    ]);
    expect(route.duration).toBeCloseTo(17, 2);
  });

  test('on one street are joined directly, whatever its private speed', () => {
    const jam = [{ from: 'b', to: 'a', speed: 1 }];
    expect(summary(twoWay, at(60, 0), at(40, 0), jam)).toBe(' 20');
    expect(summary(oneWay, at(40, 0), at(60, 0))).toBe(' 20');
  });

  test('go round if the end is behind the start on a one-way street', () => {
    expect(summary(oneWay, at(60, 0), at(40, 0))).toBe('bcda 380');
    expect(summary(mapOf(sketch(block, [['abcda', ONE_WAY]])), at(60, 0), at(40, 0))).toBe('bcda 380');
  });

  test('follow a private jam round, from the nearest junction', () => {
    const jam = [{ from: 'a', to: 'b', speed: 1 }];
    expect(summary(twoWay, at(10, 0), at(200, 0))).toBe('be 190');
    expect(summary(twoWay, at(10, 0), at(200, 0), jam)).toBe('adcbe 410');
  });

  test('are not reached by a banned turn', () => {
    const map = mapOf(sketch(block, [['wa', {}], ['abe', {}], 'bcda'], { no: ['wad'] }));
    expect(summary(map, at(-100, 0), at(0, 20))).toBe('wabcd 480');
  });

  test('do not cut through the destination-only part of their street', () => {
    const map = mapOf(
      sketch({ ...block, m: [50, 0] }, ['wa', ['am', { destinationOnly: true }], 'mbe', 'bcda']),
    );
    expect(summary(map, at(-100, 0), at(70, 0))).toBe('wadcb 430');
    expect(summary(map, at(70, 0), at(-100, 0))).toBe('bcdaw 430');
    expect(summary(map, at(-100, 0), at(30, 0))).toBe('wa 130');
  });

  test('set off along the heading', () => {
    expect(summary(twoWay, at(60, 0), at(-100, 0), [], { heading: 270 })).toBe('aw 160');
    expect(summary(twoWay, at(60, 0), at(-100, 0), [], { heading: 90 })).toBe('baw 240');
  });

  test('that coincide give an empty route that can still be drawn', () => {
    for (const place of [at(0, 0), at(30, 0)]) {
      const { exits, parts, coordinates, distance } = drive(oneWay, place, place);
      expect([exits, parts, coordinates.length, distance]).toEqual([[], [], 2, 0]);
    }
  });

  test('need exits that lead to the destination', () => {
    const { plan, exits, nodes } = drive(twoWay, at(-100, 0), at(200, 0));
    expect(assembleRoute(twoWay, plan, [...exits, 0, 0]).nodes).toEqual(nodes);
    for (const wrong of [exits.slice(0, -1), [3 - exits[0]]]) {
      expect(() => assembleRoute(twoWay, plan, wrong)).toThrow(expect.objectContaining({ code: 'no-route' }));
    }
    expect(() => assembleRoute(twoWay, plan, [4])).toThrow(/from 0 to 3/);
  });
});

describe('snapping', () => {
  const map = mapOf(
    sketch(
      {
        a: [0, 0],
        b: [2000, 0],
        c: [0, 40],
        d: [2000, 40],
        n: [1000, 60],
        s: [0, -900],
        t: [2000, -900],
        u: [0, -20],
      },
      [
        ['ab', { ...ONE_WAY, name: 'eastbound' }],
        ['dc', { ...ONE_WAY, name: 'westbound' }],
        'ca',
        'bd',
        'dn',
        ['aust', { tunnel: true, name: 'tunnel' }],
      ],
    ),
  );
  const nameAt = (position: Position, options?: SnapOptions) => {
    const { street, along } = snapPosition(map, position, options);
    return map.streets[street].roads[Math.floor(along)].name;
  };

  test('goes to the nearest segment, not the nearest junction', () => {
    const snap = snapPosition(map, at(1000, 12));
    expect(distanceBetween(snap.position, at(1000, 0))).toBeLessThan(0.01);
    expect(snap).toMatchObject({ distance: expect.closeTo(12, 1), junction: null });
  });

  test('takes a place within a metre of a junction to be on it', () => {
    expect(map.junctions[snapPosition(map, at(0.6, 0)).junction ?? -1].id).toBe('a');
  });

  test('prefers the surface, unless only a tunnel is near or the car is moving in it', () => {
    expect(distanceBetween(snapPosition(map, at(0, -60)).position, at(0, 0))).toBeLessThan(0.01);
    expect(nameAt(at(1000, -890))).toBe('tunnel');
    expect(nameAt(at(0, -60), { heading: 180 })).toBe('tunnel');
  });

  test('prefers the carriageway that runs the way of the heading', () => {
    expect([nameAt(at(500, 15)), nameAt(at(500, 15), { heading: 265 })]).toEqual(['eastbound', 'westbound']);
  });

  test('refuses a far place, and says which and how far', () => {
    expect(() => planRoute(map, at(0, 0), at(-12_300, 0))).toThrow(/the destination is 12\.3 km from/);
    expect(() => planRoute(map, at(-99.5, 0), at(0, 0), { maxDistance: 50 })).toThrow(
      /the start is 100 m from/,
    );
    expect(() => snapPosition(map, { lat: Number.NaN, lon: 0 })).toThrow(/needs a latitude/);
  });
});
