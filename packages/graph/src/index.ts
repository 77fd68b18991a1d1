export { headOf, publicSeconds, speedOn, tailOf } from './arcs.js';
export { type Bounds, boundsOf } from './bounds.js';
export { buildPublicMap, type MapReport } from './build.js';
export { deflate, inflate } from './deflated.js';
export type { MapDetails, Spot } from './details/details.js';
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
export { type Surroundings, surroundingsOf } from './details/surroundings.js';
export { COMPANIONS, listPublicFiles } from './file-list.js';
export {
  angleBetween,
  bearingBetween,
  distanceBetween,
  hilbertIndex,
  METRES_PER_DEGREE,
  positionBetween,
  wrapLongitude,
} from './geometry.js';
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
export { SCENERY_KINDS, type SceneryKind, type SourceShape } from './scenery-source.js';
export { listSegments, type Segment, segmentFinder, segmentsOf } from './segments.js';
export type { NetworkSketch } from './sketch.js';
export { LAST_RESORT, type TurnCost, turnCostAt } from './turn-costs.js';
export { buildTurnGraph, sumOverTurns, type TurnGraph, type TurnMap } from './turn-graph.js';
export { TurnMemory } from './turn-memory.js';
export { createTurnRouter } from './turn-router.js';
export {
  conditionsOf,
  scaleTurnWeights,
  type TurnRules,
  type TurnWeights,
  weighTurns,
} from './turn-weights.js';
export { U_TURN_PENALTY } from './turns.js';
export { type ExitWeights, scaleWeights, type WeightScale, weighExits } from './weights.js';
