import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { drawTown } from '../../../../packages/places/test/town.js';
import { describeWithBrowser } from '../../../../test/browser.js';
import { toOsm } from '../../../../test/town-files.js';
import { buildMap } from '../../../server/dist/index.js';
import { useBrowser } from './visit.js';

const IMAGE = '<img src=x onerror=alert(1)> Lane';
const SCRIPT = '</name>]]><script>alert(2)</script> "Way" &amp;';
const NOTE = '<a href="/elsewhere">Fresh</a>';

describeWithBrowser('names on the page', () => {
  const rig = useBrowser();
  const folders: string[] = [];

  /** One road of four streets, each 1.1 km long. */
  async function buildRoad(name: string, streets: string[]): Promise<string> {
    const nodes = [0, 1, 2, 3, 4].map((i) => ({ id: i + 1, lat: 10 + i / 100, lon: 20 + (i % 2) / 200 }));
    const road = { roadClass: 'primary', forwardSpeed: 50, backwardSpeed: 50 };
    const ways = streets.map((street, i) => ({ ...road, name: street, nodes: [i, i + 1] }));
    const file = join(rig.folder, 'road.osm');
    const out = join(rig.folder, name);
    await writeFile(file, toOsm({ nodes, ways }));
    await buildMap(file, { out, note: NOTE, suites: ['hub'] });
    return out;
  }

  beforeAll(async () => {
    folders.push(await buildRoad('hostile', [IMAGE, SCRIPT, 'Plain Road', 'Last Road']));
    folders.push(await buildRoad('twins', ['Mill Road', 'Ash Road', 'Elm Road', 'Mill Road']));
  });

  it('keeps hostile street names and notes as text, on the page and in the GPX', async () => {
    const visit = await rig.open((await rig.serve([folders[0]])).url);
    const { page } = visit;
    await visit.field('Start').fill('onerror');
    await page.getByRole('option', { name: IMAGE }).click();
    expect(await visit.field('Start').inputValue()).toBe(IMAGE);
    await visit.enter('Destination', 'Last Road');
    await visit.steps.filter({ hasText: IMAGE }).first().waitFor();
    await visit.steps.filter({ hasText: SCRIPT }).first().click();
    await visit.sees(NOTE);

    expect(await page.locator('body img, body script, a[href*=elsewhere]').count()).toBe(0);
    expect(visit.requests.filter((request) => !/ \/($|assets\/|v1\/maps)/.test(request))).toEqual([]);
    const namesIn = (gpx: string) =>
      Array.from(
        new DOMParser().parseFromString(gpx, 'text/xml').querySelectorAll('rtept > name'),
        (name) => name.textContent,
      );
    const names = await page.evaluate(namesIn, await visit.download('GPX'));
    expect(names).toEqual(expect.arrayContaining([IMAGE, SCRIPT]));
  });

  it('goes from an address to a named place with no request but the trip, and says how far short it ends', async () => {
    const file = join(rig.folder, 'town.osm');
    const out = join(rig.folder, 'town');
    await writeFile(file, `<osm>${drawTown().join('')}</osm>`);
    await buildMap(file, { out, suites: ['hub'] });
    const visit = await rig.open((await rig.serve([out])).url, { webGl: false });
    await visit.field('Start').fill('14a mai');
    const loaded = visit.requests.length;
    expect(visit.requests).toContain('GET /v1/maps/town/files/places');
    await visit.page.getByRole('option', { name: /^14 A Main Street Address/ }).click();
    await visit.field('Destination').fill('pond');
    await visit.page.getByRole('option', { name: /^Pond Park Park/ }).click();
    await visit.sees(/The route ends \d+ (m|ft) from the destination/);
    expect(visit.requests.slice(loaded)).toEqual(['WS /v1/maps/town/trip']);
  });

  it('offers each map, and lists the places of an ambiguous name without choosing one', async () => {
    const visit = await rig.open((await rig.serve(folders)).url, { webGl: false });
    await visit.enter('Destination', 'Zanzibar');
    await visit.sees('Nothing on this map matches');
    await visit.page.getByRole('combobox', { name: 'Map' }).selectOption('twins');
    await visit.enter('Start', 'Ash Road');
    await visit.enter('Destination', 'Mill Road');
    await visit.sees('Several places match');
    const options = visit.page.getByRole('listbox').getByRole('option', { name: /^Mill Road/ });
    expect(await options.count()).toBe(2);
    expect(visit.trips).toBe(0);

    await options.filter({ hasText: 'near Elm Road' }).click();
    expect((await visit.line()).at(-1)?.[1]).toBeGreaterThan(10.03);
    expect(visit.requests.at(-1)).toBe('WS /v1/maps/twins/trip');
  });
});
