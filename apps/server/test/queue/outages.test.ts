import { once } from 'node:events';
import { mkdir, rm, utimes } from 'node:fs/promises';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { openJobQueue, readBuiltMap, startWorker } from '@pn/server';
import { expect, it, onTestFinished } from 'vitest';
import { eventually } from '../serve/clients.js';
import { reservePort } from '../serve/ports.js';
import { describeWithPrograms, pnServer, startRedis } from '../serve/processes.js';
import { buildTown, scratch, townFiles } from '../serve/town.js';

const noon = await (await townFiles('town')).speeds('noon');

describeWithPrograms(['redis-server'], 'an outage of Redis', () => {
  it('does not fail the wait for a job that then succeeds', async () => {
    const { folder: out } = await buildTown('blip', 'town');
    const redis = await startRedis(undefined, ['--dir', scratch]);
    const queue = await openJobQueue(redis.url);
    onTestFinished(() => queue.close());
    const outcome = queue.outcome(await queue.submit({ out, speeds: [noon] }));
    await redis.order('shutdown', 'save');
    await redis.exited;
    // By its second try to connect again, the waiter has also asked after the job in vain.
    const closed = createServer((socket) => socket.destroy()).listen(redis.port, '127.0.0.1');
    await once(closed, 'connection');
    await once(closed, 'connection');
    await once(closed.close(), 'close');
    await startRedis(redis.port, ['--dir', scratch]);
    const worker = await startWorker(redis.url);
    onTestFinished(() => worker.close());
    expect(await outcome).toMatchObject({ tablesVersion: 2 });
  });

  it('is logged once by a worker, however often it tries', async () => {
    const redis = await startRedis();
    const lines: string[] = [];
    const worker = await startWorker(redis.url, { log: { write: (line) => lines.push(line) } });
    onTestFinished(() => worker.close());
    await redis.order('replicaof', '127.0.0.1', `${await reservePort()}`);
    await eventually(async () =>
      expect(await redis.order('info', 'errorstats')).toMatch(/READONLY:count=([5-9]|\d\d)/),
    );
    expect(lines.filter((line) => line.includes('read-only'))).toHaveLength(1);
  });

  it.each(['SIGKILL', 'SIGSTOP'] as const)(
    'by %s does not keep a worker from finishing its job and stopping',
    async (signal) => {
      const { folder: out } = await buildTown(signal, 'town');
      const redis = await startRedis();
      // A fresh lock on the folder keeps the job going.
      const lock = join(out, '.lock');
      await mkdir(lock);
      await utimes(lock, new Date(), new Date(Date.now() + 600_000));
      const queue = await openJobQueue(redis.url);
      await queue.submit({ out, speeds: [noon] });
      await queue.close();
      const worker = pnServer(['worker', '--redis', redis.url]);
      await worker.printed('job started');
      worker.child.kill('SIGHUP');
      worker.child.kill('SIGTERM');
      await worker.printed('stopping');
      redis.child.kill(signal);
      await rm(lock, { recursive: true });
      expect((await worker.exited).status).toBe(0);
      expect((await readBuiltMap(out)).tables.version).toBe(2);
    },
  );
});
