import type { SceneryKind } from '@pn/graph';
import { clipLine, clipRing } from './clip.js';
import type { Ground } from './ground.js';
import {
  areaOf,
  type Box,
  boxOf,
  crossingsAt,
  type Line,
  type Point,
  type Polygon,
  simplified,
} from './plane.js';
import { MOST, type Shape } from './scenery.js';

/** Metres by which an outline may move, and square metres below which an area is left out. */
const FINE = { tolerance: 0.5, area: 12 };
const COARSE = { tolerance: 1.5, area: 60 };

/** An area as it is stored, unless too little of it lies in the box. */
export function areaShapes(kind: SceneryKind, polygon: Polygon, box: Box, ground: Ground): Shape[] {
  const grain = kind === 'building' || kind === 'square' ? FINE : COARSE;
  const clipped = polygon.map((ring) => clipRing(ring, box));
  const isSeen = (ring: Line) => ring.length > 3 && Math.abs(areaOf(ring)) >= grain.area;
  for (let tolerance = grain.tolerance; ; tolerance *= 2) {
    const rings = clipped.map((ring) =>
      ring.length > 5 || tolerance > grain.tolerance ? simplified(ring, tolerance) : ring,
    );
    if (!isSeen(rings[0])) return [];
    const parts = rings.filter(isSeen).map((ring) => ground.degreesOf(ring.slice(1)));
    if (parts.reduce((sum, part) => sum + part.length / 2, 0) <= MOST.pointsOfOne)
      return [{ kind, name: '', weight: 0, parts }];
  }
}

export function lineShapes(kind: SceneryKind, name: string, line: Line, ground: Ground): Shape[] {
  const shapes: Shape[] = [];
  for (const run of clipLine(line, ground.far)) {
    const points = simplified(run, 1);
    for (let first = 0; first + 1 < points.length; first += MOST.pointsOfOne - 1) {
      const part = ground.degreesOf(points.slice(first, first + MOST.pointsOfOne));
      shapes.push({ kind, name, weight: 0, parts: [part] });
    }
  }
  return shapes;
}

/** Where to write the name of an area: half way across the largest part that is among the streets. */
export function middleOf(
  polygons: readonly Polygon[],
  box: Box,
): { point: Point; metres: number } | undefined {
  const [largest] = polygons
    .map((polygon) => polygon.map((ring) => clipRing(ring, box)))
    .map((rings) => ({ rings, area: Math.abs(areaOf(rings[0])) }))
    .sort((a, b) => b.area - a.area);
  if (!largest?.area) return undefined;
  const { south, north } = boxOf(largest.rings[0]);
  const y = (south + north) / 2;
  const edges = crossingsAt(largest.rings, y).sort((a, b) => a - b);
  let widest = 0;
  for (let i = 2; i < edges.length; i += 2)
    if (edges[i + 1] - edges[i] > edges[widest + 1] - edges[widest]) widest = i;
  if (edges.length < 2) return undefined;
  return { point: { x: (edges[widest] + edges[widest + 1]) / 2, y }, metres: Math.sqrt(largest.area) };
}
