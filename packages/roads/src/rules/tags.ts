import { printable } from '@pn/core';

/** OpenStreetMap tags. The other formats are put in these terms, so that one set of rules serves all. */
export type Tags = ReadonlyMap<string, string>;

export const NO_TAGS: Tags = new Map();

/** The modes of transport that a car belongs to, most specific first. */
export const CAR_MODES = ['motorcar', 'motor_vehicle', 'vehicle'];

/** The items of a tag's value in lower case. Most values have one. */
export function listOf(tags: Tags, key: string): string[] {
  const items = tags.get(key)?.toLowerCase().split(/[;|,]/);
  if (!items) return [];
  return items.map((item) => item.trim()).filter(Boolean);
}

/** The first item of the first of `keys` that is present, or the empty string. */
export function firstOf(tags: Tags, ...keys: string[]): string {
  for (const key of keys) {
    const item = tags.has(key) && listOf(tags, key)[0];
    if (item) return item;
  }
  return '';
}

export const isYes = (value: string) => value === 'yes' || value === 'true' || value === '1';
export const isNo = (value: string) => value === 'no' || value === 'false' || value === '0';

export type WayDirection = 'forward' | 'backward';

export const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));

/** OpenStreetMap's own limit on a value. */
const LONGEST_TEXT = 255;

/** A tag's text on one line, copied. A slice would keep alive the whole chunk of the file that it was cut from. */
export function textOf(tags: Tags, key: string): string {
  const value = tags.get(key);
  const text = value ? printable(value.slice(0, LONGEST_TEXT)).trim() : '';
  return text ? Buffer.from(text).toString() : '';
}

export function hasKey(tags: Tags, pattern: RegExp): boolean {
  for (const key of tags.keys()) if (pattern.test(key)) return true;
  return false;
}
