import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { connect, findJourney, findMap, findRoute, serveUi } from '@pn/client';
import { socketTransport } from '@pn/protocol';
import { expect, onTestFinished, test } from 'vitest';
import { expectOneLine, runCommand, scratchFolder } from '../../../../test/commands.js';
import { createDialler } from '../../dist/node/dialler.js';
import { answeredWithError, download } from '../../dist/remote/download.js';
import { placeOf, serveTown } from '../served-town.js';
import { connectProxy, deadPort, listen, socksProxy } from './mocks.js';

const folder = scratchFolder();
const town = await serveTown(folder, 'town', { shape: { side: 4 } });
const from = town.map.junctions[0];
const to = town.map.junctions.at(-1);
const hidden = `town.invalid:${new URL(town.url).port}`;
const PROXIES = { http: connectProxy, socks: socksProxy, socks5: socksProxy, socks5h: socksProxy };
const ROUTE = ['route', '--no-cache', '--suite', 'lean', '--from', placeOf(from), '--to', placeOf(to)];

/** Runs the command with no resolver. `lookups` has a line for each thread, and for each name that one asked about. */
async function watched(args, server, env) {
  const LOOKUPS = join(folder, 'lookups');
  writeFileSync(LOOKUPS, '');
  const NODE_OPTIONS = `--require ${JSON.stringify(fileURLToPath(new URL('./no-lookups.cjs', import.meta.url)))}`;
  const result = await runCommand('client', [...args, '--server', server], { ...env, LOOKUPS, NODE_OPTIONS });
  return { ...result, lookups: readFileSync(LOOKUPS, 'utf8').trim().split('\n') };
}

test.for([
  ['http', 'http_proxy'],
  ['socks5', 'ALL_PROXY'],
  ['socks5h', 'all_proxy'],
])(
  '%s in %s carries the list, the map, its details and the trip, and alone resolves the name',
  async ([scheme, name]) => {
    const { port, seen } = await PROXIES[scheme]('me:p@ss');
    const env = { [name]: `${scheme}://me:p%40ss@127.0.0.1:${port}`, NODE_USE_ENV_PROXY: '1' };
    expect(await watched(ROUTE, `http://${hidden}`, env)).toMatchObject({
      status: 0,
      lookups: ['main', 'thread'],
    });
    expect(seen).toEqual([hidden, hidden, hidden, hidden]);
  },
);

test('the flag takes every command to a server that only the proxy can reach', async () => {
  const { port } = await socksProxy();
  const proxy = `socks5://127.0.0.1:${port}`;
  for (const command of [['maps'], ROUTE])
    expect((await watched([...command, '--proxy', proxy], `http://${hidden}`, {})).status).toBe(0);

  const ui = await serveUi(`http://${hidden}`, { port: 0, proxy });
  onTestFinished(ui.close);
  const answer = await fetch(`${ui.url}/route/v1/car/${from.lon},${from.lat};${to.lon},${to.lat}`);
  const relayed = await findJourney(connect(ui.url), { from, to });
  expect([(await answer.json()).code, relayed.route.nodes.at(-1)]).toEqual(['Ok', to.id]);
});

test('listing maps starts no thread', async () => {
  expect(await watched(['maps'], town.url, {})).toMatchObject({ status: 0, lookups: ['main'] });
});

test('loopback is exempt from the variables, and not from the option', async () => {
  const { port, seen } = await socksProxy();
  const proxy = `socks://127.0.0.1:${port}`;
  expect((await watched(ROUTE, town.url, { all_proxy: proxy })).status).toBe(0);
  expect(seen).toEqual([]);
  const server = connect(town.url, { proxy });
  const city = await server.load(findMap(await server.list()));
  await findRoute(server, city, from, to);
  expect(seen).toEqual(Array(3 + city.entry.files.length).fill(new URL(town.url).host));
});

test.for([
  ['http', 'is down', /cannot reach the proxy .*nothing is listening/],
  ['socks5', 'is down', /cannot reach the proxy .*nothing is listening/],
  ['http', 'refuses', /did not connect .*407/],
  ['socks5', 'refuses', /did not connect .*Authentication failed/],
  ['http', 'hangs up', /did not connect /],
  ['socks5', 'hangs up', /did not connect /],
])(
  'a proxy by %s that %s is named without its password, and not gone round',
  async ([scheme, fault, cause]) => {
    let direct = 0;
    const server = `127.0.0.1:${await listen(createServer(() => direct++))}`;
    const port = await {
      'is down': deadPort,
      refuses: async () => (await PROXIES[scheme]('me:other')).port,
      'hangs up': () => listen(createServer((socket) => socket.resume().end())),
    }[fault]();
    const dialler = createDialler({ proxy: `${scheme}://me:hunter2@127.0.0.1:${port}` });
    for (const attempt of [
      () => download(new URL(`http://${server}`), 10, {}, dialler.request),
      () => socketTransport(dialler.openSocket(`ws://${server}`)).receive(),
      () => socketTransport(dialler.dial(`ws://${server}`)).receive(),
    ]) {
      const error = await attempt().catch((thrown) => thrown);
      expect(error).toMatchObject({
        name: 'PnError',
        code: 'connection',
        message: expect.stringMatching(cause),
      });
      expect(error.message).toContain(`${scheme}://127.0.0.1:${port}`);
      expect(inspect(error, { depth: 9 })).not.toContain('hunter2');
      expect(answeredWithError(error)).toBe(false);
    }
    expect(direct).toBe(0);
  },
);

test('a bad proxy is refused before any connection, and is not repeated', async () => {
  const values = [
    '',
    ' ',
    'me:hunter2@localhost:1',
    'socks5://',
    'socks4://me:hunter2@localhost',
    'http://localhost:99999',
  ];
  for (const proxy of [
    ...values,
    'http://me:hunter2%@localhost',
    'http://localhost/hunter2',
    'socks5://localhost:0',
  ]) {
    expect(() => connect(town.url, { proxy })).toThrow(
      expect.objectContaining({ code: 'bad-input', message: expect.not.stringContaining('hunter2') }),
    );
  }
  const result = await watched(['maps'], `http://${hidden}`, { http_proxy: 'ftp://localhost' });
  expectOneLine(result, 2, /the variable http_proxy has a scheme/);
  expect(result.lookups).toEqual(['main']);
});

test("a proxy is refused beside a caller's own way of connecting", () => {
  for (const own of [{ openSocket: expect.fail }, { request: expect.fail }]) {
    expect(() => connect(town.url, { proxy: 'socks5://127.0.0.1:1', ...own })).toThrow(/would go round it/);
  }
});
