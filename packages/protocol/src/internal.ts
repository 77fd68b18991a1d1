// For this project's own packages. It may change in any release.
export { type HubSizes, measureHubTables } from './hub/measure.js';
export { joinScan, type ScanHelpers, type ScanShares, type SharedScan } from './hub/server/scan.js';
export { checkHubIndex, warmHub } from './hub/suite.js';
export { treeOf as growHubTree } from './hub/tables/plan.js';
export { FINEST_SCALE } from './hub/tables/weigh.js';
export { SMALLEST_ZONE } from './hub/zones.js';
