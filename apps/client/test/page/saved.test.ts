import fc from 'fast-check';
import { expect, it } from 'vitest';
import { keyOf, placesAmong } from '../../page/src/state/saved-store.js';

const degrees = (most: number) =>
  fc.integer({ min: -most * 1e6, max: most * 1e6 }).map((micro) => micro / 1e6);
const places = fc.record({
  label: fc.stringMatching(/^[A-Za-z<>&"]{1,30}$/),
  position: fc.record({ lat: degrees(90), lon: degrees(180) }, { noNullPrototype: true }),
});
const damagedKeys = fc.oneof(
  fc.string().map((text) => `place:${text}`),
  fc.constantFrom('place:91.000000,0.000000', 'place:01.000000,0.000000', 'place:NaN,NaN', 'other'),
);

it('reads back every saved place, whatever else the store holds', () => {
  const law = fc.property(
    fc.uniqueArray(places, { selector: ({ position }) => keyOf(position) }),
    fc.array(fc.tuple(damagedKeys, fc.string())),
    (saved, damaged) => {
      const read = placesAmong([
        ...damaged,
        ...saved.map(({ label, position }) => [keyOf(position), label] as const),
      ]);
      expect(new Set(read)).toEqual(new Set(saved));
    },
  );
  fc.assert(law, { numRuns: 40 });
});

it('keeps a place whose name is damaged', () => {
  expect(placesAmong([['place:41.150000,-8.610000', '\u0000\u001b']])).toEqual([
    { label: '41.150000,-8.610000', position: { lat: 41.15, lon: -8.61 } },
  ]);
});
