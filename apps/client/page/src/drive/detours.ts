import type { City, Directions, Fix } from '@pn/client/browser';
import type { Position } from '@pn/graph';
import type { Step } from '@pn/guidance';

/** From the page to the worker. `find` names the maps to try by their hashes, and brings a port for its answer. */
export type DetourOrder =
  | ({ readonly kind: 'map' } & Pick<City, 'entry' | 'file' | 'details'>)
  | { readonly kind: 'find'; readonly maps: readonly string[]; readonly places: readonly Fix[] };

/** Finds the way back after a wrong turn. It has a thread of its own, so that no trip ever waits for it. */
export class DetourFinder {
  readonly #worker = new Worker(new URL('./detour-worker.ts', import.meta.url), { type: 'module' });
  readonly #opened = new WeakSet<City>();
  readonly #broken = new Promise<undefined>((resolve) => {
    this.#worker.addEventListener('error', () => resolve(undefined));
  });
  #maps: readonly string[] = [];

  /** Sets the maps to search. */
  open(cities: readonly City[]): void {
    this.#maps = cities.map(({ entry }) => entry.hash);
    for (const city of cities.filter((each) => !this.#opened.has(each))) {
      const { entry, file, details } = city;
      this.#worker.postMessage({ kind: 'map', entry, file, details } satisfies DetourOrder);
      this.#opened.add(city);
    }
  }

  /** It gives nothing if no one map joins the two, and never rejects. */
  async find(from: Fix, to: Position): Promise<readonly Step[] | undefined> {
    return (await this.directions([from, to]))?.steps;
  }

  /** Likewise, through any number of places. */
  directions(places: readonly Fix[]): Promise<Directions | undefined> {
    const { port1: port, port2 } = new MessageChannel();
    const found = new Promise<Directions | undefined>((resolve) => {
      port.onmessage = ({ data }) => resolve(data);
    });
    this.#worker.postMessage({ kind: 'find', maps: this.#maps, places } satisfies DetourOrder, [port2]);
    return Promise.race([found, this.#broken]).finally(() => port.close());
  }
}
