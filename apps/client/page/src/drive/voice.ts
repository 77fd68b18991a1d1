type Voice = Pick<SpeechSynthesisVoice, 'lang' | 'localService'>;

const tagOf = (language: string) => language.toLowerCase().replaceAll('_', '-');
const baseOf = (language: string) => tagOf(language).split('-')[0];

/** A voice for a language, in one of the `preferred` accents if possible. Never a remote one, which would send the street names away. */
export function localVoice<Each extends Voice>(
  voices: readonly Each[],
  language: string,
  preferred: readonly string[],
): Each | undefined {
  const fitting = voices.filter(
    ({ localService, lang }) => localService && baseOf(lang) === baseOf(language),
  );
  const accents = preferred.flatMap((tag) => fitting.filter(({ lang }) => tagOf(lang) === tagOf(tag)));
  return accents.at(0) ?? fitting.at(0);
}

/** A speech engine may obey SSML, which can name a sound to fetch, or commands in brackets. The server writes the street names. */
export const withoutMarkup = (text: string): string => text.replace(/[<>[\]]/g, ' ');
