import { distanceBetween, type Position } from '@pn/graph';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededFractions } from '../../../test/random-network.js';
import { cluster } from '../dist/streets/cluster.js';

/** The twin: every item is compared with every other. */
function clusterInPairs(items: readonly Position[][], reach: number): number[][] {
  const left = new Set(items.keys());
  const groups: number[][] = [];
  for (const seed of left) {
    const group = [seed];
    left.delete(seed);
    for (const member of group) {
      for (const other of left) {
        if (!items[member].some((a) => items[other].some((b) => distanceBetween(a, b) <= reach))) continue;
        group.push(other);
        left.delete(other);
      }
    }
    groups.push(group.sort((a, b) => a - b));
  }
  return groups;
}

function expectTwins(items: readonly Position[][], reach: number): number {
  const groups = cluster([...items.keys()], (item) => items[item], reach);
  expect(groups).toEqual(clusterInPairs(items, reach));
  return groups.length;
}

function offset(origin: Position, east: number, north: number): Position {
  const lon = origin.lon + east / 111_195 / Math.cos((origin.lat * Math.PI) / 180);
  return { lat: origin.lat + north / 111_195, lon: lon > 180 ? lon - 360 : lon };
}

const origins = fc.oneof(
  fc.constantFrom({ lat: -0.002, lon: -0.002 }, { lat: -17, lon: 179.997 }, { lat: 89.5, lon: 179.9 }),
  fc.record({ lat: fc.integer({ min: -85, max: 85 }), lon: fc.integer({ min: -179, max: 179 }) }),
);
const reaches = fc.constantFrom(150, 500);

test('scattered items fall into the groups that comparing every pair gives', () => {
  fc.assert(
    fc.property(fc.nat(), origins, reaches, fc.integer({ min: 1, max: 14 }), (seed, origin, reach, width) => {
      const fraction = seededFractions(seed);
      const point = () => offset(origin, width * reach * fraction(), width * reach * fraction());
      const items = Array.from({ length: seed % 70 }, () =>
        fraction() < 0.1 ? [point(), point()] : [point()],
      );
      expectTwins(items, reach);
    }),
    { numRuns: 200 },
  );
});

test('two crowds on the edge of reach are joined exactly if some pair is within it', () => {
  const counts = new Set<number>();
  fc.assert(
    fc.property(fc.nat(), origins, reaches, (seed, origin, reach) => {
      const fraction = seededFractions(seed);
      const angle = 2 * Math.PI * fraction();
      const apart = reach * (1.15 + 0.3 * fraction());
      const items = Array.from({ length: 80 }, (_, i) => {
        const east = (i % 2) * apart * Math.cos(angle) + 0.3 * reach * fraction();
        const north = (i % 2) * apart * Math.sin(angle) + 0.3 * reach * fraction();
        return [offset(origin, 2 * reach + east, north)];
      });
      counts.add(expectTwins(items, reach));
    }),
    { numRuns: 300 },
  );
  expect([...counts].sort()).toEqual([1, 2]);
});

test('points at a pole are grouped without fail', () => {
  const points = [-180, -60, 0, 90, 180].flatMap((lon) => [90, -90].map((lat) => [{ lat, lon }]));
  expect(cluster(points, (item) => item, 150).flat()).toHaveLength(points.length);
});
