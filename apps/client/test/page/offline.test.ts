import { mkdtemp } from 'node:fs/promises';
import { join } from 'node:path';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { describeWithBrowser } from '../../../../test/browser.js';
import { serveUi, type UiOptions } from '../../dist/index.js';
import { buildLakeside } from '../lakeside.js';
import { useBrowser, type Visit } from './visit.js';

const portOf = (url: string) => Number(new URL(url).port);

async function reload({ page }: Visit): Promise<void> {
  await page.reload();
  await page.locator('.map-pane[aria-busy=false]').waitFor();
}

async function keep(visit: Visit): Promise<void> {
  await visit.page.getByText('Use without a signal').click();
  await visit.page.getByRole('button', { name: /^Keep this map/ }).click();
  await visit.sees('This map is kept on this device');
}

/** The number of caches, and that of service workers. */
const storedBy = ({ page }: Visit) =>
  page.evaluate(async () => [
    (await caches.keys()).length,
    (await navigator.serviceWorker.getRegistrations()).length,
  ]);

describeWithBrowser('the page without a signal', () => {
  const rig = useBrowser();
  let built: Awaited<ReturnType<typeof buildLakeside>>;
  beforeAll(async () => {
    built = await buildLakeside(rig.folder);
  });

  it('can be installed, keeps a map only if asked, routes on it with no request, and forgets it', async () => {
    const server = await rig.serve([built.out]);
    const visit = await rig.open(server.url, { webGl: false });
    const tools = await visit.page.context().newCDPSession(visit.page);
    const { installabilityErrors } = await tools.send('Page.getInstallabilityErrors');
    expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
    expect(await storedBy(visit)).toEqual([0, 0]);
    await keep(visit);
    await server.close();

    await reload(visit);
    await visit.sees('No connection to the server');
    const toServer = () => visit.requests.filter((request) => request.includes('/v1/')).length;
    const before = toServer();
    await visit.enter('Start', 'Boathouse');
    await visit.enter('Destination', 'East Lane');
    await visit.sees('Route without traffic');
    await visit.steps.filter({ hasText: 'Shore Road' }).first().waitFor();
    expect(await visit.violations()).toEqual([]);
    expect(toServer()).toBe(before);

    await visit.page.getByText('Use without a signal').click();
    await visit.press('Forget this map');
    await expect.poll(() => storedBy(visit)).toEqual([0, 0]);
  });

  it('gives up every other download before it takes ends on the kept map', async () => {
    const visit = await rig.open((await rig.serve([built.out])).url, { webGl: false });
    await keep(visit);
    // The index fails while the scenery is still on its way.
    await visit.page.addInitScript(`{
      const { fetch } = window;
      const index = Promise.withResolvers();
      window.fetch = (url, init) => {
        if (String(url).endsWith('/files/index')) return index.promise;
        if (!String(url).endsWith('/files/scenery')) return fetch(url, init);
        window.scenery = init.signal;
        setTimeout(index.reject);
        return new Promise(() => {});
      };
    }`);
    await reload(visit);
    await visit.sees('No connection to the server');
    expect(await visit.page.evaluate('scenery.aborted')).toBe(true);
  });

  it('asks a server that is there for every file, and renews a map and a page that have changed', async () => {
    const first = await rig.serve([built.out]);
    const visit = await rig.open(first.url, { webGl: false });
    const files = () =>
      visit.requests
        .splice(0)
        .filter((request) => request.includes('/v1/'))
        .sort();
    const withoutCopy = files();
    await keep(visit);
    const keptPage = async (text?: string) => {
      const cache = await caches.open(`pn page ${location.href}`);
      if (text) await cache.put('.', new Response(text));
      return (await cache.match('.'))?.text();
    };
    await visit.page.evaluate(keptPage, 'an older release');
    const { out } = await buildLakeside(await mkdtemp(join(rig.folder, 'new-')), {}, 'Renamed Mere');
    await first.close();
    const second = await rig.serve([out], { port: portOf(first.url) });
    await reload(visit);
    expect(files()).toEqual(withoutCopy);
    expect(await visit.page.evaluate(keptPage, undefined)).toContain('Private directions');

    await second.close();
    await reload(visit);
    await visit.field('Start').fill('Renamed');
    await visit.page.getByRole('option', { name: 'Renamed Mere' }).waitFor();
  });

  it('from pn-client ui outlasts a lost server, but not another pin or --no-cache', async () => {
    let server = await rig.serve([built.out]);
    const cache = join(rig.folder, 'cache');
    let ui = await serveUi(server.url, { port: 0, cache });
    onTestFinished(() => ui.close());
    const visit = await rig.open(ui.url, { webGl: false });
    const restart = async (options: UiOptions) => {
      await ui.close();
      ui = await serveUi(server.url, { port: portOf(ui.url), ...options });
      await reload(visit);
    };
    await keep(visit);
    await server.close();
    await reload(visit);
    await visit.sees('No connection to the server');

    server = await rig.serve([built.out], { port: portOf(server.url) });
    await restart({ cache, pin: built.pin });
    expect(await storedBy(visit)).toEqual([0, 0]);
    await keep(visit);
    await restart({ cache: false, pin: built.pin });
    expect(await storedBy(visit)).toEqual([0, 0]);
    expect(await visit.page.getByText('Use without a signal').count()).toBe(0);
  });
});
