import type { BuiltMap } from '@pn/server';
import { chromium, type Page } from 'playwright-core';
import { withServer } from './processes.js';
import type { ResultTable } from './table.js';
import { median } from './timing.js';
import { cornersOf, crossMap } from './trip/loopback.js';

interface PageTimes {
  /** From asking for the page until the streets are drawn and the fields take text. */
  readonly usableSeconds: number;
  /** From confirming the destination until the steps are shown. */
  readonly routeSeconds: number;
}

/** Milliseconds. */
const PATIENCE = 300_000;
/** The least that a person takes to give two places, in milliseconds. The page starts its worker meanwhile. */
const TYPING = 1500;

/** The page's own clock, which starts with its request, when an element first exists. Watching costs it no frames. */
function timeOf(page: Page, selector: string): Promise<number> {
  return page.evaluate(
    ([wanted, patience]) =>
      new Promise<number>((resolve, reject) => {
        const look = () => {
          const failure = document.querySelector('[role=alert], .hint:not(:empty)');
          if (failure) reject(new Error(failure.textContent ?? ''));
          else if (document.querySelector(wanted)) resolve(performance.now());
        };
        new MutationObserver(look).observe(document, { subtree: true, childList: true, attributes: true });
        setTimeout(() => reject(new Error(`the page never showed ${wanted}`)), patience);
        look();
      }),
    [selector, PATIENCE] as const,
  );
}

/**
 * Times the web page of a running server in a fresh headless Chromium, found at `PN_CHROMIUM` or /usr/bin/chromium.
 * A place is `LAT,LON` or a name that means one place. WebGL runs in software, on the cores that the trip also needs.
 */
async function timePage(url: string, from: string, to: string): Promise<PageTimes> {
  const browser = await chromium.launch({
    executablePath: process.env.PN_CHROMIUM ?? '/usr/bin/chromium',
    args: ['--disable-gpu', '--enable-unsafe-swiftshader'],
  });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.goto(url, { waitUntil: 'commit' });
    const usableAt = await timeOf(page, '.map-pane[aria-busy=false] canvas');

    await page.getByRole('combobox', { name: 'Start' }).fill(from);
    await page.keyboard.press('Enter');
    await page.getByRole('combobox', { name: 'Destination' }).fill(to);
    await page.waitForTimeout(TYPING);
    const askedAt = await page.evaluate(() => performance.now());
    await page.keyboard.press('Enter');
    const answeredAt = await timeOf(page, '.steps');
    return { usableSeconds: usableAt / 1000, routeSeconds: (answeredAt - askedAt) / 1000 };
  } finally {
    await browser.close();
  }
}

/** The page and the command line in turn, on their default suite, on one server and one route. Each figure is a median, in seconds. */
export function benchPage(built: BuiltMap, runs: number) {
  const [from, to] = cornersOf(built.map);
  return withServer(built.folder, async (url) => {
    const turns = [];
    while (turns.length < runs)
      turns.push({ command: (await crossMap(built, url)).seconds, ...(await timePage(url, from, to)) });
    return {
      usableSeconds: median(turns.map((turn) => turn.usableSeconds)),
      routeSeconds: median(turns.map((turn) => turn.routeSeconds)),
      commandSeconds: median(turns.map((turn) => turn.command)),
    };
  });
}

export function pageTable({
  usableSeconds,
  routeSeconds,
  commandSeconds,
}: Awaited<ReturnType<typeof benchPage>>): ResultTable {
  return {
    title: 'The page, in Chromium',
    rows: [
      ['', 'Seconds'],
      ['Until the map is usable', usableSeconds],
      ['A route, from the last key press to the steps', routeSeconds],
      ['The same trip from the command line', commandSeconds],
    ],
  };
}
