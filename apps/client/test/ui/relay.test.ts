import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { MAX_FRAME_BYTES } from '@pn/protocol';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';
import { helloFrame } from '../../../../packages/protocol/dist/wire/handshake.js';
import { serveMaps } from '../../../server/dist/index.js';
import { connect, findMap, findRoute, fullPinOf, serveUi } from '../../dist/index.js';
import { createRig, rawGet } from './rig.js';
import { Town } from './town.js';

const TOKEN = 'a-token-for-the-tests';
const north = new Town(49);
const south = new Town(48);
const rig = await createRig();
const tokens = join(rig.folder, 'tokens');
await writeFile(tokens, TOKEN);
const server = await rig.server({ north, south }, { tokens });

/** Does what the page does. */
async function travel(url: string, from: number, to: number): Promise<number[]> {
  const ui = connect(url);
  const city = await ui.load(findMap(await ui.list(), 'north'));
  const [start, end] = [north.at(from), north.at(to)].map(([lon, lat]) => ({ lat, lon }));
  return (await findRoute(ui, city, start, end)).route.nodes.map((id) => Number(id) - 1);
}

async function dial(url: string, headers = {}): Promise<WebSocket> {
  const socket = new WebSocket(`${url}/v1/maps/north/trip?from=home`, { headers });
  await once(socket, 'open');
  return socket;
}

describe('the relay', () => {
  it('carries a whole trip, and adds the token that the page never sees', async () => {
    const { url } = await rig.ui(server, { token: TOKEN });
    expect((await connect(url).list()).tokenRequired).toBe(false);
    expect(await travel(url, 1, 14)).toEqual(north.fastest(1, 14));
  });

  it('passes on the need for a token, and the refusal, if it has none', async () => {
    const { url } = await rig.ui(server);
    expect((await connect(url).list()).tokenRequired).toBe(true);
    await expect(travel(url, 1, 14)).rejects.toMatchObject({ code: 'denied' });
    const { status, body } = await rawGet(url, north.path([1, 14], 'north'));
    expect([status, JSON.parse(body).code]).toEqual([401, 'Unauthorized']);
  });

  it("shows the server four addresses, and nothing of the browser's requests", async () => {
    const { url, witness } = await rig.ui(server, { token: TOKEN });
    const headers = { cookie: 'id=home', 'user-agent': 'home', authorization: 'Bearer home', origin: url };
    for (const path of ['/v1/maps?home', '/v1/maps/north?home'])
      expect((await rawGet(url, path, headers)).status).toBe(200);
    for (const path of ['/metrics', '/v1/maps/home', '/v1/maps/..%2f..%2fmetrics', '/v1/maps/home/trip'])
      expect((await rawGet(url, path, headers)).status).toBe(404);
    await dial(url, headers);
    await vi.waitUntil(() => witness.trips.length === 1, 20_000);

    const addresses = new Set(witness.requests.map((request) => request.url));
    expect([...addresses]).toEqual(['/v1/maps', '/v1/maps/north', '/v1/maps/north/trip']);
    expect(JSON.stringify(witness.requests)).not.toMatch(/home|origin/);
    expect(witness.requests.at(-1)?.headers.authorization).toBe(`Bearer ${TOKEN}`);
  });

  it('offers only the map that is named or pinned', async () => {
    const pin = findMap(await connect(server).list(), 'south').hash.toUpperCase();
    for (const options of [{ map: 'south' }, { pin }]) {
      const { url, witness } = await rig.ui(server, options);
      expect((await connect(url).list()).maps.map(({ name }) => name)).toEqual(['south']);
      expect((await rawGet(url, '/v1/maps/north')).status).toBe(404);
      await expect(dial(url)).rejects.toThrow('404');
      expect(witness.trips).toEqual([]);
    }
  });

  it('stops serving a pinned map once the server swaps it', async () => {
    const { url, witness } = await rig.ui(server, {
      pin: findMap(await connect(server).list(), 'south').hash,
    });
    witness.names = { south: 'north' };
    for (const path of ['/v1/maps', '/v1/maps/south', north.path([1, 14])]) {
      expect(await rawGet(url, path)).toMatchObject({ status: 502, body: expect.stringContaining('pinned') });
    }
    // The page would take `connection` for a lost signal, and open the map that it keeps.
    await expect(connect(url).list()).rejects.toMatchObject({ code: 'stale-map' });
    expect(witness.trips).toEqual([]);
  });

  it('keeps no map between journeys unless it has a cache, and under a pin repeats no name', async () => {
    const pin = findMap(await connect(server).list(), 'north').hash;
    for (const [cache, downloads] of [
      [false, 3],
      [join(rig.folder, 'pinned'), 1],
    ]) {
      const { url, witness } = await rig.ui(server, { token: TOKEN, pin, cache });
      for (const ends of [
        [1, 14],
        [2, 13],
      ])
        expect((await rawGet(url, north.path(ends))).status).toBe(200);
      expect(await travel(url, 1, 14)).toEqual(north.fastest(1, 14));
      expect(witness.requests.filter(({ url }) => url.includes('north'))).toEqual([]);
      expect(
        witness.requests.filter(({ method, url }) => method === 'GET' && url.endsWith(pin)),
      ).toHaveLength(downloads);
    }
  });

  it('downloads each public file once for a page, with a full pin or a cache or neither', async () => {
    const pin = fullPinOf(findMap(await connect(server).list(), 'north'));
    for (const options of [{}, { pin }, { pin, cache: join(rig.folder, 'whole') }]) {
      const { url, witness } = await rig.ui(server, options);
      const page = connect(url);
      await page.loadIndex(await page.load(findMap(await page.list(), 'north')));
      const files = witness.requests.map((request) => request.url).filter((path) => path.includes('/files/'));
      expect(files.length).toBeGreaterThan(1);
      expect(files).toEqual([...new Set(files)]);
    }
  });

  it('downloads a map once if it has a cache', async () => {
    const { url, witness } = await rig.ui(server, { cache: join(rig.folder, 'cache') });
    const first = await rawGet(url, '/v1/maps/north');
    const second = await rawGet(url, '/v1/maps/north');
    expect(second).toMatchObject({ status: 200, body: first.body });
    expect(witness.requests.filter((request) => request.url === '/v1/maps/north')).toHaveLength(1);
  });

  it.each([
    ['text', 'hello'],
    ['too long', new Uint8Array(MAX_FRAME_BYTES + 1)],
  ])('ends a trip on a frame that is %s, without passing it on', async (_, frame) => {
    const { url, witness } = await rig.ui(server);
    const socket = await dial(url);
    socket.on('error', () => {}).send(frame);
    await vi.waitUntil(() => witness.trips[0]?.state === 'over', 20_000);
    expect(witness.trips[0].frames).toEqual([]);
  });

  it('says so when the server has gone', async () => {
    const { url, witness } = await rig.ui(server);
    const ui = connect(url);
    const city = await ui.load(findMap(await ui.list(), 'north'));
    witness.close();
    await expect(ui.openTrip(city)).rejects.toThrow(/pn-client ui could not reach it/);
    await expect(ui.list()).rejects.toThrow(/502: cannot reach/);
  });

  it('says so when a server behind a proxy is shutting down', async () => {
    const folder = await north.build(rig.folder, 'north');
    const leaving = await serveMaps([folder], { port: 0, threads: 1, trustProxy: '127.0.0.1' });
    const ui = connect(rig.keep(await serveUi(leaving.url, { port: 0 })).url);
    const city = await ui.load(findMap(await ui.list(), 'north'));
    const silent = new WebSocket(`${leaving.url}/v1/maps/north/trip`);
    await once(silent, 'open');
    silent.send(
      helloFrame({ suite: 'lean', pir: 'ring', features: [], token: '', nonce: new Uint8Array(32) }),
    );
    await once(silent, 'message');
    const closed = leaving.close();
    await expect(ui.openTrip(city)).rejects.toMatchObject({
      code: 'busy',
      message: expect.stringMatching(/shutting down or busy \(status 503\); try again in 5 s$/),
    });
    silent.terminate();
    await closed;
  });

  it('drops its trips when it is closed', async () => {
    const { url, close, witness } = await rig.ui(server);
    const socket = await dial(url);
    await vi.waitUntil(() => witness.trips[0]?.state === 'open', 20_000);
    await Promise.all([close(), once(socket, 'close')]);
    await expect.poll(() => witness.trips[0].state, { timeout: 20_000 }).toBe('over');
  });
});

