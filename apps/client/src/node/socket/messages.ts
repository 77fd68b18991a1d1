import type { ErrorCode } from '@pn/core';
import type { Dialling } from './guarded.js';

/** What the sockets' thread is told to do. */
export type SocketOrder =
  | { readonly type: 'dial'; readonly id: number; readonly call: Dialling }
  | { readonly type: 'send'; readonly id: number; readonly frame: ArrayBuffer }
  | { readonly type: 'close'; readonly id: number };

/** The parts of a `PnError`, which would lose its class between threads. */
export interface Fault {
  readonly code: ErrorCode;
  readonly message: string;
  readonly retryAfter?: number;
}

/** What it tells of a socket. The last is always 'close'. */
export type SocketReport =
  | { readonly type: 'open'; readonly id: number }
  | { readonly type: 'message'; readonly id: number; readonly frame: ArrayBuffer }
  | { readonly type: 'close'; readonly id: number; readonly failure?: Fault };
