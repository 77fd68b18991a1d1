/** A name as search sees it. */
export interface Phrase {
  readonly label: string;
  /** Those of the label, or of another name for the same thing. */
  readonly words: readonly string[];
}

/** Letters that Unicode does not take apart into a plain letter and an accent. */
const LETTERS: Record<string, string> = {
  ...{ ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l' },
  ...{ đ: 'd', ð: 'd', þ: 'th', ı: 'i', ς: 'σ' },
};

/** Each entry is an abbreviation and the words that it may stand for, as `wordsOf` gives them. */
const ABBREVIATIONS = `
  n north, s south sao, e east, w west, ne northeast, nw northwest, se southeast, sw southwest,
  st street saint sankt, ste sainte, str strasse street strada, ave avenue avenida, av avenue avenida, avda avenida,
  rd road, blvd boulevard, bd boulevard, bvd boulevard, dr drive doctor doutor doktor, ln lane, ct court, cir circle,
  pl place platz plaza, plz plaza, sq square, ter terrace, terr terrace, pkwy parkway, hwy highway, fwy freeway,
  expy expressway, aly alley, trl trail, cres crescent, wy way, rte route, mt mount mont, ft fort, jr junior,
  i interstate, r rua rue, tv travessa, trav travessa, pc praca, pca praca, al alameda allee, estr estrada,
  sta santa, sto santo, prof professor, ch chemin, imp impasse, c calle carrer, ul ulica ulitsa ulice,
  lg largo, lgo largo, stn station, ctr center centre,
  ул улица, пер переулок, пр проспект проезд, просп проспект, пл площадь, наб набережная, ш шоссе, бул бульвар,
  туп тупик, б большая большои, бол большая большои, м малая малыи, мал малая малыи, вул вулиця`;

const ORDINALS = `first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth
  fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth`.split(/\s+/);
const TENS = ['twent', 'thirt', 'fort', 'fift', 'sixt', 'sevent', 'eight', 'ninet'];
const COMPOUND_ORDINAL = new RegExp(
  `\\b(${TENS.join('|')})y[ -]?(${ORDINALS.slice(0, 9).join('|')})\\b`,
  'g',
);

const MEANINGS = new Map<string, readonly string[]>([
  ...ABBREVIATIONS.split(',').map((entry): [string, string[]] => {
    const [short, ...long] = entry.trim().split(' ');
    return [short, long];
  }),
  ...ORDINALS.map((word, i): [string, string[]] => [word, [`${i + 1}`]]),
  ...TENS.map((stem, i): [string, string[]] => [`${stem}ieth`, [`${10 * i + 20}`]]),
]);

const VOCABULARY = new Set([...MEANINGS].flat(2));

/** The words of a name or a query, without case, accents, punctuation or the endings of ordinals. */
export function wordsOf(text: string): string[] {
  const folded = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]|\p{Cf}/gu, '')
    .replace(/[ßæœøłđðþıς]/g, (letter) => LETTERS[letter])
    .replaceAll('&', ' and ')
    // An elided article is a word of its own; any other apostrophe, or a Hawaiian ʻokina, is often left out.
    .replace(/\b([ld])['’]/g, '$1 ')
    .replace(/['’‘`ʻʼ]/g, '')
    .replace(/\b([ns])\.([ew])\b/g, '$1$2')
    .replace(/пр-к?т/g, 'проспект')
    .replace(/пр-д/g, 'проезд')
    .replace(/б-р/g, 'бульвар')
    .replace(COMPOUND_ORDINAL, (_, ten, one) => `${TENS.indexOf(ten) + 2}${ORDINALS.indexOf(one) + 1}`)
    .replace(/(?<=\d)(st|nd|rd|th|-?(ая|ыи|ии|ои|я|и))(?!\p{L})/gu, '')
    // German joins the word for street to the name or not, by rules that few follow when typing.
    .replace(/(?<=\p{L}{3})(stras+e|str)\b/gu, ' $1');
  return folded.match(/\p{N}+|[\p{L}\p{M}]+/gu) ?? [];
}

/** A word and all that it may stand for. Two words match if they share a reading. */
export const readingsOf = (word: string): string[] => [word, ...(MEANINGS.get(word) ?? [])];

export const isCompassPoint = (word: string): boolean =>
  /^([nsew]|[ns][ew]|(north|south)(east|west)?|east|west)$/.test(word);

export const countTelling = (words: readonly string[]): number =>
  words.filter((word) => !isCompassPoint(word)).length;

/** A number, a compass point or a kind of street means what it says: 6th is no typo for 5th, nor west for east. */
export const isLiteral = (word: string): boolean => VOCABULARY.has(word) || /\p{N}/u.test(word);

/** Words that say only that something is a street, and that a map may leave out of its name. */
export const isWordForStreet = (word: string): boolean =>
  /^(ul|ulica|ulice|ulitsa|ул|улица|вул|вулиця|street|st|strasse|str|rua|rue|calle|οδοσ|רחוב|شارع)$/.test(
    word,
  );

/** Counts all but the words for "of", which people and maps alike leave out of a street's name. */
export const countWithoutOf = (words: readonly string[]): number =>
  words.filter((word) => !/^d(?:[aeo]s?|[iu]|el)$/.test(word)).length;

/** A text in a form that is the same for "Main St." and "main street". */
export const keyOf = (text: string): string =>
  wordsOf(text)
    .map((word) => MEANINGS.get(word)?.[0] ?? word)
    .join(' ') || text;
