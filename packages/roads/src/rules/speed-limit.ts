import type { RoadClass } from '@pn/graph';
import { CAR_MODES, firstOf, type Tags, type WayDirection } from './tags.js';

/** In km/h, as are all speeds here. */
export const MPH = 1.609344;
const KNOT = 1.852;
const WALK = 5;
const UNLIMITED = 140;
/** Anything faster is a slip of the keyboard. */
const FASTEST = 250;

/** For a road with no known limit, and for its ramps. */
const DEFAULTS: Readonly<Record<RoadClass, readonly [road: number, ramp: number]>> = {
  motorway: [90, 45],
  trunk: [85, 40],
  primary: [65, 30],
  secondary: [55, 25],
  tertiary: [40, 20],
  unclassified: [25, 25],
  residential: [25, 25],
  living_street: [10, 10],
  service: [15, 15],
};

/** Each zone's usual limit, and the countries that differ, by limit. */
const ZONES = new Map<string, readonly [usual: number, ...exceptions: (readonly [number, string])[]]>([
  ['urban', [50, [30, 'be-bru'], [30 * MPH, 'gb uk'], [60, 'by kz ru'], [40, 'ph']]],
  [
    'rural',
    [90, [70, 'be-vlg be-bru se'], [80, 'ch dk fi fr ie nl no ph'], [60 * MPH, 'gb uk'], [100, 'at de za']],
  ],
  ['trunk', [110, [80, 'dk'], [90, 'es'], [100, 'at ch de nl pt ro']]],
  [
    'motorway',
    [
      130,
      [100, 'ph'],
      [110, 'by no ru se'],
      [70 * MPH, 'gb uk'],
      [120, 'be ch es fi ie pt za'],
      [UNLIMITED, 'bg de pl'],
    ],
  ],
  ['expressway', [110, [120, 'pl']]],
  ['living_street', [20, [WALK, 'at de'], [15, 'nl']]],
  ['bicycle_road', [30]],
  ['school_zone', [30]],
  ['nsl_single', [60 * MPH]],
  ['nsl_dual', [70 * MPH]],
  ['nsl_restricted', [30 * MPH, [20 * MPH, 'gb-wls']]],
  ['walk', [WALK]],
]);

/** Reads values such as `de:rural`, `de:zone30`, `de:zone:30` and `fr:30`. */
function zoneSpeed(value: string): number | undefined {
  const [, region = '', zone = value] = /^([a-z]{2}(?:-\w+)?):(.+)$/.exec(value) ?? [];
  const country = region.slice(0, 2);
  const posted = /^(?:zone:?)?(\d+)( ?mph)?$/.exec(zone);
  if (posted) return Number(posted[1]) * (posted[2] || ['gb', 'uk', 'us'].includes(country) ? MPH : 1);
  const [usual, ...exceptions] = ZONES.get(zone) ?? [];
  const limitIn = (place: string) => exceptions.find(([, places]) => places.split(' ').includes(place))?.[0];
  return limitIn(region) ?? limitIn(country) ?? usual;
}

function parseLimit(value: string, roadClass: RoadClass): number | undefined {
  // On a lesser road, `none` is nearly always a mapper's way of saying that there is no sign.
  if (value === 'none' || value === 'unlimited') {
    return roadClass === 'motorway' || roadClass === 'trunk' ? UNLIMITED : undefined;
  }
  const posted = /^(\d+(?:\.\d+)?)\s*(?:(mph|mi\/h)|(knots?|kn)|km\/?h|kmph|kph|km\/hr)?$/.exec(value);
  return posted ? Number(posted[1]) * (posted[2] ? MPH : posted[3] ? KNOT : 1) : zoneSpeed(value);
}

function limitKeys(direction: WayDirection): string[] {
  const posted = [...CAR_MODES.map((mode) => `maxspeed:${mode}`), 'maxspeed'];
  const implied = ['maxspeed:type', 'source:maxspeed', 'zone:maxspeed', 'zone:traffic'];
  return [...posted.flatMap((key) => [`${key}:${direction}`, key]), ...implied];
}

const KEYS = { forward: limitKeys('forward'), backward: limitKeys('backward') };
const ADVICE_KEYS = {
  forward: ['maxspeed:advisory:forward', 'maxspeed:advisory'],
  backward: ['maxspeed:advisory:backward', 'maxspeed:advisory'],
};

function firstBelievable(tags: Tags, keys: readonly string[], roadClass: RoadClass): number | undefined {
  for (const key of keys) {
    const limit = tags.has(key) ? parseLimit(firstOf(tags, key), roadClass) : undefined;
    if (limit !== undefined && limit >= 1 && limit <= FASTEST) return limit;
  }
  return undefined;
}

/** The lower of the limit and the advised speed in one direction, if any tag gives a believable one. */
export function postedSpeed(tags: Tags, direction: WayDirection, roadClass: RoadClass): number | undefined {
  const limit = firstBelievable(tags, KEYS[direction], roadClass);
  const advice = firstBelievable(tags, ADVICE_KEYS[direction], roadClass);
  return limit && advice ? Math.min(limit, advice) : (limit ?? advice);
}

export const usualSpeed = (roadClass: RoadClass, ramp: boolean): number => DEFAULTS[roadClass][ramp ? 1 : 0];
