import type { LoadedHubTables, TripMap } from '@pn/protocol';
import { joinScan, type ScanHelpers, type ScanShares } from '@pn/protocol/internal';
import type { FromThread, HelpCall } from './messages.js';

type AllShares = readonly ScanShares[] | undefined;

/** Below 1 MB, handing over the keys costs more than it saves. The first helper takes a side, and any other needs 8 MB. */
const helpersFor = (bytes: number): number => (bytes < 1e6 ? 0 : Math.max(1, Math.floor(bytes / 8e6) - 1));

/** A trip thread's calls for help with its scans, and its answers to the calls of others. */
export class Help {
  readonly #waiting = new Map<number, (shares: AllShares) => void>();

  constructor(
    private readonly post: (message: FromThread) => void,
    private readonly idleThreads: Int32Array,
  ) {}

  /** The helpers of trip `id`, which runs on the tables that came with `serial`. */
  forTrip(id: number, map: string, serial: number): ScanHelpers {
    return {
      available: (bytes) => Math.min(Atomics.load(this.idleThreads, 0), helpersFor(bytes)),
      ask: (scan, most) =>
        new Promise((resolve) => {
          this.#waiting.set(id, resolve);
          this.post({ type: 'call', id, call: { map, serial, scan, most } });
        }),
    };
  }

  hear(id: number, shares: AllShares): void {
    this.#waiting.get(id)?.(shares);
    this.#waiting.delete(id);
  }

  /** A fault here is not reported: the trip's own thread then scans alone, and meets it too if it lasts. */
  give({ scan }: HelpCall, tables: LoadedHubTables | undefined, map: TripMap | undefined): void {
    let shares: ScanShares | undefined;
    try {
      shares = tables && map ? joinScan(scan, tables, map) : {};
    } catch {
      shares = undefined;
    }
    this.post({ type: 'shares', shares });
  }
}
