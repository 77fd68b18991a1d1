export { Inbox, type Socket, socketTransport, type Transport, transportPair } from '@pn/core/internal';
export { type PirScheme, ringPir } from '@pn/pir';
export { lean } from './hops/lean/suite.js';
export { cheatingBoundLog2 } from './hops/ndss16/circuit.js';
export { ndss16 } from './hops/ndss16/suite.js';
export type { TripParameters } from './hops/parameters.js';
export { baseTerms, detourRounds } from './hops/server/terms.js';
export type { Suite } from './hops/suite.js';
export type { Tables } from './hops/tables.js';
export type { LoadedHubTables } from './hub/server/load.js';
export { type HubSuite, hub, hubZones } from './hub/suite.js';
export type { HubTerms } from './hub/terms.js';
export type { Zones } from './hub/zones.js';
export { type NodeRoute, type PublicFiles, requestRoute } from './own-graph/request.js';
export {
  type Offer,
  openTrip,
  type ServeTripOptions,
  serveTrip,
  type TermsOf,
  type Trip,
  type TripOptions,
} from './parties.js';
export { type Clock, inFixedTime } from './trip/clock.js';
export type { Ends, Stretch } from './trip/ends.js';
export type { RunOptions, TripResult } from './trip/run.js';
export type { LegStamp } from './trip/suite.js';
export type { Detours, TripMap } from './trip/terms.js';
export { MAX_FRAME_BYTES, refusalFrame } from './wire/frames.js';
export { type Hello, readHello } from './wire/handshake.js';
