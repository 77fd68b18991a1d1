import { withVariants } from '../streets/crossings.js';
import { bestOf, FIT, namesOf } from '../text/names.js';
import { countWithoutOf, wordsOf } from '../text/words.js';
import { type Inquiry, numberKeyOf } from './catalogue.js';
import type { Premises } from './findable.js';
import { streetsFor } from './named.js';

/** The most words in a house number, as in "7 корпус 2". */
const LONGEST_NUMBER = 3;
const MOST_READINGS = 2;
/** The most words for "of" that a query may leave out of a street. It keeps long names from being read. */
const MOST_OFS = 2;

/** "No.", "nº", "#" or "д." before a number. */
const NUMBER_SIGN = /(?<![\p{L}\p{N}])(?:(?:n[or]|n\.?[º°]|num|д|дом)\.? ?|[#№] ?)(?=\d)/giu;

/** A query read as a house number and a street. */
export interface AddressQuery {
  readonly number: string;
  readonly street: string;
}

/** The ways to take a number off either end of a query, the longest numbers first. */
export function addressesIn(query: string): AddressQuery[] {
  const words = query
    .replace(NUMBER_SIGN, '')
    .replace(/(?<=\p{L}{3}\.?)(?=\d+\p{L}?$)/u, ' ')
    .split(/[\s,]+/)
    .filter(Boolean);
  const readings: AddressQuery[] = [];
  for (let count = Math.min(LONGEST_NUMBER, words.length - 1); count > 0; count--) {
    readings.push({ number: words.slice(0, count).join(' '), street: words.slice(count).join(' ') });
    readings.push({ number: words.slice(-count).join(' '), street: words.slice(0, -count).join(' ') });
  }
  // "5th Avenue" has no house number.
  return readings.filter(({ number }) => /^\p{L}?\p{N}/u.test(number) && !/\d(st|nd|rd|th)\b/i.test(number));
}

const knownIn = ({ numbers }: Inquiry, query: string) =>
  addressesIn(query)
    .map(({ number, street }) => ({ street, houses: numbers.get(numberKeyOf(number)) ?? [] }))
    .filter(({ houses }) => houses.length > 0)
    .slice(0, MOST_READINGS);

/** The keys of the streets that a text names best: as addresses spell them, or as the map does in any language. */
export function streetKeysOf(inquiry: Inquiry, text: string): { fit: number; keys: Set<string> } {
  const { matchPostal, keys } = inquiry;
  const postal = matchPostal(text);
  const mapped = streetsFor(inquiry, text);
  const fit = Math.min(postal.at(0)?.fit ?? FIT.begun, mapped.at(0)?.fit ?? FIT.begun);
  const isBest = (own = FIT.begun) => own <= Math.max(fit, FIT.abbreviated);
  const ofPostal = isBest(postal.at(0)?.fit) ? bestOf(postal).map(({ key }) => key) : [];
  const ofMapped = isBest(mapped.at(0)?.fit) ? bestOf(mapped).map((name) => keys.get(name) ?? '') : [];
  // One house that is tagged "Rua Santa Clara" must not hide all those on Rua de Santa Clara.
  const typed = wordsOf(text);
  const length = countWithoutOf(typed);
  const fuller = postal.filter(
    ({ fit: own, name: { words } }) =>
      own === FIT.part && words.length <= typed.length + MOST_OFS && countWithoutOf(words) === length,
  );
  return { fit, keys: new Set([...ofPostal, ...ofMapped, ...fuller.map(({ name }) => name.key)]) };
}

/** The houses that a query names. A street that lacks the number never passes it on to one with a like name. */
export function housesNamed(inquiry: Inquiry, query: string): Premises[] {
  const readings = knownIn(inquiry, query).map(({ street, houses }) => {
    const { fit, keys } = streetKeysOf(inquiry, street);
    if (fit === FIT.part) for (const { key } of withVariants(inquiry.matchPostal, street)) keys.add(key);
    return { fit, houses: houses.filter(({ streetKey }) => keys.has(streetKey)) };
  });
  const found = readings.filter(({ houses }) => houses.length > 0).sort((a, b) => a.fit - b.fit);
  return [...new Set(found.flatMap(({ fit, houses }) => (fit === found[0].fit ? houses : [])))];
}

/** The houses that a query may be on its way to, in the order of their streets. */
export const housesBegun = (inquiry: Inquiry, query: string): Premises[] =>
  knownIn(inquiry, query).flatMap(({ street, houses }) => {
    const streets = namesOf(inquiry.matchPostal(street)).map(({ key }) => key);
    const mapped = namesOf(streetsFor(inquiry, street)).map((name) => inquiry.keys.get(name));
    const ranks = new Map([...new Set([...streets, ...mapped])].map((key, rank) => [key, rank]));
    const rankOf = ({ streetKey }: Premises) => ranks.get(streetKey) ?? -1;
    return houses.filter((house) => rankOf(house) >= 0).sort((a, b) => rankOf(a) - rankOf(b));
  });
