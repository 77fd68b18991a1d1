import { printable } from '@pn/core';
import { type Position, type PublicMap, ROAD_CLASSES, type Road, type Street } from '@pn/graph';
import type { GeoJSONSourceSpecification } from 'maplibre-gl';

export type Features = GeoJSONSourceSpecification['data'];
export type LonLat = [lon: number, lat: number];
export type Line = readonly Position[];

export const lonLatOf = ({ lon, lat }: Position): LonLat => [lon, lat];

export const linesFeature = (lines: readonly Line[], properties: object = {}) => ({
  type: 'Feature' as const,
  properties,
  geometry: { type: 'MultiLineString' as const, coordinates: lines.map((line) => line.map(lonLatOf)) },
});

/** The stretches of each road, in the direction of travel where it is one-way. */
function stretchesOf(streets: readonly Street[]): Map<Road, Line[]> {
  const stretches = new Map<Road, Line[]>();
  for (const { nodes, roads } of streets) {
    for (let first = 0, end = 1; first < roads.length; end++) {
      const road = roads[first];
      if (roads[end] === road) continue;
      const line = nodes.slice(first, end + 1);
      if (!stretches.has(road)) stretches.set(road, []);
      stretches.get(road)?.push(road.forwardSpeed > 0 ? line : line.reverse());
      first = end;
    }
  }
  return stretches;
}

/** Joins stretches end to start. A name needs more room than one block gives, and long lines draw faster. */
function chain(stretches: readonly Line[]): Line[] {
  const keyOf = ({ lat, lon }: Position) => lat * 1000 + lon;
  const startingAt = new Map(stretches.map((line) => [keyOf(line[0]), line]));
  const lastPoints = new Set(stretches.map((line) => keyOf(line[line.length - 1])));
  const heads = stretches.filter((line) => !lastPoints.has(keyOf(line[0])));
  const left = new Set([...heads, ...stretches]);
  const chains: Line[] = [];
  for (const head of left) {
    const points = [head[0]];
    for (let next: Line | undefined = head; next && left.delete(next); ) {
      for (let i = 1; i < next.length; i++) points.push(next[i]);
      const last = points[points.length - 1];
      next = startingAt.get(keyOf(last));
      if (next?.[0].lon !== last.lon) break;
    }
    chains.push(points);
  }
  return chains;
}

/** A road and its lines. */
export type DrawnRoad = readonly [road: Road, lines: readonly Line[]];

export const roadsOf = (streets: readonly Street[]): DrawnRoad[] =>
  Array.from(stretchesOf(streets), ([road, stretches]) => [road, chain(stretches)] as const);

/** The one-way streets that lead off a map or onto it. They come with its details. */
export const stubsOf = ({ details }: PublicMap): readonly Street[] =>
  details?.sideStreets.filter(({ isStub }) => isStub) ?? [];

/** One feature for all roads with equal properties, since MapLibre's time goes by the number of features. */
function featuresBy(roads: readonly DrawnRoad[], propertiesOf: (road: Road) => object): Features {
  const groups = new Map<string, (readonly Line[])[]>();
  for (const [road, lines] of roads) {
    const key = JSON.stringify({ rank: ROAD_CLASSES.indexOf(road.roadClass), ...propertiesOf(road) });
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(lines);
  }
  const features = Array.from(groups, ([key, lines]) => linesFeature(lines.flat(), JSON.parse(key)));
  return { type: 'FeatureCollection', features };
}

export const streetFeatures = (roads: readonly DrawnRoad[]): Features =>
  featuresBy(roads, ({ ramp, tunnel, forwardSpeed, backwardSpeed, ref }) => ({
    ramp,
    tunnel,
    oneWay: forwardSpeed === 0 || backwardSpeed === 0,
    ref: printable(ref.split(';')[0]),
  }));

export const nameFeatures = (roads: readonly DrawnRoad[]): Features =>
  featuresBy(
    roads.filter(([{ name, ramp }]) => name !== '' && !ramp),
    ({ name }) => ({ name: printable(name) }),
  );
