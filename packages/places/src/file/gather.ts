import { check } from '@pn/core/internal';
import type { PlaceSource, Position, PublicMap, SourceAlias } from '@pn/graph';
import { hilbertIndex, MAP } from '@pn/graph/internal';
import { PLACE_SOURCE } from '../rules.js';
import { cluster } from '../streets/cluster.js';
import { gazetteerOf } from '../streets/gazetteer.js';
import { LONGEST_NAME } from '../streets/naming.js';
import { remember } from '../text/remember.js';
import { keyOf } from '../text/words.js';
import { roundPosition } from './columns.js';
import { groupBy, mergeFeatures, mergeHouses } from './merge.js';
import { type Alias, AREAS, type House, type NamedPlace, type Places } from './places.js';
import { MOST } from './places-file.js';

/** Metres within which a place that has a street's name is taken to be named after it. */
const BESIDE_STREET = 500;

/** With the name of a street nearby, these are that street. */
const PARTS_OF_STREETS = new Set([
  'square',
  'bridge',
  'pedestrian street',
  'footpath',
  'service road',
  'bus stop',
]);
const MINOR = new Set(['bus stop', 'tram stop', 'parking', 'bicycle rental', 'taxi', 'charging station']);

/** A cut through a pair of surrogates would not survive UTF-8. */
const clip = (text: string): string => text.slice(0, LONGEST_NAME).replace(/\p{Cs}/gu, '');

/** Names that search would not tell apart are kept once. */
const namesOf = (names: readonly string[], key: (text: string) => string): string[] =>
  groupBy(names.map(clip), key)
    .map(([first]) => first)
    .slice(0, MOST.namesOfOne);

function aliasesOn(
  { streets }: PublicMap,
  source: readonly SourceAlias[],
  key: (text: string) => string,
): Alias[] {
  const keyAt = ({ lat, lon }: Position) => `${Math.round(lat * 1e7)} ${Math.round(lon * 1e7)}`;
  const linkOf = (nodes: readonly Position[], link: number) =>
    [keyAt(nodes[link]), keyAt(nodes[link + 1])].sort().join();
  const byLink = new Map<string, readonly string[]>();
  for (const { nodes, names } of source)
    for (let link = 0; link + 1 < nodes.length; link++) byLink.set(linkOf(nodes, link), names);
  if (byLink.size === 0) return [];
  // Most links are told from those by one latitude, with no key to make.
  const latitudes = new Set(source.flatMap(({ nodes }) => nodes.map(({ lat }) => Math.round(lat * 1e7))));
  const namesOn = (nodes: readonly Position[], link: number) =>
    latitudes.has(Math.round(nodes[link].lat * 1e7)) ? byLink.get(linkOf(nodes, link)) : undefined;
  return streets.flatMap(({ nodes, roads }, street) => {
    const aliases: Alias[] = [];
    let end = 0;
    for (let link = 0; link < roads.length; link = end) {
      const names = new Set([roads[link].name]);
      for (; roads[end] === roads[link]; end++) for (const name of namesOn(nodes, end) ?? []) names.add(name);
      if (names.size === 1) continue;
      for (const name of namesOf([...names], key).slice(1)) aliases.push({ name, street, link });
    }
    return aliases;
  });
}

/** The features that lie beside a street of their own name. */
function echoesOf(
  map: PublicMap,
  features: readonly NamedPlace[],
  key: (text: string) => string,
): Set<NamedPlace> {
  const streets = gazetteerOf(map).names.map(({ label, pieces }) => ({
    name: label,
    feature: undefined,
    points: () => pieces.flatMap(({ nodes }): readonly Position[] => nodes),
  }));
  const places = features.map((feature) => ({
    name: feature.names[0],
    feature,
    points: () => [feature.position],
  }));
  const groups = groupBy([...streets, ...places], ({ name }) => key(name))
    .filter((group) => !group[0].feature && group.at(-1)?.feature)
    .flatMap((group) => cluster(group, ({ points }) => points(), BESIDE_STREET));
  return new Set(
    groups.flatMap((group) => (group[0].feature ? [] : group.flatMap(({ feature }) => feature ?? []))),
  );
}

const compareTexts = (a: string, b: string): number => Number(a > b) - Number(a < b);

const compareHouses = (a: House, b: House): number =>
  compareTexts(a.street, b.street) || a.number.length - b.number.length || compareTexts(a.number, b.number);

/**
 * Makes the places of a map from what its source says. The parts of one place become one, and other names are tied to
 * the map's streets. It gives undefined if there is nothing to find.
 */
export function gatherPlaces(map: PublicMap, source: PlaceSource): Places | undefined {
  check('map', map, MAP);
  check('source', source, PLACE_SOURCE);
  const key = remember(keyOf);
  const named: NamedPlace[] = [];
  const numbered: House[] = [];
  for (const { names, category, position, number, street, town } of source.places) {
    const house = {
      position: roundPosition(position),
      number: clip(number),
      street: clip(street),
      town: clip(town),
    };
    if (number && street) numbered.push(house);
    if (names.length > 0) named.push({ ...house, names, category: clip(category), isMinor: false });
  }
  const echoes = echoesOf(map, named, key);
  const kept = named
    .filter((feature) => !(echoes.has(feature) && PARTS_OF_STREETS.has(feature.category)))
    .map((feature) => ({ ...feature, isMinor: echoes.has(feature) && !AREAS.has(feature.category) }));
  const features = mergeFeatures(kept)
    .map((one) => ({
      ...one,
      names: namesOf(one.names, key),
      isMinor: one.isMinor || MINOR.has(one.category),
    }))
    .map((feature) => ({ feature, index: hilbertIndex(feature.position) }))
    .sort((a, b) => a.index - b.index)
    .map(({ feature }) => feature);
  const houses = mergeHouses(numbered, key).sort(compareHouses);
  const aliases = aliasesOn(map, source.aliases, key);
  return features.length + houses.length + aliases.length > 0 ? { features, houses, aliases } : undefined;
}
