import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { readGpxTrack } from '@pn/guidance';
import { beforeAll, expect, it } from 'vitest';
import { describeWithBrowser } from '../../../../test/browser.js';
import type { ServeOptions } from '../../../server/dist/index.js';
import { Town } from '../ui/town.js';
import { REQUESTS_OF_ONE_ROUTE, useBrowser, type Visit } from './visit.js';

const town = new Town();
const crossing = (node: number) => `Row ${Math.floor(node / 4)} & Column ${node % 4}`;
const fixAt = (node: number) => ({ longitude: town.at(node)[0], latitude: town.at(node)[1] });

const OWN_ROUTE = 'found on this device';

const streetOf = (from: number, to: number) =>
  Math.abs(to - from) === 1 ? `Row ${Math.floor(from / 4)}` : `Column ${from % 4}`;
const streetsOn = (nodes: number[]) =>
  nodes
    .slice(1)
    .map((node, i) => streetOf(nodes[i], node))
    .filter((name, i, all) => name !== all[i - 1]);
const streetsShown = async ({ steps }: Visit) =>
  (await steps.allInnerTexts()).join().match(/(Row|Column) \d/g);

describeWithBrowser('directions on the page', () => {
  const rig = useBrowser();
  let built: string;
  beforeAll(async () => {
    built = await town.build(rig.folder, 'town', { note: 'Counted at the kerb' });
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
    const stated = await page.getByText(/^3 rounds, .* sent, \d+ kB received/).innerText();
    const kilobytes = Number(stated.match(/(\d+) kB received/)?.[1]);
    await expect.poll(() => Math.round(frames.received / 1000)).toBe(kilobytes);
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

  it('sets the ends from the device, by a click and by dragging, on a phone, and marks the car', async () => {
    const { url } = await rig.serve([built]);
    const viewport = { width: 360, height: 700 };
    const visit = await rig.open(url, { viewport, permissions: ['geolocation'], geolocation: fixAt(4) });
    const { page } = visit;
    await visit.press('Use your position as the start');
    const start = page.getByRole('img', { name: 'Start pin' });
    await start.waitFor();
    // From inside the page, where no delay can part the two clicks, and a longer timer fires after that of a click.
    await page.locator('canvas').evaluate((canvas) => {
      const { x, y } = canvas.getBoundingClientRect();
      const fire = (type: string, detail: number) =>
        canvas.dispatchEvent(
          new MouseEvent(type, { bubbles: true, clientX: x + 20, clientY: y + 20, detail }),
        );
      for (const detail of [1, 2]) for (const type of ['mousedown', 'mouseup', 'click']) fire(type, detail);
      fire('dblclick', 2);
      return new Promise((resolve) => setTimeout(resolve, 400));
    });
    expect(await visit.field('Destination').inputValue()).toBe('');
    await visit.press('Zoom out');
    await page.locator('canvas').click();
    await visit.sees(/^At the speed limits$/);
    const before = await visit.line();
    expect(before[0]).toEqual(town.at(4));

    // The two pins stand near the edges of the framed route, so its middle is free.
    await start.dragTo(page.locator('canvas'), { steps: 3 });
    await expect.poll(() => visit.trips).toBe(2);
    const after = await visit.line();
    expect(after[0]).not.toEqual(before[0]);
    expect(after.at(-1)).toEqual(before.at(-1));

    await visit.press('Start driving');
    await page.getByRole('img', { name: 'Your position' }).waitFor();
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
    await expect
      .poll(() => received.map((bytes) => bytes > 0 && bytes === received[0]))
      .toEqual([true, true]);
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
    await expect.poll(() => visit.trips).toBe(3);
    // This outlasts the gap before a queued trip, by the page's own clock.
    await visit.page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 1200)));
    expect(visit.trips).toBe(3);
    expect(visit.requests.join()).not.toContain('token');
  });

  /** Sets off with refreshes and no route in hand, and leaves the server's route once it has come. */
  async function strayWithRefreshes(visit: Visit): Promise<number> {
    await visit.press('Start with refreshes');
    await expect.poll(() => streetsShown(visit)).toEqual(streetsOn(town.fastest(4, 7)));
    expect(await visit.field('Destination').count()).toBe(0);
    const strayed = [1, 2, 13, 14].find((node) => !town.fastest(4, 7).includes(node)) ?? -1;
    await visit.page.context().setGeolocation(fixAt(strayed));
    return strayed;
  }

  async function openRefreshOffer(options: ServeOptions): Promise<Visit> {
    const { url } = await rig.serve([built], { detours: 'start', ...options });
    const visit = await rig.open(url, { webGl: false, permissions: ['geolocation'], geolocation: fixAt(4) });
    await visit.enter('Destination', crossing(7));
    await visit.page.getByText('Refresh the route as I drive').click();
    return visit;
  }

  /** Waits for the server's route from a node, which the device's own could only look like. */
  async function seesServedFrom(visit: Visit, node: number): Promise<void> {
    const state = async () => [await streetsShown(visit), await visit.page.getByText(OWN_ROUTE).count()];
    await expect.poll(state).toEqual([streetsOn(town.fastest(node, 7)), 0]);
  }

  it('refreshes on hub where the map has lean too, states the trips first, and goes on from where the car is', async () => {
    const visit = await openRefreshOffer({});
    await visit.sees(/a fresh route every 60 sec: 30 trips, and about \d+ MB/);
    const tick = await visit.holdRefreshes();
    const strayed = await strayWithRefreshes(visit);
    await visit.sees(OWN_ROUTE);
    await visit.sees(/Refreshes run for another 29 min, even if you arrive/);
    expect(visit.trips).toBe(1);

    await tick();
    await seesServedFrom(visit, strayed);
    await visit.sees(/Refreshes run for another 28 min/);
    await visit.press('Stop early');
    await visit.press('End');
    await visit.sees('Get directions');
    expect(visit.trips).toBe(2);
  });

  it('on lean follows a driver who leaves the route, on one connection, until they stop it', async () => {
    const visit = await openRefreshOffer({ suites: ['lean'], roundPeriod: 100, resetRounds: 8 });
    await visit.sees(/runs for a fixed time, 30 min.*stop early.*the server sees when/);
    await seesServedFrom(visit, await strayWithRefreshes(visit));

    await visit.sees(/Refreshes run for another \d+ min, even if you arrive/);
    await visit.press('Stop early');
    await visit.press('End');
    await visit.sees('Get directions');
    expect(visit.trips).toBe(1);
  });
});
