import { readdir } from 'node:fs/promises';
import fc from 'fast-check';
import type { Route } from 'playwright-core';
import { expect, it } from 'vitest';
import { at } from '../../../../packages/graph/test/sketch.js';
import { describeWithBrowser } from '../../../../test/browser.js';
import { uncrowded } from '../../page/src/map/crowding.js';
import { markFeatures } from '../../page/src/map/scenery.js';
import { buildLakeside } from '../lakeside.js';
import { useBrowser } from './visit.js';

it('names that a server has heaped on one spot are drawn up to a limit, the important ones first', () => {
  const label = (kind, name) => ({ kind, name, weight: 0, parts: [[0, 0]] });
  const heap = new Array(100_000).fill(label('sight', 'x'.repeat(250)));
  const names = markFeatures([...heap, label('city', 'Porto')]).features.map(
    ({ properties }) => properties.name,
  );
  expect([names[0], names.length]).toEqual(['Porto', 2000]);
});

const square = (kind, lon: number, lat: number, side: number) => ({
  kind,
  name: '',
  weight: 0,
  parts: [[lon, lat, lon + side, lat, lon + side, lat + side, lon, lat + side]],
});

it('a town of nothing but small houses is drawn whole', () => {
  const metre = 1 / 111_195;
  const houses = Array.from({ length: 100 ** 2 }, (_, i) =>
    square('building', 8 * metre * (i % 100), 8 * metre * Math.floor(i / 100), 8 * metre),
  );
  const town = [square('sea', -5, -5, 10), square('park', 0, 0, 0.01), ...houses];
  expect(uncrowded(town)).toHaveLength(town.length);
});

it('a heap of shapes of any size is cut short, and costs no other place its scenery', () => {
  const degrees = (most: number) => fc.double({ min: -most, max: most, noNaN: true });
  const kinds = fc.constantFrom('park', 'building', 'railway');
  fc.assert(
    fc.property(
      kinds,
      degrees(179),
      degrees(60),
      fc.integer({ min: -16, max: 4 }),
      (kind, lon, lat, scale) => {
        const side = 2 ** scale;
        const elsewhere = square('building', lon - 0.1, lat - 0.1, 1e-4);
        const kept = uncrowded([...new Array(30_000).fill(square(kind, lon, lat, side)), elsewhere]);
        const isWide = side >= 2 ** -8;
        expect(kept.length).toBeLessThan(!isWide ? 25_000 : kind === 'railway' ? 2500 : 200);
        expect(kept.at(-1)).toBe(elsewhere);
      },
    ),
    { numRuns: 15 },
  );
});

it.each([1e-5, 1e-3, 1e-1])('one outline that scribbles over %f degrees is left out', (width) => {
  const zigzag = Array.from({ length: 5000 }, (_, i) => [(i % 2) * width, i / 1e7]).flat();
  expect(uncrowded([{ kind: 'water', name: '', weight: 0, parts: [zigzag] }])).toEqual([]);
});

describeWithBrowser('the scenery', () => {
  const rig = useBrowser();

  it('is counted by a build, and removed by one without it', async () => {
    const figuresOf = async (scenery: boolean) => {
      const { out, sceneryBytes } = await buildLakeside(rig.folder, { scenery });
      return [sceneryBytes > 0, (await readdir(out)).some((name) => name.startsWith('scenery-'))];
    };
    expect([await figuresOf(true), await figuresOf(false)]).toEqual([
      [true, true],
      [false, false],
    ]);
  });

  it('is drawn, and looking around or locating the device asks for nothing', async () => {
    const { lat: latitude, lon: longitude } = at(500, 650);
    const visit = await rig.open((await rig.serve([(await buildLakeside(rig.folder)).out])).url, {
      viewport: { width: 760, height: 400 },
      geolocation: { latitude, longitude },
      permissions: ['geolocation'],
    });
    const { page } = visit;
    const before = visit.requested;
    expect(before).toContain('GET /v1/maps/town/files/scenery');

    await visit.press('Show where I am');
    await page.getByRole('img', { name: 'You are here' }).waitFor();
    await visit.sees(/^\d+\sm$/);
    const colourOnMap = async () => {
      const shot = await page.screenshot({ clip: { x: 500, y: 150, width: 1, height: 1 } });
      return page.evaluate(
        async (bytes) => {
          const pen = new OffscreenCanvas(1, 1).getContext('2d');
          pen.drawImage(await createImageBitmap(new Blob([Uint8Array.from(bytes)])), 0, 0);
          return [...pen.getImageData(0, 0, 1, 1).data];
        },
        [...shot],
      );
    };
    await expect.poll(colourOnMap, { interval: 500 }).toEqual([0xa3, 0xd0, 0xea, 255]);
    await visit.press('Zoom out');
    expect(await visit.violations()).toEqual([]);
    expect(visit.requested).toEqual(before);
  });

  it('holds back the ends but not the map while it downloads, and is given up if it fails', async () => {
    const { url } = await rig.serve([(await buildLakeside(rig.folder)).out]);
    const visit = await rig.blank(url, { viewport: { width: 760, height: 400 } });
    const { page } = visit;
    const held: Route[] = [];
    await page.route('**/files/scenery', (route) => held.push(route));
    await page.goto(url);
    await expect.poll(() => held.length).toBe(1);
    await page.locator('canvas').waitFor();
    await page.locator('.map-notice').waitFor({ state: 'detached' });
    await page.locator('canvas').press('Enter');
    expect(await visit.field('Start').isDisabled()).toBe(true);
    await held[0].fulfill({ body: 'not scenery' });
    await visit.loaded();
    expect(await visit.field('Start').inputValue()).toBe('');
    expect(await visit.field('Start').isDisabled()).toBe(false);
  });
});
