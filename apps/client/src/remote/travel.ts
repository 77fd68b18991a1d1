import type { HubSuite, RunOptions, Suite, TermsOf, Trip, TripOptions, TripResult } from '@pn/protocol';
import { fullPinOf } from './pins.js';
import type { Server } from './server.js';
import { offerOf, paysTurns, type Venue } from './suites.js';

/** Which suite a journey runs on, and whom it tells of its progress. */
export interface TravelOptions extends Pick<TripOptions, 'pir' | 'patience' | 'clock'> {
  /** The default is `hub` where the map has it, but `lean` with `onHops` or `pir`. */
  readonly suite?: Suite | HubSuite;
  /** The rounds done of the trip under way, and which trip of a journey that is, from 0. It says nothing of the route. */
  onProgress?(roundsDone: number, rounds: number, trip: number): void;
}

/**
 * All that the code which reaches the network has of a trip's ends. A ticket hands them to the trip's driver, keeps the
 * result, and gives back only what the server saw.
 */
export interface Ticket {
  ride(
    trip: Trip<TermsOf<Suite | HubSuite>>,
    onProgress: RunOptions['onProgress'],
    paysTurns: boolean,
  ): Promise<Pick<TripResult, 'bytesUp' | 'bytesDown'>>;
}

/** What a trip cost. It is the same for every route. */
export interface TripCost {
  /** Where trips differ in it, their suites with a comma between. */
  readonly suite: string;
  readonly rounds: number;
  readonly bytesUp: number;
  readonly bytesDown: number;
  /** From connecting to the last round. */
  readonly seconds: number;
}

export interface Ride {
  readonly cost: TripCost;
  /** The longest route that the trip could have given. */
  readonly maxHops: number;
}

/** Makes one trip. `index` is its number within its journey. */
export async function travel(
  server: Server,
  { city, suite }: Venue,
  ticket: Ticket,
  options: TravelOptions &
    Pick<TripOptions, 'arrivalTime' | 'detours' | 'nameZones' | 'smallestZone'> & {
      readonly signal?: AbortSignal;
    },
  index: number,
): Promise<Ride> {
  const { pir, patience, clock, signal, detours, nameZones, smallestZone, onProgress } = options;
  // Not asked for where it is not to be had, so that a plain trip begins as one that refreshes a drive does.
  const arrivalTime = options.arrivalTime ?? offerOf(city.entry, suite.name)?.arrivalTime;
  const startedAt = performance.now();
  const trip = await server.openTrip(city, {
    suite,
    pir,
    patience,
    clock,
    signal,
    detours,
    arrivalTime,
    nameZones,
    smallestZone,
    // The journey has been held to the user's pin, which between two cities is not this one's if it is the other's.
    ...{ pin: fullPinOf(city.entry) },
  });
  const { bytesUp, bytesDown } = await ticket.ride(
    trip,
    (done, rounds) => onProgress?.(done, rounds, index),
    paysTurns(suite),
  );
  const seconds = Math.round(performance.now() - startedAt) / 1000;
  return {
    cost: { suite: suite.name, rounds: trip.parameters.rounds, bytesUp, bytesDown, seconds },
    maxHops: trip.maxHops,
  };
}
