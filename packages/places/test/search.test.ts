import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { distanceBetween } from '@pn/graph';
import { createSearch, findPlace } from '@pn/places';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { at } from '../../graph/test/sketch.js';
import { drawTown, openDrawing, openMap } from './town.js';

const { map } = await openDrawing(drawTown());
const { resolve, suggest } = createSearch(map);

test.each([
  ['12 Main Street, Westham', 'address', 105, 15],
  ['Main St 12 Eastham', 'address', 8100, 10],
  ['Main Street, 12, 12345 Eastham, Freedonia', 'address', 8100, 10],
  ['Eastham, Main Street, 12', 'address', 8100, 10],
  ['14a main st', 'address', 200, 20],
  ['No. 18 Mian Street', 'address', 250, 10],
  ['18 King Street', 'address', 250, 10],
  ['Rua do Almada, 5', 'address', 410, 200],
  ['Almada nº 7', 'address', 410, 250],
  ['Hofgut 3', 'address', 600, 100],
  ['ul. Lipowa 7', 'address', 200, 410],
  ['Central', 'station', 600, 30],
  ['central station', 'station', 600, 30],
  ['Estação de Central', 'station', 600, 30],
  ['Central train station', 'station', 600, 30],
  ['Hauptbahnhof', 'station', 600, 30],
  ['Beans, Rua do Almada', 'cafe', 390, 350],
  ['pond park', 'park', 200, 200],
  ['Clock Musuem', 'museum', 550, 250],
  ['Flower Walk', 'pedestrian street', -100, 150],
  ['Tanneries', 'suburb', 700, 300],
  ['Lipowa', 'street', 200, 400],
  ['Almada', 'street', 400, 200],
  ['King Street', 'street', 400, 0],
  ['Main Street, Estville', 'street', 8200, 0],
  ['Lipowa e Ricardo Jorge', 'crossing', 0, 400],
  ['King St & Almada Street', 'crossing', 400, 0],
  ['geo:0,0?q=Pond+Park', 'park', 200, 200],
])('%j is the %s at %d, %d', (query, category, east, north) => {
  const place = resolve(query);
  expect(place.category).toBe(category);
  expect(distanceBetween(place.position, at(east, north))).toBeLessThan(category === 'street' ? 90 : 10);
  expect(suggest(query).map(({ position }) => position)).toContainEqual(place.position);
});

test.each([
  ['12 Main Street', /matches 2 places.*Westham.*Eastham/],
  ['Beans', /matches 2 places.*cafe, 13 Main Street/],
  ['Rua do Almada 4', /no number 4 on "Rua do Almada"; the nearest it has: "Rua do Almada 3" and/],
  ['Lipowa, Eastham', /not in "Eastham"/],
  ['Lipowa, Atlantis', /no town or district "Atlantis"/],
  ['Almada e Ricardo Jorge', /do not cross/],
  ['Lipowa & Flower Walk', /"Flower Walk" is a pedestrian street/],
  ['Central metro station', /no street or place/],
  ['Zebra', /no street or place/],
  ['Clock Mus', /did you mean "Clock Museum"/],
  ['https://maps.app.goo.gl/abc123', /holds no coordinates/],
])('%j is not guessed', (query, message) => {
  expect(() => resolve(query)).toThrow(message);
});

test('suggestions follow the typing, and say what each place is', () => {
  const first = (query: string) => suggest(query)[0];
  expect(first('cent')).toMatchObject({ label: 'Central', kind: 'place', category: 'station' });
  expect(first('14 a ma')).toMatchObject({ label: '14 A Main Street', kind: 'address' });
  expect(first('tann')).toMatchObject({ kind: 'area', detail: 'Westham' });
  expect(first('Lipowa, We').label).toBe('Lipowa');
  expect(first('Lipowa 99').kind).toBe('street');
});

test('a place that the text begins is offered before a street that needs a typo', async () => {
  const { lat, lon } = at(300, 10);
  const shop = `<node id="900" lat="${lat}" lon="${lon}"><tag k="shop" v="books"/><tag k="name" v="Maidstone Books"/></node>`;
  const search = createSearch((await openDrawing([...drawTown(), shop])).map);
  expect(
    search
      .suggest('maid')
      .slice(0, 2)
      .map(({ label }) => label),
  ).toEqual(['Maidstone Books', 'Main Street']);
});

test('a house whose street is tagged without its "do" hides none of the others', async () => {
  const { lat, lon } = at(390, 50);
  const tags = '<tag k="addr:housenumber" v="2"/><tag k="addr:street" v="Rua Almada"/>';
  const house = `<node id="900" lat="${lat}" lon="${lon}">${tags}</node>`;
  const search = createSearch((await openDrawing([...drawTown(), house])).map);
  expect(search.resolve('Rua Almada 9').label).toBe('Rua do Almada 9');
});

test('any text gives a place that is among its suggestions, or a one-line PnError', () => {
  const known = [
    'main',
    'st',
    '12',
    ',',
    'Eastham',
    'beans',
    '&',
    'e',
    'central',
    'ul.',
    'Lipowa',
    '__proto__',
    '\n',
  ];
  const word = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 4 }),
    ...[1, 2, 3].map(() => fc.constantFrom(...known)),
  );
  fc.assert(
    fc.property(fc.array(word, { maxLength: 5 }), (words) => {
      const query = words.join(' ');
      const offered = suggest(query, 100).map(({ position }) => position);
      let found: ReturnType<typeof findPlace>;
      try {
        found = findPlace(map, query);
      } catch (error) {
        expect(error).toMatchObject({ code: 'bad-input', message: expect.stringMatching(/^\P{Cc}+$/u) });
        return;
      }
      expect(offered).toContainEqual(found.position);
    }),
    { numRuns: 500 },
  );
});

test('every input that people brought is found', async () => {
  const fixture = (name: string) => new URL(`fixtures/${name}`, import.meta.url);
  const search = createSearch((await openMap(fileURLToPath(fixture('town.osm')))).map);
  const rows = readFileSync(fixture('places.tsv'), 'utf8').trim().split('\n').slice(1);
  expect(rows).toHaveLength(14);
  for (const [input, right] of rows.map((row) => row.split('\t'))) {
    const { label, position } = search.resolve(input);
    const where = `${position.lat},${position.lon}`;
    expect([label, where, `${label} at ${where}`], input).toContain(right);
  }
});
