import type { MapEntry } from '@pn/client/browser';
import { hub } from '@pn/protocol';

const hubOffer = (entry: MapEntry) => entry.suites?.find(({ name }) => name === hub.name);

/** What the server lists for the suite that a plain trip on a map takes. */
export const usualOffer = (entry: MapEntry): Pick<MapEntry, 'rounds' | 'tables'> => hubOffer(entry) ?? entry;

/**
 * Refreshes take that suite too. The library's choice, `lean`, gives one street a round and starts again whenever the
 * car strays, so in a large city its route comes minutes late.
 */
export const refreshOptions = (entry: MapEntry) => (hubOffer(entry) ? { suite: hub } : {});
