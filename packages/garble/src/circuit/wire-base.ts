import { MAX_WIRES } from './circuit.js';

/**
 * Each builder numbers its wires from another base, so that it can refuse those of others. Steps of the golden ratio
 * keep the bases far apart, and below 2^30 a wire is a small integer in every engine.
 */
const BASES = 2 ** 30 - MAX_WIRES;
const BASE_STEP = 653_240_082;
let lastBase = 0;

export function nextBase(): number {
  lastBase = (lastBase + BASE_STEP) % BASES;
  return lastBase;
}
