// Apart from the main entry, so that a client never loads it.
export { loadHubTables } from './hub/server/load.js';
export { type ComputedHubTables, computeHubTables } from './hub/tables/compute.js';
export { hubRoutes } from './hub/tables/look-up.js';
export { type HubPlan, planHub } from './hub/tables/plan.js';
export type { HubTables } from './hub/tables.js';
