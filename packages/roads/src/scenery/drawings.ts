import { isObject } from '../input/json.js';
import { coordinateIn } from '../osm/overpass.js';
import type { Geometry } from '../osm/sink.js';

const listIn = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : []);

/** Scenery is no reason to refuse a map, so a point that is none is skipped. */
const lineIn = (points: unknown): number[] =>
  listIn(points).flatMap((point) => {
    const [lon, lat] = listIn(point).map(coordinateIn);
    return Math.abs(lon) <= 360 && Math.abs(lat) <= 90 ? [lon, lat] : [];
  });

/** The parts of a GeoJSON geometry that is no collection. */
export function drawingsIn(geometry: unknown): Geometry[] {
  if (!isObject(geometry) || typeof geometry.type !== 'string') return [];
  const type = geometry.type.replace(/^Multi/, '');
  const parts = type === geometry.type ? [geometry.coordinates] : listIn(geometry.coordinates);
  return parts.flatMap((part): Geometry[] => {
    if (type === 'Point') return [{ form: 'point', read: () => [lineIn([part])] }];
    if (type === 'LineString') return [{ form: 'line', read: () => [lineIn(part)] }];
    return type === 'Polygon' ? [{ form: 'ring', read: () => listIn(part).map(lineIn) }] : [];
  });
}
