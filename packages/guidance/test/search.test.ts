import { PnError } from '@pn/core';
import { distanceBetween, type Way } from '@pn/graph';
import { createSearch, describePosition } from '@pn/guidance';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { way } from '../../../test/random-network.js';
import { at, mapOf, sketch } from '../../graph/test/sketch.js';

/** Main Street runs east, and every 200 m one of these leaves it for the north. */
const SIDE_STREETS = [
  ...[
    '5th Avenue',
    'Sixth Avenue',
    'Twenty-first Street',
    'Church Lane',
    'North Park Road',
    'South Park Road',
  ],
  ...[
    'Oak Street',
    'Oak Street Extension',
    'Hauptstraße',
    'Berliner Straße',
    "Rue de l'Église",
    'Тверская улица',
  ],
  ...[
    'Lewis and Clark Way',
    'Saint Mary Street',
    'Kapiʻolani Boulevard',
    'Church Lane',
    'Mann Avenue',
    '中山路',
  ],
  ...['West End Road', 'Bell\u001b[2J\nRow', '🙂'],
];

function town() {
  const count = SIDE_STREETS.length;
  const nodes = [0, 300].flatMap((north) =>
    SIDE_STREETS.map((_, i) => ({ id: `${north}-${i}`, ...at(200 * i, north) })),
  );
  const ways: Way[] = [
    way([...SIDE_STREETS.keys()], { name: 'Main Street', ref: 'US 23;SR 3' }),
    ...SIDE_STREETS.map((name, i) => way([i, count + i], { name })),
  ];
  return mapOf({ nodes, ways, restrictions: [] });
}

const map = town();
const { resolve, suggest } = createSearch(map);

describe('a street', () => {
  test.each([
    ['  MAIN st. ', 'Main Street'],
    ['Mian Street', 'Main Street'],
    ['main stret', 'Main Street'],
    ['Fifth Ave', '5th Avenue'],
    ['6th av', 'Sixth Avenue'],
    ['21st St', 'Twenty-first Street'],
    ['N Park Rd', 'North Park Road'],
    ['oak st', 'Oak Street'],
    ['HAUPTSTRASSE', 'Hauptstraße'],
    ['Hauptstr.', 'Hauptstraße'],
    ['Berlinerstr', 'Berliner Straße'],
    ['rue de l’eglise', "Rue de l'Église"],
    ['ул. Тверская', 'Тверская улица'],
    ['Lewis & Clark Way', 'Lewis and Clark Way'],
    ["St Mary's St", 'Saint Mary Street'],
    ['kapiolani blvd', 'Kapiʻolani Boulevard'],
    ['us-23', 'US 23'],
    ['SR3', 'SR 3'],
    ['中山路', '中山路'],
    ['🙂', '🙂'],
    ['bell', 'Bell [2J Row'],
  ])('typed as %j is %j', (query, label) => {
    expect(resolve(query)).toMatchObject({ label, kind: 'street' });
  });

  test('is placed at its middle, even if it bends back on itself', () => {
    expect(distanceBetween(resolve('5th Avenue').position, at(0, 150))).toBeLessThan(1);
    const bend = sketch({ a: [0, 0], b: [0, 900], c: [100, 900], d: [100, 0] }, [['abcd', { name: 'Loop' }]]);
    expect(distanceBetween(createSearch(mapOf(bend)).resolve('Loop').position, at(50, 900))).toBeLessThan(60);
  });

  test.each(['7th Avenue', 'East End Road', 'Main Avenue', 'US 2', 'Oak Lane'])(
    'is not guessed from %j',
    (query) => {
      expect(() => resolve(query)).toThrow(/^no street on this map matches/);
    },
  );

  test('that is missing comes with near misses', () => {
    expect(() => resolve('12 Oak Lane')).toThrow(/did you mean "Oak Street"/);
  });

  test.each([
    ['Park Road', ['North Park Road', 'South Park Road']],
    ['Church Lane', ['Church Lane', 'Church Lane']],
    ['Church Lane & Main', ['Church Lane & Main Street', 'Church Lane & Main Street']],
  ])('%j is ambiguous, and each candidate can be pasted back', (query, labels) => {
    const places = suggest(query);
    expect(places.map(({ label }) => label).sort()).toEqual(labels);
    expect(new Set(places.map(({ label, detail }) => label + detail)).size).toBe(2);
    for (const { position } of places) {
      const pasted = `${position.lat.toFixed(5)},${position.lon.toFixed(5)}`;
      expect(() => resolve(query)).toThrow(`(${pasted})`);
      expect(distanceBetween(resolve(pasted).position, position)).toBeLessThan(1);
    }
  });
});

