import type { ErrorCode } from '@pn/core';
import type { Offer, TripMap } from '@pn/protocol';
import type { ScanShares, SharedScan } from '@pn/protocol/internal';
import type { SharedTables } from '../../tables/kind.js';

/** A map and its newest tables, whose arrays lie in shared memory. */
export interface MapData extends TripMap {
  readonly name: string;
  readonly shared: SharedTables;
  /** Counts the pool's updates, so that threads can tell whether they hold the same tables. */
  readonly serial: number;
}

/** What a thread is started with. */
export interface ThreadData {
  /** A thread that is `alone` serves one costly trip, and gives way to the `shared` ones. */
  readonly role: 'shared' | 'alone';
  /** In shared memory: how many shared threads have nothing to do. */
  readonly idleThreads: Int32Array;
}

/** A trip's call for idle threads to share its scan. */
export interface HelpCall {
  readonly map: string;
  readonly serial: number;
  readonly scan: SharedScan;
  readonly most: number;
}

/** A trip that has been admitted. */
export interface TripOrder extends Pick<Offer, 'arrivalTime' | 'detours'> {
  readonly map: string;
  readonly suite: string;
  /** Set for Paillier PIR. */
  readonly paillierBits?: number;
  /** Milliseconds to wait for each of the client's frames. */
  readonly patience: number;
}

/** Why a trip did not run to its end. The client has been sent its refusal. */
export interface TripFault {
  readonly code: ErrorCode;
  readonly reason: string;
}

export type ToThread =
  | { readonly type: 'map'; readonly data: MapData }
  | { readonly type: 'start'; readonly id: number; readonly order: TripOrder }
  | { readonly type: 'frame'; readonly id: number; readonly frame: Uint8Array }
  | { readonly type: 'hang-up'; readonly id: number }
  | { readonly type: 'help'; readonly call: HelpCall }
  | { readonly type: 'helped'; readonly id: number; readonly shares: readonly ScanShares[] | undefined };

export type FromThread =
  | { readonly type: 'ready' }
  | { readonly type: 'frame'; readonly id: number; readonly frame: Uint8Array }
  | { readonly type: 'round'; readonly id: number; readonly milliseconds: number }
  | { readonly type: 'call'; readonly id: number; readonly call: HelpCall }
  | { readonly type: 'shares'; readonly shares: ScanShares | undefined }
  | { readonly type: 'done'; readonly id: number; readonly fault?: TripFault };

/** Sends a frame to another thread. It is copied once, since its buffer may hold other data or be read again. */
export function postFrame(
  port: { postMessage(message: unknown, transfer: ArrayBuffer[]): void },
  id: number,
  bytes: Uint8Array,
): void {
  const frame = new Uint8Array(bytes);
  port.postMessage({ type: 'frame', id, frame }, [frame.buffer]);
}
