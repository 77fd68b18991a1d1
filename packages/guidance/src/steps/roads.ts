import { oncePer } from '@pn/core/internal';
import type { Road } from '@pn/graph';
import { isNamed, type Naming, readNaming, refsOf, sharesRef } from '@pn/places/internal';
import { isMotorway } from './classes.js';

export {
  isNamed,
  isSameRoad,
  LONGEST_NAME,
  type Naming,
  readNaming,
  refsOf,
  sharesRef,
} from '@pn/places/internal';

/** Whether one stem is the other with more words after it, as with a street and its bridge. */
const lengthens = (long: string, short: string): boolean =>
  long.startsWith(short) && long[short.length] === ' ';

/** Whether going from one road to another is worth a word. To lose a name is not, nor a new number under the same name. */
export function isNewName(from: Naming, onto: Naming): boolean {
  if (!isNamed(onto) || (from.name === onto.name && (from.name !== '' || from.ref === onto.ref)))
    return false;
  if (!from.name || !onto.name) return !sharesRef(from, onto);
  const one = readNaming(from).stem;
  const other = readNaming(onto).stem;
  return one !== other && !lengthens(one, other) && !lengthens(other, one);
}

/** Whether a driver would say that the second road is still the first. */
export const keepsName = (from: Naming, onto: Naming): boolean => isNamed(onto) && !isNewName(from, onto);

/** What a sign towards a road would say. */
export const signFor = oncePer((road: Road): string => {
  const number = refsOf(road).at(0) ?? '';
  // On a sign a comma would begin the next place.
  return ((isMotorway(road) && number) || road.name || number).replaceAll(',', '');
});
