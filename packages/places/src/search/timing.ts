import { check, oncePer } from '@pn/core/internal';
import type { MapWithPlaces } from '../file/places.js';
import { SEARCHED_MAP } from '../rules.js';
import { MOST_COMPARED } from '../streets/locate.js';
import { type Phrase, readingsOf } from '../text/words.js';
import { catalogueOf } from './catalogue.js';

// Microseconds for each thing counted. They aim at 2.5 times the time on the slowest maps that the tests craft.
/** For a pause of the garbage collector, or code that has to be compiled again. */
const BASE = 30_000;
const WORDS = { name: 14, use: 1.5, term: 4, letter: 0.6 };
const STREETS = { piece: 0.7, point: 6, pair: 0.4 };
const PLACES = { house: 4, area: 14, piece: 1.5 };

/** What is done for each name and each point even by a query that touches none. */
const UNTOUCHED = { name: 0.5, point: 0.2 };
/** A query may cost this share of one that touches everything, and in any case so many microseconds. */
const BUDGET = { share: 0.2, least: 60_000 };

/** The work of looking for words among some names, and the further work if the words are in all of them. */
function workOfWords(names: readonly Phrase[]): { always: number; atWorst: number } {
  const terms = new Set<string>();
  let always = UNTOUCHED.name * names.length;
  let atWorst = (WORDS.name - UNTOUCHED.name) * names.length;
  for (const { words } of names) {
    for (const word of words) {
      const readings = readingsOf(word);
      for (const term of readings) terms.add(term);
      atWorst += WORDS.use * readings.length;
    }
  }
  for (const { length } of terms) always += WORDS.term + WORDS.letter * length;
  return { always, atWorst };
}

/** The microseconds that a query is allowed, and the `Effort` past which it would need more, and is refused. */
export const allowanceOf = oncePer((map: MapWithPlaces): { total: number; budget: number } => {
  const { gazetteer, titles, postalStreets, numbers, towns } = catalogueOf(map);
  const { names, points } = gazetteer;
  const pieces = names.reduce((sum, name) => sum + name.pieces.length, 0);
  const crossing =
    STREETS.piece * pieces + STREETS.point * points + STREETS.pair * Math.min(points, MOST_COMPARED) ** 2;
  let commonest = 0;
  for (const { length } of numbers.values()) commonest = Math.max(commonest, length);
  let always = BASE + UNTOUCHED.point * points + PLACES.house * commonest;
  // A text is read whole and then without its town, and may be two streets either time.
  let atWorst = 2 * crossing;
  if (map.places) {
    always += PLACES.area * towns.areas.length;
    atWorst += PLACES.piece * pieces;
  }
  for (const work of [names, titles, postalStreets].map(workOfWords)) {
    always += work.always;
    atWorst += work.atWorst;
  }
  const budget = Math.max(BUDGET.least, BUDGET.share * atWorst);
  return budget < atWorst
    ? { total: always + budget, budget }
    : { total: always + atWorst, budget: Infinity };
});

/**
 * The most milliseconds that a `findPlace` of up to about a dozen words takes to succeed, after `warmSearch`. It follows
 * from counts of what the map and its places hold, so it covers the worst that a server could put there.
 */
export function searchBound(map: MapWithPlaces): number {
  check('map', map, SEARCHED_MAP);
  return Math.ceil(allowanceOf(map).total / 1000);
}
