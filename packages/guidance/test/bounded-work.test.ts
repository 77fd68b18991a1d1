import { type PublicMap, type Road, routesTo, weighExits } from '@pn/graph';
import {
  assembleRoute,
  createSearch,
  planRoute,
  routeSteps,
  snapPosition,
  warmUp,
  workBounds,
} from '@pn/guidance';
import { findPlace, searchBound, warmSearch } from '@pn/places';
import { describe, expect, test } from 'vitest';
import { mapOf, sketch } from '../../graph/test/sketch.js';
import { CRAFTED, type Crafted } from './crafted.js';

let steps = 0;

function watch<Target extends object>(target: Target): Target {
  return new Proxy(target, {
    get(inner, key) {
      steps++;
      return Reflect.get(inner, key);
    },
  });
}

/** A copy of a map that counts every read of a node or a road. */
function watched(map: PublicMap): PublicMap {
  const roads = new Map<Road, Road>();
  const watchRoad = (road: Road): Road => {
    const copy = roads.get(road) ?? watch(road);
    roads.set(road, copy);
    return copy;
  };
  const streets = map.streets.map((street) => ({
    ...street,
    nodes: street.nodes.map(watch),
    roads: street.roads.map(watchRoad),
  }));
  return { ...map, streets };
}

/** Counts arithmetic as well as reads, since positions are copied before they are compared. */
function stepsOf(work: () => unknown): number {
  const { abs, sin } = Math;
  const counted = (inner: (x: number) => number) => (x: number) => {
    steps++;
    return inner(x);
  };
  Object.assign(Math, { abs: counted(abs), sin: counted(sin) });
  steps = 0;
  try {
    work();
  } finally {
    Object.assign(Math, { abs, sin });
  }
  return steps;
}

function workOn({ map: plain, query, from, to }: Crafted) {
  const map = watched(plain);
  warmUp(map);
  warmSearch(map);
  const plan = planRoute(plain, from, to);
  const exits = routesTo(plain.graph, weighExits(plain).weights, plan.destination)(plan.start);
  return {
    name: () => findPlace(map, query).position,
    resolve: () => createSearch(map).resolve(query),
    snap: () => snapPosition(map, from, { heading: 0, stubs: 'any' }),
    plan: () => planRoute(map, from, to),
    directions: () => routeSteps(map, assembleRoute(map, plan, exits)),
  };
}

describe.each(Object.entries(CRAFTED))('on %s', (_, craft) => {
  test('four times the map is at most six times the work, and the first call is no dearer than the next', () => {
    const [small, large] = [200, 800].map((size) => workOn(craft(size)));
    for (const task of ['name', 'snap', 'plan', 'directions', 'resolve'] as const) {
      const first = stepsOf(large[task]);
      expect(first, task).toBeLessThanOrEqual(6 * stepsOf(small[task]) + 100);
      expect(stepsOf(large[task]), task).toBe(first);
    }
  });
});

test('beyond its snaps, a plan reads nothing of the streets between its ends', () => {
  const [small, large] = [200, 800].map((size) => {
    const { map: plain, from, to } = CRAFTED['a crossing of many meetings on one latitude'](size);
    const map = watched(plain);
    warmUp(map);
    const snaps = stepsOf(() => [from, to].map((end) => snapPosition(map, end)));
    return stepsOf(() => planRoute(map, from, to)) - snaps;
  });
  expect(large).toBe(small);
});

test('steps read the first nodes of a few streets that the route only passes, however many there are', () => {
  const reads = [200, 800].map((size) => {
    const { map: plain, from, to } = CRAFTED['a junction of many long streets'](size);
    const plan = planRoute(plain, from, to);
    const route = assembleRoute(
      plain,
      plan,
      routesTo(plain.graph, weighExits(plain).weights, plan.destination)(plan.start),
    );
    const map = {
      ...plain,
      streets: plain.streets.map((street) => ({ ...street, nodes: watch(street.nodes) })),
    };
    warmUp(map);
    return stepsOf(() => routeSteps(map, route)) - stepsOf(() => routeSteps(plain, route));
  });
  expect(Math.max(...reads)).toBeLessThan(150);
});

test('a street name costs no geometry once the map is warm', () => {
  expect(stepsOf(workOn(CRAFTED['a street in many pieces'](200)).name)).toBe(0);
});

const named = (name: string, ref = '') => mapOf(sketch({ a: [0, 0], b: [300, 0] }, [['ab', { name, ref }]]));

test('search reads the first 255 characters of a name and the first 16 numbers of a road', () => {
  const numbers = Array.from({ length: 40 }, (_, i) => `A ${i + 101}`).join(';');
  const { suggest } = createSearch(named(`Oak ${'la '.repeat(100)}Elm`, numbers));
  expect(['oak', 'elm', 'A 116', 'A 117'].map((query) => suggest(query).length)).toEqual([1, 0, 1, 0]);
});

test('findPlace gives the position or the error that resolve gives', () => {
  const { map } = CRAFTED['many names with common words'](8);
  const outcome = (find: () => unknown) => {
    try {
      return find();
    } catch (error) {
      return error;
    }
  };
  for (const query of [
    'main',
    'mian',
    'st',
    'main & bbbbbbbc',
    'main & oak',
    '1,2',
    '91,0',
    ' ',
    'x'.repeat(601),
  ])
    expect(outcome(() => findPlace(map, query).position)).toEqual(
      outcome(() => createSearch(map).resolve(query).position),
    );
});

test('a second warm-up reads nothing, and a map without names can be warmed', () => {
  const map = watched(named(''));
  warmUp(map);
  warmSearch(map);
  expect(stepsOf(() => [warmUp(map), warmSearch(map)])).toBe(0);
});

test('bounds depend on the map alone, and grow with what makes it slow', () => {
  const boundsOf = (kind: string, size: number) => {
    const { map } = CRAFTED[kind](size);
    const { snap, plan, directions } = workBounds(map);
    return [snap, plan, searchBound(map), directions(400)];
  };
  const kind = 'a new name on every link';
  const small = boundsOf(kind, 100);
  expect(boundsOf(kind, 100)).toEqual(small);
  for (const [i, bound] of boundsOf(kind, 4000).entries()) expect(bound).toBeGreaterThan(small[i]);
});
