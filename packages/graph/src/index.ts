export { headOf, publicSeconds, speedOn, tailOf } from './arcs.js';
export { buildPublicMap, type MapReport } from './build.js';
export type { MapDetails } from './details/details.js';
export { decodeMapDetails, encodeMapDetails } from './details/details-file.js';
export {
  type DirectionDetail,
  type DrivingSide,
  type LaneTurn,
  type MarkKind,
  type NetworkExtras,
  type NodeMark,
  PLAIN_WAY,
  type TimedRestriction,
  type WayDetail,
} from './details/source.js';
export { bearingBetween, distanceBetween } from './geometry.js';
export { decodePublicMap, encodePublicMap } from './map-file.js';
export {
  type Position,
  ROAD_CLASSES,
  type RoadClass,
  type RoadNetwork,
  type RoadNode,
  type SegmentSpeed,
  type TurnRestriction,
  type Way,
} from './network.js';
export { costsTo, createRouter, type NextHops, nextHops, routesTo } from './next-hops.js';
export type { TurnPenalty } from './penalty.js';
export type { PlaceSource, PostalAddress, SourceAlias, SourcePlace } from './place-source.js';
export type { PublicMap, Road, StateGraph, Street } from './public-map.js';
export type { SceneryKind, SourceShape } from './scenery-source.js';
export { listSegments, type Segment, segmentsOf } from './segments.js';
export type { NetworkSketch } from './sketch.js';
export type { TurnMap } from './turn-graph.js';
export { createTurnRouter } from './turn-router.js';
export { conditionsOf, type TurnRules, type TurnWeights, weighTurns } from './turn-weights.js';
export { U_TURN_PENALTY } from './turns.js';
export { type ExitWeights, type WeightScale, weighExits } from './weights.js';
