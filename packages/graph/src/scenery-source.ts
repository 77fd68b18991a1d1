/** What is drawn besides the streets. A scenery file numbers the kinds in this order, so new ones need a new version. */
export const SCENERY_KINDS = {
  area: ['sea', 'water', 'park', 'wood', 'sand', 'campus', 'industry', 'square', 'building'],
  line: ['river', 'stream', 'railway', 'tram', 'runway', 'taxiway', 'promenade', 'path'],
  label: [
    'city',
    'town',
    'district',
    'neighbourhood',
    'waters',
    'green',
    'peak',
    'airport',
    'station',
    'metro',
    'hospital',
    'college',
    'sight',
    'worship',
    'venue',
  ],
} as const;

/** A kind of area, line or label. */
export type SceneryKind<Form extends keyof typeof SCENERY_KINDS = keyof typeof SCENERY_KINDS> =
  (typeof SCENERY_KINDS)[Form][number];

/** Something to draw, as a map file gives it. `@pn/roads` reads it, and `@pn/places/scenery` makes it a public file. */
export interface SourceShape {
  /** The line of a coast has the land on its left. */
  readonly kind?: Exclude<SceneryKind<'area' | 'line'>, 'sea'> | 'coast';
  /** What it is named as, if it stands out enough. */
  readonly label?: SceneryKind<'label'>;
  readonly name: string;
  /** Whether an encyclopaedia has it. */
  readonly isFamous: boolean;
  /** Each is longitude, latitude, longitude and so on. Outlines may come in pieces, in any order, and some may be missing. */
  readonly lines: readonly (readonly number[])[];
  readonly holes: readonly (readonly number[])[];
}
