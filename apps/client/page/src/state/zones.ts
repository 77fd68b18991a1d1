import { type TripZones, type Zone, zonesOf } from '@pn/client/browser';
import { computed } from '@preact/signals';
import type { Question } from '../trip/messages.js';
import { hostHas, smallestZone } from './host.js';
import { cities } from './server.js';

/** Whether a trip on the open maps tells the server the zone of each end. */
export const hasZones = computed(() => cities.value.some((city) => zonesOf(city).length > 0));

/** The trips whose two zones the user has let the server learn. Like the ends, they are never stored. */
const agreed: TripZones[] = [];

export function agreeTo(trips: readonly TripZones[]): void {
  agreed.push(...trips);
}

export const zoneConsent = (): Question['zones'] => ({
  agreed: hostHas('name-zones') || agreed,
  smallestZone,
});

/** Each zone of some trips once, in their order, with its map. The worker has no names of towns, so these are the page's own. */
export function zonesAmong(trips: readonly TripZones[]) {
  const named = trips.flatMap(({ from, to }) => [from, to]);
  return named
    .filter((zone, index) => named.findIndex((other) => isSameZone(zone, other)) === index)
    .flatMap(({ map, number }) =>
      cities.value
        .filter(({ entry }) => entry.name === map)
        .map((city) => ({ city, zone: zonesOf(city)[number - 1] })),
    );
}

export const isSameZone = (one: Zone, other: Zone): boolean =>
  one.map === other.map && one.number === other.number;
