import { PnError } from '@pn/core';
import { ringPir } from '@pn/pir';
import type { TripMap } from '../trip/terms.js';
import { HubLayout } from './layout.js';
import { bytesIn, type ZoneLayout } from './scan-layout.js';
import { eachSide } from './sides.js';
import { checkHubTables, type HubTables } from './tables.js';

/** The sizes that set the cost of a trip of `hub`. */
export interface HubSizes {
  /** H: the longest label. */
  readonly positions: number;
  /** The four databases that a trip goes through, without an arrival time. With zones, those of the median zones. */
  readonly scannedBytes: number;
  /** What such a trip sends both ways, but for its handshake. */
  readonly tripBytes: number;
}

/** Checks tables against their index and the limits of a client, and measures them. */
export function measureHubTables(tables: HubTables, map: TripMap): HubSizes {
  const index = checkHubTables(tables, map);
  const layoutWith = (arrivalTime: boolean) => new HubLayout(index, { ...tables, arrivalTime }, ringPir);
  if (!layoutWith(true).isWithinLimits)
    throw new PnError(
      'unsupported',
      'the map is beyond the suite hub: a client would refuse its answers as too long',
    );
  const layout = layoutWith(false);
  const bytesOf = ({ ends, core }: ZoneLayout) => bytesIn(ends) + bytesIn(core);
  const scan = layout.between(
    eachSide((side) => {
      const zones = layout.zones[side];
      return zones.indexOf(zones.toSorted((a, b) => bytesOf(a) - bytesOf(b))[zones.length >>> 1]);
    }),
  );
  return {
    positions: index.positions,
    scannedBytes: bytesOf(scan.sides.source) + bytesOf(scan.sides.destination),
    tripBytes: layout.tripBytes(scan),
  };
}
