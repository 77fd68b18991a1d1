import { ROAD_CLASSES } from '@pn/graph';
import { type BoundingBox, checkBox } from './geography.js';
import { badInput } from './input/faults.js';
import type { WayFault } from './report.js';
import { isCarried, type Profile } from './rules/way.js';

/** Which part of a map to read. */
export interface ReadRoadsOptions {
  /** Keeps the road between neighbouring nodes that both lie inside. */
  readonly bbox?: BoundingBox;
  /** `major` keeps motorways down to tertiary roads, with their ramps. The default is `all`. */
  readonly roads?: 'all' | 'major';
  /** Also keeps driveways, alleys and the aisles of car parks. */
  readonly serviceRoads?: boolean;
  /** Also gathers addresses and named places, from OSM data. */
  readonly places?: boolean;
  /** Also gathers water, parks, railways, buildings and landmarks, from OSM data or GeoJSON. */
  readonly scenery?: boolean;
}

export function checkOptions({ bbox, roads = 'all', serviceRoads }: ReadRoadsOptions): void {
  if (bbox !== undefined) checkBox(bbox);
  if (roads !== 'all' && roads !== 'major') throw badInput('roads must be "all" or "major"');
  if (roads === 'major' && serviceRoads) throw badInput('ask for major roads or for service roads, not both');
}

/** Why the options leave out a road, if they do. They leave out no ferry or car train. */
export function exclusionOf(profile: Profile, options: ReadRoadsOptions): WayFault | undefined {
  if (isCarried(profile)) return undefined;
  const { roadClass } = profile;
  if (roadClass === 'service' && !options.serviceRoads) return 'a service road';
  const minor = ROAD_CLASSES.indexOf(roadClass) > ROAD_CLASSES.indexOf('tertiary');
  return minor && options.roads === 'major' ? 'not a major road' : undefined;
}
