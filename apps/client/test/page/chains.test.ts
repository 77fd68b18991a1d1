import fc from 'fast-check';
import { expect, test } from 'vitest';
import { roadsOf } from '../../page/src/map/chains.js';

const ROADS = [
  { forwardSpeed: 50, backwardSpeed: 50 },
  { forwardSpeed: 50, backwardSpeed: 0 },
  { forwardSpeed: 0, backwardSpeed: 50 },
];

const nodeAt = (junction: number) => ({ lon: junction % 4, lat: junction >> 2 });

/** Each street bends once, and may change its road there. */
function streetOf([from, to, ...roads]: number[]) {
  const [start, end] = [from, to].map(nodeAt);
  const bend = { lon: (start.lon + end.lon) / 2 + 0.01, lat: (start.lat + end.lat) / 2 + 0.02 };
  return { from, to, nodes: [start, bend, end], roads: roads.map((road) => ROADS[road]) };
}

test('every link is drawn once, and a one-way link in its direction of travel', () => {
  const keyOf = (road: (typeof ROADS)[number], ends: number[][]) =>
    `${ROADS.indexOf(road)} ${road === ROADS[0] ? ends.sort() : ends}`;
  const street = fc.tuple(fc.nat(15), fc.nat(15), fc.nat(2), fc.nat(2)).map(streetOf);
  fc.assert(
    fc.property(fc.array(street, { maxLength: 60, size: 'max' }), (streets) => {
      const given = streets.flatMap(({ nodes, roads }) =>
        roads.map((road, i) => {
          const ends = nodes.slice(i, i + 2).map(({ lon, lat }) => [lon, lat]);
          return keyOf(road, road.forwardSpeed > 0 ? ends : ends.reverse());
        }),
      );
      const drawn = roadsOf(streets).flatMap(([road, lines]) =>
        lines.flatMap((line) => line.slice(1).map((point, i) => keyOf(road, [line[i], point]))),
      );
      expect(drawn.sort()).toEqual(given.sort());
    }),
  );
});

test('a road goes straight on through a crossing, whichever way its streets are drawn', () => {
  const arms = [4, 9, 6, 1].map((end) => streetOf([5, end, 0, 0]));
  const [[, lines]] = roadsOf(arms);
  expect(lines.map((line) => [line[0], line[4]].sort().join(' '))).toEqual(['0,1 2,1', '1,0 1,2']);
});
