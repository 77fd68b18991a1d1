import { createSearch, findPlace, searchBound, warmSearch } from '@pn/places';
import { expect, onTestFinished, test, vi } from 'vitest';
import { CRAFTED } from './crafted.js';

/** Counts the distances taken and the keys looked up. */
function stepsOf(work: () => unknown): number {
  let steps = 0;
  const spied: [object, string][] = [
    [Math, 'sqrt'],
    [Math, 'abs'],
    [Map.prototype, 'get'],
    [Set.prototype, 'has'],
    [Array.prototype, 'every'],
  ];
  const originals = spied.map(([owner, name]) => Reflect.get(owner, name));
  for (const [i, [owner, name]] of spied.entries()) {
    Reflect.set(owner, name, function (this: unknown, argument: unknown) {
      steps++;
      return originals[i].call(this, argument);
    });
  }
  try {
    work();
  } finally {
    for (const [i, [owner, name]] of spied.entries()) Reflect.set(owner, name, originals[i]);
  }
  return steps;
}

test.each(Object.entries(CRAFTED))(
  'on %s, work grows no faster than the file, and the bound grows with it',
  (_, craft) => {
    const [small, large] = [500, 2000].map((size) => {
      const { map, query } = craft(size);
      warmSearch(map);
      const first = stepsOf(() => findPlace(map, query));
      const second = stepsOf(() => findPlace(map, query));
      expect(second).toBe(first);
      return { steps: first, bound: searchBound(map) };
    });
    expect(large.steps).toBeGreaterThan(small.steps);
    expect(large.steps).toBeLessThanOrEqual(5 * small.steps);
    expect(large.bound).toBeGreaterThan(small.bound);
  },
);

test('a query measures each town once for each namesake of the two that it names, however many ranks it tries', () => {
  const towns = 1000;
  const { map, query } = CRAFTED['many towns, each nearer than the last, and a name in three ranks'](towns);
  warmSearch(map);
  const distances = vi.spyOn(Math, 'sqrt');
  onTestFinished(() => distances.mockRestore());
  expect(findPlace(map, query).label).toBe('Zed');
  expect(distances.mock.calls.length).toBeGreaterThan(towns);
  expect(distances.mock.calls.length).toBeLessThan(9 * towns);
});

test('a text that fits most names of a large map is refused, and a precise one on that map is not', () => {
  const { map, query } = CRAFTED['names with common words'](12_000);
  expect(() => findPlace(map, query)).toThrow(/fits too many of the map's names/);
  expect(findPlace(map, 'Older Royal Beans Cafe House bbbbb').kind).toBe('place');
  expect(createSearch(map).suggest(query)).not.toEqual([]);
});
