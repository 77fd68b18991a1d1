import { fingerprint, seededRandom } from '@pn/core';
import { buildPublicMap, encodePublicMap, weighExits } from '@pn/graph';
import { hub } from '@pn/protocol';
import { computeHubTables, hubRoutes, loadHubTables, planHub } from '@pn/protocol/hub-tables';
import { randomNetwork } from '../../../../test/random-network.js';
import { runTrip } from '../harness.js';

/** The tables of a network, and every route in them. A small `coreSize` gives a small map gates. */
export async function hubTownOf({ network, speeds }, coreSize?, zoneJunctions = 0) {
  const { map } = buildPublicMap(network);
  const { graph } = map;
  const hash = fingerprint(encodePublicMap(map));
  const planned = planHub(map, { zoneJunctions });
  const plan = { ...planned, coreSize: coreSize ?? planned.coreSize };
  const { weights, times } = weighExits(map, speeds);
  const tables = computeHubTables({ map, hash }, plan, { weights, times });
  const tripMap = { graph, hash, index: tables.index };
  const loaded = await loadHubTables(tables, tripMap, { updatedAt: 1000, random: seededRandom('tags') });
  const routeOf = hubRoutes(tables, tripMap);
  const routes = Array.from({ length: graph.junctions }, (_, destination) =>
    Array.from({ length: graph.states }, (_, start) => routeOf({ start, destination })),
  ).flat();
  return { map, graph, speeds, plan, weights, times, tables, loaded, tripMap, routes };
}

export const makeHubTown = (seed, { coreSize, zoneJunctions, ...options } = {}) =>
  hubTownOf(randomNetwork(seed, { side: 4, ...options }), coreSize, zoneJunctions);

/** A long, a one-hop and an empty route. */
export const threeRoutes = ({ routes }) =>
  [Math.max(...routes.map(({ exits }) => exits.length)), 1, 0].map((hops) =>
    routes.find(({ exits }) => exits.length === hops),
  );

export const runHubTrip = (town, { start, destination }, options = {}) =>
  runTrip(
    town,
    { start, destination },
    { suite: hub, ...options, server: { hubTables: () => town.loaded, ...options.server } },
  );
