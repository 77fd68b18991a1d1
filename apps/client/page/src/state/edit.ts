import { batch, computed } from '@preact/signals';
import { ask, isOvertaken } from './ask.js';
import {
  areSame,
  ends,
  type FormField,
  type FormFields,
  inOrder,
  NO_ENDS,
  placesOf,
  type Role,
  roles,
} from './ends.js';
import { redirect } from './follow.js';
import { cities, loadMap } from './server.js';
import { show, trip } from './trip.js';

/** Each has one digit on its pin. */
const MOST_STOPS = 9;

/** A journey with stops lies on one map. */
export const canAddStop = computed(
  () => cities.value.length === 1 && ends.value.via.length < MOST_STOPS && trip.value.kind !== 'following',
);

/** A running trip is never cut short: the change waits for it to end. A stop that is still empty changes no route. */
function changeEnds(next: FormFields): void {
  const last = ends.value;
  ends.value = next;
  const keepsEnds = next.from.position === last.from.position && next.to.position === last.to.position;
  if (keepsEnds && areSame(placesOf(next), placesOf(last))) {
    if (trip.value.kind === 'idle' && next.via.length < last.via.length) ask();
  } else if (trip.value.kind === 'running') isOvertaken.value = true;
  else if (trip.value.kind === 'following') redirect(next.to.position);
  else ask();
}

/** As one change, so that the map knows whether a trip is starting before it moves. */
const arrange = (all: readonly FormField[]) =>
  batch(() => changeEnds({ from: all[0], via: all.slice(1, -1), to: all[all.length - 1] }));

export function setEnd(role: Role, end: FormField): void {
  const index = roles.value.indexOf(role);
  if (index >= 0) arrange(inOrder(ends.value).with(index, end));
}

/** The way back, through the same stops. */
export const swapEnds = (): void => arrange(inOrder(ends.value).reverse());

/** Puts a stop before the destination. */
export const addStop = (end: FormField = { text: '' }): void =>
  changeEnds({ ...ends.value, via: [...ends.value.via, end] });

/** Without the start or the destination, the nearest stop takes its part. */
export function removeEnd(role: Role): void {
  if (ends.value.via.length > 0) arrange(inOrder(ends.value).toSpliced(roles.value.indexOf(role), 1));
}

/** Moves a place from one row of the journey to another. */
export function moveEnd(from: number, to: number): void {
  const all = inOrder(ends.value);
  arrange(all.toSpliced(from, 1).toSpliced(to, 0, all[from]));
}

/** Opens another map, or the same one afresh. */
export function openMap(name?: string): Promise<void> {
  if (name !== undefined) ends.value = NO_ENDS;
  show({ kind: 'idle' });
  return loadMap(name);
}
