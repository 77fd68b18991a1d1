import type { SceneryKind, SourceShape } from '@pn/graph';
import { type Tags, textOf } from '../rules/tags.js';

/** What tags say of a shape. It lacks only its outline. */
export type Look = Omit<SourceShape, 'lines' | 'holes'>;

/** For each key, the kind that each value gives. The first key that gives one wins. */
function tableOf<Kind extends string>(rows: Record<string, Partial<Record<Kind, string>>>) {
  const keys = Object.entries(rows).map(([key, kinds]) => {
    const pairs = (Object.entries(kinds) as [Kind, string][]).flatMap(([kind, values]) =>
      values.split(' ').map((value) => [value, kind] as const),
    );
    return { key, kinds: new Map(pairs) };
  });
  return (tags: Tags): Kind | undefined => {
    for (const { key, kinds } of keys) {
      const value = tags.get(key);
      const kind = value && kinds.get(value);
      if (kind) return kind;
    }
    return undefined;
  };
}

const areaOf = tableOf<Exclude<SceneryKind<'area'>, 'sea'>>({
  natural: { water: 'water', wood: 'wood scrub', park: 'grassland heath wetland', sand: 'beach sand' },
  waterway: { water: 'riverbank dock' },
  leisure: { park: 'park garden golf_course pitch common recreation_ground dog_park' },
  landuse: {
    water: 'reservoir basin',
    wood: 'forest',
    park: 'grass cemetery recreation_ground village_green',
    industry: 'industrial railway port',
  },
  amenity: { campus: 'university college school hospital', park: 'grave_yard' },
  aeroway: { industry: 'aerodrome' },
  man_made: { square: 'pier breakwater' },
  highway: { square: 'pedestrian' },
});

const lineOf = tableOf<SceneryKind<'line'> | 'coast'>({
  natural: { coast: 'coastline' },
  waterway: { river: 'river canal', stream: 'stream' },
  railway: { railway: 'rail narrow_gauge light_rail subway monorail', tram: 'tram funicular' },
  aeroway: { runway: 'runway', taxiway: 'taxiway' },
  highway: { promenade: 'pedestrian', path: 'footway path steps cycleway track' },
});

const labelOf = tableOf<SceneryKind<'label'>>({
  place: {
    city: 'city',
    town: 'town borough',
    district: 'suburb village',
    neighbourhood: 'quarter neighbourhood hamlet',
  },
  railway: { station: 'station halt' },
  aeroway: { airport: 'aerodrome' },
  amenity: {
    hospital: 'hospital',
    college: 'university college',
    worship: 'place_of_worship',
    venue: 'theatre marketplace conference_centre',
    sight: 'townhall',
  },
  natural: { waters: 'water bay', peak: 'peak volcano', green: 'wood beach' },
  leisure: { green: 'park garden golf_course nature_reserve', venue: 'stadium' },
  landuse: { green: 'forest cemetery', waters: 'reservoir' },
  tourism: { sight: 'attraction museum zoo aquarium theme_park' },
  historic: { sight: 'castle monument fort palace' },
  shop: { venue: 'mall' },
});

const isSet = (tags: Tags, key: string) => (tags.get(key) ?? 'no') !== 'no';

function kindOf(tags: Tags, isClosed: boolean): Look['kind'] {
  const line = lineOf(tags);
  if (line === 'coast') return line;
  if (isSet(tags, 'tunnel') || tags.get('location') === 'underground' || isSet(tags, 'indoor'))
    return undefined;
  if (line && !(isClosed && (isSet(tags, 'area') || tags.get('type') === 'multipolygon')))
    return /^(sidewalk|crossing)$/.test(tags.get('footway') ?? '') ? undefined : line;
  if (!isClosed) return undefined;
  return isSet(tags, 'building') ? 'building' : areaOf(tags);
}

/** Most shapes have no name, and share one of these. */
const PLAIN = new Map<Look['kind'], Look>();

/** How to draw something, if at all. */
export function lookOf(tags: Tags, form: 'point' | 'line' | 'ring'): Look | undefined {
  const kind = form === 'point' ? undefined : kindOf(tags, form === 'ring');
  const isNamed = tags.has('name') && tags.get('amenity') !== 'fountain';
  const found = form !== 'line' && isNamed ? labelOf(tags) : undefined;
  const name = found || kind === 'river' || kind === 'promenade' ? textOf(tags, 'name') : '';
  if (name) {
    const isMetro = found === 'station' && /subway|light_rail|funicular/.test(tags.get('station') ?? '');
    const isFamous = tags.has('wikipedia') || tags.has('iata');
    return { kind, label: isMetro ? 'metro' : found, name, isFamous };
  }
  if (kind && !PLAIN.has(kind)) PLAIN.set(kind, { kind, name: '', isFamous: false });
  return PLAIN.get(kind);
}