describe('the command', () => {
  it('prints its loopback address, warns of zones with no pin, says nothing of any route, and stops when told to', async () => {
    const bin = fileURLToPath(new URL('../../bin/pn-client.js', import.meta.url));
    const first = 'http://localhost:3000';
    const second = 'https://maps.example';
    const flags = [
      '--port',
      '0',
      '--no-cache',
      '--name-zones',
      '--map',
      'north',
      '--token',
      TOKEN,
      '--allow-origin',
      first,
      '--allow-origin',
      second,
    ];
    const child = spawn(process.execPath, [bin, 'ui', '--server', server, ...flags]);
    onTestFinished(() => void child.kill());
    const complaints = text(child.stderr);
    const closed = once(child, 'close');
    let printed = '';
    await once(
      child.stdout.on('data', (chunk) => {
        printed += chunk;
      }),
      'data',
    );
    const address = printed.trim();
    expect((await rawGet(address, north.path([1, 14]), { origin: first })).status).toBe(200);
    expect((await rawGet(address, '/route/v1/driving/1,2;3,4', { origin: second })).status).toBe(400);
    child.kill();
    expect(await closed).toEqual([0, null]);
    expect(printed).toMatch(/^http:\/\/127\.0\.0\.1:\d+\n$/);
    expect(await complaints).toMatch(/^Warning: without a full pin, the junctions of a zone [^\d\n]+\n$/);
  });
});
