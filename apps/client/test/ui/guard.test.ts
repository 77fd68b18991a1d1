import { once } from 'node:events';
import { readdir } from 'node:fs/promises';
import { createServer } from 'node:http';
import { describe, expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { serveUi } from '../../dist/index.js';
import { createRig, listenOnLoopback, rawGet } from './rig.js';
import { Town } from './town.js';

const FRIEND = 'http://localhost:3000';
const STRANGER = 'https://stranger.example';
const town = new Town();
const rig = await createRig();
const LISTING = { tokenRequired: false, suites: ['lean'], arrivalTime: false, detours: null, maps: [] };
const server = await listenOnLoopback(
  rig.keep(createServer((_, response) => response.end(JSON.stringify(LISTING)))),
);
const { url, witness } = await rig.ui(server, { allowOrigins: [`${FRIEND}/`] });
const { port } = new URL(url);

describe('the guard', () => {
  it.each([
    { host: `stranger.example:${port}` },
    { host: `127.0.0.1.stranger.example:${port}` },
    { host: `stranger.example:${port}`, origin: FRIEND },
    { host: '127.0.0.1:1' },
    { origin: STRANGER },
    { origin: 'null' },
    { origin: 'http://localhost:3001' },
    { origin: 'https://localhost:3000' },
    { 'sec-fetch-site': 'cross-site' },
    { 'sec-fetch-site': 'same-site' },
    { referer: `${STRANGER}/` },
  ])('lets nothing with %o reach the server', async (headers) => {
    const before = witness.requests.length;
    for (const path of ['/', '/v1/maps', '/v1/maps/town', town.path([1, 14]), '/%zz']) {
      const answer = await rawGet(url, path, headers);
      expect([answer.status, answer.headers['access-control-allow-origin']]).toEqual([403, undefined]);
    }
    const [error] = await once(new WebSocket(`${url}/v1/maps/town/trip`, { headers }), 'error');
    expect(error.message).toContain('403');
    expect(witness.requests).toHaveLength(before);
  });

  it.each([
    {},
    { host: `LOCALHOST:${port}` },
    { origin: url },
    { 'sec-fetch-site': 'none' },
    { 'sec-fetch-site': 'same-origin', referer: `${url}/` },
    { 'sec-fetch-site': 'cross-site', origin: FRIEND, referer: `${FRIEND}/` },
  ])('admits %o', async (headers) => {
    expect((await rawGet(url, '/v1/maps', headers)).status).toBe(200);
  });

  it('lets an allowed origin read answers and errors alike', async () => {
    for (const path of ['/v1/maps', '/route/v1/driving/nowhere', '/missing', '/%zz']) {
      const { headers } = await rawGet(url, path, { origin: FRIEND });
      expect(headers).toMatchObject({ 'access-control-allow-origin': FRIEND, vary: 'Origin' });
    }
  });

  it('answers the preflight of an allowed origin only', async () => {
    const preflight = (origin: string) =>
      fetch(url + town.path([1, 14]), {
        method: 'OPTIONS',
        headers: {
          origin,
          'access-control-request-method': 'GET',
          'access-control-request-headers': 'x-app',
        },
      });
    const { status, headers } = await preflight(FRIEND);
    expect(status).toBe(204);
    expect(Object.fromEntries(headers)).toMatchObject({
      'access-control-allow-origin': FRIEND,
      'access-control-allow-methods': 'GET',
      'access-control-allow-headers': 'x-app',
      'access-control-allow-private-network': 'true',
    });
    expect((await preflight(STRANGER)).status).toBe(403);
  });
});

describe('the page', () => {
  it('comes with its policy on every file, and with nothing that a browser would send back', async () => {
    const files = await readdir(new URL('../../dist/web', import.meta.url), { recursive: true });
    const scripts = files.filter((file) => file.endsWith('.js'));
    expect(scripts).not.toEqual([]);
    for (const file of ['', ...scripts]) {
      const { status, headers } = await rawGet(url, `/${file}`);
      expect(status).toBe(200);
      expect(headers['content-security-policy']).toMatch(/^default-src 'none';.* connect-src 'self';/);
      expect(headers).toMatchObject({
        'referrer-policy': 'no-referrer',
        'x-content-type-options': 'nosniff',
        'cache-control': 'no-store',
      });
      expect(Object.keys(headers).filter((name) => /etag|modified|cookie/.test(name))).toEqual([]);
    }
  });

  it.each([
    '/../main.js',
    '/%2e%2e/main.js',
    '/assets/..%2f..%2fmain.js',
    '/..\\main.js',
    '/assets/',
    '/%00',
  ])('has nothing at %s', async (path) => expect((await rawGet(url, path)).status).toBe(404));
});

describe('starting', () => {
  it.each([
    [{ allowOrigins: ['*'] }, 'bad-input', /not an origin/],
    [{ allowOrigins: ['null'] }, 'bad-input', /not an origin/],
    [{ allowOrigins: ['https://*.example.org'] }, 'bad-input', /not an origin/],
    [{ allowOrigins: [`${FRIEND}/app`] }, 'bad-input', /not an origin/],
    [{ port: 70_000 }, 'bad-input', /port must be/],
    [{ token: 'two\nlines' }, 'bad-input', /token must be/],
    [{ pin: 'abc' }, 'bad-input', /64 hexadecimal/],
    [{ map: 'city' }, 'bad-input', /no map called "city"; it has none/],
    [{ pin: '0'.repeat(64) }, 'stale-map', /pinned/],
    [{ port: Number(port) }, 'system', /in use; choose another/],
  ])('refuses %o', async (options, code, message) => {
    const starting = serveUi(server, { port: 0, ...options });
    await expect(starting).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
  });
});
