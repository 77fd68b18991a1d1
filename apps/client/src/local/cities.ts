import { PnError, printable } from '@pn/core';
import { distanceBetween, type Position, type PublicMap, routesTo, weighExits } from '@pn/graph';
import { assembleRoute, planRoute, type RoutePlan } from '@pn/guidance';
import type { City } from '../remote/city.js';
import type { Listing, MapEntry } from '../remote/listing.js';
import { sizeOf, widthOf } from './box.js';
import { coordinatesOf, type PlaceInput } from './places.js';

/** Metres a second as the crow flies, between a city's middle and a waypoint. */
const CITY_SPEED = 8;

/** Degrees by which a place may lie outside a map's outermost streets: about a kilometre, as far as it would snap. */
const MARGIN = 0.009;

function holds({ bounds }: MapEntry, { lat, lon }: Position, margin: number): boolean {
  const [west, south, , north] = bounds;
  const eastward = (lon - west + margin + 360) % 360;
  return lat >= south - margin && lat <= north + margin && eastward <= widthOf(bounds) + 2 * margin;
}

/** The cities whose bounds hold a position, or failing that, nearly do. */
export function entriesAt(cities: readonly MapEntry[], position: Position): MapEntry[] {
  const found = [0, MARGIN]
    .map((margin) => cities.filter((city) => holds(city, position, margin)))
    .find((all) => all.length > 0);
  if (found) return found;
  const names = cities.map(({ name }) => name).join(', ');
  throw new PnError('bad-input', printable(`a place is in none of the server's cities, which are ${names}`));
}

/** An end of a journey, and its city if the user has named that. */
export interface End {
  readonly place: PlaceInput;
  readonly city?: City;
}

/** The city of each end, by the bounds of the maps themselves. One that holds both ends wins. */
export function citiesOf(cities: readonly City[], ends: readonly End[]): [City, City] {
  const [origins, goals] = ends.map(({ place, city }, index) => {
    if (city) return [city];
    const position = coordinatesOf(place);
    if (!position)
      throw new PnError(
        'bad-input',
        `say which city a named place is in, with ${index === 0 ? '--from-map' : '--to-map'} or --map`,
      );
    const entries = new Set(
      entriesAt(
        cities.map(({ entry }) => entry),
        position,
      ),
    );
    return cities.filter(({ entry }) => entries.has(entry));
  });
  const isGoal = new Set(goals);
  const shared = origins.find((city) => isGoal.has(city));
  return shared ? [shared, shared] : [origins[0], goals[0]];
}

function overlap({ bounds: one }: MapEntry, { bounds: other }: MapEntry): boolean {
  const beginsIn = (box: typeof one, [west]: typeof one) => (west - box[0] + 360) % 360 <= widthOf(box);
  return one[1] <= other[3] && other[1] <= one[3] && (beginsIn(one, other) || beginsIn(other, one));
}

/** A map's width and height in kilometres, its south-west and north-east corners, and how many `candidates` overlap it. */
export function extentOf({ entry }: City, candidates: readonly City[] = []) {
  const [west, south, east, north] = entry.bounds;
  const [across, along] = sizeOf(entry.bounds);
  const corner = (latitude: number, longitude: number) => `${latitude.toFixed(4)},${longitude.toFixed(4)}`;
  return {
    across: across / 1000,
    along: along / 1000,
    corners: [corner(south, west), corner(north, east)],
    rivals: candidates.filter((city) => city.entry.hash !== entry.hash && overlap(city.entry, entry)).length,
  };
}

/**
 * How large a map is, and where, for a user who is asked to name it. If a place picked it from `candidates` that
 * overlap it, naming it says more than its extent does, and the words warn of that.
 */
export function describeExtent(city: City, candidates: readonly City[] = []): string {
  const { across, along, corners, rivals } = extentOf(city, candidates);
  const size = `${city.entry.junctions.toLocaleString('en')} junctions, ${across.toFixed(1)} by ${along.toFixed(1)} km`;
  const extent = `${size}, from ${corners[0]} to ${corners[1]}`;
  if (rivals === 0) return extent;
  return `${extent}. Warning: it overlaps ${rivals} of the other maps, so choosing it may show which part of it you are in, down to a street`;
}

const publicWeights = new WeakMap<PublicMap, Float64Array>();

/** Worked out once a map. */
function publicWeightsOf(map: PublicMap): Float64Array {
  const weights = publicWeights.get(map) ?? weighExits(map).weights;
  publicWeights.set(map, weights);
  return weights;
}

function middleOf({ bounds }: MapEntry): Position {
  return { lat: (bounds[1] + bounds[3]) / 2, lon: bounds[0] + widthOf(bounds) / 2 };
}

/**
 * The middle part that is quickest from one city's middle to the other's at public speeds. It depends on the two
 * cities alone: the waypoint nearest to an end would give away that end's neighbourhood.
 */
export function planMiddle(
  { intercity }: Listing,
  highways: PublicMap,
  from: MapEntry,
  to: MapEntry,
): RoutePlan {
  const [exits, entries] = [from, to].map(({ name }) => {
    const waypoints = intercity?.cities.find((city) => city.name === name)?.waypoints;
    if (waypoints) return waypoints;
    throw new PnError('bad-input', printable(`the server does not join ${name} to other cities`));
  });
  const weights = publicWeightsOf(highways);
  const choices = exits.flatMap((exit) =>
    entries.map((entry) => {
      // The server answers only between junctions of the streets that pass its waypoints.
      const plan = planRoute(highways, exit, entry, { useStubs: false });
      const route = assembleRoute(
        highways,
        plan,
        routesTo(highways.graph, weights, plan.destination)(plan.start),
      );
      const inCities = distanceBetween(middleOf(from), exit) + distanceBetween(entry, middleOf(to));
      return { plan, seconds: route.duration + inCities / CITY_SPEED };
    }),
  );
  return choices.reduce((best, choice) => (choice.seconds < best.seconds ? choice : best)).plan;
}
