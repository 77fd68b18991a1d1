export { gatherScenery } from './gather.js';
export type { Scenery, Shape } from './scenery.js';
export { decodeScenery, encodeScenery } from './scenery-file.js';
