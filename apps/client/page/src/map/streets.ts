import { printable } from '@pn/core';
import { type Position, type PublicMap, ROAD_CLASSES, type Road, type Street } from '@pn/graph';
import type { GeoJSONSourceSpecification } from 'maplibre-gl';
import { type DrawnRoad, type LonLat, roadsOf } from './chains.js';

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

/** A name runs on where the limit or the direction of its street changes. Each list of streets is of one map. */
export function nameFeatures(lists: readonly (readonly Street[])[]): Features {
  const byName = new Map<string, Road>();
  const drawnAs = (road: Road): Road => {
    const key = `${road.ramp} ${road.roadClass} ${road.name}`;
    const alike = byName.get(key) ?? { ...road, forwardSpeed: 1, backwardSpeed: 1 };
    byName.set(key, alike);
    return alike;
  };
  const isNamed = ({ name, ramp }: Road) => name !== '' && !ramp;
  const named = lists.flatMap((streets) =>
    roadsOf(
      streets.filter(({ roads }) => roads.some(isNamed)),
      drawnAs,
    ),
  );
  return featuresBy(
    named.filter(([road]) => isNamed(road)),
    ({ name }) => ({ name: printable(name) }),
  );
}
