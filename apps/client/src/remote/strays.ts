// A pin or a proxy protects its user, so neither is passed over when it is given in the wrong argument.
import { PnError } from '@pn/core';
import { check, is, oncePer } from '@pn/core/internal';
import { type City, withIndex } from './city.js';
import { entryUnder, fitsPin, isFullPin } from './pins.js';

/** The options that each server was made with. */
export const connectedWith = new WeakMap<object, object>();

export const fieldOf = (argument: object | undefined, field: string): unknown =>
  (argument && Reflect.get(argument, field)) ?? undefined;

/** One object for each map, since what is worked out from a map is kept by that object. */
const bareOf = oncePer(({ details: _details, places: _places, ...bare }: City['map']) => bare);

/** The city with only the files that `server.load` would have allowed under a pin. */
function cityUnder(city: City, pin: string): City {
  const entry = entryUnder(city.entry, pin);
  if (isFullPin(city.entry, pin)) return { pin: 'full', ...city };
  if (city.pin === 'map') return city;
  const { details: _details, places: _places, ...rest } = city;
  const bare: City = { ...rest, entry, map: bareOf(city.map), pin: 'map' };
  return city.index ? withIndex(bare, city.index) : bare;
}

/**
 * The cities of a journey, held to any pin in its options or in its server's. A pin is of one map, so between two
 * cities it must fit either. A proxy that the server does not use is refused.
 */
export function heldToOptions(server: object, cities: readonly City[], options: object): readonly City[] {
  const connection = connectedWith.get(server);
  const proxy = fieldOf(options, 'proxy');
  if (connection && proxy && proxy !== fieldOf(connection, 'proxy'))
    throw new PnError('bad-input', 'proxy has no effect there; give it to connect');
  const pin = fieldOf(options, 'pin') ?? fieldOf(connection, 'pin');
  check('pin', pin, is.optional(is.text));
  if (typeof pin !== 'string') return cities;
  const pinned = cities.find(({ entry }) => fitsPin(entry, pin)) ?? cities[0];
  return cities.map((city) => (city === pinned ? cityUnder(city, pin) : city));
}
