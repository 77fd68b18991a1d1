export { type Socket, socketTransport, type Transport, transportPair } from '@pn/core/internal';
export { runEvaluator } from './evaluator.js';
export { runGarbler } from './garbler.js';
export type { Inputs, Outputs, PartyOptions } from './party.js';
