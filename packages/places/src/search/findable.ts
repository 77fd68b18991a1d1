import type { Position } from '@pn/graph';
import type { House, NamedPlace } from '../file/places.js';
import type { Site } from '../streets/locate.js';

/** A house, or a named place with the address that it may have. Its keys are as `keyOf` gives them. */
export interface Premises {
  readonly position: Position;
  readonly place: House | NamedPlace;
  readonly streetKey: string;
  readonly townKey: string;
}

/** Anything that search finds. Coordinates are a site without names. */
export type Findable = Site | Premises;

export const isPremises = (spot: Findable): spot is Premises => 'place' in spot;
