import { Busy } from './busy.js';
import type { Connection } from './connection.js';
import type { ServeSettings } from './settings.js';

const HELLO_SECONDS = 10;

/** Bounds the connections of each address, and those that have yet to say what they want. */
export class Lobby {
  /** Oldest first. */
  readonly #silent = new Set<Connection>();
  readonly #perNetwork = new Map<string, number>();

  constructor(private readonly settings: ServeSettings) {}

  /** Counts a connection until it ends, and says whether its address may have that many. */
  enter(connection: Connection, network: string): boolean {
    // At once, and not when a busy thread gets round to it, or a client's next trip would count beside its last.
    connection.signal.addEventListener('abort', () => this.#count(network, -1));
    return this.#count(network, 1) <= this.settings.maxPerAddress;
  }

  /** An honest client speaks at once, so when too many are silent it is the oldest that goes. */
  async firstFrame(connection: Connection): Promise<Uint8Array> {
    if (connection.signal.aborted) return connection.hello;
    this.#silent.add(connection);
    if (this.#silent.size > this.settings.maxHandshakes) {
      const [oldest] = this.#silent;
      this.#silent.delete(oldest);
      oldest.end(new Busy('overload', 'it is busy'));
    }
    const seconds = Math.min(HELLO_SECONDS, this.settings.idleTimeout);
    const cancel = connection.deadline(seconds, `no first frame came within ${seconds} s`);
    return connection.hello.finally(() => {
      cancel();
      this.#silent.delete(connection);
    });
  }

  #count(network: string, change: number): number {
    const count = (this.#perNetwork.get(network) ?? 0) + change;
    if (count > 0) this.#perNetwork.set(network, count);
    else this.#perNetwork.delete(network);
    return count;
  }
}
