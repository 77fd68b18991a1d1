import { PnError } from '@pn/core';
import { folderCache } from '../node/cache.js';
import type { Dialler } from '../node/dialler.js';
import type { GuardedSocket } from '../node/socket/guarded.js';
import { findMap } from '../remote/choice.js';
import type { Listing } from '../remote/listing.js';
import { entryUnder, fitsPin } from '../remote/pins.js';
import { Server } from '../remote/server.js';

/** Which server to ask, and how. It is plain data, so that it can be passed to a thread. */
export interface Upstream {
  readonly address: string;
  readonly map?: string;
  readonly pin?: string;
  readonly token?: string;
  readonly proxy?: string;
  readonly cacheFolder?: string;
  readonly nameZones?: boolean;
  readonly smallestZone?: number;
}

export function serverAt(
  { address, token, cacheFolder }: Upstream,
  { request, openSocket }: Dialler,
): Server {
  const cache = cacheFolder === undefined ? undefined : folderCache(cacheFolder);
  return new Server(address, { token, cache, request, openSocket });
}

/** The server's list as it is now, cut down to the map that the user named or pinned, and to the files that the pin allows. */
export async function listOffered(server: Server, { map, pin, token }: Upstream): Promise<Listing> {
  const listing = await server.list();
  const named = map === undefined ? listing.maps : [findMap(listing, map)];
  const maps = pin === undefined ? named : named.filter((entry) => fitsPin(entry, pin)).slice(0, 1);
  if (pin !== undefined && maps.length === 0) {
    throw new PnError('stale-map', 'the server has no such map with the pinned hash; no trip was made');
  }
  return {
    ...listing,
    maps: maps.map((entry) => entryUnder(entry, pin)),
    tokenRequired: listing.tokenRequired && !token,
  };
}

/** A trip's WebSocket, whose request holds nothing of the user's but the token. */
export function dialTrip(dialler: Dialler, server: Server, address: string, token?: string): GuardedSocket {
  const url = new URL(`v1/maps/${encodeURIComponent(address)}/trip`, server.url);
  return dialler.dial(url.href.replace(/^http/, 'ws'), token ? { authorization: `Bearer ${token}` } : {});
}
