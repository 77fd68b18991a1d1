import { once } from 'node:events';
import { readdir, readFile } from 'node:fs/promises';
import { connect } from 'node:net';
import { join } from 'node:path';
import { fingerprint, toHex } from '@pn/core';
import { boundsOf } from '@pn/graph/internal';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { drive, metric, startServer, untilMetric } from './clients.js';
import { buildTown } from './town.js';

const town = await buildTown('São Tomé', 'town', { note: 'made up' });

/** Sends a request as it is written, which `fetch` would tidy up. */
async function rawRequest(url: string, path: string, headers = 'Connection: close'): Promise<string> {
  const socket = connect(Number(new URL(url).port), '127.0.0.1');
  let answer = '';
  socket.on('data', (chunk) => {
    answer += chunk.toString('latin1');
  });
  socket.write(`GET ${path} HTTP/1.1\r\nHost: localhost\r\n${headers}\r\n\r\n`);
  await once(socket, 'close');
  return answer;
}

it('lists its maps and serves each, with nothing by which to know a client again', async () => {
  const { url } = await startServer([town], { detours: 'both', tripMinutes: 2, arrivalTime: true });
  expect(new URL(url).hostname).toBe('127.0.0.1');
  const response = await fetch(`${url}/v1/maps/${town.name}`);
  const file = new Uint8Array(await response.arrayBuffer());
  expect(Buffer.from(file)).toEqual(await readFile(join(town.folder, 'map.pn')));
  expect(response.headers.get('cache-control')).toBe('no-store');
  for (const header of ['etag', 'last-modified', 'set-cookie'])
    expect(response.headers.has(header)).toBe(false);

  const index = new Uint8Array(await (await fetch(`${url}/v1/maps/${town.name}/files/index`)).arrayBuffer());
  const { measuredAt, requestedAt } = town.tables;
  const tables = {
    version: 1,
    updatedAt: new Date(measuredAt ?? requestedAt).toISOString(),
    requestedAt: new Date(requestedAt).toISOString(),
    note: 'made up',
  };
  const near = (degrees: number) => expect.closeTo(degrees, 1);
  expect(await (await fetch(`${url}/v1/maps`)).json()).toEqual({
    tokenRequired: false,
    intercity: null,
    suites: ['hub', 'lean'],
    arrivalTime: true,
    detours: { period: 1000, resetRounds: 10, newDestination: true, duration: 120_000 },
    maps: [
      {
        name: 'São Tomé',
        hash: toHex(fingerprint(file)),
        bytes: file.length,
        bounds: [near(11), near(48), near(11), near(48)],
        junctions: town.map.graph.junctions,
        states: town.map.graph.states,
        rounds: town.tables.longestPath,
        tables,
        suites: [
          { name: 'hub', rounds: 3, tripBytes: expect.any(Number), arrivalTime: true, tables },
          { name: 'lean', rounds: town.tables.longestPath, arrivalTime: true, tables },
        ],
        files: [
          { name: 'index', hash: toHex(fingerprint(index)), bytes: index.length },
          { name: 'details', hash: town.details.hash, bytes: town.details.file.length },
        ],
      },
    ],
  });
});

it('bounds a map by its own width, even across the antimeridian', () => {
  const wrap = (lon: number) => ((lon + 180) % 360) - 180;
  const offsets = fc.array(fc.integer({ min: 0, max: 170 }), { minLength: 1 });
  fc.assert(
    fc.property(fc.integer({ min: -180, max: 179 }), offsets, (origin, eastward) => {
      const nodes = eastward.map((offset) => ({ id: null, lat: offset / 2, lon: wrap(origin + offset) }));
      const least = Math.min(...eastward);
      const most = Math.max(...eastward);
      const bounds = boundsOf({ streets: [{ from: 0, to: 0, nodes, roads: [] }] });
      expect(bounds).toEqual([wrap(origin + least), least / 2, wrap(origin + most), most / 2]);
    }),
  );
});

it('serves the page when asked to, and the private tables at no path', async () => {
  const { url } = await startServer([town], { page: true });
  const page = await fetch(url);
  expect(page.headers.get('content-type')).toMatch('text/html');
  expect(page.headers.get('content-security-policy')).toMatch("default-src 'none'");

  const [tables] = (await readdir(town.folder)).filter((name) => name.startsWith('tables'));
  const name = encodeURIComponent(town.name);
  const whole = encodeURI(join(town.folder, tables));
  const paths = [
    `/${tables}`,
    whole,
    `/${'../'.repeat(12)}${whole}`,
    `/v1/maps/${tables}`,
    '/v1/maps/%',
    '/%00',
  ];
  paths.push(`/v1/maps/${name}/${tables}`, `/v1/maps/${name}%2F${tables}`, '/v1/maps/__proto__');
  for (const path of paths) {
    const [head, body] = (await rawRequest(url, path)).split('\r\n\r\n');
    expect(head, path).toMatch(/^HTTP\/1.1 40[04]/);
    expect(Object.keys(JSON.parse(body))).toEqual(['code', 'message']);
    expect(body).not.toContain(tables);
  }
});

it('answers a request that asks for the wrong kind of connection, and hangs up', async () => {
  const { url } = await startServer([town]);
  const upgrade = (to: string) => `Connection: Upgrade\r\nUpgrade: ${to}`;
  expect((await fetch(url)).status).toBe(404);
  expect((await fetch(`${url}/v1/maps/${town.name}/trip`)).status).toBe(426);
  expect(await rawRequest(url, '/healthz', upgrade('h2c'))).toMatch(/^HTTP\/1.1 200.*"ok"/s);
  expect(await rawRequest(url, '/nothing', upgrade('websocket'))).toMatch(/^HTTP\/1.1 404/);
  expect(await rawRequest(url, '/healthz', 'not a header')).toMatch(/^HTTP\/1.1 400.*"code":"bad-input"/s);
});

it('gives the fastest route and its time, and counts the trip without a word of it', async () => {
  const { url, lines } = await startServer([town], { arrivalTime: true });
  expect((await fetch(`${url}/readyz`)).status).toBe(200);
  const { bytesUp, bytesDown, liveSeconds } = await drive(url, town);
  expect(liveSeconds).toBeGreaterThan(0);

  const labels = `map="${town.name}",suite="lean"`;
  await untilMetric(url, `pn_trips_total{${labels},outcome="completed"}`, 1);
  expect(await metric(url, 'pn_trip_bytes_total{direction="received"}')).toBe(bytesUp);
  expect(await metric(url, 'pn_trip_bytes_total{direction="sent"}')).toBe(bytesDown);
  expect(await metric(url, `pn_round_seconds_count{${labels}}`)).toBe(town.tables.longestPath);
  expect(await metric(url, `pn_tables_age_seconds{map="${town.name}"}`)).toBeGreaterThan(0);
  const { time, pid, hostname, ...entry } = JSON.parse(lines[lines.length - 1]);
  expect(entry).toEqual({
    level: 'info',
    msg: 'trip ended',
    map: town.name,
    suite: 'lean',
    outcome: 'completed',
  });
});
