import { connect, findMap, findRouteBetween } from '@pn/client';
import { PnError, seededRandom, wordsOf } from '@pn/core';
import { routesTo } from '@pn/graph';
import { assembleRoute, planRoute } from '@pn/guidance';
import { readBuiltMap, serveMaps } from '@pn/server';
import type { ResultTable } from './table.js';
import { median } from './timing.js';

const JOURNEYS = 20;

/**
 * Private journeys between random junctions of the plan's first two cities, each way in turn. It gives each one's time
 * over that of the fastest route on `whole`, a built map of the region. All must be built at the speed limits.
 */
export async function benchBetween(
  whole: string,
  folders: readonly string[],
  intercity: string,
): Promise<number[]> {
  const { map, tables } = await readBuiltMap(whole);
  const running = await serveMaps(folders, { port: 0, intercity });
  try {
    const server = connect(running.url);
    const listing = await server.list();
    const cities = await Promise.all(
      (listing.intercity?.cities ?? []).slice(0, 2).map(({ name }) => server.load(findMap(listing, name))),
    );
    if (cities.length < 2) throw new PnError('bad-input', 'the plan joins no two cities');
    const random = seededRandom('between cities');
    const ratios: number[] = [];
    while (ratios.length < JOURNEYS) {
      const [from, to] = cities.reverse().map((city) => {
        const { junctions } = city.map;
        return { city, place: junctions[wordsOf(random(4))[0] % junctions.length] };
      });
      const { route } = await findRouteBetween(server, listing, from, to);
      const plan = planRoute(map, from.place, to.place);
      const fastest = assembleRoute(
        map,
        plan,
        routesTo(map.graph, tables.weights, plan.destination)(plan.start),
      );
      ratios.push(route.duration / fastest.duration);
    }
    return ratios;
  } finally {
    await running.close();
  }
}

export function betweenTable(ratios: readonly number[]): ResultTable {
  const mean = ratios.reduce((sum, ratio) => sum + ratio) / ratios.length;
  const extra = [median(ratios), mean, Math.max(...ratios)].map(
    (ratio) => `${(100 * (ratio - 1)).toFixed(1)}%`,
  );
  return {
    title: `${ratios.length} journeys between two cities`,
    rows: [
      ['', 'Median', 'Mean', 'Worst'],
      ['Longer than the fastest route, in time', ...extra],
    ],
  };
}
