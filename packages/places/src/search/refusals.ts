import { PnError, printable } from '@pn/core';
import { formatPosition } from '../coordinates/position.js';
import { splitsOf } from '../streets/crossings.js';
import { bestOf, FIT, namesOf } from '../text/names.js';
import { addressesIn, streetKeysOf } from './addresses.js';
import type { Catalogue, Inquiry } from './catalogue.js';
import { spotsNamed } from './find.js';
import type { Findable } from './findable.js';
import { headingOf, placesOf } from './present.js';
import { qualifiedReading } from './readings.js';

const MOST_LISTED = 8;

const quoted = (text: string): string => `"${printable(text)}"`;

export const refuse = (message: string): PnError => new PnError('bad-input', message);

export function ambiguous(catalogue: Catalogue, query: string, spots: readonly Findable[]): PnError {
  const listed = placesOf(catalogue, spots.slice(0, MOST_LISTED)).map(
    ({ label, kind, category, detail, position }) => {
      const name = kind === 'place' || kind === 'area' ? `${label}, ${category}${detail && ','}` : label;
      return `${name}${detail && ` ${detail}`} (${formatPosition(position)})`;
    },
  );
  if (spots.length > listed.length) listed.push(`and ${spots.length - listed.length} more`);
  const advice = 'give a fuller name, a crossing or the coordinates of one';
  return refuse(`${quoted(query)} matches ${spots.length} places; ${advice}: ${listed.join('; ')}`);
}

/** For a street that is there, and a house on it that is not. */
function noSuchNumber(inquiry: Inquiry, query: string): PnError | undefined {
  for (const { number, street } of addressesIn(query).slice(-2)) {
    const { fit, keys } = streetKeysOf(inquiry, street);
    if (fit > FIT.reordered) continue;
    if (inquiry.numbers.size === 0)
      return refuse(`this map has no house numbers; give ${quoted(street)} alone, or a crossing`);
    const away = (other: string) => Math.abs(Number.parseInt(other, 10) - Number.parseInt(number, 10));
    const nearest = [...inquiry.numbers.values()]
      .flatMap((houses) =>
        houses.filter(({ streetKey, place }) => keys.has(streetKey) && away(place.number) >= 0),
      )
      .sort((a, b) => away(a.place.number) - away(b.place.number))
      .slice(0, 2)
      .map((house) => quoted(headingOf(house).label));
    const advice =
      nearest.length > 0
        ? `the nearest it has: ${nearest.join(' and ')}`
        : 'name the street alone, or a crossing';
    return refuse(`this map has no number ${printable(number)} on ${quoted(street)}; ${advice}`);
  }
  return undefined;
}

/** For a name that is there, and a town that is not its own or not known. */
function notThere(inquiry: Inquiry, query: string): PnError | undefined {
  const reading = qualifiedReading(inquiry, query);
  const [first, ...rest] = query.split(',');
  const head = reading?.head ?? first;
  if (head === query) return undefined;
  if (spotsNamed(inquiry, head).length === 0) return noSuchNumber(inquiry, head);
  if (reading)
    return refuse(
      `${quoted(head)} is on this map, but not in ${quoted(reading.where)}; leave that out to see where`,
    );
  return refuse(
    `this map knows no town or district ${quoted(rest.join().trim())}; try ${quoted(head)} alone`,
  );
}

/** For a crossing with a street that the map has only as a place. */
function noCars({ matchStreet, matchTitle }: Inquiry, query: string): PnError | undefined {
  const isWhole = ({ fit }: { fit: number }) => fit <= FIT.reordered;
  const walk = (splitsOf(query).at(0) ?? []).find(
    (text) =>
      !matchStreet(text).some(isWhole) &&
      matchTitle(text).some((match) => isWhole(match) && match.name.category === 'pedestrian street'),
  );
  if (!walk) return undefined;
  return refuse(
    `${quoted(walk)} is a pedestrian street, and a crossing needs two streets for cars; name one street, or give LAT,LON`,
  );
}

export function notFound(inquiry: Inquiry, query: string): PnError {
  const { matchStreet, matchTitle, streetIndex, titleIndex, titles } = inquiry;
  const onFoot = noCars(inquiry, query);
  if (onFoot) return onFoot;
  const sides = (splitsOf(query).at(0) ?? []).map((text) => ({ text, names: bestOf(matchStreet(text)) }));
  if (sides.length > 0 && sides.every(({ names }) => names.length > 0)) {
    const both = sides.map(({ text, names }) => quoted(names.length === 1 ? names[0].label : text));
    return refuse(`${both.join(' and ')} do not cross on this map; name one street, or give LAT,LON`);
  }
  const known = notThere(inquiry, query) ?? noSuchNumber(inquiry, query);
  if (known) return known;
  const missing = sides.find(({ names }) => names.length === 0)?.text ?? query;
  const alike = [
    ...namesOf(matchStreet(missing)),
    ...namesOf(matchTitle(missing)),
    ...streetIndex.resembling(missing).slice(0, titles.length > 0 ? 2 : 3),
    ...titleIndex.resembling(missing),
  ];
  const near = [...new Set(alike.map(({ label }) => label))].slice(0, 3);
  const advice =
    near.length > 0
      ? `did you mean ${near.map(quoted).join(' or ')}?`
      : 'give a street, a crossing such as "Main St & 5th Ave", or LAT,LON';
  return refuse(
    `no street ${titles.length > 0 ? 'or place ' : ''}on this map matches ${quoted(missing)}; ${advice}`,
  );
}
