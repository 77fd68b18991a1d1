import { PnError } from '@pn/core';
import { createTurnRouter, type PublicMap, type TurnPenalty, weighTurns } from '@pn/graph';
import { scaleTurnWeights } from '@pn/graph/internal';
import type { Ends } from '@pn/protocol';
import { type ComputedHubTables, hubRoutes } from '@pn/protocol/hub-tables';
import type { BuiltMap } from '@pn/server';

/** What a folder's tables of `hub` hold besides their records. */
interface StoredHub extends ComputedHubTables {
  readonly weights: Float64Array;
  readonly exitTimes: Float64Array;
  readonly turns: { readonly penalties: readonly TurnPenalty[]; readonly closed: readonly string[] };
}

export function hubOf({ held = [] }: BuiltMap): StoredHub {
  const tables = held.find(({ kind }) => kind.name === 'hub')?.tables;
  if (!tables) throw new PnError('bad-input', 'the folder has no tables for hub');
  return tables as unknown as StoredHub;
}

/** Returns a function that looks up, in the clear, the exits that a trip of `hub` gives. */
export function hubExitsOf(built: BuiltMap): (ends: Ends) => readonly number[] {
  const routeOf = hubRoutes(hubOf(built), { graph: built.map.graph, hash: built.hash });
  return (ends) => routeOf(ends).exits;
}

/** The map with no way on but some exits, on which the cheapest route is the one that takes them. */
function confinedTo(
  { graph }: PublicMap,
  weights: Float64Array,
  { start }: Ends,
  exits: readonly number[],
): Float64Array {
  const confined = weights.map((weight) => weight + 2 ** 30);
  let state = start;
  for (const exit of exits) {
    confined[4 * state + exit] = weights[4 * state + exit];
    state = graph.exits[4 * state + exit];
  }
  return confined;
}

/** Like `hubExitsOf`, but it throws unless they cost what Dijkstra's do. Rounded weights have ties, so the two may differ. */
export function checkedHubExits(built: BuiltMap, ends: Ends): readonly number[] {
  const { map } = built;
  const { weights, exitTimes, turns, scale } = hubOf(built);
  const exits = hubExitsOf(built)(ends);
  const exact = weighTurns(map, { weights, times: exitTimes }, { ...turns, closed: new Set(turns.closed) });
  const free = scaleTurnWeights(map, exact, scale);
  const [best, taken] = [free.weights, confinedTo(map, free.weights, ends, exits)].map(
    (each) => createTurnRouter(map, { ...free, weights: each })(ends.destination).costs[ends.start],
  );
  if (taken === best) return exits;
  throw new PnError('system', "the tables' route is not the fastest");
}
