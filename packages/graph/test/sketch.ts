import {
  buildPublicMap,
  type PublicMap,
  type RoadNetwork,
  routesTo,
  type SegmentSpeed,
  type Way,
  weighExits,
} from '@pn/graph';
import { way } from '../../../test/random-network.js';
import { idsDriven } from './oracle.js';

/** The position so many metres east and north of where the equator meets the prime meridian. */
export const at = (east: number, north: number) => ({ lat: north / 111_195, lon: east / 111_195 });

/**
 * A small network whose nodes are single letters, placed in metres. A way or a restriction is spelt by its nodes, as in
 * 'abc'. Ways are driven at 10 m/s unless they say otherwise.
 */
export function sketch(
  places: Record<string, [east: number, north: number]>,
  ways: (string | [string, Partial<Way>])[],
  rules: { no?: string[]; only?: string[] } = {},
): RoadNetwork {
  const ids = Object.keys(places);
  const pathOf = (letters: string) => Array.from(letters, (letter) => ids.indexOf(letter));
  return {
    nodes: ids.map((id) => ({ id, ...at(...places[id]) })),
    ways: ways.map((entry) =>
      typeof entry === 'string' ? way(pathOf(entry)) : way(pathOf(entry[0]), entry[1]),
    ),
    restrictions: (['no', 'only'] as const).flatMap((kind) =>
      (rules[kind] ?? []).map((letters) => ({ kind, path: pathOf(letters) })),
    ),
  };
}

export const ONE_WAY = { backwardSpeed: 0 };

export const mapOf = (network: RoadNetwork): PublicMap => buildPublicMap(network).map;

/** Spells the cheapest route between two junctions of a sketch. */
export function spell(map: PublicMap, from: string, to: string, speeds: SegmentSpeed[] = []): string {
  const [first, last] = [from, to].map((name) => map.junctions.findIndex(({ id }) => id === name));
  const directions = routesTo(map.graph, weighExits(map, speeds).weights, last)(map.stateAt[first]);
  return idsDriven(map, map.stateAt[first], directions).join('');
}
