import { distanceBetween } from '@pn/graph';
import { cluster } from '../streets/cluster.js';
import { keyOf } from '../text/words.js';
import { AREAS, type House, type NamedPlace } from './places.js';

/** Categories that name one thing between them, the most telling first, and the metres that its parts may lie apart. */
const FAMILIES: readonly { readonly categories: readonly string[]; readonly reach: number }[] = [
  { categories: [...AREAS.keys()], reach: 5000 },
  {
    categories: [
      'airport',
      'station',
      'metro station',
      'bus station',
      'ferry terminal',
      'tram stop',
      'bus stop',
    ],
    reach: 300,
  },
  {
    categories: ['square', 'park', 'garden', 'bridge', 'pedestrian street', 'footpath', 'service road'],
    reach: 500,
  },
];

/** Metres within which namesakes of any kind are one place, such as a museum and its building. */
const SAME_SITE = 60;
/** Likewise for one house number, which may be on a building, its door and its shops. */
const SAME_HOUSE = 300;
/** Likewise for a path or a drive that bears the name of the mall or the campus that it runs through. */
const SAME_GROUNDS = 400;
const GROUNDS = new Set(['mall', 'university', 'college', 'hospital', 'marketplace', 'cemetery', 'airport']);
const WAYS = new Set(['pedestrian street', 'footpath', 'service road']);

/** What says little of a place, the least first. */
const VAGUE = ['building', 'service road', 'footpath', 'bus stop', 'tram stop', 'parking', 'attraction'];

export function groupBy<Item>(items: readonly Item[], keyFor: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyFor(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

const near = <Item extends House>(items: readonly Item[], reach: number): Item[][] =>
  cluster(items, ({ position }) => [position], reach);

/** One of a group that lies in its midst. */
function midstOf<Item extends House>(group: readonly Item[]): Item {
  const furthestFrom = (from: Item) =>
    group.reduce((best, one) =>
      distanceBetween(one.position, from.position) > distanceBetween(best.position, from.position)
        ? one
        : best,
    );
  const head = furthestFrom(group[0]);
  const away = ({ position }: Item) => distanceBetween(head.position, position);
  return group.toSorted((a, b) => away(a) - away(b))[group.length >> 1];
}

/** The part with the lowest rank, with the names of all, and an address if any has one. */
function unite(group: readonly NamedPlace[], rankOf: (category: string) => number): NamedPlace {
  if (group.length === 1) return group[0];
  const { category } = group.reduce((best, one) =>
    rankOf(one.category) < rankOf(best.category) ? one : best,
  );
  const chief = midstOf(group.filter((one) => one.category === category));
  const all = [chief, ...group];
  const { number, street, town } = all.find((one) => one.street) ?? chief;
  return { ...chief, number, street, town, names: [...new Set(all.flatMap(({ names }) => names))] };
}

const familyOf = ({ category }: NamedPlace): number =>
  FAMILIES.findIndex(({ categories }) => categories.includes(category));

function mergeNamesakes(namesakes: readonly NamedPlace[]): NamedPlace[] {
  const kin = groupBy(namesakes, (one) => `${familyOf(one)}`).flatMap((members) => {
    const family = FAMILIES[familyOf(members[0])];
    if (!family) return members;
    return near(members, family.reach).map((group) =>
      unite(group, (each) => family.categories.indexOf(each)),
    );
  });
  const vagueness = (category: string) =>
    VAGUE.includes(category) ? VAGUE.length - VAGUE.indexOf(category) : 0;
  const sites = near(
    kin.filter(({ category }) => !AREAS.has(category)),
    SAME_GROUNDS,
  ).flatMap((grounds) => {
    const owners = grounds.filter(({ category }) => GROUNDS.has(category));
    return near(
      owners.length > 0 ? grounds.filter(({ category }) => !WAYS.has(category)) : grounds,
      SAME_SITE,
    );
  });
  return kin
    .filter(({ category }) => AREAS.has(category))
    .concat(sites.map((group) => unite(group, vagueness)));
}

/** One feature for each place, however many nodes and ways the map has for it. */
export const mergeFeatures = (features: readonly NamedPlace[]): NamedPlace[] =>
  groupBy(features, ({ names }) => keyOf(names[0])).flatMap((all) =>
    all.length > 1 ? mergeNamesakes(all) : all,
  );

/** One house for each address. */
export const mergeHouses = (houses: readonly House[], streetKeyOf: (street: string) => string): House[] =>
  groupBy(
    houses,
    ({ number, street }) => `${number.toLowerCase().replaceAll(' ', '')} ${streetKeyOf(street)}`,
  ).flatMap((all) =>
    all.length === 1
      ? all
      : near(all, SAME_HOUSE).map((group) => ({
          ...midstOf(group),
          town: group.find(({ town }) => town)?.town ?? '',
        })),
  );
