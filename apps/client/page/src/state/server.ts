import type { City, Listing, Server } from '@pn/client/browser';
import { createSearch, warmSearch } from '@pn/places';
import { batch, computed, signal } from '@preact/signals';
import { candidate, isOffline, recall, reconcile } from '../offline/keeping.js';
import { faultOf } from '../trip/fault.js';
import type { Fault } from '../trip/messages.js';
import { choose, download, serverUntil } from './downloads.js';
import { pictureStatus, scenery, sketches, untilPictured } from './picture.js';
import { searchAcross } from './region.js';

/** The page talks to where it came from, and to nothing else. */
export const serverAddress = new URL('.', location.href).href;

export { ALL_CITIES } from './downloads.js';

export const listing = signal<Listing | null>(null);
/** The name of the map that is open, or on its way. */
export const mapName = signal<string | undefined>(undefined);
/** The maps on which an end may lie, and the highways between them if there are several. */
export const opened = signal<{ readonly cities: readonly City[]; readonly highways?: City } | null>(null);
export const loadFault = signal<Fault | null>(null);
/** Like all else here, it is kept in memory only. */
export const token = signal('');

export const cities = computed(() => opened.value?.cities ?? []);

/** Every map that is drawn. */
export const maps = computed(() =>
  opened.value?.highways ? [opened.value.highways, ...cities.value] : cities.value,
);
export const search = computed(() => opened.value && searchAcross(opened.value.cities));

let latestLoad: AbortController | undefined;

/** Where a map comes from, and which one is wanted. */
interface MapOrigin {
  readonly from: Server;
  readonly listed: Listing;
  readonly name?: string;
  readonly isKept?: boolean;
}

/** Draws a map as it comes, and opens it for ends once every download is over. */
async function open({ from, listed, name, isKept = false }: MapOrigin, isLatest: () => boolean) {
  const choice = choose(listed, name);
  if (!isLatest()) return;
  [listing.value, mapName.value] = [listed, choice.name];
  const files = await download(from, choice, (maps) => {
    if (isLatest()) sketches.value = maps;
  });
  if (!isLatest()) return;
  scenery.value = files.flatMap((each) => each.scenery);
  const fresh = { name: choice.name, listing: listed, files };
  if (!isKept) await reconcile(fresh);
  await untilPictured();
  if (!isLatest()) return;
  const loaded = files.map(({ city }) => city);
  const highways = choice.highways && loaded.shift();
  // The index of names is built now, so that the first key does not wait for it.
  for (const { map } of loaded) {
    warmSearch(map);
    createSearch(map).suggest('a');
  }
  batch(() => {
    isOffline.value = isKept;
    candidate.value = isOffline.value ? null : fresh;
    opened.value = { cities: loaded, highways };
  });
}

/** Downloads a map whole. A kept one is used only if the server is out of reach, so it can't be told by what is asked for. */
export async function loadMap(name = mapName.value): Promise<void> {
  // A download that outlived its load would run while ends are taken, and the server could time the page by it.
  latestLoad?.abort();
  const load = new AbortController();
  latestLoad = load;
  const isLatest = () => load === latestLoad;
  batch(() => {
    [opened.value, loadFault.value, mapName.value] = [null, null, name];
    [sketches.value, scenery.value, pictureStatus.value] = [[], [], 'loading'];
  });
  try {
    const from = serverUntil(load.signal, serverAddress);
    await open({ from, listed: await from.list(), name }, isLatest);
  } catch (error) {
    load.abort();
    const fault = faultOf(error);
    const kept = fault.code === 'connection' ? await recall(name) : undefined;
    const fail = () => {
      if (isLatest()) loadFault.value = fault;
    };
    if (kept) await open({ ...kept, isKept: true }, isLatest).catch(fail);
    else fail();
  }
}
