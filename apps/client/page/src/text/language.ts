/** All are in the bundle, since fetching one would tell the server which. All but English are model-translated. */
export const LANGUAGES = ['en', 'de', 'fr', 'es', 'pt', 'ar'] as const;

export type Language = (typeof LANGUAGES)[number];

/** The first of some tags that the page has words for, and the locale in which to write its dates and times. */
export function chooseLanguage(tags: readonly string[]): { language: Language; locale: Intl.Locale } {
  for (const tag of tags) {
    // Some browsers pass on a POSIX locale, such as en-US@posix, which Intl refuses.
    const [, base = '', region] = /^([a-z]+)(?:[-_]([a-z]{2}|\d{3})\b)?/i.exec(tag) ?? [];
    const language = LANGUAGES.find((known) => known === base.toLowerCase());
    if (!language) continue;
    // The steps use the digits of the language, whatever the region, and one screen should not mix two kinds.
    const { numberingSystem } = new Intl.NumberFormat(language).resolvedOptions();
    return { language, locale: new Intl.Locale(language, { region, numberingSystem }) };
  }
  return { language: 'en', locale: new Intl.Locale('en') };
}

export const { language, locale } = chooseLanguage(globalThis.navigator?.languages ?? []);

export const direction = language === 'ar' ? 'rtl' : 'ltr';

/** One topic's words in the page's language. English sets their shape, so a missing one does not compile. */
export function translated<Words>(
  all: { readonly en: Words } & Readonly<Record<Exclude<Language, 'en'>, NoInfer<Words>>>,
): Readonly<Words> {
  return all[language];
}
