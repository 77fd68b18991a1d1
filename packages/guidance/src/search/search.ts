import { check, oncePer } from '@pn/core/internal';
import type { Position, PublicMap } from '@pn/graph';
import { MAP } from '@pn/graph/internal';
import * as places from '@pn/places';
import { describePosition } from './describe.js';

/** Somewhere to start or to go. Its texts come from the map, with control characters taken out. */
export interface Place {
  readonly label: string;
  /** Tells places with one label apart, as in "near Oak Street". May be empty. */
  readonly detail: string;
  readonly kind: 'street' | 'crossing' | 'coordinates';
  readonly position: Position;
}

/** Finds streets by name or number, crossings such as "Main St & 5th Ave", and `LAT,LON`, on the public map alone. */
export interface Search {
  /** Places for text that is still being typed, best first; at most `limit`, by default 8. No text makes it throw. */
  suggest(query: string, limit?: number): Place[];
  /** The one place that the text means. If there are several or none, a `PnError` lists what it might mean. */
  resolve(query: string): Place;
}

/** The map without any places that a client has put in, since callers here know only three kinds. */
const streetsOf = oncePer(
  (map: places.MapWithPlaces): places.MapWithPlaces => (map.places ? { ...map, places: undefined } : map),
);

/** The search of `@pn/places`, for streets alone. That one also finds addresses and named places. */
export function createSearch(map: PublicMap): Search {
  check('map', map, MAP);
  const search = places.createSearch(streetsOf(map));
  const narrowed = ({ label, detail, kind, position }: places.Place): Place => {
    if (kind !== 'coordinates')
      return { label, detail, kind: kind === 'crossing' ? kind : 'street', position };
    const street = describePosition(map, position);
    return { label, detail: street === label ? '' : `near ${street}`, kind, position };
  };
  return {
    suggest: (query, limit) => search.suggest(query, limit).map(narrowed),
    resolve: (query) => narrowed(search.resolve(query)),
  };
}
