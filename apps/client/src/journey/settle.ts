import { PnError, printable } from '@pn/core';
import { citiesOf, describeExtent, type End } from '../local/cities.js';
import { oneMapNeeded } from '../local/crossing.js';
import type { PlaceInput } from '../local/places.js';
import { chosenEntry, findMap, type MapChoice } from '../remote/choice.js';
import type { City } from '../remote/city.js';
import type { Listing } from '../remote/listing.js';
import { loadRegion, type Region } from '../remote/region.js';
import type { Server } from '../remote/server.js';
import { warningsOf } from '../remote/warnings.js';

/** Two places, and what the user has said of their maps. */
export interface Journey extends MapChoice {
  readonly from: PlaceInput;
  readonly to: PlaceInput;
  /** Stops on the way, in order, all on one map. Each adds a trip, so the server sees how many there are. */
  readonly via?: readonly PlaceInput[];
  /** Between cities: the city of each end, which a place that is given by name needs. */
  readonly fromMap?: string;
  readonly toMap?: string;
  /**
   * Asked before the server learns a city that an end has picked, with the same city twice if both ends are in it.
   * `disclosure` has lines to show the user. It throws to refuse. Without it no city is named: every joined map gets a trip, which takes longer.
   */
  consent?(from: City, to: City, disclosure: readonly string[]): void | Promise<void>;
  /** Hears a sentence for the user about what the server will learn, or what it costs to keep that from it. */
  onNotice?(sentence: string): void;
}

/** Which maps a journey uses. */
export type Settled =
  | { readonly kind: 'one'; readonly city: City }
  | {
      readonly kind: 'named';
      readonly listing: Listing;
      readonly from: City;
      readonly to: City;
      readonly highways?: City;
    }
  | {
      readonly kind: 'unnamed';
      readonly listing: Listing;
      readonly region: Region;
      readonly ends: readonly End[];
    };

/** What the server will learn of a journey from one city to another, in a sentence and a line for each city. */
function disclosureOf(from: City, to: City, candidates: readonly City[] = []): string[] {
  const learnt =
    from === to
      ? `that both ends are in ${from.entry.name}, but not where`
      : `the two cities, ${from.entry.name} and ${to.entry.name}, but not where in them you start or end`;
  const cities = [...new Set([from, to])].map(
    (city) => `  ${city.entry.name}: ${describeExtent(city, candidates)}`,
  );
  return [`The server will learn ${learnt}.`, ...cities].map(printable);
}

/** A city with its further files, and why it could have no trip, if that is so. */
interface Completed {
  readonly city: City;
  readonly objection?: PnError;
}

function unlessUnsupported(error: unknown, city: City): Completed {
  if (error instanceof PnError && error.code === 'unsupported') return { city };
  throw error;
}

async function loadChosen(
  server: Server,
  listing: Listing,
  choice: MapChoice & Pick<Journey, 'onNotice'>,
): Promise<City> {
  const entry = chosenEntry(listing, choice);
  const city = await server.load(entry, choice);
  for (const warning of warningsOf(entry, choice, city.address)) choice.onNotice?.(warning);
  return city;
}

async function named(
  listing: Listing,
  from: City,
  to: City,
  journey: Journey,
  region?: Region,
): Promise<Settled> {
  const disclosure = disclosureOf(from, to, region?.cities);
  if (journey.consent) await journey.consent(from, to, disclosure);
  else for (const line of disclosure) journey.onNotice?.(line);
  return from === to
    ? { kind: 'one', city: from }
    : { kind: 'named', listing, from, to, highways: region?.highways };
}

/**
 * Fetches the maps of a journey. Which are fetched depends on the list and on the names given, and never on a place.
 * `complete` fetches a map's further files, which is done for every city before an end picks one.
 */
export async function settle(
  server: Server,
  journey: Journey,
  complete: (city: City) => Promise<Completed>,
): Promise<Settled> {
  const { map, pin, fromMap, toMap } = journey;
  const listing = await server.list();
  if (pin !== undefined && fromMap !== undefined && toMap !== undefined && fromMap !== toMap)
    throw oneMapNeeded();
  if (pin !== undefined || map !== undefined || !(listing.intercity || fromMap || toMap))
    return {
      kind: 'one',
      city: await loadChosen(server, listing, { ...journey, map: map ?? fromMap ?? toMap }),
    };
  if (!listing.intercity) throw new PnError('bad-input', 'this server does not join its cities; use --map');
  if (journey.via?.length && (fromMap === undefined || fromMap !== toMap))
    throw new PnError('bad-input', 'a route with stops stays on one map; name it with --map');

  const entries = [fromMap, toMap].map((name) => (name === undefined ? undefined : findMap(listing, name)));
  if (entries[0] && entries[1]) {
    const from = await server.load(entries[0]);
    return named(listing, from, entries[0] === entries[1] ? from : await server.load(entries[1]), journey);
  }
  const { cities: bare, highways } = await loadRegion(
    server,
    listing,
    entries.flatMap((entry) => entry ?? []),
  );
  const completed: Completed[] = [];
  // A city that lacks the suite, or whose zones may not be named, is refused later, and only if it is to have a trip.
  for (const city of bare)
    completed.push(await complete(city).catch((error) => unlessUnsupported(error, city)));
  if (completed.length > 0 && completed.every(({ objection }) => objection)) throw completed[0].objection;
  const region = { cities: completed.map(({ city }) => city), highways };
  const ends = [journey.from, journey.to].map((place, i) => ({
    place,
    city: region.cities.find(({ entry }) => entry.name === entries[i]?.name),
  }));
  if (journey.consent || region.cities.length === 1)
    return named(listing, ...citiesOf(region.cities, ends), journey, region);
  return { kind: 'unnamed', listing, region, ends };
}
