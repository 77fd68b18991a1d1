import { nextHops, type StateGraph } from '@pn/graph';
import { answerRanges } from './sweep.js';

answerRanges(({ graph, weights }: { graph: StateGraph; weights: Float64Array }, first, count) =>
  nextHops(graph, weights, first, count),
);
