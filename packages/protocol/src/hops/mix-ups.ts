import { PnError } from '@pn/core';
import type { StateGraph } from '@pn/graph';
import type { Tables } from './tables.js';

type Factors = Pick<Tables, 'rank' | 'sources' | 'destinations'>;

const SAMPLES = 32;

/** How many of some fixed pairs the factors lead to their destination. `northEast` says which axis comes first. */
function arrivals(
  graph: StateGraph,
  { rank, sources, destinations }: Factors,
  northEast: 0 | 1,
  hops: number,
) {
  const bit = (state: number, junction: number, axis: number) => {
    let product = 0;
    for (let k = 0; k < rank; k++)
      product += sources[(2 * state + axis) * rank + k] * destinations[(2 * junction + axis) * rank + k];
    return Number(product > 0);
  };
  let arrived = 0;
  for (let sample = 0; sample < SAMPLES; sample++) {
    const junction = Math.floor(((sample * Math.SQRT2) % 1) * graph.junctions);
    let state = Math.floor((sample / SAMPLES) * graph.states);
    for (let hop = 0; hop < hops && state >= 0 && graph.junctionOf[state] !== junction; hop++)
      state =
        graph.exits[4 * state + 2 * bit(state, junction, northEast) + bit(state, junction, 1 - northEast)];
    arrived += Number(graph.junctionOf[state] === junction);
  }
  return arrived;
}

/** Throws if tables that lead nowhere would lead right with their sides, or their axes, the other way round. */
export function refuseMixUps(tables: Tables, graph: StateGraph): void {
  const lead = (factors: Factors, northEast: 0 | 1) =>
    factors.sources.length === 2 * factors.rank * graph.states &&
    arrivals(graph, factors, northEast, tables.longestPath) === SAMPLES;
  if (lead(tables, 0)) return;
  const swapped = { rank: tables.rank, sources: tables.destinations, destinations: tables.sources };
  if (lead(swapped, 0) || lead(swapped, 1)) {
    throw new PnError(
      'bad-input',
      'the tables have sources and destinations swapped: for the matrices of nextHops, sources are the columnFactors; computeLeanTables makes tables whole',
    );
  }
  if (lead(tables, 1))
    throw new PnError('bad-input', 'the tables have their axes swapped: north-east comes before north-west');
}
