import { CAR_MODES, firstOf, listOf, type Tags, type WayDirection, words } from './tags.js';

export type Access = 'open' | 'destination' | 'closed';

export const ACCESS_KEYS = [...CAR_MODES, 'access'];

/** Values that let some cars in, though not ours. */
const SOME_CARS = words('private permit restricted delivery disabled employees staff hov military service');

/** From most to least permissive. */
const LEVELS: readonly (readonly [Access, ReadonlySet<string>])[] = [
  ['open', words('yes true 1 permissive designated public discouraged motorcar motor_vehicle vehicle')],
  ['destination', words('destination customers customer visitors residents local')],
  ['closed', SOME_CARS],
  ['closed', words('no false 0 none closed official agricultural forestry hgv goods')],
  ['closed', words('psv bus minibus coach tourist_bus school_bus taxi share_taxi')],
  ['closed', words('emergency emergency_vehicle emergency_vehicles ambulance fire police')],
  ['closed', words('foot bicycle horse moped mofa motorcycle golf_cart')],
];

/** What a value of `key` says of cars. A list names everyone who may pass, so its most permissive item counts. */
export function accessIn(key: string, items: readonly string[]): Access | undefined {
  // `motorcar=official` dedicates a road to cars, and `access=official` keeps it for officials.
  if (items.includes('official') && !key.startsWith('access')) return 'open';
  return LEVELS.find(([, values]) => items.some((item) => values.has(item)))?.[0];
}

const directed = (direction: WayDirection) => ACCESS_KEYS.flatMap((mode) => [`${mode}:${direction}`, mode]);
const DIRECTED_KEYS = { forward: directed('forward'), backward: directed('backward') };

/** The keys that speak of cars in one direction of a way, or at a node, most specific first. */
export const accessKeys = (direction?: WayDirection): readonly string[] =>
  direction ? DIRECTED_KEYS[direction] : ACCESS_KEYS;

const decidingKey = (tags: Tags, direction?: WayDirection) =>
  accessKeys(direction).find((key) => tags.has(key) && accessIn(key, listOf(tags, key)));

/** What the most specific access key says of cars, or undefined if none says anything known. */
export function carAccess(tags: Tags, direction?: WayDirection): Access | undefined {
  const key = decidingKey(tags, direction);
  return key === undefined ? undefined : accessIn(key, listOf(tags, key));
}

/** Whether a direction is set aside for car pools. Its lanes decide, where they are mapped. */
function isForCarPools(tags: Tags, direction: WayDirection): boolean {
  const lanes = tags.get(`hov:lanes:${direction}`) ?? tags.get('hov:lanes');
  if (lanes) return lanes.split('|').every((lane) => lane.trim().toLowerCase() === 'designated');
  const reserved = ['designated', 'only'].includes(firstOf(tags, `hov:${direction}`, 'hov'));
  return reserved && !decidingKey(tags, direction)?.startsWith('motor');
}

/** Whether a car may drive one direction of a way. */
export function wayAccess(tags: Tags, direction: WayDirection): Access {
  if (isForCarPools(tags, direction)) return 'closed';
  return (
    carAccess(tags, direction) ?? (listOf(tags, 'service').includes('emergency_access') ? 'closed' : 'open')
  );
}

/** Whether a direction that is closed to our car is open to some. */
export function admitsSomeCars(tags: Tags, direction: WayDirection): boolean {
  const key = decidingKey(tags, direction);
  return isForCarPools(tags, direction) || (!!key && listOf(tags, key).some((item) => SOME_CARS.has(item)));
}
