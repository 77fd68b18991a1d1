import { folderCache } from '../node/cache.js';
import type { City } from '../remote/city.js';
import type { MapEntry } from '../remote/listing.js';
import { INDEX, isFullPin, listedFile } from '../remote/pins.js';
import type { Server } from '../remote/server.js';
import { Shelf } from '../remote/shelf.js';
import type { Upstream } from './upstream.js';

/** Gets a map's public files for the page, which asks for them one by one. Each is checked, and downloaded once. */
export function publicFilesAt(server: Server, upstream: Upstream) {
  const { map, pin, cacheFolder } = upstream;
  const shelf = cacheFolder === undefined ? undefined : new Shelf(folderCache(cacheFolder));
  const isKeptWhole = (entry: MapEntry) => shelf !== undefined && isFullPin(entry, pin);
  const loadAlone = (entry: MapEntry) =>
    server.load({ ...entry, files: [] }, { map, pin: pin && entry.hash });
  /** Under a pin of the map alone, that map. It is held only to check indexes against, and spares no download of the page's. */
  let pinned: City | undefined;

  return {
    async map(entry: MapEntry): Promise<Uint8Array> {
      const city = await (isKeptWhole(entry) ? server.load(entry, upstream) : loadAlone(entry));
      if (pin !== undefined && !isFullPin(entry, pin)) pinned = city;
      return city.file;
    },

    async further(entry: MapEntry, name: string): Promise<Uint8Array> {
      const listed = listedFile(entry, name);
      const kept = listed && isKeptWhole(entry) && (await shelf?.get(listed.hash));
      if (kept) return kept;
      const located = { entry, address: await server.addressOf(entry, upstream) };
      // The page does not know of the pin, so an index with zones is refused here.
      if (name === INDEX && pin !== undefined && !isFullPin(entry, pin)) {
        const { index } = await server.loadIndex({ ...(pinned ?? (await loadAlone(entry))), ...located });
        if (index) return index;
      }
      return server.loadFile(located, name);
    },
  };
}
