import { PnError } from '@pn/core';
import type { PublicMap, SceneryKind, SourceShape } from '@pn/graph';
import { hilbertIndex, wrapLongitude } from '@pn/graph/internal';
import { LONGEST_NAME } from '../streets/naming.js';
import { polygonsOf, seaOf } from './areas.js';
import { Ground } from './ground.js';
import { depthIn, type Line } from './plane.js';
import { formOf, KINDS, MOST, pointsOf, type Scenery, type Shape } from './scenery.js';
import { areaShapes, lineShapes, middleOf } from './shapes.js';

/** A famous place counts as eight times as wide, and as no less than 32 m before that. */
const FAME = { bonus: 3, least: 5 };

/** The kinds that go, in this order, if there is too much for one file. Then go the rest. */
const SPARED: readonly SceneryKind[] = [
  'building',
  'path',
  'stream',
  'square',
  'campus',
  'worship',
  'park',
  'wood',
];

function shapesOf(source: SourceShape, ground: Ground): Shape[] {
  const { kind, label, isFamous } = source;
  if (kind === 'coast') return [];
  // A cut through a pair of surrogates would not survive UTF-8.
  const name = source.name.slice(0, LONGEST_NAME).replace(/\p{Cs}/gu, '');
  const lines = source.lines.map((line) => ground.lineOf(line));
  if (kind && formOf(kind) === 'line') return lines.flatMap((line) => lineShapes(kind, name, line, ground));
  const holes = source.holes.map((line) => ground.lineOf(line));
  const polygons = polygonsOf(lines, holes, kind === 'water', ground);
  const shapes = kind ? polygons.flatMap((polygon) => areaShapes(kind, polygon, ground.far, ground)) : [];
  if (!label || !name) return shapes;
  const middle = lines[0]?.length === 1 ? { point: lines[0][0], metres: 1 } : middleOf(polygons, ground.near);
  if (!middle || depthIn(ground.far, middle.point) < 0) return shapes;
  const size = Math.max(0, Math.round(Math.log2(middle.metres)));
  const weight = isFamous ? Math.max(size, FAME.least) + FAME.bonus : size;
  return [...shapes, { kind: label, name, weight, parts: [ground.degreesOf([middle.point])] }];
}

const SETTLEMENTS: readonly (SceneryKind | undefined)[] = ['city', 'town', 'district', 'neighbourhood'];

/** A town may be mapped both as a point and as an area. It is named at the point. */
function withoutEchoes(source: readonly SourceShape[]): SourceShape[] {
  const isTown = ({ label }: SourceShape) => SETTLEMENTS.includes(label);
  const isPoint = ({ lines }: SourceShape) => lines[0]?.length === 2;
  const named = new Set(source.filter((shape) => isTown(shape) && isPoint(shape)).map(({ name }) => name));
  return source.map((shape) =>
    isTown(shape) && !isPoint(shape) && named.has(shape.name) ? { ...shape, label: undefined } : shape,
  );
}

/** Each limit of the file, and what a shape counts towards it. */
const LIMITS: readonly (readonly [most: number, count: (shape: Shape) => number])[] = [
  [MOST.points, pointsOf],
  [MOST.shapes, () => 1],
  [MOST.parts, ({ parts }) => parts.length],
  [MOST.names, ({ name }) => Number(name !== '')],
];

function withinLimits(all: readonly Shape[]): { shapes: readonly Shape[]; leftOut: SceneryKind[] } {
  let shapes = all;
  const leftOut: SceneryKind[] = [];
  for (const [most, count] of LIMITS) {
    for (const kind of new Set([...SPARED, ...KINDS.toReversed()])) {
      if (shapes.reduce((sum, shape) => sum + count(shape), 0) <= most) break;
      if (!shapes.some((shape) => shape.kind === kind && count(shape) > 0)) continue;
      shapes = shapes.filter((shape) => shape.kind !== kind);
      leftOut.push(kind);
    }
  }
  return { shapes, leftOut };
}

/** By kind and then along a Hilbert curve, so that each starts near the last. */
const inOrder = (shapes: readonly Shape[]): Shape[] =>
  shapes
    .map((shape) => {
      const [lon, lat] = shape.parts[0];
      return {
        shape,
        kind: KINDS.indexOf(shape.kind),
        place: hilbertIndex({ lat, lon: wrapLongitude(lon) }),
      };
    })
    .sort((a, b) => a.kind - b.kind || a.place - b.place)
    .map(({ shape }) => shape);

/**
 * Makes the scenery of a map from the shapes of its source: joined, closed where the extract cut them, clipped and
 * simplified. If that is too much for one file, whole kinds are left out, buildings first, and `leftOut` names them.
 *
 * @example
 * const roads = await readRoads('porto.osm.pbf', { scenery: true });
 * const { scenery } = gatherScenery(buildPublicMap(roads.network).map, roads.scenery ?? []);
 * @throws A `PnError` if the arguments are no map and list.
 */
export function gatherScenery(
  map: Pick<PublicMap, 'streets'>,
  source: readonly SourceShape[],
): { scenery: Scenery; leftOut: SceneryKind[] } {
  if (!map?.streets?.length || !Array.isArray(source))
    throw new PnError('bad-input', 'scenery is gathered from a public map and a list of shapes');
  if (source.length === 0) return { scenery: [], leftOut: [] };
  const ground = new Ground(map);
  const coasts: Line[] = source.flatMap(({ kind, lines }: SourceShape) =>
    kind === 'coast' ? lines.map((line) => ground.lineOf(line)) : [],
  );
  const all = seaOf(coasts, ground)
    .flatMap((polygon) => areaShapes('sea', polygon, ground.horizon, ground))
    .concat(withoutEchoes(source).flatMap((shape) => shapesOf(shape, ground)));
  const { shapes, leftOut } = withinLimits(all);
  return { scenery: inOrder(shapes), leftOut };
}
