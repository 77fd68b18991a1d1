import { printable } from '@pn/core';
import { type Position, type PublicMap, ROAD_CLASSES, type Road, type Street } from '@pn/graph';
import type { GeoJSONSourceSpecification } from 'maplibre-gl';
import type { DrawnRoad, LonLat } from './chains.js';

export type Features = GeoJSONSourceSpecification['data'];
export type Line = readonly Position[];

export const lonLatOf = ({ lon, lat }: Position): LonLat => [lon, lat];

const featureOf = (coordinates: LonLat[][], properties: object) => ({
  type: 'Feature' as const,
  properties,
  geometry: { type: 'MultiLineString' as const, coordinates },
});

export const linesFeature = (lines: readonly Line[]) =>
  featureOf(
    lines.map((line) => line.map(lonLatOf)),
    {},
  );

/** The one-way streets that lead off a map or onto it. They come with its details. */
export const stubsOf = ({ details }: PublicMap): readonly Street[] =>
  details?.sideStreets.filter(({ isStub }) => isStub) ?? [];

/** One feature for all roads with equal properties, since MapLibre's time goes by the number of features. */
function featuresBy(roads: readonly DrawnRoad[], propertiesOf: (road: Road) => object): Features {
  const groups = new Map<string, (readonly LonLat[][])[]>();
  for (const [road, lines] of roads) {
    const key = JSON.stringify({ rank: ROAD_CLASSES.indexOf(road.roadClass), ...propertiesOf(road) });
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(lines);
  }
  const features = Array.from(groups, ([key, lines]) => featureOf(lines.flat(), JSON.parse(key)));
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
