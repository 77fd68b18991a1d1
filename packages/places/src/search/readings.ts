import { FIT } from '../text/names.js';
import { keyOf } from '../text/words.js';
import { streetKeysOf } from './addresses.js';
import type { Inquiry } from './catalogue.js';
import { type Findable, isPremises } from './findable.js';

const MOST_TOWNS = 2;
/** The most words of a town that follows with no comma. */
const LONGEST_TOWN = 4;

/** A query taken as a name or an address, and then where that is. */
export interface Reading {
  readonly head: string;
  readonly where: string;
  /** Keeps those that are there. */
  narrow(spots: readonly Findable[]): readonly Findable[];
}

const HOUSE_NUMBER = /^\D{0,5}\d{1,4}(?:[-/]\d{1,2})? ?\p{L}{0,3}\d{0,2}$/u;
const withoutPostcode = (part: string): string => part.replace(/\S*\d\S*/g, '').trim();

/** A part of an address that says nothing new on a map of one region: a postcode, or a state's initials. */
const isIdle = (part: string): boolean => /^(\p{Lu}{2,3})?$/u.test(withoutPostcode(part));

function inTowns({ towns }: Inquiry, head: string, names: readonly string[]): Reading {
  const filters = names.slice(0, MOST_TOWNS).map((name) => towns.within(keyOf(name)));
  return {
    head,
    where: names.join(', '),
    narrow: (spots) => filters.reduce((left, filter) => filter(left), spots),
  };
}

/** "Main Street, Eastham", "Rua Nova, 12, 4050-174 Porto, Portugal" or "Starbucks, King Street". */
function afterCommas(inquiry: Inquiry, [first, ...others]: readonly string[]): Reading | undefined {
  const isNumber = (part: string) =>
    HOUSE_NUMBER.test(part) && !inquiry.towns.has(keyOf(withoutPostcode(part)));
  const isSplit = isNumber(others[0]) || /^\d\S*$/.test(first);
  const head = isSplit ? `${first} ${others[0]}` : first;
  const rest = others.slice(Number(isSplit));
  const townOf = (part: string) =>
    [part, withoutPostcode(part)].find((name) => inquiry.towns.has(keyOf(name)));
  const names = rest.flatMap((part) => townOf(part) ?? []);
  const inTown = inTowns(inquiry, head, names);
  const unknown = rest.find((part) => !isIdle(part));
  if (unknown === undefined || townOf(unknown)) return inTown;
  const { fit, keys } = streetKeysOf(inquiry, withoutNumber(unknown));
  if (fit > FIT.part) return names.length > 0 ? inTown : undefined;
  const isOnStreet = (spot: Findable) => isPremises(spot) && keys.has(spot.streetKey);
  return { head, where: rest.join(', '), narrow: (spots) => inTown.narrow(spots.filter(isOnStreet)) };
}

const withoutNumber = (part: string): string => part.replace(/^\d[\d-]*\p{L}? (?=.* )| \d+\p{L}?$/u, '');

/** How a query may end in a town or a street. There is one such reading at most, which bounds the work. */
export function qualifiedReading(inquiry: Inquiry, query: string): Reading | undefined {
  const parts = query
    .split(/[,،、，]/)
    .map((part) => part.trim())
    .filter(Boolean);
  if (parts.length > 1) {
    // In some countries the town comes first.
    const isReversed =
      inquiry.towns.has(keyOf(parts[0])) && !parts.slice(1).some((part) => inquiry.towns.has(keyOf(part)));
    return afterCommas(inquiry, isReversed ? [...parts.slice(1), parts[0]] : parts);
  }
  const words = query.split(/\s+/);
  for (let count = Math.min(LONGEST_TOWN, words.length - 1); count > 0; count--) {
    const town = words.slice(-count).join(' ');
    if (inquiry.towns.has(keyOf(town))) return inTowns(inquiry, words.slice(0, -count).join(' '), [town]);
  }
  return undefined;
}
