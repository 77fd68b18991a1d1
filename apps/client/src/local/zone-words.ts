import { printable } from '@pn/core';
import type { TripZones, Zone } from './zones.js';

const UNPINNED =
  "Without a full pin, these junctions are only the server's word. It could have made up all but a few, so that a zone says far more.";

/** Each zone of some trips once, in the order of the journey. */
export const distinctZones = (trips: readonly TripZones[]): Zone[] => [
  ...new Set(trips.flatMap(({ from, to }) => [from, to])),
];

/** What to call a zone. Its map is named only on a journey that has zones of two. */
function nameOf(zone: Zone, trips: readonly TripZones[]): string {
  return `zone ${zone.number}${trips.some(({ from }) => from.map !== zone.map) ? ` of ${zone.map}` : ''}`;
}

/** As in "zone 3 to zone 7, then zone 7 to zone 2". */
export const describeTrips = (trips: readonly TripZones[]): string =>
  printable(trips.map(({ from, to }) => `${nameOf(from, trips)} to ${nameOf(to, trips)}`).join(', then '));

function describeZone({ of, junctions, bounds: [west, south, east, north], size, towns }: Zone): string {
  const corner = (lat: number, lon: number) => `${lat.toFixed(4)},${lon.toFixed(4)}`;
  const extent = size.map((metres) => (metres / 1000).toFixed(1)).join(' by ');
  const box = `within ${extent} km, from ${corner(south, west)} to ${corner(north, east)}`;
  const named = towns.length > 0 ? `, with ${towns.join('; ')}` : '';
  return `one of ${of}, ${junctions.toLocaleString('en')} junctions ${box}${named}`;
}

/** Lines that tell a traveller what some trips will show the server. */
export function discloseZones(trips: readonly TripZones[], isPinned: boolean): string[] {
  const learnt =
    trips.length === 1
      ? 'which zone you start in and which you end in'
      : 'which zone each part of your journey starts in and ends in';
  return [
    `This map is cut into zones. The server will learn ${learnt}, but not where in them, nor the route.`,
    `It will see ${describeTrips(trips)}.`,
    ...distinctZones(trips).map((zone) => `  ${nameOf(zone, trips)}: ${describeZone(zone)}`),
    ...(isPinned ? [] : [UNPINNED]),
  ].map(printable);
}
