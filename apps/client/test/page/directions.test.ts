import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { readGpxTrack } from '@pn/guidance';
import { beforeAll, expect, it } from 'vitest';
import { describeWithBrowser } from '../../../../test/browser.js';
import { updateTraffic } from '../../../server/dist/index.js';
import { Town } from '../ui/town.js';
import { REQUESTS_OF_ONE_ROUTE, useBrowser } from './visit.js';

const town = new Town();
const crossing = (node: number) => `Row ${Math.floor(node / 4)} & Column ${node % 4}`;
const fixAt = (node: number) => ({ longitude: town.at(node)[0], latitude: town.at(node)[1] });

describeWithBrowser('directions on the page', () => {
  const rig = useBrowser();
  let built: string;
  beforeAll(async () => {
    built = await town.build(rig.folder, 'town');
    await updateTraffic(built, [join(rig.folder, 'town.csv')], { note: 'Counted at the kerb' });
  });

  it('takes a person from opening the page to the GPX of the fastest route, and asks for nothing else', async () => {
    const { url } = await rig.serve([built], { arrivalTime: true });
    const visit = await rig.open(url);
    const { page } = visit;
    const frames = { received: 0 };
    page.on('websocket', (socket) =>
      socket.on('framereceived', ({ payload }) => {
        frames.received += payload.length;
      }),
    );
    await page.getByRole('link', { name: 'OpenStreetMap' }).waitFor();
    await visit.field('Start').pressSequentially('row 1 & col');
    await page.getByRole('option', { name: crossing(4) }).click();
    await visit.enter('Destination', crossing(7));
    await visit.steps.first().waitFor();
    const untilResult = [...visit.requests];

    await visit.sees(/By the server’s estimate; .* at the speed limits/);
    await visit.sees(/Fastest by the server’s data, updated \d+ \w+ ago.*Counted at the kerb/);
    await visit.sees(new RegExp(`^3 rounds, .* sent, ${Math.round(frames.received / 1000)} kB received`));
    await page.getByText('What the server saw').click();
    await visit.sees('only as honest as that server');
    await visit.sees('a trip of hub has three rounds');
    expect(await page.getByText('Refresh the route').count()).toBe(0);
    await visit.steps.nth(1).click();
    await page.locator('.map .turn').waitFor();
    await visit.press('mi');
    await visit.sees(/\d mi$/);

    const track = readGpxTrack(Buffer.from(await visit.download('GPX')));
    // At the speed limits the way would be straight along the row.
    expect(town.fastest(4, 7)).not.toEqual([4, 5, 6, 7]);
    expect(town.nodesOn(track.map(({ lon, lat }) => [lon, lat]))).toEqual(town.fastest(4, 7));

    expect(visit.requests).toEqual(untilResult);
    expect(visit.requests.at(-1)).toBe('WS /v1/maps/town/trip');
    expect(visit.requested).toEqual(REQUESTS_OF_ONE_ROUTE);
    expect(page.url()).toBe(`${url}/`);
    expect(await page.evaluate(() => [history.state, sessionStorage.length, document.title])).toEqual([
      null,
      0,
      'Private directions',
    ]);
    expect(await page.context().storageState({ indexedDB: true })).toEqual({ cookies: [], origins: [] });
  });

  it('sets the ends from the device, by a click and by dragging, on a phone', async () => {
    const { url } = await rig.serve([built]);
    const viewport = { width: 360, height: 700 };
    const visit = await rig.open(url, { viewport, permissions: ['geolocation'], geolocation: fixAt(4) });
    const { page } = visit;
    await visit.press('Use your position as the start');
    const start = page.getByRole('img', { name: 'Start pin' });
    await start.waitFor();
    await page.locator('canvas').dblclick({ position: { x: 20, y: 20 } });
    await page.waitForTimeout(600);
    expect(await visit.field('Destination').inputValue()).toBe('');
    await visit.press('Zoom out');
    await page.waitForTimeout(600);
    await page.locator('canvas').click();
    await visit.sees(/^At the speed limits$/);
    const before = await visit.line();
    expect(before[0]).toEqual(town.at(4));

    // The two pins stand near the edges of the framed route, so its middle is free.
    await start.dragTo(page.locator('canvas'), { steps: 3 });
    await expect.poll(() => visit.trips, { timeout: 60_000 }).toBe(2);
    const after = await visit.line();
    expect(after[0]).not.toEqual(before[0]);
    expect(after.at(-1)).toEqual(before.at(-1));
  });

  it('works by keyboard alone, in the language of the browser', async () => {
    const visit = await rig.open((await rig.serve([built])).url, { locale: 'de-AT' });
    const { keyboard } = visit.page;
    const tabTo = async (selector: string) => {
      for (let presses = 0; (await visit.page.locator(`${selector}:focus`).count()) === 0; presses++) {
        expect(presses).toBeLessThan(30);
        await keyboard.press('Tab');
      }
    };
    await tabTo('[aria-label=Start]');
    await keyboard.type(crossing(13));
    await keyboard.press('ArrowDown');
    const active = await visit.field('Start').getAttribute('aria-activedescendant');
    expect(await visit.page.locator(`#${active}`).innerText()).toContain(crossing(13));
    await keyboard.press('Enter');
    await tabTo('canvas');
    await keyboard.press('Enter');
    await visit.steps.first().waitFor();

    await tabTo('.steps button');
    await keyboard.press('ArrowDown');
    expect(await visit.steps.nth(1).getAttribute('aria-current')).toBe('step');
    expect(await visit.steps.last().innerText()).toContain('Ziel');
    expect(await visit.page.title()).toBe('Private Routen');
    await visit.sees('Von einem Sprachmodell');
    await tabTo('[aria-label="GPX herunterladen"]');
    await Promise.all([visit.page.waitForEvent('download'), keyboard.press('Enter')]);
  });

  it('shows only progress during a trip, and lets an edit wait for its end, even without WebGL', async () => {
    const visit = await rig.open((await rig.serve([built])).url, { webGl: false });
    await visit.sees(/WebGL is off.*Search and directions work/);
    const received: number[] = [];
    visit.page.on('websocket', (socket) => {
      const trip = received.push(0) - 1;
      socket.on('framereceived', ({ payload }) => {
        received[trip] += payload.length;
      });
    });
    // From inside the page, since a trip on so small a map is over before a click from outside could land.
    await visit.page.evaluate(() => {
      const observer = new MutationObserver(() => {
        if (!document.querySelector('.count')?.textContent?.startsWith('Round')) return;
        observer.disconnect();
        document.body.dataset.stepsMeanwhile = String(document.querySelectorAll('.steps li').length);
        document.querySelector<HTMLElement>('.swap')?.click();
      });
      observer.observe(document, { subtree: true, childList: true, characterData: true });
    });
    await visit.enter('Start', crossing(1));
    await visit.enter('Destination', crossing(14));
    expect(town.nodesOn(await visit.line())).toEqual(town.fastest(14, 1));
    expect(await visit.page.locator('body').getAttribute('data-steps-meanwhile')).toBe('0');
    expect(received).toEqual([received[1], received[1]]);
  });

  it('says what to do about a missing token, a wrong one and a lost server, and never retries', async () => {
    const tokens = join(rig.folder, 'tokens');
    await writeFile(tokens, 'a-long-enough-token-for-tests\n');
    const server = await rig.serve([built], { tokens });
    const visit = await rig.open(server.url, { webGl: false });
    await visit.enter('Start', '10,10');
    await visit.sees('outside this map');
    await visit.enter('Start', crossing(1));
    await visit.enter('Destination', crossing(14));
    await visit.sees('A valid access token is needed');
    expect(visit.trips).toBe(0);

    await visit.page.getByLabel('Access token').fill('not-the-token-that-is-wanted');
    await visit.press('Try again');
    await visit.sees(/Details: .*token/);
    await visit.page.getByLabel('Access token').fill('a-long-enough-token-for-tests');
    await visit.press('Try again');
    await visit.steps.first().waitFor();

    await server.close();
    await visit.press('Swap start and destination');
    await visit.sees('Check your network and that the server is running');
    await visit.page.waitForTimeout(1200);
    expect(visit.trips).toBe(3);
    expect(visit.requests.join()).not.toContain('token');
  });

  it('on a map that has only hub, states the trips of a drive first, and follows it until it is stopped', async () => {
    const folder = await town.build(rig.folder, 'hub-alone');
    await updateTraffic(folder, [], { suites: ['hub'] });
    const { url } = await rig.serve([folder], { detours: 'start' });
    const visit = await rig.open(url, { webGl: false, permissions: ['geolocation'], geolocation: fixAt(4) });
    await visit.enter('Destination', crossing(7));
    await visit.page.getByText('Refresh the route as I drive').click();
    await visit.sees(/a fresh route every 60 sec: 30 trips, and about \d+ MB/);
    await visit.press('Start with refreshes');
    await visit.steps.first().waitFor();
    await visit.sees(/Refreshes run for another 29 min, even if you arrive/);
    await visit.press('Stop early');
    await visit.press('End');
    await visit.sees('Get directions');
    expect(visit.trips).toBe(1);
  });

  it('follows a driver who leaves the route, on one connection, until they stop it', async () => {
    const { url } = await rig.serve([built], { detours: 'start', roundPeriod: 100, resetRounds: 8 });
    const visit = await rig.open(url, { permissions: ['geolocation'], geolocation: fixAt(4) });
    await visit.enter('Destination', crossing(7));
    await visit.page.getByText('Refresh the route as I drive').click();
    await visit.sees(/runs for a fixed time, 30 min.*stop early.*the server sees when/);
    await visit.press('Start with refreshes');
    await visit.steps.first().waitFor();
    await visit.page.getByRole('img', { name: 'Your position' }).waitFor();
    expect(await visit.field('Destination').count()).toBe(0);

    const strayed = [1, 2, 13, 14].find((node) => !town.fastest(4, 7).includes(node)) ?? -1;
    const streetOf = (from: number, to: number) =>
      Math.abs(to - from) === 1 ? `Row ${Math.floor(from / 4)}` : `Column ${from % 4}`;
    const streetsOn = (nodes: number[]) =>
      nodes
        .slice(1)
        .map((node, i) => streetOf(nodes[i], node))
        .filter((name, i, all) => name !== all[i - 1]);
    const streetsShown = async () => (await visit.steps.allInnerTexts()).join().match(/(Row|Column) \d/g);
    await expect.poll(streetsShown, { timeout: 60_000 }).toEqual(streetsOn(town.fastest(4, 7)));
    await visit.page.context().setGeolocation(fixAt(strayed));
    await expect.poll(streetsShown, { timeout: 60_000 }).toEqual(streetsOn(town.fastest(strayed, 7)));

    await visit.sees(/Refreshes run for another \d+ min, even if you arrive/);
    await visit.press('Stop early');
    await visit.press('End');
    await visit.sees('Get directions');
    expect(visit.trips).toBe(1);
  });
});
