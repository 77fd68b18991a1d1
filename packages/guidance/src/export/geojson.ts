import { check } from '@pn/core/internal';
import type { Position } from '@pn/graph';
import { EXPORT_OPTIONS, ROUTE_LINES } from '../rules.js';
import {
  CREDIT,
  type ExportOptions,
  type RouteLine,
  roundDegrees,
  roundTenths,
  routesOf,
} from './contents.js';

export type LonLat = [lon: number, lat: number];

export interface LineString {
  type: 'LineString';
  coordinates: LonLat[];
}

interface Feature {
  type: 'Feature';
  geometry:
    | LineString
    | { type: 'MultiLineString'; coordinates: LonLat[][] }
    | { type: 'Point'; coordinates: LonLat };
  properties: Record<string, string | number>;
}

/** A GeoJSON document, ready for `JSON.stringify`. */
export interface RouteCollection {
  type: 'FeatureCollection';
  attribution: string;
  features: Feature[];
}

export const lonLatOf = ({ lat, lon }: Position): LonLat => [roundDegrees(lon), roundDegrees(lat)];

/** RFC 7946, section 3.1.9: a line that crosses the antimeridian is cut there. */
function geometryOf(positions: readonly Position[]): Feature['geometry'] {
  const lines = [[lonLatOf(positions[0])]];
  for (let i = 1; i < positions.length; i++) {
    const from = positions[i - 1];
    const to = positions[i];
    if (Math.abs(to.lon - from.lon) > 180) {
      const edge = 180 * Math.sign(from.lon);
      const share = (edge - from.lon) / (to.lon + 2 * edge - from.lon) || 0;
      const lat = roundDegrees(from.lat + share * (to.lat - from.lat));
      lines[lines.length - 1].push([edge, lat]);
      lines.push([[-edge, lat]]);
    }
    lines[lines.length - 1].push(lonLatOf(to));
  }
  return lines.length > 1
    ? { type: 'MultiLineString', coordinates: lines }
    : { type: 'LineString', coordinates: lines[0] };
}

const feature = (
  geometry: Feature['geometry'],
  facts: Record<string, string | number | undefined>,
): Feature => ({
  type: 'Feature',
  geometry,
  properties: Object.fromEntries(
    Object.entries(facts).filter((fact): fact is [string, string | number] => fact[1] !== undefined),
  ),
});

/** An RFC 7946 FeatureCollection: a line for each route, then a point for each step. Amounts are metres and seconds. */
export function toGeoJson(
  routes: RouteLine | readonly RouteLine[],
  options: ExportOptions = {},
): RouteCollection {
  check('routes', routes, ROUTE_LINES);
  check('options', options, EXPORT_OPTIONS);
  const { name, steps = [], instructions } = options;
  const attribution = `© ${CREDIT.author}, ${CREDIT.page}`;
  const amountsOf = ({ distance, duration }: RouteLine) => ({
    distance: roundTenths(distance),
    duration: roundTenths(duration),
  });
  // Many readers drop a collection's own members, so each line carries the credit too.
  const lines = routesOf(routes, options).map((route) =>
    feature(geometryOf(route.coordinates), { name, ...amountsOf(route), attribution }),
  );
  const points = steps.map((step, i) => {
    const { type, modifier, exit } = step.maneuver;
    return feature(
      { type: 'Point', coordinates: lonLatOf(step.coordinates[0]) },
      {
        instruction: instructions?.[i],
        maneuver: type,
        modifier,
        exit,
        name: step.name,
        ref: step.ref,
        destinations: step.destinations,
        exits: step.exits,
        mode: step.mode === 'driving' ? undefined : step.mode,
        ...amountsOf(step),
      },
    );
  });
  return { type: 'FeatureCollection', attribution, features: [...lines, ...points] };
}
