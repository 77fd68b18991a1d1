import { costsTo } from '@pn/graph';
import type { TripResult } from '@pn/protocol';
import type { BuiltMap } from '@pn/server';

/** Whether a trip arrived, and each hop is on a fastest route at the speeds of its leg's version. */
export function isFastest({ stretches: [route], legs }: TripResult, versions: readonly BuiltMap[]): boolean {
  const { graph } = versions[0].map;
  const costsByVersion = versions.map(({ tables }) => costsTo(graph, tables.weights, route.destination));
  let state = route.start;
  for (const [round, direction] of route.exits.entries()) {
    const leg = legs.findLast(({ firstRound }) => firstRound <= round);
    const index = versions.findIndex(({ tables }) => tables.version === leg?.version);
    if (index < 0) return false;
    const costs = costsByVersion[index];
    const next = graph.exits[4 * state + direction];
    if (versions[index].tables.weights[4 * state + direction] + costs[next] !== costs[state]) return false;
    state = next;
  }
  return graph.junctionOf[state] === route.destination;
}
