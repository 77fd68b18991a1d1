import { check, is } from '@pn/core/internal';
import translations from 'osrm-text-instructions/languages.js';

/** The tags of the languages that instructions come in. */
export const LANGUAGES: readonly string[] = Object.freeze([...translations.supportedCodes]);

/** Languages that are filed under another tag. Angola and Mozambique write Portuguese as Portugal does. */
const ALIASES = new Map([
  ['c', 'en'],
  ['posix', 'en'],
  ['nb', 'no'],
  ['nn', 'no'],
  ['iw', 'he'],
  ['in', 'id'],
  ['pt-ao', 'pt-pt'],
  ['pt-mz', 'pt-pt'],
]);

/** The nearest of `LANGUAGES` to a BCP 47 tag or a POSIX locale, such as de-AT, pt_BR.UTF-8 or C, if there is one. */
export function matchLanguage(tag: string): string | undefined {
  check('tag', tag, is.text);
  const [language, ...rest] = tag.trim().toLowerCase().split(/[.@]/)[0].split(/[-_]/);
  const wanted = [...rest.map((subtag) => `${language}-${subtag}`), language].map(
    (one) => ALIASES.get(one) ?? one,
  );
  const exact = wanted.flatMap((one) => LANGUAGES.filter((code) => code.toLowerCase() === one));
  return exact.at(0) ?? LANGUAGES.find((code) => code.startsWith(`${language}-`));
}
