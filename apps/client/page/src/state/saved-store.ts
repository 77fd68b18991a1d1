import { printable } from '@pn/core';
import type { Position } from '@pn/graph';

export interface SavedPlace {
  readonly label: string;
  readonly position: Position;
}

/** Each place is an entry of its own, so neither a damaged one nor a second tab can lose another. */
const KEY = /^place:(-?\d{1,2}\.\d{6}),(-?\d{1,3}\.\d{6})$/;

export const LONGEST_LABEL = 200;

export const keyOf = ({ lat, lon }: Position): string => `place:${lat.toFixed(6)},${lon.toFixed(6)}`;

/** The places among a store's entries, by name. Other entries are passed over, and left as they are. */
export function placesAmong(entries: readonly (readonly [key: string, value: string])[]): SavedPlace[] {
  return entries
    .flatMap(([key, value]) => {
      const [, lat, lon] = KEY.exec(key) ?? [];
      const position = { lat: Number(lat), lon: Number(lon) };
      if (!(Math.abs(position.lat) <= 90 && Math.abs(position.lon) <= 180) || keyOf(position) !== key)
        return [];
      return { label: printable(value.slice(0, LONGEST_LABEL)).trim() || `${lat},${lon}`, position };
    })
    .sort((a, b) => a.label.localeCompare(b.label));
}
