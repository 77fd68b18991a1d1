import { PnError } from '@pn/core';
import type { ScanShares } from '@pn/protocol/internal';
import type { SharedTables } from '../../tables/kind.js';
import type { ServedMap } from '../catalog.js';
import { collectSoon } from './collect.js';
import type { HelpCall, MapData, TripFault, TripOrder } from './messages.js';
import { type Crew, type SocketSide, TripThread } from './thread.js';

/** Milliseconds before replacing a thread that died as it started, so that a lasting fault does not spin. */
const RESPAWN_DELAY = 1000;
/** Milliseconds for a thread of its own to notice that its client is gone, before it is stopped mid-round. */
const HANG_UP_GRACE = 500;

/** The threads that run trips. Quick trips share a fixed number; a costly one gets a thread to itself. A scan also uses those that are idle. */
export class Pool implements Crew {
  readonly idleThreads = new Int32Array(new SharedArrayBuffer(4));
  readonly #maps = new Map<string, MapData>();
  readonly #shared = new Set<TripThread>();
  /** Each with the name of its trip's map. */
  readonly #alone = new Map<TripThread, string>();
  #serial = 0;
  #closed = false;

  constructor(private readonly onDeath: (reason: string) => void) {}

  get readyThreads(): number {
    return [...this.#shared].filter((thread) => thread.isReady).length;
  }

  async start(count: number): Promise<void> {
    const threads = Array.from({ length: count }, () => this.#spawn());
    await Promise.all(threads.map((thread) => thread.started));
    const failed = threads.find((thread) => !thread.isReady);
    if (failed) throw new PnError('system', `cannot start a worker thread: ${await failed.exited}`);
  }

  update({ name, hash, map, held }: ServedMap): void {
    const shared: SharedTables = Object.assign({}, ...held.map((own) => own.shared));
    const data = { name, hash, graph: map.graph, shared, serial: ++this.#serial };
    this.#maps.set(name, data);
    for (const thread of this.#shared) thread.update(data);
    for (const [thread, its] of this.#alone) if (its === name) thread.update(data);
    collectSoon();
  }

  runShared(order: TripOrder, peer: SocketSide): Promise<TripFault | undefined> {
    const [thread] = [...this.#shared].sort(
      (a, b) => Number(b.isReady) - Number(a.isReady) || a.load - b.load,
    );
    if (!thread) throw new PnError('system', 'it has no working thread', { retryAfter: 5 });
    return thread.run(order, peer);
  }

  /** One round of such a trip may take minutes, in which its thread hears nothing. */
  async runAlone(order: TripOrder, peer: SocketSide): Promise<TripFault | undefined> {
    const maps = [...this.#maps.values()].filter(({ name }) => name === order.map);
    const thread = new TripThread('alone', maps, this);
    this.#alone.set(thread, order.map);
    peer.signal.addEventListener('abort', () => setTimeout(() => thread.end(), HANG_UP_GRACE).unref());
    try {
      return await thread.run(order, peer);
    } finally {
      await thread.end();
      this.#alone.delete(thread);
    }
  }

  recount(): void {
    Atomics.store(this.idleThreads, 0, this.#idle().length);
  }

  /** A trip that began on tables that have since been replaced gets no help. */
  async findHelp(call: HelpCall): Promise<readonly ScanShares[] | undefined> {
    if (this.#maps.get(call.map)?.serial !== call.serial) return [];
    const helpers = this.#idle().slice(0, call.most);
    const shares = await Promise.all(helpers.map((thread) => thread.help(call)));
    return shares.every((each) => each !== undefined) ? shares : undefined;
  }

  async close(): Promise<void> {
    this.#closed = true;
    await Promise.all([...this.#shared, ...this.#alone.keys()].map((thread) => thread.end()));
  }

  #idle(): TripThread[] {
    return [...this.#shared].filter((thread) => thread.isReady && thread.load === 0);
  }

  #spawn(): TripThread {
    const thread = new TripThread('shared', this.#maps.values(), this);
    this.#shared.add(thread);
    void thread.started.then(() => this.recount());
    void thread.exited.then((reason) => {
      this.#shared.delete(thread);
      this.recount();
      if (this.#closed) return;
      this.onDeath(reason);
      if (thread.isReady) this.#spawn();
      else setTimeout(() => this.#closed || this.#spawn(), RESPAWN_DELAY).unref();
    });
    return thread;
  }
}
