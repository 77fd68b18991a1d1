import type { PublicMap, TurnMap, TurnWeights } from '@pn/graph';
import { type ComputedHubTables, computeHubTables, type HubPlan, planHub } from '@pn/protocol/hub-tables';
import { growHubTree, type HubSizes, measureHubTables } from '@pn/protocol/internal';

/** A plan is made unless one is given. With one, the streets are not needed. */
export type HubJob =
  | { readonly map: PublicMap; readonly plan?: undefined; readonly zoneJunctions: number }
  | { readonly map: TurnMap; readonly plan: HubPlan };

/** What a job needs only for its second part: the hash of the public map's file, and the private costs. */
export interface HubRest {
  readonly hash: Uint8Array;
  readonly costs: TurnWeights;
}

export interface HubResult extends ComputedHubTables, HubSizes {
  readonly plan: HubPlan;
}

/** Does what depends on the map alone, and returns a function that does the rest. */
export function beginHubJob(job: HubJob): (rest: HubRest) => HubResult {
  const { map } = job;
  const plan = job.plan ? job.plan : planHub(job.map, { zoneJunctions: job.zoneJunctions });
  growHubTree(map, plan.order);
  return ({ hash, costs }) => {
    const tables = computeHubTables({ map, hash }, plan, costs);
    return { ...tables, ...measureHubTables(tables, { graph: map.graph, hash }), plan };
  };
}
