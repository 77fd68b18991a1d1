import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { createServer } from 'node:tls';
import { openJobQueue } from '@pn/server';
import { expect, it, onTestFinished } from 'vitest';
import { answerWithin } from '../../dist/queue/patience.js';
import { certify } from './certificates.js';
import { dial, eventually, fault, knock, metric, startServer, untilStatus } from './clients.js';
import { reservePort } from './ports.js';
import { describeWithPrograms, startRedis } from './processes.js';
import { buildTown } from './town.js';

const town = await buildTown('town');
const enter = (url: string) => knock(dial(url, 'town')).admitted;

it('does not blame Redis for a pause of its own process', async () => {
  const answer = new Promise((resolve) => setTimeout(() => setImmediate(resolve, 'counted'), 210));
  const waiting = answerWithin(200, answer);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 250);
  expect(await waiting).toBe('counted');
});

describeWithPrograms(['redis-server'], 'a server whose Redis cannot count', () => {
  it('is not ready while it is full, read-only or frozen, says why, and charges no refused trip', async () => {
    const redis = await startRedis();
    const { url, lines } = await startServer([town], { redis: redis.url, addressQuota: 3 });
    const nobody = `${await reservePort()}`;
    const outages: [() => unknown, () => unknown, string][] = [
      [
        () => redis.order('config', 'set', 'maxmemory', '1'),
        () => redis.order('config', 'set', 'maxmemory', '0'),
        'out of memory',
      ],
      [
        () => redis.order('replicaof', '127.0.0.1', nobody),
        () => redis.order('replicaof', 'no', 'one'),
        'read-only',
      ],
      [() => redis.child.kill('SIGSTOP'), () => redis.child.kill('SIGCONT'), 'does not answer'],
    ];
    for (const [begin, end, reason] of outages) {
      await begin();
      const [refusal, { status }, isUp] = await Promise.all([
        enter(url).catch((error) => error),
        fetch(`${url}/readyz`),
        metric(url, 'pn_redis_up'),
      ]);
      expect([refusal, status, isUp]).toMatchObject([fault('system', 'store of its quotas'), 503, 0]);
      expect(lines.filter((line) => line.includes('cannot count') && line.includes(reason))).toHaveLength(1);
      await end();
      await untilStatus(`${url}/readyz`, 200);
      await enter(url);
    }
    expect(await metric(url, 'pn_redis_up')).toBe(1);
    await expect(enter(url)).rejects.toMatchObject(fault('busy', 'quota of this address'));
  });

  it('warns that it would forget quotas', async () => {
    const redis = await startRedis(undefined, ['--maxmemory', '100mb', '--maxmemory-policy', 'allkeys-lru']);
    expect((await startServer([town], { redis: redis.url })).lines.join()).toContain('will forget quotas');
  });

  it('says that the password has changed, and never what it is', async () => {
    const redis = await startRedis(undefined, ['--requirepass', 'old/secret']);
    const { lines } = await startServer([town], { redis: redis.url.replace('//', '//:old%2Fsecret@') });
    await redis.order('-a', 'old/secret', 'config', 'set', 'requirepass', 'new');
    await redis.order('-a', 'new', 'client', 'kill', 'type', 'normal');
    await eventually(() => expect(lines.join()).toContain('refuses the password'));
    await expect(openJobQueue(redis.url)).rejects.toMatchObject(fault('connection', 'wants a password'));
    expect(lines.join()).not.toContain('secret');
  });
});

describeWithPrograms(['openssl'], 'a Redis behind TLS', () => {
  it.each(['rediss', 'REDISS', ' Rediss'])(
    'is named in the handshake, and checked, under %j',
    async (scheme) => {
      const names: string[] = [];
      const server = createServer({
        ...certify('redis'),
        SNICallback(name, done) {
          names.push(name);
          done(null);
        },
      });
      await once(server.listen(0, 'localhost'), 'listening');
      onTestFinished(() => void server.close());
      const url = `${scheme}://:secret@localhost:${(server.address() as AddressInfo).port}`;
      await expect(openJobQueue(url)).rejects.toMatchObject(fault('connection', 'self.signed certificate'));
      expect(names).toEqual(['localhost']);
    },
  );
});
