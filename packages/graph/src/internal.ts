// For this project's own packages. It may change in any release.

export { countMatchedPenalties } from './penalty-matches.js';
export { EXIT_WEIGHTS, GRAPH, MAP, MAP_HASH, POSITION, SPEED, TURN_MAP } from './rules.js';
