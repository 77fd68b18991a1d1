import { oncePer } from '@pn/core/internal';
import { AREAS, type House, type MapWithPlaces, type NamedPlace, NO_PLACES } from '../file/places.js';
import { type Gazetteer, gazetteerOf, type Name } from '../streets/gazetteer.js';
import { LONGEST_NAME } from '../streets/naming.js';
import { QueryEffort } from '../text/effort.js';
import { NameIndex } from '../text/names.js';
import { remember } from '../text/remember.js';
import { countTelling, keyOf, type Phrase, wordsOf } from '../text/words.js';
import type { Premises } from './findable.js';
import { Towns } from './towns.js';

/** One name of a place. */
export interface Title extends Phrase {
  readonly premises: Premises;
  readonly category: string;
  readonly isAlias: boolean;
  readonly isMinor: boolean;
  /** Orders the suggestions that fit equally well. */
  readonly fame: number;
}

/** A street or a place as addresses name it. */
export interface PostalStreet extends Phrase {
  readonly key: string;
  readonly telling: number;
}

/** All that can be searched for on a map. */
export interface Catalogue {
  readonly gazetteer: Gazetteer;
  readonly titles: readonly Title[];
  readonly postalStreets: readonly PostalStreet[];
  /** The houses that have each number, by `numberKeyOf`. */
  readonly numbers: ReadonlyMap<string, readonly Premises[]>;
  readonly towns: Towns;
  /** The key of each name's street, by which its addresses are found. */
  readonly keys: ReadonlyMap<Name, string>;
}

const FAMOUS = new Set(['airport', 'station', 'metro station', 'hospital', 'university', 'mall', 'stadium']);
const KNOWN = new Set([
  'square',
  'park',
  'beach',
  'museum',
  'attraction',
  'pedestrian street',
  'bus station',
]);

/** A place that is known in many languages is sought more often. */
const fameOf = ({ category, names, isMinor }: NamedPlace): number =>
  isMinor
    ? 0
    : Math.min(names.length, 4) +
      (FAMOUS.has(category) || AREAS.has(category) ? 6 : KNOWN.has(category) ? 3 : 0);

/** The same for "12 A" and "12a", and for "7 корпус 2" and "7к2". */
export const numberKeyOf = (number: string): string =>
  wordsOf(number)
    .map((word) => word.replace(/^корп(ус)?$/, 'к').replace(/^стр(оение)?$/, 'с'))
    .join(' ');

export const catalogueOf = oncePer((map: MapWithPlaces): Catalogue => {
  const places = map.places ?? NO_PLACES;
  // A text is hashed when it is first looked up, and a key may be 18 times as long as its name. That must not fall in a query.
  const hashed = remember((text) => text);
  const key = remember((text) => hashed(keyOf(text)));
  const numberKey = remember(numberKeyOf);
  const words = remember(wordsOf);
  const premisesOf = (place: House): Premises => ({
    position: place.position,
    place,
    streetKey: key(place.street),
    townKey: key(place.town),
  });
  const titles = places.features.flatMap((feature) => {
    const { names, category, isMinor } = feature;
    const premises = premisesOf(feature);
    const fame = fameOf(feature);
    return names.map((label, i) => ({
      label,
      words: words(label),
      premises,
      category,
      isAlias: i > 0,
      isMinor,
      fame,
    }));
  });
  const streets = new Map<string, PostalStreet>();
  const numbers = new Map<string, Premises[]>();
  for (const house of places.houses) {
    const premises = premisesOf(house);
    const label = house.street;
    if (!streets.has(label))
      streets.set(label, {
        label,
        words: words(label),
        key: key(label),
        telling: countTelling(words(label)),
      });
    const number = numberKey(house.number);
    if (!numbers.get(number)?.push(premises)) numbers.set(number, [premises]);
  }
  const gazetteer = gazetteerOf(map);
  const keys = new Map(
    gazetteer.names.map((name) => [name, map.places ? key(name.label.slice(0, LONGEST_NAME)) : '']),
  );
  return {
    gazetteer,
    titles,
    postalStreets: [...streets.values()],
    numbers,
    towns: new Towns(places, key),
    keys,
  };
});

/** A catalogue with its names indexed. */
export const directoryOf = oncePer((map: MapWithPlaces) => {
  const catalogue = catalogueOf(map);
  return {
    ...catalogue,
    streetIndex: new NameIndex(catalogue.gazetteer.names, ({ pieces }) => pieces.length),
    titleIndex: new NameIndex(catalogue.titles, ({ fame }) => fame),
    postalIndex: new NameIndex(catalogue.postalStreets, () => 0),
  };
});

export type Directory = ReturnType<typeof directoryOf>;

/** A directory opened for one query, which is read in several ways. No word is looked up twice. */
export const inquiryOf = (directory: Directory, effort = new QueryEffort()) => ({
  ...directory,
  effort,
  matchStreet: directory.streetIndex.matcher(effort),
  matchTitle: directory.titleIndex.matcher(effort),
  matchPostal: directory.postalIndex.matcher(effort),
});

export type Inquiry = ReturnType<typeof inquiryOf>;
