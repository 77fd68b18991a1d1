import { distinct, type Name } from '../streets/gazetteer.js';
import { sitesOf } from '../streets/locate.js';
import { FIT, type NameMatch } from '../text/names.js';
import { isWordForStreet, wordsOf } from '../text/words.js';
import type { Inquiry, Title } from './catalogue.js';
import type { Findable } from './findable.js';
import { stationsFor } from './stations.js';

/** A street or a place that a text may mean. Its rank is its fit, put back for a name that should give way. */
export interface Candidate extends NameMatch<Name | Title> {
  readonly rank: number;
}

const isTitle = (name: Name | Title): name is Title => 'premises' in name;

/** The whole of a second name or of a minor place's comes after every whole first name, and before any part. */
export const WHOLE_ALIAS = FIT.reordered + 0.5;

function rankOf({ name, fit }: NameMatch<Name | Title>): number {
  // A bus stop called Mill is no likelier than Mill Road.
  if (isTitle(name) && name.isMinor) return fit < FIT.part ? FIT.part : fit + 0.5;
  if (name.isAlias) return fit < FIT.part ? WHOLE_ALIAS : fit + 0.25;
  return isTitle(name) ? Math.max(fit, FIT.abbreviated) : fit;
}

/** "ul. Lipowa" is Lipowa, where the map leaves out the word for street. */
export function streetsFor({ matchStreet }: Inquiry, text: string): readonly NameMatch<Name>[] {
  const matches = matchStreet(text);
  const words = wordsOf(text);
  const rest = words.filter((word, i) => !(isWordForStreet(word) && (i === 0 || i === words.length - 1)));
  if (rest.length !== words.length - 1 || rest.length === 0 || (matches.at(0)?.fit ?? FIT.begun) <= FIT.part)
    return matches;
  const bare = matchStreet(rest.join(' ')).filter(({ fit }) => fit <= FIT.abbreviated);
  return bare.map(({ name }) => ({ name, fit: FIT.part })).concat(matches);
}

const ranked = (matches: readonly NameMatch<Name | Title>[]): Candidate[] =>
  matches.map((match) => ({
    name: match.name,
    fit: match.fit,
    isAstray: match.isAstray,
    rank: rankOf(match),
  }));

/** The streets and the places that hold every word of a text, each list in the order of its own index. */
export const candidatesFor = (inquiry: Inquiry, text: string): [Candidate[], Candidate[]] => [
  ranked(streetsFor(inquiry, text)),
  ranked(stationsFor(inquiry, text).concat(inquiry.matchTitle(text))),
];

export function spotsOf({ effort }: Inquiry, candidates: readonly Candidate[]): Findable[] {
  const names = candidates.map(({ name }) => name);
  for (const name of names) if (!isTitle(name)) effort.add('piece', name.pieces.length);
  const streets = new Set(distinct(names.filter((name): name is Name => !isTitle(name))));
  const spots = names.flatMap((name): readonly Findable[] =>
    isTitle(name) ? [name.premises] : streets.has(name) ? sitesOf(name) : [],
  );
  return [...new Set(spots)];
}

/** What a text names best, rank by rank. A name that is only begun is offered, but never taken. */
export function tiersFor(inquiry: Inquiry, text: string): Candidate[][] {
  const [streets, places] = candidatesFor(inquiry, text).map((all) =>
    all.filter(({ fit }) => fit !== FIT.begun),
  );
  // Among streets the exact spelling wins. Between a street and a place it says nothing.
  const hasExact = streets.some(({ rank }) => rank === FIT.exact);
  const tiers = new Map<number, Candidate[]>();
  for (const candidate of streets.concat(places)) {
    const isOutdone = hasExact && candidate.rank === FIT.abbreviated && !isTitle(candidate.name);
    const rank = isOutdone ? FIT.reordered : Math.max(candidate.rank, FIT.abbreviated);
    if (!tiers.get(rank)?.push(candidate)) tiers.set(rank, [candidate]);
  }
  return [...tiers].sort(([a], [b]) => a - b).map(([, tier]) => tier);
}
