import type { PublicMap, TurnMap, TurnWeights } from '@pn/graph';
import {
  type ComputedHubTables,
  computeHubTables,
  type HubPlan,
  type HubSizes,
  measureHubTables,
  planHub,
} from '@pn/protocol/hub-tables';
import { growHubTree } from '@pn/protocol/internal';

/** A plan is made unless one is given. With one, the streets are not needed. */
export type HubJob = { readonly hash: Uint8Array } & (
  | { readonly map: PublicMap; readonly plan?: undefined; readonly zoneJunctions: number }
  | { readonly map: TurnMap; readonly plan: HubPlan }
);

export interface HubResult extends ComputedHubTables, HubSizes {
  readonly plan: HubPlan;
}

/** Does what depends on the map alone, and returns a function that does the rest. */
export function beginHubJob(job: HubJob): (costs: TurnWeights) => HubResult {
  const { map, hash } = job;
  const plan = job.plan ? job.plan : planHub(job.map, { zoneJunctions: job.zoneJunctions });
  growHubTree(map, plan.order);
  return (costs) => {
    const tables = computeHubTables({ map, hash }, plan, costs);
    return { ...tables, ...measureHubTables(tables, { graph: map.graph, hash }), plan };
  };
}
