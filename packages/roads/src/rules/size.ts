import type { Tags, WayDirection } from './tags.js';

const FOOT = 0.3048;
const POUND = 0.45359237e-3;

type UnitSizes = readonly (readonly [names: RegExp, size: number])[];

const METRES: UnitSizes = [
  [/^(m|met(er|re)s?|)$/, 1],
  [/^cm$/, 0.01],
  [/^mm$/, 0.001],
  [/^km$/, 1000],
  [/^(ft|feet|foot|['′’])$/, FOOT],
  [/^(in|inch(es)?|["″”]|''|’’)$/, FOOT / 12],
  [/^(yd|yards?)$/, 3 * FOOT],
];

const TONNES: UnitSizes = [
  [/^(t|tonnes?|tons?|)$/, 1],
  [/^kgs?$/, 0.001],
  [/^(lbs?|pounds?)$/, POUND],
  [/^st$/, 2000 * POUND],
  [/^lt$/, 2240 * POUND],
  [/^cwt$/, 112 * POUND],
];

/** A large family car, in metres and tonnes, as in OSRM's car profile. */
export const CAR = { height: 2, width: 1.9, length: 4.8, weight: 2, axleload: 1 } as const;

export type Dimension = keyof typeof CAR;

/** Metres or tonnes from text such as `1,8`, `6'6"`, `6 ft 6 in` or `4,000 lbs`, or NaN. */
export function parseMeasure(text: string, dimension: Dimension): number {
  const units = dimension === 'weight' || dimension === 'axleload' ? TONNES : METRES;
  const plain = text
    .slice(0, 40)
    .toLowerCase()
    .replace(/(\d),(?=\d{3}\s*(kg|lb|pound|mm))/, '$1')
    .replaceAll(',', '.');
  const parts = /^\s*(\d*\.?\d+)\s*([^\d\s.-]*)\.?[\s-]*(?:(\d*\.?\d+)\s*([^\d\s.]*)\.?\s*)?$/.exec(plain);
  if (!parts) return Number.NaN;
  const sizeOf = (unit: string) => units.find(([names]) => names.test(unit))?.[1] ?? Number.NaN;
  const [, amount, unit, rest, restUnit] = parts;
  if (rest === undefined) return Number(amount) * sizeOf(unit);
  if (sizeOf(unit) === FOOT) return Number(amount) * FOOT + Number(rest) * sizeOf(restUnit || 'in');
  return unit === 'm' ? Number(amount) + Number(rest) * sizeOf(restUnit || 'cm') : Number.NaN;
}

const LIMIT_KEYS: readonly (readonly [string, Dimension])[] = [
  ['maxheight', 'height'],
  ['maxheight:physical', 'height'],
  ['maxwidth', 'width'],
  ['maxwidth:physical', 'width'],
  ['maxlength', 'length'],
  ['maxweight', 'weight'],
  ['maxweightrating', 'weight'],
  ['maxaxleload', 'axleload'],
];

/** A limit of 0, like `none` or `default`, stands for no known figure. */
function isBelowCar(text: string | undefined, dimension: Dimension): boolean {
  if (text === undefined) return false;
  const limit = parseMeasure(text.split(';')[0], dimension);
  return limit > 0 && limit < CAR[dimension] - 1e-9;
}

/** Whether a limit on size or weight shuts a car out of a node, or of one direction of a way. */
export function isTooSmall(tags: Tags, direction?: WayDirection): boolean {
  for (const [key, dimension] of LIMIT_KEYS) {
    if (isBelowCar((direction && tags.get(`${key}:${direction}`)) ?? tags.get(key), dimension)) return true;
  }
  // The `width` of a node is that of a crossing, a post or a sign.
  return direction !== undefined && isBelowCar(tags.get('width') ?? tags.get('est_width'), 'width');
}
