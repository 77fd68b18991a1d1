import { readFile } from 'node:fs/promises';
import { serveMaps } from '@pn/server';
import { expect, it } from 'vitest';
import {
  acrossTown,
  dial,
  drive,
  expectFastest,
  fault,
  knock,
  metric,
  open,
  startServer,
  untilStatus,
} from './clients.js';
import { reservePort } from './ports.js';
import { describeWithPrograms, launch, startRedis } from './processes.js';
import { buildTown, scratch, scratchFile } from './town.js';

const town = await buildTown('town');

/** Runs the shipped configuration with nothing changed but its ports, its time-outs of seconds, and what `edit` does. */
async function startNginx(
  servers: readonly { url: string }[],
  edit = (text: string) => text,
): Promise<string> {
  const front = `127.0.0.1:${await reservePort()}`;
  const hosts = [front, ...servers.map(({ url }) => new URL(url).host)];
  const shipped = await readFile(new URL('../../../../deploy/nginx.conf', import.meta.url), 'utf8');
  const configuration = edit(shipped)
    .replace(/(proxy_\w+_timeout) \d+s/g, '$1 60s')
    .replace(/127\.0\.0\.1:808(\d)/g, (_, index) => hosts[index]);
  launch('nginx', ['-p', scratch, '-c', await scratchFile('nginx.conf', configuration), '-g', 'daemon off;']);
  await untilStatus(`http://${front}/readyz`, 200);
  return `http://${front}`;
}

describeWithPrograms(['redis-server', 'nginx'], 'two servers behind nginx', () => {
  it('share the trips and one quota, and one takes over when the other shuts down', async () => {
    const redis = await startRedis();
    const options = { redis: redis.url, addressQuota: 6, trustProxy: '127.0.0.1', drainTimeout: 100 };
    const servers = await Promise.all([startServer([town], options), startServer([town], options)]);
    const url = await startNginx(servers);
    expect((await fetch(`${url}/metrics`)).status).toBe(404);

    const trips = [await open(url, town), await open(url, town)];
    for (const server of servers) expect(await metric(server.url, 'pn_trips_running{suite="lean"}')).toBe(1);
    const closed = servers[0].close();
    const forged = (index: number) => ({ headers: { 'x-forwarded-for': `192.0.2.${index}` } });
    const clients = Array.from({ length: 8 }, (_, index) => knock(dial(url, 'town', forged(index))));
    const results = await Promise.allSettled(clients.map(({ admitted }) => admitted));
    expect(results.filter(({ status }) => status === 'rejected')).toMatchObject(
      Array(4).fill({ reason: fault('busy', 'quota of this address') }),
    );
    for (const trip of trips) expectFastest(await trip.run(acrossTown(town)), town);
    await closed;
    for (const { socket } of clients) socket.terminate();
  });

  it('stay in service when /readyz fails, and are ready while either is', async () => {
    const tokens = [await scratchFile('first', 'a'), await scratchFile('second', 'a')];
    const servers = await Promise.all(tokens.map((path) => startServer([town], { tokens: path })));
    const url = await startNginx(servers);
    for (const [index, name] of ['first', 'second'].entries()) {
      await scratchFile(name, '');
      await servers[index].reload();
      const statuses: number[] = [];
      for (const path of ['readyz', 'readyz', 'readyz', 'v1/maps', 'healthz'])
        statuses.push((await fetch(`${url}/${path}`)).status);
      expect(statuses).toEqual([...Array(3).fill(index === 0 ? 200 : 503), 200, 200]);
    }
  });

  it("have an IPv6 subscriber's connections counted together, and translated clients' apart", async () => {
    const server = await startServer([town]);
    const asHeaderSays = 'set_real_ip_from 127.0.0.1; real_ip_header X-Client; limit_conn per_address 1;';
    const url = await startNginx([server, server], (text) =>
      text.replace(/limit_conn per_address \d+;/, asHeaderSays),
    );
    const enters = (address: string) =>
      knock(dial(url, 'town', { headers: { 'x-client': address } })).admitted.then(
        () => true,
        () => false,
      );
    const apart = [
      '2001:db8:a::1',
      '2001:db8:a:1::1',
      '64:ff9b::c000:201',
      '64:ff9b::c000:202',
      '192.0.2.3',
      '192.0.2.4',
    ];
    for (const address of apart) expect(await enters(address), address).toBe(true);
    for (const address of ['2001:db8:a::2', '192.0.2.3']) expect(await enters(address), address).toBe(false);
  });
});

describeWithPrograms(['redis-server'], 'a server whose Redis is away', () => {
  it('finishes its trips, starts none uncounted, and recovers by itself', async () => {
    const redis = await startRedis();
    const { url, lines } = await startServer([town], { redis: redis.url, addressQuota: 100 });
    const running = await open(url, town);
    redis.child.kill('SIGKILL');
    await redis.exited;
    await untilStatus(`${url}/readyz`, 503);
    await untilStatus(`${url}/healthz`, 200);
    await expect(open(url, town)).rejects.toMatchObject(
      fault('system', 'cannot reach the store of its quotas'),
    );
    expectFastest(await running.run(acrossTown(town)), town);

    const withPassword = redis.url.replace('//', '//:hunter2@');
    await expect(serveMaps([town.folder], { port: 0, redis: withPassword })).rejects.toMatchObject({
      message: `cannot use Redis at 127.0.0.1:${redis.port}: nothing listens there; start it`,
    });

    await startRedis(redis.port);
    await untilStatus(`${url}/readyz`, 200);
    await drive(url, town);
    expect(lines.filter((line) => line.includes('lost the connection to Redis'))).toHaveLength(1);
  });
});
