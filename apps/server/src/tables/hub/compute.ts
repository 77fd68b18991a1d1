import type { PublicMap, TurnMap, TurnWeights } from '@pn/graph';
import {
  type ComputedHubTables,
  computeHubTables,
  type HubPlan,
  type HubSizes,
  measureHubTables,
  planHub,
} from '@pn/protocol/hub-tables';

/** A plan is made unless one is given. With one, the streets are not needed. */
export type HubJob = { readonly hash: Uint8Array; readonly costs: TurnWeights } & (
  | { readonly map: PublicMap; readonly plan?: undefined; readonly zoneJunctions: number }
  | { readonly map: TurnMap; readonly plan: HubPlan }
);

export interface HubResult extends ComputedHubTables, HubSizes {
  readonly plan: HubPlan;
}

export function runHubJob(job: HubJob): HubResult {
  const { map, hash, costs } = job;
  const plan = job.plan ? job.plan : planHub(job.map, { zoneJunctions: job.zoneJunctions });
  const tables = computeHubTables({ map, hash }, plan, costs);
  return { ...tables, ...measureHubTables(tables, { graph: map.graph, hash }), plan };
}
