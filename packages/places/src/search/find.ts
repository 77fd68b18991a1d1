import { crossingsBegun, crossingsNamed } from '../streets/crossings.js';
import { FIT } from '../text/names.js';
import { wordsOf } from '../text/words.js';
import { housesBegun, housesNamed } from './addresses.js';
import type { Inquiry } from './catalogue.js';
import type { Findable } from './findable.js';
import { type Candidate, candidatesFor, spotsOf, tiersFor, WHOLE_ALIAS } from './named.js';
import { qualifiedReading, type Reading } from './readings.js';

/** What a text means, and how well it fits. */
interface Finding {
  readonly spots: readonly Findable[];
  readonly isWhole: boolean;
}

const isPlain = ({ rank }: Candidate): boolean => rank <= FIT.abbreviated || rank === WHOLE_ALIAS;

/** A name may well hold "and" or a number, so a whole name comes before an address or a crossing. */
function findIn(inquiry: Inquiry, text: string, narrow: Reading['narrow']): Finding {
  const tiers = tiersFor(inquiry, text);
  // Where the best name is not in the town, another whole one may be. A part or a typo would be a guess.
  const best = tiers.filter((tier, i) => i === 0 || tier[0].rank <= WHOLE_ALIAS);
  const named = (chosen: readonly Candidate[][]) => chosen.map((tier) => () => spotsOf(inquiry, tier));
  const attempts = [
    ...named(best.filter(([first]) => isPlain(first))),
    () => housesNamed(inquiry, text),
    () => crossingsNamed(inquiry, text),
  ];
  const sure = attempts.length;
  attempts.push(...named(best.filter(([first]) => !isPlain(first))));
  for (const [i, attempt] of attempts.entries()) {
    const all = attempt();
    inquiry.effort.add('spot', all.length);
    const spots = all.length > 0 ? narrow(all) : all;
    if (spots.length > 0) return { spots, isWhole: i < sure };
  }
  return { spots: [], isWhole: false };
}

/** All the spots that fit a query best. */
export function spotsNamed(inquiry: Inquiry, query: string): readonly Findable[] {
  const plain = findIn(inquiry, query, (spots) => spots);
  const reading = plain.isWhole ? undefined : qualifiedReading(inquiry, query);
  if (!reading) return plain.spots;
  const { spots, isWhole } = findIn(inquiry, reading.head, reading.narrow);
  return plain.spots.length === 0 || (isWhole && query.includes(',')) ? spots : plain.spots;
}

/** Two lists as one, each kept in its own order. Of equals, a famous place comes before a street, and others after. */
function interleave(streets: readonly Candidate[], places: readonly Candidate[], limit: number): Candidate[] {
  const merged: Candidate[] = [];
  const weight = ({ name, rank, isAstray }: Candidate) =>
    Math.max(rank, FIT.abbreviated) +
    (isAstray ? FIT.begun : 0) +
    ('fame' in name ? (name.fame > 3 ? -0.1 : 0.1) : 0);
  let street = 0;
  let place = 0;
  while (merged.length < limit && street + place < streets.length + places.length) {
    const isStreet =
      place === places.length || (street < streets.length && weight(streets[street]) < weight(places[place]));
    merged.push(isStreet ? streets[street++] : places[place++]);
  }
  return merged;
}

/** How many names are looked at for each suggestion, since several may stand for one place. */
const SPARE = 8;

/** Of a road number. A 117 is no house on the A roads. */
const LONGEST_PREFIX = 2;

function begunIn(inquiry: Inquiry, text: string, limit: number): Findable[] {
  // While the second street of a crossing is yet to be typed, the first stays on offer.
  const first = text.replace(/[&/@]$/, '');
  const [streets, places] = candidatesFor(inquiry, wordsOf(first).length > 0 ? first : text);
  const candidates = interleave(streets, places, SPARE * limit);
  const compound = [...housesBegun(inquiry, text), ...crossingsBegun(inquiry, text)];
  const named = spotsOf(inquiry, candidates);
  return candidates.length > 0 && isPlain(candidates[0]) ? [...named, ...compound] : [...compound, ...named];
}

/** The spots that a query may be on its way to, best first. What it names as it stands leads, unless that is a guess. */
export function spotsBegun(inquiry: Inquiry, query: string, limit: number): Findable[] {
  let spots: readonly Findable[] = begunIn(inquiry, query, limit);
  const reading = qualifiedReading(inquiry, query);
  if (reading) {
    const there = [
      ...spotsNamed(inquiry, query),
      ...reading.narrow(begunIn(inquiry, reading.head, SPARE * limit)),
    ];
    spots = query.includes(',') ? [...there, ...spots] : [...spots, ...there];
  }
  // The town is still being typed, or the house number is not on the map.
  for (const head of [
    query.replace(/,[^,]*$/, ''),
    query.split(',')[0],
    query.replace(/^\d\S*,? |,? \d\S*$/, ''),
  ])
    if (spots.length === 0 && head !== query && head.length > LONGEST_PREFIX)
      spots = begunIn(inquiry, head, limit);
  return [...new Set(spots)].slice(0, limit);
}
