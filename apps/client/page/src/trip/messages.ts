import type { City, Directions, Fix, Guidance, Listing, TripZones } from '@pn/client/browser';
import type { ErrorCode } from '@pn/core';
import type { Position } from '@pn/graph';

/** One trip to run. */
export interface Question {
  readonly server: string;
  readonly token: string;
  /** The hash of a map that the worker has been given. */
  readonly map: string;
  /** If `to` is in another city: the hashes of its map and of the highways. */
  readonly between?: {
    readonly map: string;
    readonly highways: string;
    readonly listing: Listing;
  };
  readonly from: Fix;
  /** Stops on the way. They need one map, and a drive that is not followed. */
  readonly via?: readonly Position[];
  readonly to: Position;
  /** The trips whose zones may be named, or `true` for all. */
  readonly zones: { readonly agreed: true | readonly TripZones[]; readonly smallestZone?: number };
  /** Whether it runs on the server's clock, and takes detours. */
  readonly follow: boolean;
  /** How many refreshes the traveller was told of. The server may since have changed its word. */
  readonly trips?: number;
  /** Whether it is only planned until the page says `connect`. */
  readonly isHeld?: boolean;
}

/** From the page to the worker. A trip brings a port of its own, for its `Steering` and its `WorkerReport`s. */
export type WorkerOrder =
  | ({ readonly kind: 'map' } & Pick<City, 'entry' | 'file' | 'details' | 'index'>)
  | { readonly kind: 'trip'; readonly question: Question };

/** From the page to a trip: one that is held, or one that follows a drive. */
export type Steering =
  | { readonly kind: 'connect' }
  | { readonly kind: 'position'; readonly fix: Fix }
  | { readonly kind: 'destination'; readonly position: Position }
  | { readonly kind: 'stop' };

/** A drive that is followed by fresh trips counts those, and has the milliseconds from one to the next. */
export interface TripProgress {
  readonly done: number;
  readonly rounds: number;
  readonly period?: number;
}

/** What a trip says while it runs. Only one that follows a drive gives guidance, or outlives a fault. */
export type News =
  | ({ readonly kind: 'progress' } & TripProgress)
  | { readonly kind: 'mishap'; readonly fault: Fault }
  | { readonly kind: 'guidance'; readonly guidance: Guidance };

/** An error as plain data, since one that crosses to another thread loses its fields. */
export interface Fault {
  readonly code: ErrorCode;
  readonly message: string;
  readonly retryAfter?: number;
}

/** With `zones` the server has heard nothing: the journey needs consent to name those. */
export type WorkerOutcome =
  | { readonly kind: 'zones'; readonly trips: readonly TripZones[] }
  | { readonly kind: 'done'; readonly directions: Directions }
  | { readonly kind: 'failed'; readonly fault: Fault };

export type WorkerReport = News | WorkerOutcome;
