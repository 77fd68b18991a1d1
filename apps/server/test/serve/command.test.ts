import { existsSync } from 'node:fs';
import { cp, truncate } from 'node:fs/promises';
import { join } from 'node:path';
import { type ServeOptions, serveMaps } from '@pn/server';
import { expect, it } from 'vitest';
import { BIN } from '../../../../test/commands.js';
import { tablesFile } from '../../dist/tables/lean/kind.js';
import { acrossTown, eventually, expectFastest, fault, open, startServer, untilStatus } from './clients.js';
import { reservePort } from './ports.js';
import { launch, pnServer } from './processes.js';
import { buildTown, scratch, scratchFile } from './town.js';

const town = await buildTown('town');

it('prints its URL, takes settings from the environment, outlives SIGHUP, and finishes a trip after SIGTERM', async () => {
  const variables = { PN_PORT: '0', PN_SUITES: 'ndss16', PN_ARRIVAL_TIME: 'false', PN_DETOURS: 'start' };
  const server = pnServer(['serve', town.folder, '--threads', '1', '--suites', 'lean'], variables);
  await server.printed('Serving');
  const [url] = /http\S+/.exec(server.output.stdout) ?? [''];
  const listing = await (await fetch(`${url}/v1/maps`)).json();
  expect(listing).toMatchObject({ suites: ['lean'], arrivalTime: false, detours: { newDestination: false } });

  const trip = await open(url, town);
  for (const signal of ['SIGHUP', 'SIGUSR1', 'SIGUSR2'] as const) server.child.kill(signal);
  await eventually(() => expect(server.output.stderr.match(/reloaded/g)).toHaveLength(3));
  server.child.kill('SIGTERM');
  await server.printed('shutting down');
  expectFastest(await trip.run(acrossTown(town)), town);
  const { status, stdout, stderr } = await server.exited;
  expect({ status, stdout }).toEqual({ status: 0, stdout: `Serving town at ${url}\n` });
  for (const line of stderr.trim().split('\n')) expect(JSON.parse(line)).toHaveProperty('level');
});

it('finishes its trip and stops when the npx that started it is stopped', async () => {
  const args = ['--offline', 'pn-server', 'serve', town.folder, '--port', '0', '--threads', '1'];
  const npx = launch('npx', args, { npm_config_cache: join(scratch, 'npx') });
  await npx.printed('Serving');
  const trip = await open(/http\S+/.exec(npx.output.stdout)?.[0] ?? '', town);
  npx.child.kill('SIGTERM');
  await npx.printed('shutting down');
  expectFastest(await trip.run(acrossTown(town)), town);
  // The pipes close only when the server has gone too.
  await npx.exited;
});

it.runIf(existsSync('/dev/full'))('serves though the disk under its output is full', async () => {
  const port = `${await reservePort()}`;
  const command = [process.execPath, BIN.server, 'serve', town.folder, '--port', port, '--threads', '1'];
  const server = launch('sh', ['-c', 'exec "$@" > /dev/full 2>&1', 'sh', ...command]);
  await untilStatus(`http://127.0.0.1:${port}/readyz`, 200);
  server.child.kill('SIGTERM');
  expect((await server.exited).status).toBe(0);
});

it('fails in one line, with status 2 for bad input and 1 for a port in use', async () => {
  const { port } = new URL((await startServer([town])).url);
  const runs = [
    ['--port', port, '--threads', '1'],
    ['--port', '0', '--tokens', await scratchFile('empty', '')],
  ].map((flags) => pnServer(['serve', town.folder, ...flags]).exited);
  expect(await Promise.all(runs)).toEqual([
    { status: 1, stdout: '', stderr: expect.stringMatching(/^pn-server: .*the port is in use.*\n$/) },
    { status: 2, stdout: '', stderr: expect.stringMatching(/^pn-server: .*holds no token.*\n$/) },
  ]);
});

it('names a folder that it cannot serve', async () => {
  const twin = join(scratch, 'other', 'town');
  await cp(town.folder, twin, { recursive: true });
  await truncate(join(twin, tablesFile(town.hash)), 100);
  const cases: [string[], string][] = [
    [[], 'no folder to serve'],
    [[town.folder, twin], 'would both be served as "town"'],
    [[scratch], 'is not a built map'],
    [[join(scratch, 'other')], 'name one inside it, such as .*town$'],
    [[join(scratch, 'nowhere')], 'make one with pn-server build'],
    [[twin], 'tables-.*run pn-server build again'],
  ];
  for (const [folders, message] of cases)
    await expect(serveMaps(folders, { port: 0 })).rejects.toMatchObject(fault('bad-input', message));
});

it.each<[ServeOptions, string]>([
  [{ port: 70_000 }, '--port must be a whole number'],
  [{ host: '' }, '--host is empty'],
  [{ tokens: '' }, '--tokens is empty'],
  [{ suites: ['fast'] }, '--suites takes'],
  [{ tokenQuota: 5 }, '--token-quota needs --tokens'],
  [{ tlsKey: 'key.pem' }, '--tls-key needs --tls-cert'],
  [{ roundPeriod: 500 }, '--round-period needs --detours'],
  [{ detours: 'both', roundPeriod: 10, tripMinutes: 60 }, 'change --trip-minutes or --round-period'],
  [{ trustProxy: 'true' }, '--trust-proxy takes'],
  [{ nat64Prefix: 'yes' }, '--nat64-prefix takes'],
  [{ redis: 'localhost' }, 'must be a URL'],
  [{ redis: 'redis://:100%@127.0.0.1:1' }, 'written as %2F'],
  [{ redis: 'redis://127.0.0.1:1/rest@127.0.0.1' }, 'written as %2F'],
])('refuses the settings %j', async (options, message) => {
  await expect(serveMaps([town.folder], { port: 0, ...options })).rejects.toMatchObject(
    fault('bad-input', message),
  );
});
