// For this project's own packages. It may change in any release.
export { checkPosition, formatPosition } from './coordinates/position.js';
export { checkScenery } from './scenery/scenery-file.js';
export * from './streets/naming.js';
