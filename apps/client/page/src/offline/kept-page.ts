import { PnError } from '@pn/core';
import { hostMarkOf } from '../state/host.js';

export const home = new URL('.', location.href).href;

/** `service-worker.ts` reads it, and drops it when the page has changed. */
const CACHE = `pn page ${home}`;

async function fetchOwn(path: string): Promise<Response> {
  const response = await fetch(new URL(path, home));
  if (!response.ok)
    throw new PnError('connection', `${response.url} answered with status ${response.status}`);
  return response;
}

/** Keeps the page's own files, unless they are kept already. */
export async function keepPage(): Promise<void> {
  if (!(await caches.match(home, { cacheName: CACHE }))) {
    const page = await fetchOwn('.');
    const text = await page.clone().text();
    const assets: string[] = await (await fetchOwn('assets.json')).json();
    const isAlike = hostMarkOf(new DOMParser().parseFromString(text, 'text/html')) === hostMarkOf(document);
    if (!isAlike || !assets.some((path) => text.includes(path)))
      throw new PnError('stale-map', 'the page has changed since it was opened');
    const cache = await caches.open(CACHE);
    await cache.addAll(assets.map((path) => new URL(path, home).href));
    // Last, so that a kept page is a whole one.
    await cache.put(home, page);
  }
  await navigator.serviceWorker.register(new URL('service-worker.js', home));
  await navigator.serviceWorker.ready;
}

export async function forgetPage(): Promise<void> {
  const registration = await navigator.serviceWorker.getRegistration(home);
  if (registration?.scope === home) await registration.unregister();
  await caches.delete(CACHE);
}
