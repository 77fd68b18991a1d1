import type { QueryEffort } from '../text/effort.js';
import { bestOf, FIT, type Matcher, namesOf } from '../text/names.js';
import { countTelling, wordsOf } from '../text/words.js';
import type { Gazetteer, Name } from './gazetteer.js';
import { crossingsOf, type Site } from './locate.js';

/** One query's way into a map's street names. */
interface StreetSearch {
  readonly gazetteer: Gazetteer;
  readonly matchStreet: Matcher<Name>;
  readonly effort: QueryEffort;
}

const MOST_SPLITS = 4;

const SEPARATOR = /[&/@]|\s(?:and|at|x|et|und|y|и)\s/gi;
/** These count only where there is no other. An "e" after a leading number is east, as in "12 e Main St". */
const WEAK_SEPARATOR = /(?<!^\d+\w{0,2})\s(?:e|com|con|en|i|och|og|ve)\s|\+/g;

/** The ways to read a query as two streets. */
export function splitsOf(query: string): string[][] {
  const [strong, weak] = [SEPARATOR, WEAK_SEPARATOR].map((pattern) =>
    Array.from(query.matchAll(pattern), ({ 0: separator, index }) =>
      [query.slice(0, index), query.slice(index + separator.length)].map((side) => side.trim()),
    ).filter((sides) => sides.every(Boolean)),
  );
  return (strong.length > 0 ? strong : weak).slice(0, MOST_SPLITS);
}

/** The best names, and those that only add compass points: at a crossing, Broad St may be East Broad Street. */
export function withVariants<Named extends Pick<Name, 'telling'>>(
  match: Matcher<Named>,
  text: string,
): Named[] {
  const matches = match(text);
  const telling = countTelling(wordsOf(text));
  const variants = matches.filter(({ name, fit }) => fit !== FIT.begun && name.telling === telling);
  // Those with the best fit are among the best names already.
  return bestOf(matches).concat(namesOf(variants.filter(({ fit }) => fit !== matches[0].fit)));
}

/** The crossings of the streets that a query names best. */
export function crossingsNamed(search: StreetSearch, query: string): Site[] {
  const match = search.matchStreet;
  for (const namesFor of [
    (text: string) => bestOf(match(text)),
    (text: string) => withVariants(match, text),
  ]) {
    const crossings = splitsOf(query).flatMap(([first, second]) =>
      crossingsOf(search, namesFor(first), namesFor(second)),
    );
    if (crossings.length > 0) return crossings;
  }
  return [];
}

/** The crossings of all the streets that a query may be on its way to. */
export const crossingsBegun = (search: StreetSearch, query: string): Site[] =>
  splitsOf(query).flatMap(([first, second]) =>
    crossingsOf(search, namesOf(search.matchStreet(first)), namesOf(search.matchStreet(second))),
  );
