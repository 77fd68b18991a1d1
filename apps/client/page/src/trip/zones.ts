import type { TripZones, ZoneOptions } from '@pn/client/browser';
import type { Question } from './messages.js';

/** Thrown out of a journey, before its first trip, when it would name zones that the user has not agreed to. */
export class ConsentNeeded extends Error {
  constructor(readonly trips: readonly TripZones[]) {
    super('the user has not agreed to name these zones');
  }
}

/** Zones are compared whole, so consent to one does not cover a smaller one that gets its number later. */
export function zoneOptionsFor({ agreed, smallestZone }: Question['zones']): ZoneOptions {
  if (agreed === true) return { nameZones: true, smallestZone };
  const known = new Set(agreed.map((trip) => JSON.stringify(trip)));
  return {
    smallestZone,
    nameZones({ trips }) {
      if (trips.every((trip) => known.has(JSON.stringify(trip)))) return true;
      throw new ConsentNeeded(trips);
    },
  };
}
