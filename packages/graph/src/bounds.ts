import { check, is } from '@pn/core/internal';
import type { PublicMap } from './public-map.js';
import { STREETS } from './rules.js';

/** West, south, east and north. West is the larger where the map lies across the antimeridian. */
export type Bounds = [number, number, number, number];

/** The smallest box around every node: it leaves out the widest span of longitudes that has none. */
export function boundsOf(map: Pick<PublicMap, 'streets'>): Bounds {
  check('map', map, is.fields({ streets: STREETS }));
  const { streets } = map;
  let west = Infinity;
  let south = Infinity;
  let east = -Infinity;
  let north = -Infinity;
  for (const { nodes } of streets) {
    for (let i = 0; i < nodes.length; i++) {
      const { lat, lon } = nodes[i];
      if (lon < west) west = lon;
      if (lon > east) east = lon;
      if (lat < south) south = lat;
      if (lat > north) north = lat;
    }
  }
  // No gap inside half the globe is wider than the other half.
  if (east - west <= 180) return [west, south, east, north];
  const lons = Float64Array.from(streets.flatMap(({ nodes }) => nodes.map(({ lon }) => lon))).sort();
  let widest = west + 360 - east;
  for (let i = 1; i < lons.length; i++) {
    if (lons[i] - lons[i - 1] > widest) [west, east, widest] = [lons[i], lons[i - 1], lons[i] - lons[i - 1]];
  }
  return [west, south, east, north];
}
