import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { beforeAll, expect, it } from 'vitest';
import { describeWithBrowser } from '../../../../test/browser.js';
import { buildMap } from '../../../server/dist/index.js';
import { Town } from '../ui/town.js';
import { REQUESTS_OF_ONE_ROUTE, useBrowser, type Visit } from './visit.js';

const PHONE = { viewport: { width: 360, height: 700 }, hasTouch: true, webGl: false };

const town = new Town();
const crossing = (node: number) => `Row ${Math.floor(node / 4)} & Column ${node % 4}`;

/** A share of the way from one node to another. */
function between(from: number, to: number, share: number) {
  const [longitude, latitude] = town.at(from).map((start, i) => start + share * (town.at(to)[i] - start));
  return { longitude, latitude };
}

const inCarAt = (node: number) => ({
  ...PHONE,
  permissions: ['geolocation'],
  geolocation: between(node, node, 0),
});

const driveTo = ({ page }: Visit, from: number, to: number, share: number) =>
  page.context().setGeolocation(between(from, to, share));

async function showRoute(visit: Visit, to = crossing(7)): Promise<void> {
  await visit.press('Use your position as the start');
  await visit.enter('Destination', to);
  await visit.steps.first().waitFor();
}

/** Gives the browser a remote voice and a local one, and returns what tells who has said what. */
async function listen(page: Page): Promise<() => Promise<string[]>> {
  await page.evaluate(`
    window.said = [];
    window.SpeechSynthesisUtterance = class { constructor(text) { this.text = text; } };
    speechSynthesis.getVoices = () => [
      { name: 'remote', lang: 'en-IE', localService: false, default: true },
      { name: 'local', lang: 'en-US', localService: true },
    ];
    void (speechSynthesis.speak = ({ voice, text }) => said.push(voice.name + ': ' + text));`);
  return () => page.evaluate('said');
}

