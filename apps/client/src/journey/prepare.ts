import { check } from '@pn/core/internal';
import { warmUp } from '@pn/guidance';
import { warmHub } from '@pn/protocol/internal';
import { boundsHere } from '../local/bounds.js';
import { zonesOf } from '../local/zones.js';
import { type City, tripMapOf } from '../remote/city.js';
import { CITY } from '../rules.js';

/**
 * Does now what a city's first trip would else do, so far as that depends on no place and no server: it indexes the map,
 * times this machine and compiles the kernels. A program calls it while its user types. It makes no request.
 */
export function prepareTrips(city: City): void {
  check('city', city, CITY);
  warmUp(city.map);
  if (city.index) warmHub(tripMapOf(city));
  zonesOf(city);
  boundsHere(city.map);
}
