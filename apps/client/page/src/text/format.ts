import { direction, language, locale } from './language.js';

const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u;

/** What `<bdi>` does, for a name or a figure inside a sentence. Where all runs left to right it adds nothing. */
export const isolate = (text: string): string =>
  direction === 'rtl' || RIGHT_TO_LEFT.test(text) ? `\u2068${text}\u2069` : text;

/** In the language whatever the region, as the steps are. */
export const number = (amount: number, decimals = 0): string =>
  amount.toLocaleString(language, { maximumFractionDigits: decimals });

export const measure = (amount: number, unit: string, decimals = 0): string =>
  amount.toLocaleString(language, { style: 'unit', unit, maximumFractionDigits: decimals });

export const unitSymbol = (unit: string): string =>
  new Intl.NumberFormat(language, { style: 'unit', unit })
    .formatToParts(1)
    .find(({ type }) => type === 'unit')?.value ?? unit;

const plurals = new Intl.PluralRules(language);

/** The form that the language has for a count, with the count in place of its `#`. */
export const counted = (
  count: number,
  forms: Partial<Record<Intl.LDMLPluralRule, string>> & { readonly other: string },
): string => (forms[plurals.select(count)] ?? forms.other).replace('#', number(count));

export const listed = (items: readonly string[], type: Intl.ListFormatType = 'conjunction'): string =>
  new Intl.ListFormat(language, { type }).format(items);

export const size = (bytes: number): string =>
  bytes < 1e6 ? measure(bytes / 1e3, 'kilobyte') : measure(bytes / 1e6, 'megabyte', 1);

function roughly(seconds: number): [amount: number, unit: 'second' | 'minute' | 'hour' | 'day'] {
  if (seconds < 90) return [Math.round(Math.max(0, seconds)), 'second'];
  if (seconds < 90 * 60) return [Math.round(seconds / 60), 'minute'];
  return seconds < 48 * 3600 ? [Math.round(seconds / 3600), 'hour'] : [Math.round(seconds / 86_400), 'day'];
}

export const span = (seconds: number): string => measure(...roughly(seconds));

export function ago(seconds: number): string {
  const [amount, unit] = roughly(seconds);
  return new Intl.RelativeTimeFormat(language).format(-amount, unit);
}

/** The time of day some seconds from now. */
export const clockIn = (seconds: number): string =>
  new Date(Date.now() + 1000 * seconds).toLocaleTimeString(locale, { timeStyle: 'short' });
