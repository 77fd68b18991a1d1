import { type City, type Zone, zonesOf } from '@pn/client/browser';
import type { Features } from './streets.js';

/** The cells that hold some zones' junctions. A zone is no box, and its box would promise more cover than it gives. */
export function zoneFeatures(zones: readonly { city: City; zone: Zone }[]): Features {
  const features = zones.map(({ city, zone }) => {
    const [west, south, east, north] = city.entry.bounds;
    // A cell then holds a few junctions, on a map of any size.
    const side = (2 * Math.max(east - west, north - south)) / Math.sqrt(city.map.junctions.length);
    const first = (zone.number - 1) * zonesOf(city)[0].junctions;
    const cells = new Map<string, number[][][]>();
    for (const { lon, lat } of city.map.junctions.slice(first, first + zone.junctions)) {
      const [x, y] = [lon, lat].map((degrees) => Math.floor(degrees / side));
      if (cells.has(`${x} ${y}`)) continue;
      const ring = [
        [x, y],
        [x + 1, y],
        [x + 1, y + 1],
        [x, y + 1],
        [x, y],
      ];
      cells.set(`${x} ${y}`, [ring.map((corner) => corner.map((steps) => steps * side))]);
    }
    const geometry = { type: 'MultiPolygon' as const, coordinates: [...cells.values()] };
    return { type: 'Feature' as const, properties: {}, geometry };
  });
  return { type: 'FeatureCollection', features };
}
