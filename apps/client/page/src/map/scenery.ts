import { printable } from '@pn/core';
import type { SceneryKind } from '@pn/graph';
import { SCENERY_KINDS } from '@pn/graph/internal';
import type { Scenery, Shape } from '@pn/places/scenery';
import type { LngLatBounds } from 'maplibre-gl';
import type { LonLat } from './chains.js';
import { isDetail } from './crowding.js';
import type { Features } from './streets.js';

export type SurfaceKind = SceneryKind | 'island';
type Surface = Pick<Shape, 'parts'> & { readonly kind: SurfaceKind };

const AREAS = SCENERY_KINDS.area.filter((kind) => kind !== 'building');
const LINES = SCENERY_KINDS.line.filter((kind) => kind !== 'path');

/** The first and the last zoom at which a label of each kind may appear. Its weight chooses between them. */
const ZOOMS: Readonly<Partial<Record<SceneryKind, readonly [number, number]>>> = {
  city: [0, 0],
  town: [8, 8],
  airport: [9, 12],
  district: [11, 11],
  station: [12, 13],
  metro: [13, 14],
  waters: [11, 16],
  peak: [12, 13],
  green: [11, 16],
  hospital: [13, 15],
  college: [13, 17],
  sight: [14, 17],
  venue: [14, 17],
  worship: [15, 17],
  neighbourhood: [14, 14],
};
const PRECEDENCE = Object.keys(ZOOMS);
/** The zoom at which something a metre across would be worth naming. */
const ZOOM_OF_A_METRE = 22;
/** The weight of waters that are mapped as a point. */
const BAY = 9;

/** Points of buildings and paths that are drawn at once, however many the server has put in one place. */
const MOST_CLOSE = 400_000;
/** Letters in all the names. MapLibre lays out every name in a tile, shown or not, and a small file can repeat one without end. */
const MOST_LETTERS = 500_000;

function pointsOf(part: readonly number[], isRing = false): LonLat[] {
  const points: LonLat[] = [];
  for (let i = 0; i < part.length; i += 2) points.push([part[i], part[i + 1]]);
  if (isRing) points.push(points[0]);
  return points;
}

const collection = <Geometry>(features: { properties: object; geometry: Geometry }[]) => ({
  type: 'FeatureCollection' as const,
  features: features.map((feature) => ({ type: 'Feature' as const, ...feature })),
});

/** One feature for each kind, since MapLibre's time goes by the number of features. */
function merged(
  shapes: readonly Surface[],
  areas: readonly SurfaceKind[],
  lines: readonly SurfaceKind[],
): Features {
  const all = (kind: SurfaceKind) => shapes.filter((shape) => shape.kind === kind);
  const polygons = (kind: SurfaceKind) => ({
    type: 'MultiPolygon' as const,
    coordinates: all(kind).map(({ parts }) => parts.map((part) => pointsOf(part, true))),
  });
  const strings = (kind: SurfaceKind) => ({
    type: 'MultiLineString' as const,
    coordinates: all(kind).map(({ parts }) => pointsOf(parts[0])),
  });
  return collection(
    [...areas, ...lines]
      .map((kind) => ({
        properties: { kind },
        geometry: areas.includes(kind) ? polygons(kind) : strings(kind),
      }))
      .filter(({ geometry }) => geometry.coordinates.length > 0),
  );
}

/** MapLibre may fill a hole that is larger than a tile, so islands are laid over the sea and not cut out of it. */
function surfacesOf(shape: Shape): Surface[] {
  if (shape.kind !== 'sea') return [shape];
  return shape.parts.map((part, i) => ({ kind: i === 0 ? 'sea' : 'island', parts: [part] }));
}

/** What is seen from afar. */
export const landFeatures = (scenery: Scenery): Features =>
  merged(scenery.flatMap(surfacesOf), [...AREAS, 'island'], LINES);

/** The buildings and paths that begin, end or are half way within some bounds. */
export function closeFeatures(scenery: Scenery, bounds: LngLatBounds): Features {
  const [[west, south], [east, north]] = bounds.toArray();
  const isIn = (part: readonly number[], i: number) =>
    part[i] >= west && part[i] <= east && part[i + 1] >= south && part[i + 1] <= north;
  let room = MOST_CLOSE;
  const shapes = scenery.filter((shape) => {
    if (!isDetail(shape)) return false;
    const { parts } = shape;
    const [part] = parts;
    if (!isIn(part, 0) && !isIn(part, part.length - 2) && !isIn(part, 2 * (part.length >> 2))) return false;
    for (const { length } of parts) room -= length / 2;
    return room >= 0;
  });
  return merged(shapes, ['building'], ['path']);
}

/** The zoom from which a name may appear, and its turn among the others. */
function rankOf({ kind, weight }: Shape) {
  const [first, last] = ZOOMS[kind] ?? [0, 0];
  const from = Math.max(first, Math.min(last, ZOOM_OF_A_METRE - (weight || (kind === 'waters' ? BAY : 0))));
  const order = 1000 * from + 32 * PRECEDENCE.indexOf(kind) - weight;
  return { from, order };
}

function markOf(shape: Shape) {
  const points = pointsOf(shape.parts[0]);
  return {
    properties: { kind: shape.kind, name: printable(shape.name), ...rankOf(shape) },
    geometry:
      points.length > 1
        ? { type: 'LineString' as const, coordinates: points }
        : { type: 'Point' as const, coordinates: points[0] },
  };
}

/** All that has a name, or as much as there is room for, the most important first. */
export function markFeatures(scenery: Scenery): Features {
  let room = MOST_LETTERS;
  const named = scenery.filter(({ name }) => name !== '').sort((a, b) => rankOf(a).order - rankOf(b).order);
  const fitting = named.filter(({ name }) => {
    room -= name.length;
    return room >= 0;
  });
  return collection(fitting.map(markOf));
}
