import { serveUi } from '@pn/client';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { describeWithBrowser } from '../../../../test/browser.js';
import { Town } from '../ui/town.js';
import { REQUESTS_OF_ONE_ROUTE, useBrowser, type Visit } from './visit.js';

const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, webGl: false };

const town = new Town();
const crossing = (node: number) => `Row ${Math.floor(node / 4)} & Column ${node % 4}`;
const fixAt = (node: number) => ({ longitude: town.at(node)[0], latitude: town.at(node)[1] });

const rowsOf = ({ page }: Visit) =>
  page.locator('.leg input').evaluateAll((inputs: HTMLInputElement[]) => inputs.map(({ value }) => value));

describeWithBrowser('stops, saved places and zones on the page', () => {
  const rig = useBrowser();
  let built: string;
  beforeAll(async () => {
    built = await town.build(rig.folder, 'town', { suites: ['hub'] });
  });

  it('tells what a stop shows the server, reorders by key, mouse and finger, and drives through it', async () => {
    const server = await rig.serve([built], { detours: 'start' });
    const visit = await rig.open(server.url, {
      ...PHONE,
      permissions: ['geolocation'],
      geolocation: fixAt(4),
    });
    const { page } = visit;
    await visit.enter('Start', crossing(7));
    await visit.enter('Destination', crossing(13));
    await visit.steps.first().waitFor();
    await visit.press('Add a stop');
    await visit.sees('The server will see that you make 1 stop, but not where.');
    await visit.press('Remove stop 1');
    expect([visit.trips, (await visit.steps.count()) > 0]).toEqual([1, true]);

    // While a field is empty no move asks for a route.
    await visit.press('Clear the start');
    await visit.press('Add a stop');
    await page.keyboard.type(crossing(4));
    await page.keyboard.press('Enter');
    await page.getByRole('button', { name: 'Move stop 1', exact: true }).press('ArrowDown');
    expect(await rowsOf(visit)).toEqual(['', crossing(13), crossing(4)]);
    expect(await page.locator(':focus').getAttribute('aria-label')).toBe('Move destination');
    const grips = page.locator('.grip');
    await grips.last().dragTo(grips.first(), { steps: 3 });
    expect(await rowsOf(visit)).toEqual([crossing(4), '', crossing(13)]);
    await grips.nth(1).tap();
    expect(await rowsOf(visit)).toEqual([crossing(4), crossing(13), '']);
    await visit.enter('Destination', crossing(7));
    await visit.steps.filter({ hasText: `Stop 1 · ${crossing(13)}` }).waitFor();
    const nodes = town.nodesOn(await visit.line());
    expect([nodes[0], nodes.includes(13), nodes.at(-1), visit.trips]).toEqual([4, true, 7, 3]);
    expect(await page.getByText('Refresh the route').count()).toBe(0);
    expect(await visit.violations()).toEqual([]);

    const before = [...visit.requests];
    await server.close();
    await visit.press('Start driving');
    await page.getByRole('button', { name: 'Skip this stop' }).waitFor();
    await visit.onCourse();
    await page.context().setGeolocation(fixAt(13));
    await visit.sees('You have reached stop 1');
    expect(await visit.violations()).toEqual([]);
    await visit.press('End');
    expect(await rowsOf(visit)).toEqual(['Your position', crossing(7)]);
    await visit.press('Resume the drive');
    await visit.onCourse();
    await page.context().setGeolocation(fixAt(7));
    await visit.sees(/^You have arrived$/);
    expect(visit.requests).toEqual(before);
  });

  it('saves a place only after its warning, beside a damaged one, and forgets it', async () => {
    const visit = await rig.open((await rig.serve([built])).url, { ...PHONE, colorScheme: 'dark' });
    const { page } = visit;
    const stored = () => page.evaluate(() => ({ ...localStorage }));
    await visit.enter('Start', crossing(7));
    await visit.press(`Save ${crossing(7)}`);
    await visit.sees('This page came from the server');
    expect([await stored(), await visit.violations()]).toEqual([{}, []]);
    await page.evaluate(() => localStorage.setItem('place:48.0,', '{"'));
    await page.keyboard.type('<b>Home');
    await page.keyboard.press('Enter');

    await page.reload();
    await visit.field('Destination').click();
    await page.getByRole('option', { name: '<b>Home Saved place' }).waitFor();
    expect(await visit.violations()).toEqual([]);
    await visit.enter('Destination', '<b>home');
    await page.getByRole('button', { name: 'Save <b>Home', pressed: true }).waitFor();
    expect(await stored()).toEqual({ 'place:48.0,': '{"', 'place:48.002000,11.009000': '<b>Home' });
    await visit.press('Remove <b>Home from the saved places');
    await expect.poll(stored).toEqual({ 'place:48.0,': '{"' });
  });

  it('lists every zone of a journey before its first trip, asks again for new ones, and offers no refreshes', async () => {
    const zoned = await town.build(rig.folder, 'zoned', { suites: ['hub'], zones: 4 });
    const { url } = await rig.serve([zoned], { detours: 'start' });
    const uis = await Promise.all(
      [false, true].map((nameZones) => serveUi(url, { port: 0, smallestZone: 4, nameZones })),
    );
    onTestFinished(async () => void (await Promise.all(uis.map((ui) => ui.close()))));
    const strict = await serveUi(url, { port: 0 });
    uis.push(strict);
    const refused = await rig.open(strict.url, PHONE);
    await refused.enter('Start', crossing(1));
    await refused.enter('Destination', crossing(7));
    await refused.sees('That is not available here');
    await refused.sees('--smallest-zone 4');

    const visit = await rig.open(uis[0].url, PHONE);
    await visit.enter('Start', crossing(1));
    await visit.press('Add a stop');
    await visit.enter('Stop 1', crossing(14));
    await visit.enter('Destination', crossing(7));
    await visit.sees('The server will learn your zones');
    const listed = (await visit.page.locator('.zones').innerText()).match(/Start|Stop 1|Destination/g);
    expect(new Set(listed).size).toBe(3);
    expect([visit.trips, await visit.violations()]).toEqual([0, []]);
    await visit.press('Name these zones');
    await visit.sees(/^\d zones, but no place or route$/);
    await visit.press('Swap start and destination');
    await visit.sees('The server will learn your zones');
    expect(visit.trips).toBe(2);

    const agreed = await rig.open(uis[1].url, PHONE);
    await agreed.enter('Start', crossing(1));
    await agreed.enter('Destination', crossing(14));
    await agreed.steps.first().waitFor();
    expect(await agreed.page.getByText('Refresh the route').count()).toBe(0);
    await agreed.press(`Save ${crossing(1)}`);
    await agreed.sees('It is kept in this browser');
    expect(await agreed.page.getByText('This page came from the server').count()).toBe(0);
  });

  it('runs right to left in Arabic and in the dark, with no English and no further request', async () => {
    const server = await rig.serve([built]);
    const options = { locale: 'ar-EG', colorScheme: 'dark', geolocation: fixAt(4) } as const;
    const visit = await rig.open(server.url, { ...PHONE, ...options, permissions: ['geolocation'] });
    const { page } = visit;
    const isSound = async () => {
      const texts = await page.evaluate(() => {
        const labelled = document.querySelectorAll('[aria-label], [title], [placeholder]');
        const main = document.querySelector('main')?.cloneNode(true) as HTMLElement;
        for (const part of main.querySelectorAll('code, [lang=en]')) part.remove();
        const names = [...labelled].flatMap((each) =>
          ['aria-label', 'title', 'placeholder'].map((name) => each.getAttribute(name)),
        );
        return [document.title, main.textContent, ...names].join(' ');
      });
      expect(texts.replace(/Row|Column|town|WebGL|GPX|GeoJSON|HTTPS/g, '').match(/[a-z]{3,}/gi)).toBeNull();
      expect(await visit.violations()).toEqual([]);
    };
    await visit.field('نقطة الانطلاق').fill('row 1 & col');
    await page.getByRole('option').first().waitFor();
    await isSound();
    await visit.enter('نقطة الانطلاق', crossing(4));
    await visit.enter('الوجهة', crossing(7));
    await visit.steps.first().waitFor();
    await isSound();
    const [time, distance] = await Promise.all(
      [0, 1].map((nth) => page.locator('.total bdi').nth(nth).boundingBox()),
    );
    expect(distance && distance.x + distance.width).toBeLessThan(time?.x ?? 0);
    expect(visit.requested).toEqual(REQUESTS_OF_ONE_ROUTE);

    await visit.press('ابدأ القيادة');
    await visit.onCourse();
    await isSound();
    await visit.press('إنهاء');
    await server.close();
    await page.locator('.swap').click();
    await visit.sees('لا اتصال بالخادم');
    await isSound();
  });
});
