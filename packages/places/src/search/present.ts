import { printable } from '@pn/core';
import type { Position } from '@pn/graph';
import { formatPosition } from '../coordinates/position.js';
import { AREAS, type House, type NamedPlace } from '../file/places.js';
import { landmarkOf } from '../streets/landmarks.js';
import type { Catalogue } from './catalogue.js';
import { type Findable, isPremises } from './findable.js';

/** Somewhere to start or to go. Its texts come from the map, with control characters taken out. */
export interface Place {
  readonly label: string;
  /** Tells places with one label apart, as in "near Oak Street, Eastham". May be empty. */
  readonly detail: string;
  /** An `area` is a town or a district, and a `place` is anything else that has a name. */
  readonly kind: 'street' | 'crossing' | 'coordinates' | 'address' | 'place' | 'area';
  /** What it is, in English: its kind, or for a place or an area something finer, such as "station" or "suburb". */
  readonly category: string;
  readonly position: Position;
}

const isFeature = (place: House | NamedPlace): place is NamedPlace => 'names' in place;

/** English and French put the number first. Most others put it last. */
const NUMBER_FIRST =
  /\b(street|st|road|rd|avenue|ave|boulevard|blvd|drive|dr|lane|way|place|court|highway|hwy|parkway|terrace|circle|loop|mall|broadway|rue|quai|chemin)\b/i;

const addressOf = ({ number, street }: House): string =>
  (NUMBER_FIRST.test(street) ? `${number} ${street}` : `${street} ${number}`).trim();

/** What a spot is called. It takes no look at the map. */
export function headingOf(spot: Findable): Omit<Place, 'detail'> {
  const heading = (label: string, kind: Place['kind'], category: string = kind) => ({
    label: printable(label),
    kind,
    category: printable(category),
    position: { ...spot.position },
  });
  if (!isPremises(spot)) {
    if (spot.names.length === 0) return heading(formatPosition(spot.position), 'coordinates');
    return heading(
      spot.names.map(({ label }) => label).join(' & '),
      spot.names.length > 1 ? 'crossing' : 'street',
    );
  }
  const { place } = spot;
  if (!isFeature(place)) return heading(addressOf(place), 'address');
  return heading(place.names[0], AREAS.has(place.category) ? 'area' : 'place', place.category);
}

const nearInEnglish = (landmarks: readonly string[]): string => `near ${landmarks.join(' and ')}`;

/** Namesakes that lie off the same street get a second landmark, and those far from any get coordinates. */
export function placesOf(
  { gazetteer, towns }: Catalogue,
  spots: readonly Findable[],
  sayNear = nearInEnglish,
): Place[] {
  const landmark = (spot: Findable, known?: string) =>
    landmarkOf(isPremises(spot) ? { names: [], position: spot.position } : spot, gazetteer, known);
  const headings = spots.map(headingOf);
  const nearest = spots.map((spot, i) =>
    headings[i].kind === 'area' || (isPremises(spot) && spot.place.street) ? '' : landmark(spot),
  );
  const postal = spots.map((spot) =>
    isPremises(spot) &&
    isFeature(spot.place) &&
    spot.place.street &&
    spot.place.street !== spot.place.names[0]
      ? addressOf(spot.place)
      : '',
  );
  const keys = headings.map(({ label, category }, i) =>
    JSON.stringify([label, category, nearest[i], postal[i]]),
  );
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return spots.map((spot, i) => {
    const hasTwin = counts.get(keys[i]) !== 1;
    const landmarks = [nearest[i], hasTwin && landmark(spot, nearest[i])].flatMap((name) => name || []);
    const near = landmarks.length > 0 ? sayNear(landmarks) : hasTwin ? formatPosition(spot.position) : '';
    const town = (isPremises(spot) && spot.place.town) || towns.labelAt(spot.position);
    const parts = [postal[i], near, ...town.split(', ').filter((part) => part !== headings[i].label)];
    return { ...headings[i], detail: printable(parts.filter(Boolean).join(', ')) };
  });
}
