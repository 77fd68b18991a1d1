import { PnError } from '@pn/core';
import type { Position } from '@pn/graph';
import { describePosition } from '@pn/guidance';
import type { Place } from '@pn/places';
import { computed, signal } from '@preact/signals';
import { FIELDS } from '../text/fields.js';
import { citiesNear } from './region.js';
import { cities, search } from './server.js';

/** The start, the destination, or a stop by its number, from 1. */
export type Role = 'from' | 'to' | number;

/** What one field holds. */
export interface FormField {
  readonly text: string;
  /** Set once the text stands for one place on the map. */
  readonly position?: Position;
  /** Why it does not, and what to do about it. */
  readonly hint?: string;
  /** Whether the device has been asked for its position, and has yet to answer. */
  readonly isPending?: boolean;
}

export interface FormFields {
  readonly from: FormField;
  readonly via: readonly FormField[];
  readonly to: FormField;
}

export const NO_ENDS: FormFields = { from: { text: '' }, via: [], to: { text: '' } };

export const ends = signal(NO_ENDS);

export const inOrder = ({ from, via, to }: FormFields): FormField[] => [from, ...via, to];

/** The fields in the order of the journey. */
export const roles = computed((): Role[] => ['from', ...ends.value.via.map((_, index) => index + 1), 'to']);

export const endIn = (role: Role): FormField =>
  typeof role === 'number' ? (ends.value.via[role - 1] ?? { text: '' }) : ends.value[role];

export const sortOf = (role: Role) => (typeof role === 'number' ? 'stop' : role);

export const nameOf = (role: Role): string =>
  typeof role === 'number' ? FIELDS.stop(role) : { from: FIELDS.start, to: FIELDS.destination }[role];

/** The field that a click on the map sets, if one is open. */
export const openRole = computed(() => roles.value.find((role) => !endIn(role).position));

/** The positions that are set, in order. */
export const placesOf = (all: FormFields): Position[] =>
  inOrder(all).flatMap(({ position }) => position ?? []);

export const areSame = (some: readonly Position[], others: readonly Position[]): boolean =>
  some.length === others.length && some.every((position, index) => position === others[index]);

export const isOnMap = (position: Position): boolean => citiesNear(cities.value, position).length > 0;

/** An end at a position, named after the nearest street unless it has a name. */
export function endAt(position: Position, name?: string): FormField {
  const [holder] = citiesNear(cities.value, position);
  const named = holder ?? cities.value.at(0);
  const text = name ?? (named ? describePosition(named.map, position) : '');
  return holder ? { text, position } : { text, hint: FIELDS.outside };
}

export const endOf = ({ position, label }: Pick<Place, 'position' | 'label'>): FormField =>
  endAt(position, label);

/** The end that typed text means, if it means exactly one. */
export function endNamed(text: string): FormField {
  if (!search.value || text.trim() === '') return { text };
  try {
    return endOf(search.value.resolve(text));
  } catch (error) {
    if (!(error instanceof PnError)) throw error;
    const candidates = search.value.suggest(text).length;
    if (candidates === 0) return { text, hint: FIELDS.unknown };
    return { text, hint: candidates > 1 ? FIELDS.several : FIELDS.inexact };
  }
}
