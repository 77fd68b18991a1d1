import { type Directions, openCity } from '@pn/client/browser';
import { PnError } from '@pn/core';
import type { PublicMap } from '@pn/graph';
import type { DetourOrder } from './detours.js';
import { publicDirections, publicPlanner } from './public-route.js';

/** Metres. Among several maps, one that only comes near an end must not stand in for the one that holds it. */
const ON_ITS_STREETS = 100;

const routers = new Map<string, { map: PublicMap; plan: ReturnType<typeof publicPlanner> }>();

function find({ maps, places }: Extract<DetourOrder, { kind: 'find' }>): Directions | undefined {
  const reach = maps.length > 1 ? ON_ITS_STREETS : undefined;
  for (const { map, plan } of maps.flatMap((hash) => routers.get(hash) ?? [])) {
    try {
      const legs = places.slice(1).map((to, i) => plan(places[i], to, reach));
      return publicDirections(map, places, legs);
    } catch (error) {
      if (!(error instanceof PnError)) throw error;
    }
  }
  return undefined;
}

addEventListener('message', ({ data, ports: [port] }: MessageEvent<DetourOrder>) => {
  if (data.kind === 'find') return port.postMessage(find(data));
  const { map } = openCity(data.entry, data.file, data.details);
  routers.set(data.entry.hash, { map, plan: publicPlanner(map) });
});
