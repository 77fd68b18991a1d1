import { type City, type Listing, Server } from '@pn/client/browser';
import { createSearch, warmSearch } from '@pn/places';
import { batch, computed, signal } from '@preact/signals';
import { faultOf } from '../trip/fault.js';
import type { Fault } from '../trip/messages.js';
import { choose, download } from './downloads.js';
import { pictureStatus, scenery, sketches, untilPictured } from './picture.js';
import { searchAcross } from './region.js';

/** The page talks to where it came from, and to nothing else. */
export const server = new Server(new URL('.', location.href).href);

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

let latestLoad = 0;

/** Lists the maps and downloads one whole. It is drawn as it comes, and opened for ends once every download is over. */
export async function loadMap(name = mapName.value): Promise<void> {
  const load = ++latestLoad;
  batch(() => {
    [opened.value, loadFault.value, mapName.value] = [null, null, name];
    [sketches.value, scenery.value, pictureStatus.value] = [[], [], 'loading'];
  });
  try {
    const listed = await server.list();
    const choice = choose(listed, name);
    if (load !== latestLoad) return;
    [listing.value, mapName.value] = [listed, choice.name];
    const downloaded = await download(server, choice, (maps) => {
      if (load === latestLoad) sketches.value = maps;
    });
    if (load !== latestLoad) return;
    scenery.value = downloaded.flatMap((each) => each.scenery);
    await untilPictured();
    if (load !== latestLoad) return;
    const loaded = downloaded.map(({ city }) => city);
    const highways = choice.highways && loaded.shift();
    // The index of names is built now, so that the first key does not wait for it.
    for (const { map } of loaded) {
      warmSearch(map);
      createSearch(map).suggest('a');
    }
    opened.value = { cities: loaded, highways };
  } catch (error) {
    if (load === latestLoad) loadFault.value = faultOf(error);
  }
}
