import type { Position, PostalAddress, PublicMap } from '@pn/graph';

/** A house number. */
export interface House extends PostalAddress {
  readonly position: Position;
}

/** A named place. Its address may be empty. */
export interface NamedPlace extends House {
  /** The first is the one to show. */
  readonly names: readonly string[];
  readonly category: string;
  /** It is named after something near it, as a bus stop is, and gives way to that. */
  readonly isMinor: boolean;
}

/** Another name for the stretch of a map's street that begins at a link. */
export interface Alias {
  readonly name: string;
  readonly street: number;
  readonly link: number;
}

/** What a places file holds. Treat it as immutable. */
export interface Places {
  readonly features: readonly NamedPlace[];
  readonly houses: readonly House[];
  readonly aliases: readonly Alias[];
}

/** A map with its places put in, as `{ ...map, places }`. Without them, only streets are found. */
export interface MapWithPlaces extends PublicMap {
  readonly places?: Places;
}

export const NO_PLACES: Places = { features: [], houses: [], aliases: [] };

/** The kinds of inhabited area, and how many metres from its middle an address may lie and still be said to be in one. */
export const AREAS: ReadonlyMap<string, { readonly reach: number; readonly isTown: boolean }> = new Map([
  ['city', { reach: 30_000, isTown: true }],
  ['municipality', { reach: 15_000, isTown: true }],
  ['town', { reach: 10_000, isTown: true }],
  ['village', { reach: 4000, isTown: true }],
  ['hamlet', { reach: 1500, isTown: true }],
  ['borough', { reach: 10_000, isTown: false }],
  ['district', { reach: 4000, isTown: false }],
  ['suburb', { reach: 4000, isTown: false }],
  ['quarter', { reach: 2000, isTown: false }],
  ['neighbourhood', { reach: 1500, isTown: false }],
]);
