// For this project's own packages, in Node. It may change in any release.
export { computeFactors } from './hops/building/compute.js';
export { answerRanges, sweep } from './hops/building/sweep.js';
