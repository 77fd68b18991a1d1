import type { City } from '@pn/client/browser';
import { slownessHere } from '@pn/client/internal';
import { PnError, printable } from '@pn/core';
import type { Position } from '@pn/graph';
import { snapPosition, workBounds } from '@pn/guidance';
import { createSearch, type Search } from '@pn/places';
import { inFixedTime } from '@pn/protocol';
import { FIELDS } from '../text/fields.js';
import { listed } from '../text/format.js';

/** Metres within which two maps count as holding the same street. */
const SAME_STREET = 5;

/** What `attempt` gives, unless it refuses its input. */
function unlessRefused<Result>(attempt: () => Result): Result[] {
  try {
    return [attempt()];
  } catch (error) {
    if (error instanceof PnError) return [];
    throw error;
  }
}

/** The cities that hold the street nearest to a position. There are none if it is off every map. */
export function citiesNear(cities: readonly City[], position: Position): City[] {
  const snaps = cities.flatMap((city) =>
    unlessRefused(() => ({ city, metres: snapPosition(city.map, position, { stubs: 'any' }).distance })),
  );
  const least = Math.min(...snaps.map(({ metres }) => metres));
  return snaps.filter(({ metres }) => metres <= least + SAME_STREET).map(({ city }) => city);
}

/** Milliseconds for a pause of the garbage collector. */
const SLACK = 50;

/** The city of each end, in a fixed time, since a trip may follow at once on another. */
export async function citiesOf(cities: readonly City[], from: Position, to: Position): Promise<[City, City]> {
  if (cities.length === 1) return [cities[0], cities[0]];
  const snaps = cities.reduce((sum, { map }) => sum + workBounds(map).snap, 0);
  return inFixedTime(SLACK + 2 * slownessHere() * snaps, () => choose(cities, from, to));
}

/** A city that holds both ends wins. */
function choose(cities: readonly City[], from: Position, to: Position): [City, City] {
  const origins = citiesNear(cities, from);
  const goals = citiesNear(cities, to);
  const shared = origins.find((city) => goals.includes(city));
  return shared ? [shared, shared] : [origins[0] ?? cities[0], goals[0] ?? cities[0]];
}

/** One search over several cities. A name that two of them have is ambiguous. */
export function searchAcross(cities: readonly City[]): Search {
  const near = (landmarks: readonly string[]) => FIELDS.near(listed(landmarks));
  const searches = cities.map(({ map }) => createSearch(map, { near }));
  if (searches.length === 1) return searches[0];
  return {
    suggest(query, limit = 8) {
      const ranked = searches.flatMap((search, index) =>
        search.suggest(query, limit).flatMap((place, rank) => {
          if (place.kind === 'coordinates') return index === 0 ? [{ place, rank }] : [];
          const detail = [place.detail, printable(cities[index].entry.name)].filter(Boolean).join(', ');
          return [{ place: { ...place, detail }, rank }];
        }),
      );
      return ranked
        .sort((a, b) => a.rank - b.rank)
        .slice(0, limit)
        .map(({ place }) => place);
    },
    resolve(query) {
      const found = searches.flatMap((search) => unlessRefused(() => search.resolve(query)));
      const namesakes = searches.filter((search) =>
        search.suggest(query).some(({ label }) => label === found[0]?.label),
      );
      if (found[0]?.kind === 'coordinates' || (found.length === 1 && namesakes.length <= 1)) return found[0];
      throw new PnError('bad-input', 'no one place in these cities has that name');
    },
  };
}
