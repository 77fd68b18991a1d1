import { PnError } from '@pn/core';
import type { PublicMap } from '@pn/graph';
import { clockOf } from '@pn/roads/internal';

/** The start of the year 9000. */
const LATEST = 221_845_392_000_000;

/** ISO 8601, a date, or milliseconds since 1970. */
export type Instant = string | Date | number;

/** The value of `--at` in milliseconds since 1970. A time with no offset is by the clocks of the map. */
export function instantOf(at: Instant, map?: PublicMap): number {
  const isText = typeof at === 'string';
  const time = isText ? clockOf(map?.details?.timeZone).parse(at.trim()) : Number(at);
  if (time !== undefined && time >= 0 && time <= LATEST && (!isText || /^\s*\d{4}-/.test(at))) return time;
  throw new PnError(
    'bad-input',
    "--at takes a time such as 2026-03-02T08:00, by the map's clocks, or 2026-03-02T07:00Z",
  );
}
