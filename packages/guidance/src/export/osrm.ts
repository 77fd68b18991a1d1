import codec from '@googlemaps/polyline-codec/dist/index.umd.js';
import { PnError } from '@pn/core';
import { check, is } from '@pn/core/internal';
import type { Position } from '@pn/graph';
import simplify from 'simplify-js';
import { LEGS } from '../rules.js';
import type { Lane, Step } from '../steps/step.js';
import { bareIntersection } from '../steps/telling/intersections.js';
import { type RouteLine, roundTenths } from './contents.js';
import { type LineString, type LonLat, lonLatOf } from './geojson.js';

/** The parameters of OSRM's route service that shape its answer, with the same defaults. */
export interface OsrmOptions {
  readonly geometries?: 'polyline' | 'polyline6' | 'geojson';
  readonly overview?: 'simplified' | 'full' | 'false';
  readonly steps?: boolean;
}

interface Amounts {
  distance: number;
  duration: number;
  weight: number;
}

interface OsrmStep extends Omit<Step, 'coordinates' | 'intersections' | keyof Amounts>, Amounts {
  geometry: string | LineString;
  intersections: {
    location: LonLat;
    bearings: number[];
    entry: boolean[];
    in?: number;
    out?: number;
    lanes?: readonly Lane[];
  }[];
}

/** One element of the `routes` in OSRM's answer. */
export interface OsrmRoute extends Amounts {
  geometry?: string | LineString;
  weight_name: 'duration';
  legs: (Amounts & { summary: string; steps: OsrmStep[] })[];
}

/** A simplified line is off by less than a pixel when the whole route is this many wide. */
const OVERVIEW_PIXELS = 2000;

function simplified(line: readonly Position[]): Position[] {
  const squeeze = Math.cos((line[0].lat * Math.PI) / 180);
  const points = line.map((position) => ({ x: position.lon * squeeze, y: position.lat, position }));
  const extent = points.reduce(
    (most, { x, y }) => Math.max(most, Math.hypot(x - points[0].x, y - points[0].y)),
    0,
  );
  const kept = new Set<object>(simplify(points, extent / OVERVIEW_PIXELS, true));
  return points.filter((point) => kept.has(point)).map(({ position }) => position);
}

function geometryOf(line: readonly Position[], format: OsrmOptions['geometries']): string | LineString {
  if (format === 'geojson') return { type: 'LineString', coordinates: line.map(lonLatOf) };
  const path = line.map(({ lat, lon }): [number, number] => [lat, lon]);
  return codec.encode(path, format === 'polyline6' ? 6 : 5);
}

function amountsOf(pieces: readonly RouteLine[]): Amounts {
  const total = (key: 'distance' | 'duration') =>
    roundTenths(pieces.reduce((sum, piece) => sum + piece[key], 0));
  return { distance: total('distance'), duration: total('duration'), weight: total('duration') };
}

function osrmStepOf(step: Step, format: OsrmOptions['geometries']): OsrmStep {
  const { coordinates, maneuver, intersections = [bareIntersection(maneuver)], ...facts } = step;
  const location = lonLatOf(coordinates[0]);
  return {
    ...facts,
    // OSRM puts a space between a road's numbers.
    ...(step.ref && { ref: step.ref.replace(/; ?/g, '; ') }),
    ...amountsOf([step]),
    maneuver: { ...maneuver, location },
    geometry: geometryOf(coordinates, format),
    intersections: intersections.map(({ location: [lon, lat], bearings, entry, ...rest }) => ({
      location: lonLatOf({ lat, lon }),
      bearings: [...bearings],
      entry: [...entry],
      ...rest,
    })),
  };
}

/** The two roads that are driven furthest, in driving order. */
function summaryOf(steps: readonly Step[]): string {
  const metres = new Map<string, number>();
  for (const { name, ref, distance } of steps) {
    const road = name || ref;
    if (road) metres.set(road, (metres.get(road) ?? 0) + distance);
  }
  const longest = [...metres].sort((a, b) => b[1] - a[1]).slice(0, 2);
  return [...metres.keys()].filter((road) => longest.some(([one]) => one === road)).join(', ');
}

/** A route through several waypoints as OSRM's route service gives it. Its weight is its duration at public speeds. */
export function toOsrmRoute(
  legs: readonly { readonly route: RouteLine; readonly steps: readonly Step[] }[],
  options: OsrmOptions = {},
): OsrmRoute {
  check('legs', legs, LEGS);
  check('options', options, is.options({ steps: is.flag }));
  const { geometries = 'polyline', overview = 'simplified', steps: withSteps = false } = options;
  if (legs.length === 0) throw new PnError('bad-input', 'a route needs at least one leg');
  if (!['polyline', 'polyline6', 'geojson'].includes(geometries))
    throw new PnError('bad-input', 'geometries must be polyline, polyline6 or geojson');
  if (!['simplified', 'full', 'false'].includes(overview))
    throw new PnError('bad-input', 'overview must be simplified, full or false');
  const line = legs.flatMap(({ route: { coordinates } }, i) => {
    const end = i > 0 ? legs[i - 1].route.coordinates.at(-1) : undefined;
    return coordinates.slice(end?.lat === coordinates[0].lat && end.lon === coordinates[0].lon ? 1 : 0);
  });
  return {
    ...(overview !== 'false' && {
      geometry: geometryOf(overview === 'full' ? line : simplified(line), geometries),
    }),
    ...amountsOf(legs.map(({ route }) => route)),
    weight_name: 'duration',
    legs: legs.map(({ route, steps }) => ({
      ...amountsOf([route]),
      summary: summaryOf(steps),
      steps: withSteps ? steps.map((step) => osrmStepOf(step, geometries)) : [],
    })),
  };
}
