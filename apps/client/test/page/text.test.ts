import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { chooseLanguage, LANGUAGES } from '../../page/src/text/language.js';

const FOLDER = new URL('../../page/src/text/', import.meta.url);

function loadIn(language: string) {
  vi.resetModules();
  vi.stubGlobal('navigator', { languages: [language] });
}

/** Every phrase of the catalogue by its path, with figures that can be told apart in its gaps. */
async function phrasesIn(language: string): Promise<Map<string, string>> {
  loadIn(language);
  const phrases = new Map<string, string>();
  const gather = (path: string, words: unknown): void => {
    if (typeof words === 'function')
      phrases.set(
        path,
        words(
          path.endsWith('lanes')
            ? [71]
            : path.match(/^(FIELDS.(clear|locate|sugg)|STOPS.(re)?move)/)
              ? '71'
              : 71,
          path === 'STOPS.moved' ? '82' : 82,
          93,
        ),
      );
    else if (typeof words === 'string') phrases.set(path, words);
    else for (const [key, each] of Object.entries(words ?? {})) gather(`${path}.${key}`, each);
  };
  for (const file of readdirSync(FOLDER)) {
    const topics = Object.entries(await import(new URL(file, FOLDER).pathname));
    for (const [name, words] of topics)
      if (/^[A-Z]+$/.test(name) && !Array.isArray(words)) gather(name, words);
  }
  return phrases;
}

afterEach(() => vi.unstubAllGlobals());

it('takes the first language that it has, and English for any other tag', () => {
  const chosen = (...tags: string[]) => chooseLanguage(tags).locale.baseName;
  expect([
    chosen('it', 'pt_BR', 'en'),
    chosen('en-US@posix'),
    chosen('es-419'),
    chosen('arn'),
    chosen(),
  ]).toEqual(['pt-BR', 'en-US', 'es-419', 'en', 'en']);
  const tags = fc.tuple(fc.constantFrom('', 'de-', 'ar_'), fc.string()).map((parts) => parts.join(''));
  fc.assert(fc.property(fc.array(tags), (some) => LANGUAGES.includes(chooseLanguage(some).language)));
});

it('drops no figure in translation, leaves no sentence in English, and says who translated it', async () => {
  const english = await phrasesIn('en');
  const figuresOf = (text = '') => text.match(/71|82|93/g)?.sort();
  for (const language of LANGUAGES.slice(1)) {
    const phrases = await phrasesIn(language);
    expect(phrases.get('ASKING.translation')).not.toBe('');
    for (const [path, phrase] of english) {
      // Where Arabic has its own digits, a count is written in them.
      const text = phrases.get(path)?.replace(/[٠-٩]/g, (digit) => String(digit.charCodeAt(0) - 0x660));
      expect(figuresOf(text), `${language} ${path}`).toEqual(figuresOf(phrase));
      if ((phrase.match(/[a-z]+/gi)?.length ?? 0) > 2) expect(text, `${language} ${path}`).not.toBe(phrase);
    }
  }
});

it('counts in Arabic with its dual, and names a rare place by its kind', async () => {
  loadIn('ar-EG');
  const { STOPS } = await import('../../page/src/text/stops.js');
  const { kindOf } = await import('../../page/src/text/kinds.js');
  expect(STOPS.seen(2)).toContain('محطتين');
  expect(STOPS.seen(3)).toContain('محطات');
  expect(['pharmacy', 'constructor'].map((category) => kindOf({ kind: 'place', category }))).toEqual([
    'صيدلية',
    'مكان',
  ]);
});
