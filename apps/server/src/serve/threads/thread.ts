import { Worker } from 'node:worker_threads';
import { describeFailure, PnError } from '@pn/core';
import type { ScanShares } from '@pn/protocol/internal';
import {
  type FromThread,
  type HelpCall,
  type MapData,
  postFrame,
  type ThreadData,
  type ToThread,
  type TripFault,
  type TripOrder,
} from './messages.js';

/** The socket's side of a trip, as a thread sees it. */
export interface SocketSide {
  /** Aborts when the client is gone. */
  readonly signal: AbortSignal;
  /** Hands over the client's frames, from the first one on. */
  listen(onFrame: (frame: Uint8Array) => void): void;
  send(frame: Uint8Array): void;
  onRound(milliseconds: number): void;
}

interface Running {
  readonly peer: SocketSide;
  resolve(fault: TripFault | undefined): void;
  reject(error: PnError): void;
}

/** What a thread needs of its pool. */
export interface Crew {
  readonly idleThreads: Int32Array;
  /** Tells it that a thread has become idle or busy. */
  recount(): void;
  /** The shares of all the threads that it asked, or nothing if one of them failed. */
  findHelp(call: HelpCall): Promise<readonly ScanShares[] | undefined>;
}

/** One worker thread, and the relay to the trips that run on it. */
export class TripThread {
  isReady = false;
  /** Settles once the thread takes trips with no delay, or has died first. */
  readonly started: Promise<void>;
  /** Resolves with the reason once the thread is gone. */
  readonly exited: Promise<string>;
  readonly #worker: Worker;
  readonly #trips = new Map<number, Running>();
  #nextId = 0;
  /** Set while it helps with another thread's scan. */
  #giveShares: ((shares: ScanShares | undefined) => void) | undefined;

  constructor(
    role: ThreadData['role'],
    maps: Iterable<MapData>,
    private readonly crew: Crew,
  ) {
    const worker = new Worker(new URL('./trip-worker.js', import.meta.url), {
      workerData: { role, idleThreads: crew.idleThreads } satisfies ThreadData,
      execArgv: [],
    });
    this.#worker = worker;
    let reason = 'it was ended';
    worker.on('error', (error) => {
      reason = describeFailure(error).line;
    });
    this.exited = new Promise((resolve) => {
      worker.once('exit', () => {
        const lost = new PnError('system', 'the thread that ran it stopped', {
          cause: reason,
          retryAfter: 1,
        });
        for (const trip of this.#trips.values()) trip.reject(lost);
        this.#giveShares?.(undefined);
        resolve(reason);
      });
    });
    const ready = new Promise<void>((resolve) => worker.once('message', () => resolve()));
    this.started = Promise.race([ready, this.exited.then(() => {})]);
    worker.on('message', (message: FromThread) => this.#hear(message));
    for (const data of maps) this.update(data);
  }

  get load(): number {
    return this.#trips.size + (this.#giveShares ? 0.5 : 0);
  }

  /** Gives its share of another thread's scan, or nothing if it failed. Only an idle thread may be asked. */
  help(call: HelpCall): Promise<ScanShares | undefined> {
    return new Promise<ScanShares | undefined>((resolve) => {
      this.#giveShares = resolve;
      this.crew.recount();
      this.#post({ type: 'help', call });
    }).finally(() => {
      this.#giveShares = undefined;
      this.crew.recount();
    });
  }

  update(data: MapData): void {
    this.#post({ type: 'map', data });
  }

  /** Resolves when the thread has let go of the trip, and rejects if the thread dies first. */
  run(order: TripOrder, peer: SocketSide): Promise<TripFault | undefined> {
    const id = this.#nextId++;
    return new Promise<TripFault | undefined>((resolve, reject) => {
      this.#trips.set(id, { peer, resolve, reject });
      this.crew.recount();
      this.#post({ type: 'start', id, order });
      peer.listen((frame) => postFrame(this.#worker, id, frame));
      peer.signal.addEventListener('abort', () => this.#post({ type: 'hang-up', id }));
    }).finally(() => {
      this.#trips.delete(id);
      this.crew.recount();
    });
  }

  async end(): Promise<void> {
    await this.#worker.terminate();
  }

  #post(message: ToThread): void {
    this.#worker.postMessage(message);
  }

  #hear(message: FromThread): void {
    if (message.type === 'ready') this.isReady = true;
    else if (message.type === 'frame') this.#trips.get(message.id)?.peer.send(message.frame);
    else if (message.type === 'round') this.#trips.get(message.id)?.peer.onRound(message.milliseconds);
    else if (message.type === 'shares') this.#giveShares?.(message.shares);
    else if (message.type === 'call')
      void this.crew
        .findHelp(message.call)
        .then((shares) => this.#post({ type: 'helped', id: message.id, shares }));
    else this.#trips.get(message.id)?.resolve(message.fault);
  }
}
