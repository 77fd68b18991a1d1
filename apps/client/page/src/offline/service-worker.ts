// Gives the page's own files from the kept copy. It is registered only while a map is kept, and never touches the
// server's API. It imports nothing, since not every browser runs a module here.

interface FetchEvent extends Event {
  readonly request: Request;
  respondWith(response: Promise<Response>): void;
  waitUntil(work: Promise<unknown>): void;
}

declare function skipWaiting(): Promise<void>;

const home = new URL('.', location.href).href;
/** `kept-page.ts` fills it. */
const cacheName = `pn page ${home}`;

/** Milliseconds that a weak signal gets before the kept page is shown. */
const PATIENCE = 5000;

/** The page names its files by their hashes and carries the flags of `pn-client ui`, so any change shows in its text. */
async function fetchPage(request: Request): Promise<Response> {
  const response = await fetch(request);
  const kept = response.ok && (await caches.match(home, { cacheName }));
  if (kept && (await kept.text()) !== (await response.clone().text())) await caches.delete(cacheName);
  return response;
}

async function freshOrKept(fresh: Promise<Response>): Promise<Response> {
  const timeUp = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE));
  const answer = await Promise.race([fresh.catch(() => undefined), timeUp]);
  // A proxy answers for a server that is down.
  if (answer && answer.status < 500) return answer;
  return (await caches.match(home, { cacheName })) ?? fresh;
}

addEventListener('install', () => skipWaiting());

addEventListener('fetch', (plain) => {
  const event = plain as FetchEvent;
  const { request } = event;
  const [address] = request.url.split(/[?#]/);
  if (request.mode === 'navigate' && [home, `${home}index.html`].includes(address)) {
    const fresh = fetchPage(request);
    event.waitUntil(fresh.catch(() => undefined));
    event.respondWith(freshOrKept(fresh));
  } else if (address.startsWith(`${home}assets/`)) {
    event.respondWith(caches.match(address, { cacheName }).then((kept) => kept ?? fetch(request)));
  }
});

export {};
