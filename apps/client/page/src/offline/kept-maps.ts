import { type Listing, type MapEntry, Server } from '@pn/client/browser';
import type { Downloaded } from '../state/downloads.js';
import { hostSource } from '../state/host.js';
import { home } from './kept-page.js';

const PREFIX = `pn map ${home} `;
const RECORD = `${home}kept.json`;

/** A map, or the joined cities, in the browser's storage. It holds public files only. */
export interface KeptMap {
  readonly name: string;
  /** Stands for the server and the pin that it came under. */
  readonly source: string;
  /** It lists just what is kept. */
  readonly listing: Listing;
}

/** The index is of no use without a server. */
const filesOf = ({ city, sceneryFile }: Downloaded): Record<string, Uint8Array | undefined> => ({
  details: city.details,
  places: city.places,
  scenery: sceneryFile,
});

export const bytesOf = (all: readonly Downloaded[]): number =>
  all
    .flatMap((each) => [each.city.file, ...Object.values(filesOf(each))])
    .reduce((sum, file) => sum + (file?.length ?? 0), 0);

/** What a full storage or a closed tab left half written is removed. */
export async function keptMaps(): Promise<KeptMap[]> {
  const found: KeptMap[] = [];
  for (const cacheName of (await caches.keys()).filter((name) => name.startsWith(PREFIX))) {
    const kept = await (await caches.match(RECORD, { cacheName }))?.json().catch(() => undefined);
    if (Array.isArray(kept?.listing?.maps)) found.push(kept);
    else await caches.delete(cacheName);
  }
  return found;
}

export const forgetMap = (name: string): Promise<boolean> => caches.delete(PREFIX + name);

export async function storeMap(name: string, listed: Listing, all: readonly Downloaded[]): Promise<void> {
  await forgetMap(name);
  const cache = await caches.open(PREFIX + name);
  const put = (url: string, file: Uint8Array) => cache.put(url, new Response(file.slice()));
  const maps: MapEntry[] = [];
  for (const each of all) {
    const { entry, file } = each.city;
    const url = `${home}v1/maps/${encodeURIComponent(entry.name)}`;
    await put(url, file);
    const held = new Map(Object.entries(filesOf(each)));
    for (const [kind, further] of held) if (further) await put(`${url}/files/${kind}`, further);
    maps.push({ ...entry, files: entry.files?.filter((further) => held.get(further.name)) });
  }
  const listing = { ...listed, maps, intercity: all.length > 1 ? listed.intercity : null };
  await cache.put(RECORD, Response.json({ name, source: hostSource, listing } satisfies KeptMap));
}

/** Whether the server still lists every file that is kept. */
export const isListed = ({ listing }: KeptMap, { maps }: Listing): boolean =>
  listing.maps.every(({ name, hash, files = [] }) => {
    const now = maps.find((entry) => entry.name === name);
    return now?.hash === hash && files.every((file) => now.files?.some((other) => other.hash === file.hash));
  });

/** Stands in for the server, so that kept files pass the same checks as fetched ones. It reaches no network. */
export const serverOf = ({ name }: KeptMap): Server =>
  new Server(home, {
    async request(url) {
      const file = await caches.match(url, { cacheName: PREFIX + name });
      async function* body() {
        if (file) yield new Uint8Array(await file.arrayBuffer());
      }
      return { status: file ? 200 : 404, retryAfter: null, body: body() };
    },
  });
