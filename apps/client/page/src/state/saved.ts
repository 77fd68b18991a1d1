import type { Position } from '@pn/graph';
import { signal } from '@preact/signals';
import { KEEPING } from '../text/keeping.js';
import { keyOf, placesAmong, type SavedPlace } from './saved-store.js';
import { tell } from './share.js';

/** Where site data is blocked, even naming the store throws. */
function read(): SavedPlace[] {
  try {
    return placesAmong(Object.entries(localStorage));
  } catch {
    return [];
  }
}

export const savedPlaces = signal(read());

addEventListener('storage', () => {
  savedPlaces.value = read();
});

function write(change: (store: Storage) => void): void {
  try {
    change(localStorage);
  } catch {
    tell(KEEPING.unwritable);
  }
  savedPlaces.value = read();
}

export const savedAt = (position: Position): SavedPlace | undefined =>
  savedPlaces.value.find((place) => keyOf(place.position) === keyOf(position));

/** Only the user may ask for this. */
export const savePlace = ({ label, position }: SavedPlace): void =>
  write((store) => store.setItem(keyOf(position), label));

export const forgetPlace = (position: Position): void => write((store) => store.removeItem(keyOf(position)));

const plain = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();

/** Those with a word that begins as the text does. No text matches all. */
export const savedLike = (text: string): SavedPlace[] =>
  savedPlaces.value.filter(({ label }) => ` ${plain(label)}`.includes(` ${plain(text)}`));

export const savedAs = (text: string): SavedPlace[] =>
  savedPlaces.value.filter(({ label }) => plain(label) === plain(text));
