import { checkInteger, checkLength } from '@pn/core';
import { check, is } from '@pn/core/internal';
import type { ExitWeights, StateGraph } from '@pn/graph';
import { EXIT_WEIGHTS, GRAPH } from '@pn/graph/internal';
import type { Tables } from '../tables.js';
import { computeFactors, type FactorOptions } from './compute.js';

/** How to compute the tables of `lean`, and what travellers are told of them. */
export interface LeanOptions
  extends FactorOptions,
    Partial<Pick<Tables, 'version' | 'updatedAt' | 'spare'>> {}

const OPTIONS = is.options({
  signal: is.builtIn('AbortSignal'),
  onProgress: is.callback,
  spare: is.fields({ rounds: is.count, columns: is.count }),
});

/**
 * The tables of `lean` and `ndss16` for one set of speeds, on all cores. Time and memory grow with the square of the map.
 * By default they are version 1, of now, and leave no spare room.
 *
 * @example
 * const tables = await computeLeanTables(map.graph, weighExits(map, speeds));
 * @throws A `PnError`: `bad-input` for a wrong argument, and `incompressible` if no factors are found.
 */
export async function computeLeanTables(
  graph: StateGraph,
  costs: Pick<ExitWeights, 'weights' | 'times'>,
  options: LeanOptions = {},
): Promise<Tables> {
  check('graph', graph, GRAPH);
  check('costs', costs, EXIT_WEIGHTS);
  check('options', options, OPTIONS);
  const {
    version = 1,
    updatedAt = Math.floor(Date.now() / 1000),
    spare = { rounds: 0, columns: 0 },
  } = options;
  checkInteger('threads', options.threads ?? 1, 1, 4096);
  checkInteger("the tables' version", version, 0, 2 ** 32 - 1);
  checkInteger("the tables' time", updatedAt, 0, 2 ** 32 - 1);
  checkLength('costs.weights', costs.weights, graph.exits.length);
  checkLength('costs.times', costs.times, graph.exits.length);
  const factors = await computeFactors(graph, costs.weights, options);
  return { ...factors, exitTimes: costs.times, version, updatedAt, spare };
}
