import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { beforeAll, expect, it } from 'vitest';
import { describeWithBrowser, launchBrowser } from '../../../../test/browser.js';
import { createRig, listenOnLoopback } from './rig.js';
import { Town } from './town.js';

const FROM = 1;
const TO = 14;
const town = new Town();
const rig = await createRig();

const FILES = [
  'leaflet/dist/leaflet.css',
  'leaflet/dist/leaflet.js',
  'leaflet-routing-machine/dist/leaflet-routing-machine.js',
];
const PAGE = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><link rel="stylesheet" href="/${FILES[0]}">
  <div id="map" style="height: 600px"></div><script src="/${FILES[1]}"></script><script src="/${FILES[2]}"></script>`;

/** Somebody's existing site, which knows nothing of this project. */
function serveFrontEnd(): Promise<string> {
  const site = createServer(async ({ url = '' }, response) => {
    const file = FILES.find((name) => url === `/${name}`);
    response.setHeader(
      'content-type',
      `text/${file?.endsWith('.js') ? 'javascript' : file ? 'css' : 'html'}`,
    );
    response.end(file ? await readFile(createRequire(import.meta.url).resolve(file)) : PAGE);
  });
  return listenOnLoopback(rig.keep(site));
}

/** The front end's own script. It resolves with 'drawn', or with the status of its error. */
const routingScript = (ui: string) => `new Promise((resolve) => {
  window.map = L.map('map', { zoomAnimation: false }).setView([48, 11], 14);
  L.Routing.control({
    serviceUrl: '${ui}/route/v1',
    waypoints: ${JSON.stringify([town.at(FROM), town.at(TO)])}.map(([lng, lat]) => L.latLng(lat, lng)),
    createMarker: () => null,
  }).on('routeselected', () => resolve('drawn')).on('routingerror', ({ error }) => resolve(error.status)).addTo(map);
})`;

const DRAWN_LINE = `Object.values(map._layers).find((layer) => layer instanceof L.Polyline).toGeoJSON().geometry.coordinates`;

describeWithBrowser('Leaflet Routing Machine', () => {
  let browser: Awaited<ReturnType<typeof launchBrowser>>;
  let site: string;
  let server: string;
  beforeAll(async () => {
    [browser, site, server] = await Promise.all([
      launchBrowser().then(rig.keep),
      serveFrontEnd(),
      rig.server({ town }),
    ]);
  });

  /** Opens the site with every request blocked but those to itself and to `ui`. */
  async function openSite(ui: string) {
    const page = await browser.newPage();
    const blocked: string[] = [];
    await page.route(
      ({ origin }) => origin !== site && origin !== ui,
      (route) => {
        blocked.push(route.request().url());
        return route.abort();
      },
    );
    await page.goto(site);
    return { page, blocked };
  }

  it('draws the fastest route with its steps, and zooms in without a second trip', async () => {
    const { url, witness } = await rig.ui(server, { allowOrigins: [site] });
    const { page, blocked } = await openSite(url);
    expect(await page.evaluate(routingScript(url))).toBe('drawn');
    expect(town.nodesOn(await page.evaluate(DRAWN_LINE))).toEqual(town.fastest(FROM, TO));
    const steps = await page.locator('.leaflet-routing-alt tr').allInnerTexts();
    expect(steps[0]).toMatch(/Head \w+ on (Row|Column) \d/);
    expect(steps.at(-1)).toMatch(/You have arrived/);

    const [second] = await Promise.all([
      page.waitForResponse(/overview=full/),
      page.evaluate('void map.setZoom(19)'),
    ]);
    expect((await second.json()).code).toBe('Ok');
    expect(witness.trips).toHaveLength(1);
    expect(blocked).toEqual([]);
  });

  it('gets nothing for a site that is not allowed, by script, image or WebSocket', async () => {
    const { url, witness } = await rig.ui(server);
    const { page } = await openSite(url);
    const before = witness.requests.length;
    expect(await page.evaluate(routingScript(url))).toBe(-1);
    await page.evaluate(
      async ([route, trip]) => {
        const image = Object.assign(new Image(), { referrerPolicy: 'no-referrer', src: route });
        const failures = [image, new WebSocket(trip)].map(
          (target) => new Promise((failed) => target.addEventListener('error', failed)),
        );
        await Promise.all(failures);
      },
      [url + town.path([FROM, TO]), `${url.replace('http', 'ws')}/v1/maps/town/trip`],
    );
    expect(witness.requests).toHaveLength(before);
  });
});
