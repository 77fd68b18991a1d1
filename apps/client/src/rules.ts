// What the library's arguments must be. No rule reads more of a place than its type.
import { is, type Rule } from '@pn/core/internal';
import { POSITION } from '@pn/graph/internal';

export const SERVER = is.madeBy('what connect gives', is.methods('list', 'load', 'openTrip'));

const ENTRY_FIELDS = is.fields({ name: is.text, hash: is.text });

export const ENTRY = is.madeBy('one of the maps that server.list() gives', ENTRY_FIELDS);
export const LISTING = is.madeBy('what server.list() gives', is.fields({ maps: is.listLike(ENTRY_FIELDS) }));
export const CITY = is.madeBy('what server.load() gives', is.fields({ entry: ENTRY_FIELDS, hash: is.bytes }));
export const DIRECTIONS = is.options({ places: is.array }, { route: is.object });

export const PLACE: Rule = (place) =>
  typeof place === 'string' ? undefined : POSITION(place)?.concat('; a place is a string or { lat, lon }');
export const CITY_PLACE = is.fields({ city: CITY, place: PLACE });

export const SERVER_OPTIONS = is.options({
  token: is.text,
  proxy: is.text,
  cache: is.methods('get', 'put'),
  request: is.callback,
  openSocket: is.callback,
});

const CHOICE = { map: is.text, pin: is.text };

export const MAP_CHOICE = is.options(CHOICE);
/** Its ends are not read until the map is settled, so they are checked then. */
export const JOURNEY = is.options({
  ...CHOICE,
  via: is.listOf(PLACE),
  fromMap: is.text,
  toMap: is.text,
  consent: is.callback,
  onNotice: is.callback,
});

const TRAVEL = {
  suite: is.madeBy('hub, lean or ndss16 of @pn/protocol', is.methods('openClient')),
  pir: is.madeBy('ringPir or what paillierPir gives', is.methods('createClient')),
  signal: is.builtIn('AbortSignal'),
  onProgress: is.callback,
};

export const ROUTE_OPTIONS = is.options({
  ...TRAVEL,
  onHops: is.callback,
  continueStraight: is.flag,
  highways: CITY,
});

export const FOLLOW_OPTIONS = is.options({
  ...TRAVEL,
  position: is.callback,
  destination: is.callback,
  onGuidance: is.callback,
  onSchedule: is.callback,
  onFault: is.callback,
  refreshSeconds: is.anyNumber,
  trips: is.anyNumber,
});

export const UI_OPTIONS = is.options({
  ...CHOICE,
  token: is.text,
  proxy: is.text,
  allowOrigins: is.listOf(is.text),
  cache: is.where('true, false or a path', (cache) => ['boolean', 'string'].includes(typeof cache)),
});
