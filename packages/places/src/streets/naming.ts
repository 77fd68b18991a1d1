import { oncePer } from '@pn/core/internal';
import type { Road } from '@pn/graph';
import { isCompassPoint } from '../text/words.js';

/** What tells one road from another on a sign. */
export type Naming = Pick<Road, 'name' | 'ref'>;

/** OpenStreetMap allows a tag no more characters. Search and comparison read no further, whatever a map holds. */
export const LONGEST_NAME = 255;
const MOST_REFS = 16;

/** Words that are short on one stretch of a street and spelt out on the next. */
const SHORT_FORMS = new Map(
  Object.entries({
    junior: 'jr',
    saint: 'st',
    street: 'st',
    doctor: 'dr',
    doutor: 'dr',
    drive: 'dr',
    road: 'rd',
    avenue: 'ave',
    boulevard: 'blvd',
  }),
);

const KINDS_OF_STREET =
  /^(street|st|road|rd|avenue|ave|lane|drive|way|boulevard|place|court|square|parade|terrace|circle|end|rua|rue|calle|via)$/;

/** Small words that mappers put into a name or leave out as they please. */
const PARTICLES = new Set('de da do das dos du des del della di d la le les l el of the'.split(' '));

/**
 * A name without case, accents, particles or compass points. North High Street and South High Street are one street to a
 * driver, and so are East 42 and West 42. North Street and South Street are not.
 */
function stemOf(name: string): string {
  const plain = /^[ -~]*$/.test(name) ? name : name.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
  const words = plain
    .toLowerCase()
    .split(/[ .,'’-]+/)
    .filter((word, i, all) => word !== '' && !(i > 0 && i < all.length - 1 && PARTICLES.has(word)));
  const canSpare = (word: string, rest: string) =>
    isCompassPoint(word) && (words.length > 2 || (words.length === 2 && !KINDS_OF_STREET.test(rest)));
  if (words.length > 1 && canSpare(words[words.length - 1], words[0])) words.pop();
  if (words.length > 1 && canSpare(words[0], words[1])) words.shift();
  return words.map((word) => SHORT_FORMS.get(word) ?? word).join(' ');
}

/** A road's texts in the form in which they are compared. */
export const readNaming = oncePer(({ name, ref }: Naming) => ({
  stem: stemOf(name.slice(0, LONGEST_NAME)),
  refs: ref
    .slice(0, LONGEST_NAME)
    .split(';')
    .map((one) => one.trim())
    .filter(Boolean)
    .slice(0, MOST_REFS),
}));

/** A road may carry several numbers, as in "I 70;I 71". */
export const refsOf = (road: Naming): readonly string[] => readNaming(road).refs;

/** Whether two roads have a number in common. */
export function sharesRef(a: Naming, b: Naming): boolean {
  if (a.ref === '' || b.ref === '') return false;
  const others = refsOf(b);
  return refsOf(a).some((ref) => others.includes(ref));
}

/** Whether a road has a name or a number. */
export const isNamed = ({ name, ref }: Naming): boolean => name !== '' || ref !== '';

/** Names decide where both roads have one, and otherwise numbers. Two nameless roads are not known to be the same. */
export function isSameRoad(a: Naming, b: Naming): boolean {
  return a.name && b.name ? readNaming(a).stem === readNaming(b).stem : sharesRef(a, b);
}
