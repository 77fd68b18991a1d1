import type { MapChoice } from './choice.js';
import type { MapEntry } from './listing.js';
import { DETAILS, isFullPin, listedFile } from './pins.js';

const BY_NAME =
  'Warning: this server goes only by its own name for the map, which can link your requests. --map fixes the name.';
const MAP_ALONE =
  'This pin covers the map alone, so its road details are not used, nor its places: no addresses, lanes, exit numbers or time for turns, and no one-way streets off its edge. pn-client maps prints the full pin.';

/** For a user who agrees to zones in advance, and so never sees a zone's size or the doubt that comes with the question. */
export const UNPINNED_ZONES =
  "Warning: without a full pin, the junctions of a zone are only the server's word. It could make them up, or change them from trip to trip, until a zone names a street. pn-client maps prints the full pin.";

/** What a user should know of their pin. `address` is what stands for the map in a URL, if not its name. */
export function warningsOf(entry: MapEntry, { map, pin }: MapChoice, address?: string): string[] {
  if (pin === undefined) return [];
  return [
    ...(map === undefined && address === undefined ? [BY_NAME] : []),
    ...(listedFile(entry, DETAILS) && !isFullPin(entry, pin) ? [MAP_ALONE] : []),
  ];
}