describeWithBrowser('driving with the page', () => {
  const rig = useBrowser();
  let built: string;
  beforeAll(async () => {
    built = await town.build(rig.folder, 'town', { suites: ['hub'] });
  });

  it('guides along the route shown, and back after a wrong turn, with the server lost and no request', async () => {
    const server = await rig.serve([built]);
    const visit = await rig.open(server.url, inCarAt(4));
    const { page } = visit;
    const said = await listen(page);
    await showRoute(visit);
    expect(await visit.violations()).toEqual([]);
    const shown = await visit.steps.allInnerTexts();
    const sign = () => page.getByRole('region', { name: 'Next turn' }).innerText();
    const journey = () =>
      page.getByRole('progressbar', { name: 'Journey' }).getAttribute('value').then(Number);

    await visit.press('Start driving');
    await visit.sees('The server hears nothing of this drive');
    await visit.onCourse();
    expect((await visit.steps.allInnerTexts()).slice(0, -1)).toEqual(shown.slice(0, -1));
    const [, second] = town.fastest(4, 7);
    await driveTo(visit, 4, second, 0.5);
    await visit.sees(/^Heading (north|east|south)$/);
    expect(await sign()).toMatch(/^110 m/);
    expect(await journey()).toBeGreaterThan(0);
    expect(await visit.violations()).toEqual([]);

    await server.close();
    // The route at the private speeds leaves Row 1 for a while, and this car does not.
    expect(town.fastest(4, 7).join()).not.toContain('5,6');
    await driveTo(visit, 5, 6, 0.7);
    await visit.sees('found on this device, at the speed limits');
    await driveTo(visit, 6, 7, 0.4);
    await expect.poll(sign).toMatch(/^130 m\s+Your destination is ahead/);
    expect(await page.getByText('You have arrived').count()).toBe(0);
    expect((await said()).join()).not.toContain('arrived');

    await visit.press('End');
    expect(await visit.violations()).toEqual([]);
    await visit.press('Resume the drive');
    await expect.poll(sign).toMatch(/^130 m/);
    await driveTo(visit, 6, 7, 0.97);
    await expect.poll(sign).toMatch(/^You have arrived/);
    expect(await journey()).toBe(1);
    expect(await visit.violations()).toEqual([]);
    expect((await said())[0]).toMatch(/^local: In \d+ m: /);
    expect((await said()).at(-1)).toBe('local: You have arrived at your destination');
    expect((await said()).join()).not.toContain('remote');

    expect(visit.requests.at(-1)).toBe('WS /v1/maps/town/trip');
    expect(visit.requested).toEqual(REQUESTS_OF_ONE_ROUTE);
  });

  it('starts no refresh for a wrong turn or a new destination, ends none on arrival, and then knows where the car is', async () => {
    const visit = await rig.open((await rig.serve([built], { detours: 'both' })).url, inCarAt(4));
    await showRoute(visit);
    await visit.page.getByText('Refresh the route as I drive').click();
    // The drive keeps to the length that was offered, whatever the server says next.
    await visit.page.context().route('**/v1/maps', async (route) => {
      const json = await (await route.fetch()).json();
      await route.fulfill({
        json: { ...json, detours: { ...json.detours, duration: 2 * json.detours.duration } },
      });
    });
    await visit.holdRefreshes();
    const said = await listen(visit.page);
    await visit.press('Start with refreshes');
    await visit.sees(/another 29 min, even if you arrive.*closing the page early shows the server when/);
    // The first refresh gave the route that was in hand.
    expect(await said()).toHaveLength(1);
    const before = [...visit.requests];
    await driveTo(visit, 5, 6, 0.7);
    await visit.sees('found on this device');
    await driveTo(visit, 7, 7, 0);
    await visit.sees(/^You have arrived$/);
    await visit.enter('Destination', crossing(11));
    await visit.sees('Your destination is ahead');
    expect(await visit.violations()).toEqual([]);
    await driveTo(visit, 11, 11, 0);
    await visit.sees(/^You have arrived$/);
    await visit.sees('Refreshes run for another');
    expect(await visit.page.getByRole('button', { name: 'End', exact: true }).count()).toBe(0);
    expect(visit.requests).toEqual(before);

    await visit.press('Stop early');
    await visit.press('End');
    await visit.enter('Destination', crossing(13));
    expect(await visit.field('Start').inputValue()).toBe('Your position');
    expect((await visit.line())[0]).toEqual(town.at(11));
  });

  it('shows the lanes of the next turn, and keeps the route when the refreshes cannot reach the server', async () => {
    const nodes = [4, 5, 6, 9].map(
      (node) => `<node id="${node}" lon="${town.at(node)[0]}" lat="${town.at(node)[1]}"/>`,
    );
    const way = (from: number, to: number, tags: Record<string, string>) =>
      `<way id="${to}"><nd ref="${from}"/><nd ref="${to}"/>${Object.entries({ highway: 'primary', ...tags })
        .map(([key, value]) => `<tag k="${key}" v="${value}"/>`)
        .join('')}</way>`;
    const ways = [
      way(4, 5, { name: 'High Street', 'turn:lanes:forward': 'left|through|through' }),
      way(5, 6, { name: 'High Street' }),
      way(5, 9, { name: 'Mill Lane' }),
    ];
    const osm = join(rig.folder, 'lanes.osm');
    const out = join(rig.folder, 'lanes');
    await writeFile(osm, `<osm version="0.6">${[...nodes, ...ways].join('')}</osm>`);
    await buildMap(osm, { out, suites: ['hub'] });
    const server = await rig.serve([out], { detours: 'start' });
    const visit = await rig.open(server.url, inCarAt(4));
    await showRoute(visit, town.at(9).toReversed().join());
    expect(await visit.page.locator('.details').innerText()).not.toContain('server’s speeds');

    await server.close();
    await visit.page.getByText('Refresh the route as I drive').click();
    await visit.press('Start with refreshes');
    await visit.sees(/The refreshes have stopped: .* Your route is kept/);
    await visit.page.getByRole('img', { name: 'Use lane 1 of 3, counted from the left' }).waitFor();
    await visit.sees('Turn left onto Mill Lane');
    expect(await visit.violations()).toEqual([]);
  });

  it('on a phone puts the steps first, takes swipes, keeps a tapped step in sight, and copies', async () => {
    const permissions = ['geolocation', 'clipboard-read', 'clipboard-write'];
    const visit = await rig.open((await rig.serve([built])).url, { ...inCarAt(4), permissions });
    const { page } = visit;
    await showRoute(visit);
    expect(await page.locator('.details').innerText()).toMatch(/Start driving.*arrived.*GPX.*kB received/s);

    const touch = await page.context().newCDPSession(page);
    const swipe = async (from: number, to: number) => {
      const at = (y: number) => [{ x: 120, y }];
      const now = Date.now() / 1000;
      // Sent together, so that no delay makes a long press of it, and dated apart, so that it flings nothing.
      await Promise.all([
        touch.send('Input.dispatchTouchEvent', {
          type: 'touchStart',
          touchPoints: at(from),
          timestamp: now - 0.4,
        }),
        touch.send('Input.dispatchTouchEvent', {
          type: 'touchMove',
          touchPoints: at(to),
          timestamp: now - 0.2,
        }),
        touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [], timestamp: now }),
      ]);
    };
    const isRaised = () => page.locator('.handle').getAttribute('aria-expanded');
    await swipe(440, 300);
    await expect.poll(isRaised).toBe('true');
    await swipe(320, 500);
    await expect.poll(isRaised).toBe('false');
    await page.locator('.handle').press('Enter');
    await visit.steps.last().tap();
    await expect.poll(isRaised).toBe('false');
    const row = await visit.steps.last().boundingBox();
    expect(row && row.y + row.height).toBeLessThanOrEqual(701);

    const copied = () => page.evaluate(() => navigator.clipboard.readText());
    await visit.press('Copy steps');
    await expect.poll(copied).toMatch(/^1\. Head .*\(\d+ m\)\n2\. /);
    await visit.press(`Share ${crossing(7)}`);
    await expect.poll(copied).toBe('geo:48.002000,11.009000');
  });
});
