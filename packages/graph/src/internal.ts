// For this project's own packages. It may change in any release.

export { type Bounds, boundsOf } from './bounds.js';
export { deflate, inflate } from './deflated.js';
export type { Spot } from './details/details.js';
export { type Surroundings, surroundingsOf } from './details/surroundings.js';
export { COMPANIONS, listPublicFiles } from './file-list.js';
export { angleBetween, hilbertIndex, METRES_PER_DEGREE, positionBetween, wrapLongitude } from './geometry.js';
export { countMatchedPenalties } from './penalty-matches.js';
export { EXIT_WEIGHTS, GRAPH, MAP, MAP_HASH, POSITION, SPEED, TURN_MAP } from './rules.js';
export { SCENERY_KINDS } from './scenery-source.js';
export { segmentFinder } from './segments.js';
export { LAST_RESORT, type TurnCost, turnCostAt } from './turn-costs.js';
export { buildTurnGraph, sumOverTurns, type TurnGraph } from './turn-graph.js';
export { TurnMemory } from './turn-memory.js';
export { scaleTurnWeights } from './turn-weights.js';
export { scaleWeights } from './weights.js';
