import { buildPublicMap } from '@pn/graph';
import type { MapWithPlaces, Places } from '@pn/places';
import { at, sketch } from '../../graph/test/sketch.js';

const { map } = buildPublicMap(
  sketch({ a: [0, 0], b: [300, 0], c: [300, 300], d: [600, 0] }, [
    ['ab', { name: 'Main Street' }],
    ['bd', { name: 'Elm Road' }],
    ['bc', { name: 'Oak Road' }],
  ]),
);

const NOWHERE = { number: '', street: '', town: '' };
const word = (i: number) =>
  [...i.toString(20).padStart(5, '0')]
    .map((digit) => 'bcdfghjklmnpqrstvwxz'[Number.parseInt(digit, 20)])
    .join('');
const many = <Item>(size: number, make: (i: number) => Item) =>
  Array.from({ length: size }, (_, i) => make(i));
const feature = (names: string[], category: string, east: number, north = 0) => ({
  ...NOWHERE,
  names,
  category,
  isMinor: false,
  position: at(east, north),
});

/** One town that holds a single spot, and others far away that hold the rest. */
const towns = (count: number) => [
  feature(['Eastham'], 'town', 0),
  ...many(count, (i) =>
    feature([i < 8 ? 'Eastham' : `Town ${word(i)}`], 'town', 90_000, i < 8 ? 500_000 + i : i),
  ),
];
const eastOf = (i: number) => (i === 0 ? 0 : 90_000);

const craft = (query: string, places: Partial<Places>): { map: MapWithPlaces; query: string } => ({
  map: { ...map, places: { features: [], houses: [], aliases: [], ...places } },
  query,
});

/** Places made to be slow, each with a query that meets their worst part and still succeeds. */
export const CRAFTED: Record<string, (size: number) => ReturnType<typeof craft>> = {
  'namesakes and as many towns': (size) =>
    craft('Beans Cafe, Eastham, Eastham', {
      features: [...towns(size), ...many(size, (i) => feature(['Beans Cafe'], 'cafe', eastOf(i), i))],
    }),
  'many towns, each nearer than the last, and a name in three ranks': (size) =>
    craft('Beans Cafe, Eastham, Westham', {
      features: [
        ...many(8, (i) => feature([i < 4 ? 'Eastham' : 'Westham'], 'town', 10 * (i % 4))),
        ...many(size, (i) => feature([''], 'town', 900_000 - i)),
        feature(['Beans Cafe'], 'cafe', 1_000_000),
        feature(['Cafe Beans'], 'cafe', 1_000_000),
        feature(['Zed', 'Beans Cafe'], 'cafe', -20),
      ],
    }),
  'names with common words': (size) =>
    craft('olde royl beanz cafe housse Eastham', {
      features: [
        ...towns(9),
        ...many(size, (i) => feature([`Older Royal Beans Cafe House ${word(i)}`], 'cafe', eastOf(i), i)),
      ],
    }),
  'one address many times': (size) =>
    craft('12 Main Street 12, Eastham', {
      features: towns(9),
      houses: many(size, (i) => ({
        ...NOWHERE,
        number: '12',
        street: 'Main Street 12',
        position: at(eastOf(i), i),
      })),
    }),
  'one number on many streets': (size) =>
    craft('12 olde Street, Eastham', {
      features: towns(9),
      houses: many(size, (i) => ({
        ...NOWHERE,
        number: '12',
        street: `Older Street ${word(i)}`,
        position: at(eastOf(i), i),
      })),
    }),
  'streets with many other names': (size) =>
    craft('King Way & Queen Way, Eastham', {
      features: towns(9),
      aliases: many(size, (i) => ({
        name: `${i % 2 ? 'King' : 'Queen'} Way${'.'.repeat(i % 50)}${' '.repeat(Math.floor(i / 50) % 200)}`,
        street: i % 2,
        link: 0,
      })),
    }),
};
