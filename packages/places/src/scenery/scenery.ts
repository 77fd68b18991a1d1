import type { SceneryKind } from '@pn/graph';
import { SCENERY_KINDS } from '@pn/graph/internal';

/** Steps of under half a metre, which keep a house square. */
export const UNITS_PER_DEGREE = 250_000;

export const KINDS: readonly SceneryKind[] = Object.values(SCENERY_KINDS).flat();

export type Form = keyof typeof SCENERY_KINDS;

const FORMS = new Map(
  (['area', 'line', 'label'] as const).flatMap((form) => SCENERY_KINDS[form].map((kind) => [kind, form])),
);

export const formOf = (kind: SceneryKind): Form => FORMS.get(kind) ?? 'label';

/** An area, a line or a label. */
export interface Shape {
  readonly kind: SceneryKind;
  /** It may be empty, but for a label. */
  readonly name: string;
  /** From 0 to 31: log2 of the metres across what a label names, and more if that is famous. */
  readonly weight: number;
  /**
   * Each is longitude, latitude, longitude and so on. An area has its outline and then its holes, with no point repeated
   * to close them. A line has one part, and a label one point. Longitudes count on past 180° where the map does.
   */
  readonly parts: readonly (readonly number[])[];
}

/** What a scenery file holds. Treat it as immutable. */
export type Scenery = readonly Shape[];

/** Oʻahu has about a fortieth of the first three. The last keeps any one shape quick to draw. */
export const MOST = {
  shapes: 600_000,
  parts: 800_000,
  points: 5_000_000,
  names: 100_000,
  pointsOfOne: 65_536,
};

export const pointsOf = ({ parts }: Shape): number => parts.reduce((sum, part) => sum + part.length / 2, 0);
