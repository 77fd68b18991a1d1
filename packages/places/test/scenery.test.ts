import { PnError, packFile, unpackFile } from '@pn/core';
import { buildPublicMap } from '@pn/graph';
import { deflate, inflate } from '@pn/graph/internal';
import { checkScenery } from '@pn/places/internal';
import { decodeScenery, encodeScenery, gatherScenery, type Scenery } from '@pn/places/scenery';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { at } from '../../graph/test/sketch.js';
import { type ReadRoadsOptions, readRoads } from '../../roads/dist/index.js';
import { save } from '../../roads/test/files.js';
import { type Element, node, type Tags, toJson, toPbf, toXml, way } from '../../roads/test/osm-writers.js';
import { HASH } from './town.js';

const FORMAT = { name: 'scenery', magic: 'PN-SCENERY\r\n', version: 1 };
const COAST = { natural: 'coastline' };

/** Points are metres east, north, east, north and so on. */
type Line = { points: number[]; tags?: Tags; role?: string };

const pairsOf = (points: readonly number[]) => points.flatMap((x, i) => (i % 2 ? [] : [[x, points[i + 1]]]));
const lonLat = ([east, north]: number[]) =>
  [at(east, north).lon, at(east, north).lat].map((x) => +x.toFixed(7));
const square = (x: number, y: number, half: number) =>
  [-1, -1, 1, -1, 1, 1, -1, 1, -1, -1].map((sign, i) => (i % 2 ? y : x) + sign * half);

const STREETS: Line[] = [
  [0, 0, 1000, 0, 1000, 200, 0, 200, 0, 0],
  [0, 200, 0, 1000],
].map((points) => ({ points, tags: { highway: 'residential' } }));

/** Lines with a role are the members of one multipolygon of water, beside one that the extract lacks. */
function elementsOf(lines: readonly Line[]): Element[] {
  const all = [...STREETS, ...lines];
  const keys = [...new Set(all.flatMap(({ points }) => pairsOf(points).map(String)))];
  const nodes = keys.map((key, i) => {
    const [lon, lat] = lonLat(key.split(',').map(Number));
    return node(i + 1, lat, lon);
  });
  const refsOf = (points: number[]) => pairsOf(points).map((pair) => keys.indexOf(String(pair)) + 1);
  const members = all.flatMap(({ role }, i) => (role ? { type: 'way', ref: i + 1, role } : []));
  const lake = {
    type: 'relation',
    id: 1,
    members: [...members, { type: 'way', ref: 999, role: 'outer' }],
    tags: { type: 'multipolygon', natural: 'water' },
  } as const;
  return [...nodes, ...all.map(({ points, tags }, i) => way(i + 1, refsOf(points), tags)), lake];
}

async function read(content: string | Uint8Array, options: ReadRoadsOptions = {}): Promise<Scenery> {
  const roads = await readRoads(save(content), { scenery: true, ...options });
  return gatherScenery(buildPublicMap(roads.network).map, roads.scenery ?? []).scenery;
}

const draw = (lines: readonly Line[], options?: ReadRoadsOptions) => read(toJson(elementsOf(lines)), options);

/** For each point, whether it is under water, by counting the edges that a ray from it crosses. */
function wetness(scenery: Scenery, points: number[]): boolean[] {
  const waters = scenery.filter(({ kind }) => kind === 'sea' || kind === 'water');
  return pairsOf(points).map((point) => {
    const [x, y] = lonLat(point);
    const crosses = ([ax, ay]: number[], i: number, ring: number[][]) => {
      const [bx, by] = ring[(i + 1) % ring.length];
      return ay > y !== by > y && ax + ((bx - ax) * (y - ay)) / (by - ay) > x;
    };
    return waters.some(
      ({ parts }) => parts.flatMap((part) => pairsOf(part).filter(crosses)).length % 2 === 1,
    );
  });
}

