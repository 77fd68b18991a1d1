import type { Listing, Server } from '@pn/client/browser';
import { signal } from '@preact/signals';
import type { Downloaded } from '../state/downloads.js';
import { hostHas, hostSource } from '../state/host.js';
import { bytesOf, forgetMap, isListed, type KeptMap, keptMaps, serverOf, storeMap } from './kept-maps.js';
import { forgetPage, keepPage } from './kept-page.js';

/** Browsers allow it on HTTPS and on this machine. */
const hasStorage = 'serviceWorker' in navigator && 'caches' in globalThis;
export const mayKeep = hasStorage && !hostHas('no-cache');

/** The open map, as it would be kept. */
interface Keepable {
  readonly name: string;
  readonly listing: Listing;
  readonly files: readonly Downloaded[];
}

export const keptNames = signal<readonly string[]>([]);
export const candidate = signal<Keepable | null>(null);
export const keeping = signal<'idle' | 'working' | 'failed'>('idle');
/** Whether the open map is the kept one, since the server could not be reached. No trip is made on it. */
export const isOffline = signal(false);

/** Runs one change at a time, in all tabs. Storage that fails never stops the page. */
async function changeKept(change: (kept: readonly KeptMap[]) => Promise<unknown>): Promise<boolean> {
  if (!hasStorage) return false;
  const run = async () => {
    try {
      await change(await keptMaps());
    } finally {
      keptNames.value = (await keptMaps()).map(({ name }) => name);
      if (keptNames.value.length === 0) await forgetPage();
    }
  };
  return navigator.locks.request('pn kept', run).then(
    () => true,
    () => false,
  );
}

/** What came from another server or under another pin is never used, and under `--no-cache` nothing stays. */
const vetted = changeKept(async (kept) => {
  for (const { name, source } of kept) if (!mayKeep || source !== hostSource) await forgetMap(name);
});

/** After a download: renews what is kept of the open map and of the page, and drops the maps that have since changed. */
export async function reconcile(open: Keepable): Promise<void> {
  await vetted;
  if (keptNames.value.length === 0) return;
  const isDone = await changeKept(async (kept) => {
    for (const map of kept) {
      if (map.name !== open.name) {
        if (!isListed(map, open.listing)) await forgetMap(map.name);
      } else if (!isListed(map, open.listing) || bytesOf(open.files) > sizeOf(map))
        await storeMap(open.name, open.listing, open.files);
    }
    if ((await keptMaps()).length > 0) await keepPage();
  });
  keeping.value = isDone ? 'idle' : 'failed';
}

const sizeOf = ({ listing }: KeptMap): number =>
  listing.maps.flatMap((map) => [map, ...(map.files ?? [])]).reduce((sum, { bytes }) => sum + bytes, 0);

export async function keepOpenMap(): Promise<void> {
  const open = candidate.value;
  if (!open || !mayKeep || keeping.value === 'working') return;
  keeping.value = 'working';
  navigator.storage?.persist?.().catch(() => undefined);
  const isDone = await changeKept(() => keepPage().then(() => storeMap(open.name, open.listing, open.files)));
  keeping.value = isDone ? 'idle' : 'failed';
}

export async function forgetKept(name: string): Promise<void> {
  keeping.value = (await changeKept(() => forgetMap(name))) ? 'idle' : 'failed';
}

/** The kept map of that name, or else any, with a list of all that are kept. */
export async function recall(
  wanted?: string,
): Promise<{ name: string; listed: Listing; from: Server } | undefined> {
  const all = mayKeep && (await vetted) ? await keptMaps().catch(() => []) : [];
  const named =
    all.find(({ name }) => name === wanted) ??
    all.find(({ listing }) => listing.maps.some(({ name }) => name === wanted));
  const kept = named ?? all.at(0);
  if (!kept) return undefined;
  const listings = [kept, ...all].map(({ listing }) => listing);
  const maps = listings
    .flatMap((listing) => listing.maps)
    .filter(({ name }, i, entries) => entries.findIndex((entry) => entry.name === name) === i);
  const intercity = listings.find((listing) => listing.intercity)?.intercity;
  const listed = { ...kept.listing, maps, intercity, detours: null, tokenRequired: false };
  return { name: (named && wanted) ?? kept.name, listed, from: serverOf(kept) };
}
