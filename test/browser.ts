import { existsSync } from 'node:fs';
import { type Browser, chromium } from 'playwright-core';
import { describe, it } from 'vitest';

const executablePath = process.env.PN_CHROMIUM ?? '/usr/bin/chromium';

/** Even headless, each window draws its address bar's menus in a process of their own, which costs as much as our page. */
const UNSEEN_FEATURES = 'WebUIOmniboxPopup,WebUIOmniboxAimPopup';

/** Chromium heeds only the last such switch, so ours must repeat Playwright's, which only a launch reveals. */
async function switchOffFeatures(): Promise<string> {
  const trial = await chromium.launchServer({ executablePath, host: '127.0.0.1' });
  const usual = trial.process().spawnargs.find((each) => each.startsWith('--disable-features='));
  await trial.kill();
  return `${usual ? `${usual},` : '--disable-features='}${UNSEEN_FEATURES}`;
}

let featuresOff: Promise<string> | undefined;

/** Headless Chromium, with WebGL in software so that it needs no graphics card. */
export async function launchBrowser(): Promise<Browser> {
  featuresOff ??= switchOffFeatures();
  return chromium.launch({
    executablePath,
    args: ['--disable-gpu', '--enable-unsafe-swiftshader', await featuresOff],
  });
}

/** A group of tests that needs Chromium. Without it the group is skipped, and says so; under CI it fails. */
export function describeWithBrowser(name: string, tests: () => void) {
  if (existsSync(executablePath)) return describe(name, tests);
  const fault = `no Chromium at ${executablePath}. Install it (apt-get install chromium), or set PN_CHROMIUM to its path.`;
  if (process.env.CI) {
    return describe(name, () => {
      it('has a browser to run in', () => {
        throw new Error(`There is ${fault}`);
      });
    });
  }
  process.stderr.write(`Skipped "${name}": ${fault}\n`);
  return describe.skip(name, tests);
}