describe('a crossing', () => {
  test.each(['Main St & 6th Ave', 'sixth and main', 'Main/6th', '6th Avenue @ Mian St', 'US 23 at 6th'])(
    'is found from %j',
    (query) => {
      expect(resolve(query)).toMatchObject({
        kind: 'crossing',
        position: { lat: 0, lon: expect.closeTo(at(200, 0).lon, 6) },
      });
    },
  );

  test('may have "and" in one of its names', () => {
    expect(resolve('Lewis and Clark Way and Main St').label).toBe('Lewis and Clark Way & Main Street');
  });

  test('that does not exist says why', () => {
    expect(() => resolve('5th Ave & Oak St')).toThrow('"5th Avenue" and "Oak Street" do not cross');
    expect(() => resolve('Main St & US 23')).toThrow('do not cross');
    expect(() => resolve('Main St & Zebra Way')).toThrow('matches "Zebra Way"');
  });

  test('of a dual carriageway is one place, and a bridge is none', () => {
    const network = sketch(
      { a: [-99, 0], b: [0, 0], c: [20, 0], d: [0, 99], e: [20, 99], f: [-50, -50], g: [-50, 99] },
      [
        ['abc', { name: 'Elm' }],
        ['bd', { name: 'Grand' }],
        ['ce', { name: 'Grand' }],
        ['fgd', { name: 'Flyover' }],
      ],
    );
    const search = createSearch(mapOf(network));
    expect(search.resolve('Elm & Grand').kind).toBe('crossing');
    expect(() => search.resolve('Elm & Flyover')).toThrow('do not cross');
  });
});

describe('coordinates', () => {
  test.each([
    '-33.5,-70.25',
    ' -33.5 , -70.25 ',
    '-33.5 -70.25',
    '(−33.5, −70.25)',
    '33.5°S 70.25°W',
    'geo:-33.5,-70.25',
  ])('are read from %j', (query) => {
    expect(resolve(query)).toMatchObject({ kind: 'coordinates', position: { lat: -33.5, lon: -70.25 } });
  });

  test.each(['90.1,0', '0,-181'])('%j is out of range', (query) => {
    expect(() => resolve(query)).toThrow(/latitude from -90 to 90/);
    expect(suggest(query)).toEqual([]);
  });

  test('are described by the nearest street, if one is near', () => {
    expect(describePosition(map, at(210, 200))).toBe('Sixth Avenue');
    expect(describePosition(map, { lat: 1, lon: 1 })).toBe('1.00000,1.00000');
    expect(describePosition(mapOf(sketch({ a: [0, 0], b: [9, 0] }, ['ab'])), at(0, 0))).toBe(
      '0.00000,0.00000',
    );
    expect(() => describePosition(map, { lat: Number.NaN, lon: 0 })).toThrow(PnError);
  });
});

test('suggestions follow the typing, up to the limit', () => {
  expect(suggest('hau')[0].label).toBe('Hauptstraße');
  expect(suggest('Oak St').map(({ label }) => label)).toEqual(['Oak Street', 'Oak Street Extension']);
  expect(suggest('Main St &')[0].label).toBe('Main Street');
  expect(suggest('Main St & berl')[0].label).toBe('Main Street & Berliner Straße');
  expect(suggest('street', 3)).toHaveLength(3);
});

test('any text gives a place or a one-line PnError', () => {
  const word = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 5 }),
    fc.constantFrom('&', 'main', '__proto__', '1', 'st', '\n'),
  );
  fc.assert(
    fc.property(fc.array(word, { maxLength: 6 }), (words) => {
      const offered = suggest(words.join(' '), 100);
      let outcome: unknown;
      try {
        outcome = resolve(words.join(' '));
      } catch (error) {
        expect(error).toMatchObject({ code: 'bad-input', message: expect.stringMatching(/^\P{Cc}+$/u) });
        return;
      }
      expect(offered).toContainEqual(outcome);
    }),
    { examples: [[['&']], [['-', '&']]] },
  );
});
