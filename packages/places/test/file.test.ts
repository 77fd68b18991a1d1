import { PnError, packFile, unpackFile } from '@pn/core';
import { deflate, inflate } from '@pn/graph/internal';
import { createSearch, decodePlaces, encodePlaces } from '@pn/places';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Drawing, drawTown, HASH, openDrawing } from './town.js';

const FORMAT = { name: 'places', magic: 'PN-PLACES\r\n', version: 1 };
const { map, gathered, file = new Uint8Array() } = await openDrawing(drawTown());

test('the file holds what was gathered, and does not depend on the order of the source', async () => {
  expect(map.places).toEqual(gathered);
  expect((await openDrawing(drawTown().reverse())).file).toEqual(file);
});

test('a box leaves out the places beyond it', async () => {
  const boxed = await openDrawing(drawTown(), { bbox: [-0.01, -0.01, 0.02, 0.01] });
  expect(createSearch(boxed.map).resolve('12 Main Street').detail).toBe('Tanneries, Westham');
  expect(createSearch(boxed.map).suggest('Eastham')).toEqual([]);
});

test('the newest version of a place counts, and a map with none has no file', async () => {
  const town = new Drawing();
  town.way([0, 0, 100, 0], { highway: 'residential', name: 'Oak Street' });
  const shop =
    '<node id="90" version="1" lat="0" lon="0"><tag k="shop" v="toys"/><tag k="name" v="Tops"/></node>';
  expect((await openDrawing([...town.elements, shop])).gathered?.features).toHaveLength(1);
  const gone = '<node id="90" version="2" visible="false"/>';
  expect((await openDrawing([...town.elements, gone, shop])).file).toBeUndefined();
});

test('a file for another map, a newer one and one with too much text are refused', () => {
  expect(() => decodePlaces(file, map, new Uint8Array(32))).toThrow('another map');
  const newer = packFile({ ...FORMAT, version: 2 }, unpackFile(FORMAT, file).payload);
  expect(() => decodePlaces(newer, map, HASH)).toThrow('upgrade');
  const aliases = Array(70_000).fill({ name: 'a'.repeat(255), street: 0, link: 0 });
  expect(() => encodePlaces({ features: [], houses: [], aliases }, map, HASH)).toThrow('too much text');
});

test('whatever a server puts in the file, it is refused or can be searched', () => {
  const body = inflate(unpackFile(FORMAT, file).payload, 'the test');
  const change = fc.tuple(fc.integer({ min: 32, max: body.length - 1 }), fc.nat(255));
  fc.assert(
    fc.property(fc.array(change, { minLength: 1, maxLength: 2 }), (changes) => {
      const forged = body.slice();
      for (const [at, byte] of changes) forged[at] = byte;
      try {
        const search = createSearch({
          ...map,
          places: decodePlaces(packFile(FORMAT, deflate(forged)), map, HASH),
        });
        for (const query of ['12 main, eastham', 'king & almada', 'c']) search.suggest(query);
        search.resolve('central');
      } catch (error) {
        expect(error).toBeInstanceOf(PnError);
      }
    }),
    { numRuns: 200 },
  );
});
