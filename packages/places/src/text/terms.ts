import SearchableMap from 'minisearch/SearchableMap';
import type { QueryEffort } from './effort.js';
import { type Phrase, readingsOf } from './words.js';

/** One name's use of a term. */
interface Posting {
  readonly name: number;
  /** A bit for each of the name's words that can be read as the term. Past the 32nd word, bits are shared. */
  covers: number;
  uses: number;
  score: number;
}

/** What one word of a query finds. The arrays have an entry for every name of the map. */
export interface Hits {
  readonly found: readonly number[];
  /** The bits of the name's words that it matched, so 0 for a name that was not found. */
  readonly covers: Int32Array;
  readonly scores: Float64Array;
  /** How many of the word's spellings matched. */
  readonly spellings: Uint16Array;
}

/** How to take a word: as any of its readings, as those or with mistakes, or as the start of a longer one. */
export type Leeway = 'typed' | 'mistyped' | 'begun';

/** BM25+ with MiniSearch's parameters and weights. Scores only order names that fit a query equally well. */
const BM25 = { k: 1.2, b: 0.7, d: 0.5 };
const WEIGHT = { mistyped: 0.45, begun: 0.375 };

/** The edit distance counts two swapped letters as two mistakes, but to a typist they are one. */
const swapsOf = (word: string): string[] =>
  Array.from(word.slice(1), (_, i) => word.slice(0, i) + word[i + 1] + word[i] + word.slice(i + 2));

const mistakesIn = ({ length }: string): number => (length < 4 ? 0 : length < 8 ? 1 : 2);

/** The readings of all the words of all names. A look-up takes time in proportion to their size, or less. */
export class TermIndex {
  readonly #names: number;
  readonly #postings = new Map<string, Posting[]>();
  readonly #tree = new SearchableMap<Posting[]>();

  constructor(names: readonly Phrase[]) {
    this.#names = names.length;
    const lengths = names.map(({ words }, name) => {
      let length = 0;
      for (const [place, word] of words.entries()) {
        for (const term of readingsOf(word)) {
          const postings = this.#postings.get(term) ?? [];
          this.#postings.set(term, postings);
          if (postings.at(-1)?.name !== name) {
            postings.push({ name, covers: 0, uses: 0, score: 0 });
            length++;
          }
          postings[postings.length - 1].covers |= 1 << place;
          postings[postings.length - 1].uses++;
        }
      }
      return Math.max(1, length);
    });
    const usual = lengths.reduce((sum, length) => sum + length, 0) / names.length;
    const { k, b, d } = BM25;
    for (const [term, postings] of this.#postings) {
      this.#tree.set(term, postings);
      const rarity = Math.log(1 + (names.length - postings.length + 0.5) / (postings.length + 0.5));
      for (const posting of postings) {
        const { name, uses } = posting;
        posting.score = rarity * (d + (uses * (k + 1)) / (uses + k * (1 - b + (b * lengths[name]) / usual)));
      }
    }
  }

  has(term: string): boolean {
    return this.#postings.has(term);
  }

  lookUp(word: string, leeway: Leeway, effort?: QueryEffort): Hits {
    const found: number[] = [];
    const covers = new Int32Array(this.#names);
    const scores = new Float64Array(this.#names);
    const spellings = new Uint16Array(this.#names);
    const lastSpelling = new Uint16Array(this.#names);
    const add = (spelling: number, postings: readonly Posting[], weight: number): void => {
      effort?.add('posting', postings.length);
      for (const posting of postings) {
        const { name } = posting;
        if (covers[name] === 0) found.push(name);
        covers[name] |= posting.covers;
        scores[name] += weight * posting.score;
        if (lastSpelling[name] !== spelling) spellings[name]++;
        lastSpelling[name] = spelling;
      }
    };
    const own = leeway === 'begun' ? [word] : readingsOf(word);
    for (const [i, term] of own.entries()) add(i + 1, this.#postings.get(term) ?? [], 1);
    if (leeway === 'begun') {
      for (const [{ length }, postings] of this.#tree.atPrefix(word)) {
        const missing = length - word.length;
        if (missing > 0) add(1, postings, (WEIGHT.begun * length) / (length + 0.3 * missing));
      }
    } else if (leeway === 'mistyped') {
      for (const [{ length }, [postings, mistakes]] of this.#tree.fuzzyGet(word, mistakesIn(word)))
        add(1, postings, mistakes === 0 ? 1 : (WEIGHT.mistyped * length) / (length + mistakes));
      for (const [i, swap] of swapsOf(word).entries())
        add(swap === word ? 1 : own.length + i + 1, this.#postings.get(swap) ?? [], 1);
    }
    return { found, covers, scores, spellings };
  }
}
