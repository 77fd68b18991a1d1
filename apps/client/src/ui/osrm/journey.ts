import { deserialize, serialize } from 'node:v8';
import type { Directions } from '../../local/directions.js';
import type { ErrorAnswer } from '../failure.js';
import type { OsrmWaypoint } from './waypoints.js';

/** All that is known once the trips for a question have run. */
export interface FinishedTrips {
  readonly waypoints: readonly OsrmWaypoint[];
  readonly trips: readonly Pick<Directions, 'route' | 'steps'>[];
}

/** A journey is in shared memory, so that the relay's thread takes the same time to hand on a long one as a short one. */
export type TripsOutcome = { readonly journey: SharedArrayBuffer } | { readonly failure: ErrorAnswer };

export function packJourney(journey: FinishedTrips): SharedArrayBuffer {
  const bytes = serialize(journey);
  const shared = new SharedArrayBuffer(bytes.length);
  new Uint8Array(shared).set(bytes);
  return shared;
}

export function unpackJourney(shared: SharedArrayBuffer): FinishedTrips {
  return deserialize(new Uint8Array(shared));
}
