import { type City, findMap, joinedCities, type Listing, type MapEntry, Server } from '@pn/client/browser';
import { requestByFetch } from '@pn/client/internal';
import { PnError } from '@pn/core';
import { decodeScenery, type Scenery } from '@pn/places/scenery';

/** Stands for all the cities that the server joins. No folder, and so no map, can have this name. */
export const ALL_CITIES = '/';

/** What the page has open. */
export interface Choice {
  readonly name: string;
  readonly cities: readonly MapEntry[];
  readonly highways?: MapEntry;
}

/** The map of that name if there is one, or else the first. Of joined cities it takes all, so as to name none. */
export function choose(listing: Listing, name?: string): Choice {
  if (name === ALL_CITIES && listing.intercity)
    return { name, cities: joinedCities(listing), highways: findMap(listing, listing.intercity.highways) };
  const entry = listing.maps.find((map) => map.name === name) ?? listing.maps.at(0);
  if (!entry) throw new PnError('unsupported', 'it has no maps');
  return { name: entry.name, cities: [entry] };
}

/** A server whose downloads, under way or to come, are all given up when `signal` aborts. */
export const serverUntil = (signal: AbortSignal, address: string): Server =>
  new Server(address, {
    request(url, init) {
      signal.throwIfAborted();
      const either = new AbortController();
      for (const each of [signal, init.signal]) each.addEventListener('abort', () => either.abort());
      return requestByFetch(url, { ...init, signal: either.signal });
    },
  });

/** A city with its scenery, and the file that this came in. */
export interface Downloaded {
  readonly city: City;
  readonly scenery: Scenery;
  readonly sceneryFile?: Uint8Array;
}

/** No route depends on the scenery, so a file that fails is given up. */
async function downloadScenery(server: Server, city: City): Promise<Omit<Downloaded, 'city'>> {
  try {
    const sceneryFile = await server.loadFile(city, 'scenery');
    return { sceneryFile, scenery: decodeScenery(sceneryFile, city.hash) };
  } catch (error) {
    if (error instanceof PnError) return { scenery: [] };
    throw error;
  }
}

/**
 * Downloads all that the chosen maps need, so that no request follows from asking for a route. `onMaps` gets the bare
 * maps as soon as all are there, the highways first.
 */
export async function download(
  server: Server,
  { cities, highways }: Choice,
  onMaps: (maps: readonly City[]) => void,
): Promise<Downloaded[]> {
  const entries = highways ? [highways, ...cities] : cities;
  const bare = new Map<number, City>();
  return Promise.all(
    entries.map(async (entry, place) => {
      const isCity = place >= entries.length - cities.length;
      const onMap = (city: City) => {
        if (bare.set(place, city).size === entries.length)
          onMaps([...bare].sort(([a], [b]) => a - b).map(([, map]) => map));
      };
      const loaded = await server.load(entry, {}, onMap);
      if (!isCity) return { city: loaded, scenery: [] };
      const [city, drawn] = await Promise.all([server.loadIndex(loaded), downloadScenery(server, loaded)]);
      return { city, ...drawn };
    }),
  );
}
