import { PnError, toHex } from '@pn/core';
import { createTurnRouter, type PublicMap, routesTo } from '@pn/graph';
import { z } from 'zod';
import type { ServedMap } from '../serve/catalog.js';
import type { Costs } from '../tables/edition.js';
import { turnWeightsOf } from '../tables/hub/turns.js';
import { newest } from '../tables/kinds.js';
import { gatewaysOf } from './gateways.js';
import type { Intercity } from './plan-file.js';

const question = z.object({
  mapHash: z.string(),
  start: z.int().nonnegative(),
  destination: z.int().nonnegative(),
});

/** The part of a journey between two waypoints, which is asked for and given in the clear. */
export interface Middle {
  readonly exits: readonly number[];
  /** Those of its streets, without the turns between them. */
  readonly liveSeconds: number | null;
  readonly tables: { readonly version: number; readonly updatedAt: number };
}

const routers = new WeakMap<Costs, ReturnType<typeof createTurnRouter>>();

/** The route that a trip on some tables would give. */
function exitsBetween(map: PublicMap, tables: Costs, start: number, destination: number): number[] {
  if (!tables.turns) return routesTo(map.graph, tables.weights, destination)(start);
  const router = routers.get(tables) ?? createTurnRouter(map, turnWeightsOf(map, tables));
  routers.set(tables, router);
  return router(destination).exitsFrom(start);
}

/**
 * Returns a function that checks a question and gives a way to answer it. Only routes between waypoints are answered,
 * since an answer costs far less than a trip, and would otherwise be the quick way to copy the tables.
 */
export function middleFinder({ cities }: Intercity, withTime: boolean) {
  const known = new WeakMap<PublicMap, Set<number>>();
  return ({ map, hash, held }: ServedMap, body: unknown): (() => Middle) => {
    const { tables } = newest(held);
    const { data } = question.safeParse(body);
    if (!data) throw new PnError('bad-input', 'the request must hold mapHash, start and destination');
    if (data.mapHash !== toHex(hash)) {
      throw new PnError('bad-input', 'the map of the highways has changed; download it again');
    }
    const gateways =
      known.get(map) ??
      new Set(cities.flatMap(({ waypoints }) => waypoints.flatMap((at) => gatewaysOf(map, at))));
    known.set(map, gateways);
    const { start, destination } = data;
    if (!gateways.has(map.graph.junctionOf[start]) || !gateways.has(destination)) {
      throw new PnError('bad-input', 'only routes between waypoints are given in the clear');
    }
    return () => {
      const exits = exitsBetween(map, tables, start, destination);
      let state = start;
      let tenths = 0;
      for (const exit of exits) {
        tenths += tables.exitTimes[4 * state + exit];
        state = map.graph.exits[4 * state + exit];
      }
      const { version, updatedAt } = tables;
      return { exits, liveSeconds: withTime ? tenths / 10 : null, tables: { version, updatedAt } };
    };
  };
}
