import type { Random } from '@pn/core';
import type { StateGraph } from '@pn/graph';
import type { PirScheme } from '@pn/pir';
import type { Party } from '../wire/frames.js';
import type { TermsCodec } from '../wire/handshake.js';
import type { Ends, Stretch } from './ends.js';
import type { TripMap, TripTerms } from './terms.js';

/** What every part of a trip is made with. */
export interface TripContext<Terms = TripTerms> {
  readonly id: Uint8Array;
  readonly graph: StateGraph;
  readonly parameters: Terms;
  readonly random: Random;
}

/** What the client's first frame asks of a suite. */
export interface TripRequest {
  readonly pir: PirScheme;
  readonly features: readonly string[];
}

/** What the traveller lets a trip tell the server. It is never sent. */
export interface ZoneConsent {
  /** Agrees that on a map with zones the server learns the zone of each end. Without it such a trip is refused. */
  readonly nameZones?: boolean;
  /** The junctions of the smallest zone that may be named. The default is 16,384. */
  readonly smallestZone?: number;
}

/** Which tables a leg ran on, as the server says. */
export interface LegStamp {
  readonly firstRound: number;
  readonly version: number;
  /** Whole seconds since 1970. */
  readonly updatedAt: number;
}

/** What the last round gives besides the route. */
export interface Findings {
  /** The route's total at the private speeds, if the server gives it and the trip arrived. */
  readonly liveSeconds: number | null;
  readonly legs: readonly LegStamp[];
}

/** A client's rounds. The frames that they send and wait for follow from the terms alone, and they cannot fail. */
export interface Rounds {
  readonly party: Party<Findings>;
  /** The route so far. */
  stretches(): Stretch[];
}

/** A client that is set up. */
export interface TripClient {
  readonly maxHops: number;
  /** How often the rehearsal may repeat, so that the compiler has warmed up. */
  readonly rehearsals: number;
  /** Every kind of turn at least once, on dummy ends and secrets. It is timed, and never sent. */
  rehearsal(): Party<unknown>;
  /** `reroute` is asked at each reset of a trip with detours. */
  start(ends: Ends, reroute: () => Ends | undefined): Rounds;
}

/** A server that has set the terms of one trip. */
export interface TripServer<Terms> {
  readonly parameters: Terms;
  /** The first round whose work is reported. */
  readonly firstTimedRound: number;
  /** All that comes before the client's ends. It gives the rounds. */
  setUp(context: TripContext<Terms>): Party<Party<void>>;
}

/** The two parties of a trip, for the drivers to run. `Source` is what its server needs. The members are internal. */
export interface TripSuite<Terms extends TripTerms = TripTerms, Source = never> {
  readonly name: string;
  readonly terms: TermsCodec<Terms>;
  /** Whether one trip can take detours. */
  readonly hasResets: boolean;
  /** Whether a client needs the map's index. */
  readonly needsIndex?: boolean;
  worksWith(pir: PirScheme): boolean;
  /** Throws, before anything is sent, if it could make no trip on this map. */
  checkClient?(map: TripMap, request: TripRequest, consent: ZoneConsent): void;
  /** Checks the terms, and does all that comes before the ends are known. */
  openClient(context: TripContext<Terms>, map: TripMap, request: TripRequest): Party<TripClient>;
  /** Throws if it cannot serve the request. */
  openServer(source: Source, map: TripMap, request: TripRequest): TripServer<Terms>;
}
