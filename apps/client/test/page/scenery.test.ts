import { readdir } from 'node:fs/promises';
import { expect, it } from 'vitest';
import { at } from '../../../../packages/graph/test/sketch.js';
import { describeWithBrowser } from '../../../../test/browser.js';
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
      reducedMotion: 'reduce',
    });
    const { page } = visit;
    await page.waitForLoadState('networkidle');
    await expect.poll(() => visit.requested, { timeout: 60_000 }).toContain('GET /assets/narrator.js');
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
    await expect.poll(colourOnMap, { timeout: 60_000, interval: 500 }).toEqual([0xa3, 0xd0, 0xea, 255]);
    await visit.press('Zoom out');
    expect(await visit.violations()).toEqual([]);
    expect(visit.requested).toEqual(before);
  });

  it('holds back the ends but not the map while it downloads, and is given up if it fails', async () => {
    const { url } = await rig.serve([(await buildLakeside(rig.folder)).out]);
    const visit = await rig.open(url, { viewport: { width: 760, height: 400 } });
    const { page } = visit;
    const asked = new Promise((resolve) => page.route('**/files/scenery', resolve));
    await page.reload();
    const held = await asked;
    await page.locator('.map-notice').waitFor({ state: 'detached' });
    await page.locator('canvas').press('Enter');
    expect(await visit.field('Start').isDisabled()).toBe(true);
    await held.fulfill({ body: 'not scenery' });
    await page.locator('.map-pane[aria-busy=false]').waitFor();
    expect(await visit.field('Start').inputValue()).toBe('');
    expect(await visit.field('Start').isDisabled()).toBe(false);
  });
});
