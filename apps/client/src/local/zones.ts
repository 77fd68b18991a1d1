import { printable } from '@pn/core';
import { check, oncePer } from '@pn/core/internal';
import type { Position } from '@pn/graph';
import { boundsOf } from '@pn/graph/internal';
import type { MapWithPlaces } from '@pn/places';
import { hubZones, type Zones } from '@pn/protocol';
import type { City } from '../remote/city.js';
import { CITY } from '../rules.js';
import { sizeOf } from './box.js';
import type { Leg } from './leg.js';

/** A part of a large map. A trip there tells the server which zone each of its ends is in. */
export interface Zone {
  /** The name of its map. */
  readonly map: string;
  /** From 1, and how many the map has. */
  readonly number: number;
  readonly of: number;
  readonly junctions: number;
  /** West, south, east and north of its junctions. A zone need not fill its box. */
  readonly bounds: readonly [number, number, number, number];
  /** The width and the height of that box, in metres. */
  readonly size: readonly [number, number];
  /** Its main towns or districts, if the map has its places. */
  readonly towns: readonly string[];
}

/** The two zones that one trip names. */
export interface TripZones {
  readonly from: Zone;
  readonly to: Zone;
}

const MOST_TOWNS = 3;
const RANKS = ['city', 'municipality', 'town', 'borough', 'district', 'suburb', 'village', 'quarter'];
/** Cells of about 500 m. A town is in a zone if the zone alone has junctions in its cell. */
const CELLS_PER_DEGREE = 200;
const SHARED = -1;

const cellOf = ({ lat, lon }: Position): string =>
  `${Math.floor(lat * CELLS_PER_DEGREE)} ${Math.floor(lon * CELLS_PER_DEGREE)}`;

function townsByZone({ junctions, places }: MapWithPlaces, zones: Zones): Set<string>[] {
  const towns = Array.from({ length: zones.count }, () => new Set<string>());
  const areas = RANKS.flatMap((rank) => places?.features.filter(({ category }) => category === rank) ?? []);
  if (areas.length === 0) return towns;
  const owners = new Map<string, number>();
  for (const [junction, position] of junctions.entries()) {
    const cell = cellOf(position);
    const zone = zones.zoneOf(junction);
    owners.set(cell, (owners.get(cell) ?? zone) === zone ? zone : SHARED);
  }
  for (const { names, position } of areas) {
    const own = towns[owners.get(cellOf(position)) ?? SHARED];
    if (own && own.size < MOST_TOWNS) own.add(printable(names[0]));
  }
  return towns;
}

/** How a city's index cuts it, if it has one that does. */
export const cutOf = ({ map, hash, index }: City): Zones | undefined =>
  index && hubZones({ graph: map.graph, hash, index });

/**
 * Every zone of a city, in order. It is empty if the city has none, or if `loadIndex` has not fetched its index. They are
 * worked out from the map, and the server gives only their size.
 */
export const zonesOf: (city: City) => readonly Zone[] = oncePer((city: City) => {
  check('city', city, CITY);
  const zones = cutOf(city);
  if (!zones) return [];
  return townsByZone(city.map, zones).map((towns, zone): Zone => {
    const { first, past } = zones.spanOf(zone);
    const nodes = city.map.junctions.slice(first, past);
    const bounds = boundsOf({ streets: [{ from: first, to: past - 1, nodes, roads: [] }] });
    const [width, height] = sizeOf(bounds);
    return {
      map: city.entry.name,
      number: zone + 1,
      of: zones.count,
      junctions: nodes.length,
      bounds,
      size: [Math.round(width), Math.round(height)],
      towns: [...towns],
    };
  });
});

/** The zones that a leg's trip names: those of the junctions that it joins, which for a place near a border may be the next one. */
export function zonesNamedBy({ plan }: Leg, city: City): TripZones | undefined {
  const zones = cutOf(city);
  if (!zones) return undefined;
  const zoneAt = (junction: number) => zonesOf(city)[zones.zoneOf(junction)];
  return { from: zoneAt(city.map.graph.junctionOf[plan?.start ?? 0]), to: zoneAt(plan?.destination ?? 0) };
}
