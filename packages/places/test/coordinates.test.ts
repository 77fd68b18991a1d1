import { parsePosition } from '@pn/places';
import { checkPosition } from '@pn/places/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test.each([
  `33°30'36"S 70°15'18"W`,
  '33º30’36”S, 70º15’18”W',
  "33°30'36''S70°15'18''W",
  `-33°30'36", -70°15'18"`,
  '33 30 36 S 70 15 18 W',
  '33:30:36S 70:15:18W',
  'S 33° 30.6 W 070° 15.3',
  "S33°30,6' W70°15,3'",
  'W70.255 S33.51',
  '70.255°W, 33.51°S',
  '33.51 S, -70.255',
  '-33.51 70.255W',
  '-33,51 -70,255',
  '-33,51; -70,255',
  '-33,51,-70,255',
  'lat: -33.51, lon: -70.255',
  '{"lng": -70.255, "lat": -33.51}',
  'GEO:-33.51,-70.255;crs=wgs84;u=35',
  'geo:0,0?q=-33.51,-70.255(Home)',
  'https://www.openstreetmap.org/?mlat=-33.51&mlon=-70.255#map=12/-33.4/-70.1',
  'openstreetmap.org/way/5#map=19/-33.51000/-70.25500&layers=N',
  'https://www.google.com/maps/place/Home/@-33.4,-70.1,17z/data=!3m1!4b1!8m2!3d-33.51!4d-70.255!16s',
  'https://www.google.com/maps/search/?api=1&query=-33.51%2C-70.255',
  'https://www.google.com/maps/dir/?api=1&origin=1,2&destination=-33.51,-70.255',
  "https://www.google.com/maps/place/33%C2%B030'36.0%22S+70%C2%B015'18.0%22W",
  'https://maps.apple.com/?ll=-33.51,-70.255&q=Home',
  'https://www.bing.com/maps?cp=-33.51~-70.255&lvl=16',
  'https://waze.com/ul?ll=-33.51%2C-70.255&navigate=yes',
  'https://yandex.ru/maps/?ll=-70.255%2C-33.51&z=16',
  'https://mapy.cz/zakladni?x=-70.255&y=-33.51&z=16',
])('%s is read', (text) => {
  expect(parsePosition(text)).toEqual({ lat: expect.closeTo(-33.51, 7), lon: expect.closeTo(-70.255, 7) });
});

test("OpenStreetMap's short link is decoded, and not followed", () => {
  expect(parsePosition('https://osm.org/go/0EEQjE--')).toEqual({
    lat: expect.closeTo(51.511, 2),
    lon: expect.closeTo(0.055, 2),
  });
});

test.each([
  '12 E 5',
  '12 Main St',
  '1 2 3',
  '48.1',
  '48N 11N',
  'geo:1,2;crs=moon',
  'https://example.org/',
  'A 12',
  '5 & 6',
])('%s is no position', (text) => expect(parsePosition(text)).toBeUndefined());

test('sixty minutes are refused', () => {
  expect(() => checkPosition(parsePosition("48°61'N 11°30'E") ?? { lat: 0, lon: 0 })).toThrow('latitude');
});

test('a position is read back from minutes and seconds, and no text throws', () => {
  const angle = (most: number) => fc.tuple(fc.nat(most), fc.nat(59), fc.nat(599));
  fc.assert(
    fc.property(angle(89), angle(179), fc.string({ unit: 'binary' }), (lat, lon, noise) => {
      const spell = ([d, m, tenths]: number[]) => `${d}°${m}'${tenths / 10}"`;
      const near = ([d, m, tenths]: number[], sign: number) =>
        expect.closeTo(sign * (d + m / 60 + tenths / 36_000), 7);
      expect(parsePosition(`${spell(lat)}N ${spell(lon)}W`)).toEqual({
        lat: near(lat, 1),
        lon: near(lon, -1),
      });
      for (const start of ['', 'geo:', 'https://a.org/place/']) parsePosition(start + noise);
    }),
  );
});