const TOWN: Line[] = [
  { points: square(500, 100, 60), tags: { leisure: 'park', name: 'Oak Park' } },
  { points: square(100, 100, 10), tags: { building: 'yes' } },
  { points: [0, 300, 900, 300], tags: { railway: 'rail' } },
  { points: [0, 350, 900, 350], tags: { railway: 'subway', tunnel: 'yes' } },
  { points: [400, 500, 800, 500, 800, 900], role: 'outer' },
  { points: [400, 500, 400, 900, 800, 900], role: 'outer' },
  { points: square(600, 700, 50), role: 'inner' },
];
const town = await draw(TOWN);
const file = encodeScenery(town, HASH);

test('a lake is pieced together round its island, and nothing underground is drawn', () => {
  expect(town.map(({ kind, name }) => `${kind} ${name}`.trim())).toEqual([
    'water',
    'park',
    'building',
    'railway',
    'green Oak Park',
  ]);
  expect(wetness(town, [450, 550, 600, 700, 300, 700])).toEqual([true, false, false]);
});

test('every format, in any order, gives the same scenery, and the file holds it', async () => {
  const elements = elementsOf(TOWN);
  for (const content of [toXml(elements), toPbf(elements), toJson(elements.toReversed())])
    expect(await read(content)).toEqual(town);
  expect(decodeScenery(file, HASH)).toEqual(town);
});

test('GeoJSON, and relations that carry their own geometry, give it too', async () => {
  const feature = (properties: Tags | undefined, type: string, coordinates: unknown) => ({
    type: 'Feature',
    properties,
    geometry: { type, coordinates },
  });
  const line = (points: number[]) => pairsOf(points).map(lonLat);
  const features = [
    ...STREETS.map(({ points, tags }) => feature(tags, 'LineString', line(points))),
    feature({ natural: 'water' }, 'MultiPolygon', [
      [line(square(600, 700, 200)), line(square(600, 700, 50))],
    ]),
    feature({ leisure: 'park' }, 'Polygon', [[null, ['x']], 7]),
  ];
  const geometry = line(square(600, 700, 200)).map(([lon, lat]) => ({ lon, lat }));
  const members = [{ type: 'way', ref: 50, role: 'outer', geometry }];
  const lake = { type: 'relation', id: 2, members, tags: { type: 'multipolygon', natural: 'water' } };
  const points = [450, 550, 600, 700];
  expect(wetness(await read(JSON.stringify({ features })), points)).toEqual([true, false]);
  expect(wetness(await read(toJson([...elementsOf([]), lake])), points)).toEqual([true, true]);
});

test('a footpath and a town that GeoJSON gives twice over are drawn once', async () => {
  const place = { place: 'town', name: 'Elmham' };
  const features = [
    [{ highway: 'residential' }, 'LineString', pairsOf([0, 0, 900, 900]).map(lonLat)],
    [{ highway: 'footway' }, 'LineString', pairsOf([0, 0, 0, 900]).map(lonLat)],
    [place, 'Polygon', [pairsOf(square(400, 400, 300)).map(lonLat)]],
    [place, 'Point', lonLat([100, 100])],
  ].map(([properties, type, coordinates]) => ({ properties, geometry: { type, coordinates } }));
  expect((await read(JSON.stringify({ features }))).map(({ kind }) => kind)).toEqual(['path', 'town']);
});

test.for([
  ['crosses the map', [[-5000, 600, 500, 600, 500, 5000]]],
  ['stops short of its edges', [[100, 600, 500, 600, 500, 900]]],
  [
    'lacks a piece',
    [
      [500, 640, 500, 5000],
      [-5000, 600, 460, 600],
    ],
  ],
] as const)(
  'the sea lies to the right of a coast that %s, but never over the streets',
  async ([, pieces]) => {
    const coast = pieces.map((points) => ({ points: pairsOf(points).reverse().flat(), tags: COAST }));
    const island = { points: square(300, 800, 50), tags: COAST };
    const points = [200, 700, 300, 800, 700, 700, 200, 400];
    expect(wetness(await draw([...coast, island]), points)).toEqual([true, false, false, false]);
    expect(await draw(pieces.map((points) => ({ points: [...points], tags: COAST })))).toEqual([]);
  },
);

