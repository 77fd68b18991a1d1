import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import axe from 'axe-core';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchBrowser } from '../../../../test/browser.js';
import { type RunningServer, type ServeOptions, serveMaps } from '../../../server/dist/index.js';

/** All that the page asks for, up to and including one trip on the map `town`. */
export const REQUESTS_OF_ONE_ROUTE = [
  'GET /',
  'GET /assets/detour-worker.js',
  'GET /assets/index.css',
  'GET /assets/index.js',
  'GET /assets/maplibre-gl-worker.mjs',
  'GET /assets/mount.js',
  'GET /assets/narrator.js',
  'GET /assets/worker.js',
  'GET /v1/maps',
  'GET /v1/maps/town',
  'GET /v1/maps/town/files/details',
  'GET /v1/maps/town/files/index',
  'WS /v1/maps/town/trip',
];

const CODE = REQUESTS_OF_ONE_ROUTE.filter((request) => request.includes('/assets/'));

/** One person's stay on the page. */
export class Visit {
  /** Every request and WebSocket of the page and its workers, as `METHOD url`, with the server's origin left out. */
  readonly requests: string[] = [];
  /** Uncaught errors, and whatever the Content-Security-Policy refused. */
  readonly faults: string[] = [];

  constructor(
    readonly page: Page,
    origin: string,
  ) {
    const note = (method: string, url: string) => this.requests.push(`${method} ${url.replace(origin, '')}`);
    page.context().on('request', (request) => note(request.method(), request.url()));
    page.on('websocket', (socket) => note('WS', socket.url().replace(/^ws/, 'http')));
    page.on('pageerror', (error) => this.faults.push(error.message));
    page.on(
      'console',
      (line) => /Content.Security.Policy/.test(line.text()) && this.faults.push(line.text()),
    );
  }

  /** The requests in sorted order, without the hashes in the names of assets. */
  get requested(): string[] {
    return this.requests.map((request) => request.replace(/-[\w-]{8}\./, '.')).sort();
  }

  get trips(): number {
    return this.requests.filter((request) => request.startsWith('WS')).length;
  }

  get steps() {
    return this.page.locator('ol.steps').getByRole('button');
  }

  /** Waits until the map is open and all the code is asked for. A worker's request is heard of late. */
  async loaded(): Promise<void> {
    await this.page.locator('.map-pane[aria-busy=false]').waitFor();
    await expect.poll(() => this.requested).toEqual(expect.arrayContaining(CODE));
  }

  /** Waits until a drive has had a position, and found it on the route. */
  onCourse(): Promise<void> {
    return this.page.locator('.next-turn[data-status="on course"]').waitFor();
  }

  /** Stops the clock of the refreshes, so that a slow test sees no more of them. Returns what lets the next one go. */
  async holdRefreshes(): Promise<() => Promise<void>> {
    const worker = () => this.page.workers().find((each) => each.url().includes('/assets/worker-'));
    await expect.poll(worker).toBeDefined();
    await worker()?.evaluate(`{
      const { setTimeout } = self;
      self.setTimeout = (act, delay, ...rest) => (delay > 5000 ? void (self.held = act) : setTimeout(act, delay, ...rest));
    }`);
    return async () => worker()?.evaluate('held()');
  }

  field(name: string) {
    return this.page.getByRole('combobox', { name });
  }

  press(name: string): Promise<void> {
    return this.page.getByRole('button', { name, exact: true }).click();
  }

  sees(text: string | RegExp): Promise<void> {
    return this.page.getByText(text).first().waitFor();
  }

  async enter(name: string, text: string): Promise<void> {
    await this.field(name).fill(text);
    await this.field(name).press('Enter');
  }

  async download(format: 'GPX' | 'GeoJSON'): Promise<string> {
    const [download] = await Promise.all([
      this.page.waitForEvent('download'),
      this.press(`Download ${format}`),
    ]);
    expect(download.suggestedFilename()).toBe(`route.${format.toLowerCase()}`);
    return readFile(await download.path(), 'utf8');
  }

  /** What axe-core finds wrong with the page as it stands, by its usual rules and that on visible labels. */
  async violations(): Promise<string[]> {
    await this.page.evaluate(`if (!window.axe) { ${axe.source} }`);
    const options = {
      rules: { 'label-content-name-mismatch': { enabled: true } },
      resultTypes: ['violations'],
    };
    const { violations } = await this.page.evaluate<axe.AxeResults>(`axe.run(${JSON.stringify(options)})`);
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  }

  /** The line of the route, longitude first. */
  async line(): Promise<number[][]> {
    return JSON.parse(await this.download('GeoJSON')).features[0].geometry.coordinates;
  }
}

type VisitOptions = BrowserContextOptions & { readonly webGl?: boolean };

/** A browser and a scratch folder for a group of tests. Whatever a test opens is closed after it. */
export function useBrowser() {
  let browser: Browser;
  const visits: Visit[] = [];
  const servers: RunningServer[] = [];
  const rig = {
    folder: '',

    async serve(folders: string[], options: ServeOptions = {}): Promise<RunningServer> {
      const quiet = { port: 0, threads: 1, drainTimeout: 0, logLevel: 'silent' } as const;
      servers.push(await serveMaps(folders, { ...quiet, page: true, ...options }));
      return servers[servers.length - 1];
    },

    /** A tab that has yet to go to the page. Drawing in software is slow, so tests that do not use the map go without WebGL. */
    async blank(url: string, { webGl = true, ...options }: VisitOptions = {}): Promise<Visit> {
      const page = await browser.newPage({
        viewport: { width: 900, height: 600 },
        locale: 'en-IE',
        reducedMotion: 'reduce',
        ...options,
      });
      page.setDefaultTimeout(60_000);
      if (!webGl) await page.addInitScript('HTMLCanvasElement.prototype.getContext = () => null');
      const visit = new Visit(page, url);
      visits.push(visit);
      return visit;
    },

    async open(url: string, options?: VisitOptions): Promise<Visit> {
      const visit = await rig.blank(url, options);
      await visit.page.goto(url);
      await visit.loaded();
      return visit;
    },
  };
  beforeAll(async () => {
    [browser, rig.folder] = await Promise.all([launchBrowser(), mkdtemp(join(tmpdir(), 'pn-page-'))]);
  });
  afterEach(async () => {
    const faults = visits.flatMap((visit) => visit.faults);
    await Promise.all(visits.splice(0).map(({ page }) => page.close()));
    await Promise.all(servers.splice(0).map((server) => server.close()));
    expect(faults).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await rm(rig.folder, { recursive: true, force: true });
  });
  return rig;
}
