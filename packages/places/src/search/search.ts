import { checkInteger, printable } from '@pn/core';
import { check } from '@pn/core/internal';
import type { Position } from '@pn/graph';
import { isLink, queryOfLink } from '../coordinates/links.js';
import { checkPosition, isOnGlobe, LONGEST_LINK, parsePosition } from '../coordinates/position.js';
import type { MapWithPlaces } from '../file/places.js';
import { SEARCHED_MAP } from '../rules.js';
import { catalogueOf, directoryOf, inquiryOf } from './catalogue.js';
import { spotsBegun, spotsNamed } from './find.js';
import type { Findable } from './findable.js';
import { headingOf, type Place, placesOf } from './present.js';
import { ambiguous, notFound, refuse } from './refusals.js';
import { allowanceOf } from './timing.js';

/** Finds addresses, named places, streets, crossings and coordinates, with no word to anyone. */
export interface Search {
  /** Places for text that is still being typed, best first; at most `limit`, by default 8. No text makes it throw. */
  suggest(query: string, limit?: number): Place[];
  /** The one place that the text means. If there are several or none, a `PnError` lists what it might mean. */
  resolve(query: string): Place;
}

/** Room for two names of the 255 characters that OpenStreetMap allows. */
const LONGEST_QUERY = 600;

/** The words to search for. A link without coordinates may hold some. */
function queryOf(text: string): string {
  const plain = text.trim();
  return plain.length <= LONGEST_LINK && isLink(plain) ? queryOfLink(plain) : plain;
}

/** The one spot that a text means. */
function spotOf(map: MapWithPlaces, text: string): Findable {
  const position = parsePosition(text);
  if (position) return { names: [], position: checkPosition(position) };
  check('map', map, SEARCHED_MAP);
  const query = queryOf(text);
  if (query === '' && text.trim() !== '')
    throw refuse(
      'that link holds no coordinates, and to follow it would tell its site of the place; give LAT,LON or a name',
    );
  if (query === '' || query.length > LONGEST_QUERY)
    throw refuse(`a place is an address, a name, a crossing or LAT,LON, in 1 to ${LONGEST_QUERY} characters`);
  const inquiry = inquiryOf(directoryOf(map));
  const spots = spotsNamed(inquiry, query);
  if (spots.length === 0) throw notFound(inquiry, query);
  if (spots.length > 1) throw ambiguous(inquiry, query, spots);
  // It took longer than `searchBound` allows, so a trip must not follow it.
  if (inquiry.effort.microseconds > allowanceOf(map).budget)
    throw refuse(`"${printable(query)}" fits too many of the map's names; give more of the name, or LAT,LON`);
  return spots[0];
}

/**
 * What `createSearch(map).resolve(text)` gives, less its detail, with the same errors. On success it takes no longer than
 * `searchBound`, and coordinates are only parsed and checked.
 */
export function findPlace(map: MapWithPlaces, text: string): Omit<Place, 'detail'> {
  return headingOf(spotOf(map, text));
}

/**
 * Forgives case, accents, common abbreviations, word order and typos. A whole name beats part of one, and either beats
 * a typo. The index is built at the first search by name, and shared by all searches of the map. `near` puts the
 * one or two landmarks of a `detail` into another language than English.
 *
 * @example
 * const search = createSearch({ ...map, places: decodePlaces(file, map, hash) });
 * const { position } = search.resolve('12 mill rd');
 * @throws PnError `bad-input` for a wrong argument, and from `resolve` for a text that means no place or several.
 */
export function createSearch(
  map: MapWithPlaces,
  { near }: { near?(landmarks: readonly string[]): string } = {},
): Search {
  check('map', map, SEARCHED_MAP);
  if (near !== undefined && typeof near !== 'function') throw refuse('near must be a function');
  const present = (spot: Findable) => placesOf(catalogueOf(map), [spot], near)[0];
  const at = (position: Position) => present({ names: [], position });
  return {
    suggest(text, limit = 8) {
      checkInteger('the number of suggestions', limit, 0, Number.MAX_SAFE_INTEGER);
      if (limit === 0) return [];
      const position = parsePosition(text);
      if (position) return isOnGlobe(position) ? [at(position)] : [];
      const query = queryOf(text);
      if (query === '' || query.length > LONGEST_QUERY) return [];
      const inquiry = inquiryOf(directoryOf(map));
      return placesOf(inquiry, spotsBegun(inquiry, query, limit), near);
    },
    resolve: (text) => present(spotOf(map, text)),
  };
}