test('an island has sea all round it, and a lone rock floods no town', async () => {
  const scenery = await draw([{ points: square(500, 500, 700), tags: COAST }]);
  expect(wetness(scenery, [500, 500, -3000, 0, 0, 4000])).toEqual([false, true, true]);
  expect(await draw([{ points: square(500, 500, 50), tags: COAST }])).toEqual([]);
});

test('a river that the extract or a box cuts off stays between its banks', async () => {
  const south = { points: [-900, 500, -50, 500, 1050, 500, 3000, 500], role: 'outer' };
  const north = { points: [-900, 700, -50, 700, 1050, 700, 3000, 700], role: 'outer' };
  const bbox = [...lonLat([-100, -100]), ...lonLat([1100, 1100])] as const;
  const points = [500, 400, 500, 600, 500, 800];
  for (const options of [{}, { bbox }])
    expect(wetness(await draw([south, north], options), points)).toEqual([false, true, false]);
  expect(wetness(await draw([south]), points)).toEqual([false, true, true]);
});

test('any scraps of coast and bank make a file that reads back', async () => {
  const { streets } = buildPublicMap((await readRoads(save(toJson(elementsOf([]))))).network).map;
  const point = fc.tuple(fc.integer({ min: -3, max: 8 }), fc.integer({ min: -3, max: 8 }));
  const line = fc
    .array(point, { maxLength: 6 })
    .map((points) => points.flatMap(([x, y]) => lonLat([200 * x, 200 * y])));
  const lines = fc.array(line, { maxLength: 4 });
  const kind = fc.constantFrom('coast', 'water', 'park', 'river');
  const shape = fc.record({ kind, lines, holes: lines, name: fc.string(), label: fc.constant('green') });
  fc.assert(
    fc.property(fc.array(shape, { maxLength: 5 }), (source) => {
      const { scenery } = gatherScenery({ streets }, source);
      expect(decodeScenery(encodeScenery(scenery, HASH), HASH)).toEqual(scenery);
    }),
    { numRuns: 150 },
  );
});

test('with too many names for one file, a kind of label goes and the buildings stay', async () => {
  const roads = await readRoads(save(toJson(elementsOf(TOWN))), { scenery: true });
  const chapel = { label: 'worship', name: 'Chapel', isFamous: false, lines: [lonLat([9, 9])], holes: [] };
  const source = Array(100_000).fill(chapel).concat(roads.scenery);
  expect(gatherScenery(buildPublicMap(roads.network).map, source)).toEqual({
    scenery: town,
    leftOut: ['worship'],
  });
});

test('a file for another map, a newer one and one with too large a shape are refused', () => {
  expect(() => checkScenery(file, new Uint8Array(32))).toThrow('another map');
  const newer = packFile({ ...FORMAT, version: 2 }, unpackFile(FORMAT, file).payload);
  expect(() => decodeScenery(newer, HASH)).toThrow('upgrade');
  const parts = [Array(2 * 65_537).fill(0)];
  expect(() => encodeScenery([{ kind: 'water', name: '', weight: 0, parts }], HASH)).toThrow('out of range');
});

test('whatever a server puts in the file, it is refused or is sound', () => {
  const body = inflate(unpackFile(FORMAT, file).payload.subarray(32), 'the test');
  const change = fc.tuple(fc.nat(body.length - 1), fc.nat(255));
  fc.assert(
    fc.property(fc.array(change, { minLength: 1, maxLength: 2 }), (changes) => {
      const forged = body.slice();
      for (const [i, byte] of changes) forged[i] = byte;
      let scenery: Scenery;
      try {
        scenery = decodeScenery(packFile(FORMAT, Uint8Array.of(...HASH, ...deflate(forged))), HASH);
      } catch (error) {
        return void expect(error).toBeInstanceOf(PnError);
      }
      expect(decodeScenery(encodeScenery(scenery, HASH), HASH)).toEqual(scenery);
    }),
    { numRuns: 100 },
  );
});
