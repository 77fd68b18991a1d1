import type { QueryEffort } from './effort.js';
import { type Hits, type Leeway, TermIndex } from './terms.js';
import { isLiteral, type Phrase, readingsOf, wordsOf } from './words.js';

/** How well a name fits a query, best first. The first three are the whole name without a mistake. */
export const FIT = {
  exact: 0,
  abbreviated: 1,
  reordered: 2,
  part: 3,
  mistyped: 4,
  mistypedPart: 5,
  begun: 6,
};

export interface NameMatch<Name> {
  readonly name: Name;
  readonly fit: number;
  /** It needs a typo mended, so it is offered after the names that the text begins. */
  readonly isAstray?: boolean;
}

/** The names that hold every word of a text, by fit and then by length. The last word may be only begun. */
export type Matcher<Name> = (text: string) => readonly NameMatch<Name>[];

type LookUp = (word: string, leeway: Leeway) => Hits;

function isInAll(hits: readonly Hits[], name: number): boolean {
  for (const { covers } of hits) if (covers[name] === 0) return false;
  return true;
}

function scoreOf(hits: readonly Hits[], name: number): number {
  let score = 0;
  let matched = 0;
  for (const { scores, spellings } of hits) {
    score += scores[name];
    matched += spellings[name];
  }
  return score * matched;
}

/** Names to be looked up by words. */
export class NameIndex<Name extends Phrase> {
  readonly names: readonly Name[];
  readonly #sizeOf: (name: Name) => number;
  readonly #terms: TermIndex;

  /** Of names that fit equally well, the one with the greater size comes first. */
  constructor(names: readonly Name[], sizeOf: (name: Name) => number) {
    this.names = names;
    this.#sizeOf = sizeOf;
    this.#terms = new TermIndex(names);
  }

  /** For one query, which is read in several ways. It looks up no word and matches no text twice. */
  matcher(effort: QueryEffort): Matcher<Name> {
    const words = new Map<string, Hits>();
    const texts = new Map<string, NameMatch<Name>[]>();
    const lookUp: LookUp = (word, leeway) => {
      const key = `${leeway} ${word}`;
      const hits = words.get(key) ?? this.#terms.lookUp(word, leeway, effort);
      words.set(key, hits);
      effort.add('posting', hits.found.length);
      return hits;
    };
    return (text) => {
      const matches = texts.get(text) ?? this.#match(text, lookUp);
      texts.set(text, matches);
      effort.add('match', matches.length);
      return matches;
    };
  }

  #match(text: string, lookUp: LookUp): NameMatch<Name>[] {
    const { names } = this;
    if (names.length === 0) return [];
    const words = wordsOf(text);
    if (words.length === 0)
      return names.filter(({ label }) => label === text).map((name) => ({ name, fit: FIT.exact }));
    const asTyped = words.map((word) => lookUp(word, 'typed'));
    // A word that is on the map was meant: Main Street is not Mann Street just because Main is an avenue.
    const mended = words.map((word, i) =>
      isLiteral(word) || this.#terms.has(word) ? asTyped[i] : lookUp(word, 'mistyped'),
    );
    const lastBegun = lookUp(words[words.length - 1], 'begun');
    // Someone who has typed "berl" is on the way to Berlin, and has not mistyped Bell.
    const unmended = asTyped.with(-1, lastBegun);

    const everyWord = words.length < 32 ? ~(-1 << words.length) : -1;
    const isWhole = (hits: readonly Hits[], id: number) =>
      names[id].words.length === words.length &&
      hits.reduce((bits, { covers }) => bits | covers[id], 0) === everyWord;
    const matches: (NameMatch<Name> & { rank: number; size: number; score: number })[] = [];
    const isMatched = new Uint8Array(names.length);
    const find = (hits: readonly Hits[], fitOf: (id: number) => number): void => {
      for (const id of hits[hits.length - 1].found) {
        if (isMatched[id] || !isInAll(hits, id)) continue;
        isMatched[id] = 1;
        const fit = fitOf(id);
        const isAstray = fit > FIT.part && !isInAll(unmended, id);
        const rank = isAstray ? fit + FIT.begun : fit;
        matches.push({
          name: names[id],
          fit,
          isAstray,
          rank,
          size: this.#sizeOf(names[id]),
          score: scoreOf(hits, id),
        });
      }
    };
    find(asTyped, (id) => {
      if (!isWhole(asTyped, id)) return FIT.part;
      if (names[id].words.every((word, i) => word === words[i])) return FIT.exact;
      return asTyped.every(({ covers }, i) => covers[id] & (1 << i)) ? FIT.abbreviated : FIT.reordered;
    });
    find(mended, (id) => (isWhole(mended, id) ? FIT.mistyped : FIT.mistypedPart));
    find(mended.with(-1, lastBegun), () => FIT.begun);
    return matches.sort((a, b) => a.rank - b.rank || b.size - a.size || b.score - a.score);
  }

  /** Names that resemble the text in some word that is more than a kind of street, nearest first. */
  resembling(text: string): Name[] {
    const words = wordsOf(text);
    const hits = words.map((word) => this.#terms.lookUp(word, isLiteral(word) ? 'typed' : 'mistyped'));
    const isTelling = (word: string) => !isLiteral(word) || readingsOf(word).some((one) => /\d/.test(one));
    const alike = new Set(hits.flatMap(({ found }, i) => (isTelling(words[i]) ? found : [])));
    return [...new Set(hits.flatMap(({ found }) => found))]
      .filter((id) => alike.has(id))
      .map((id) => ({ name: this.names[id], score: scoreOf(hits, id) }))
      .sort((a, b) => b.score - a.score)
      .map(({ name }) => name);
  }
}

export const namesOf = <Name>(matches: readonly NameMatch<Name>[]): Name[] => matches.map(({ name }) => name);

/** A name that is only begun is offered, but never taken: Route 2 is not Route 23. */
export const bestOf = <Name>(matches: readonly NameMatch<Name>[]): Name[] =>
  namesOf(matches.filter(({ fit }) => fit === matches[0].fit && fit !== FIT.begun));
