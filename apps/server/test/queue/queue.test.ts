import { mkdir, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { buildMap, openJobQueue, readBuiltMap, startWorker, updateTraffic } from '@pn/server';
import { Queue } from 'bullmq';
import { expect, it, onTestFinished } from 'vitest';
import { fault } from '../serve/clients.js';
import { describeWithPrograms, pnServer, startRedis } from '../serve/processes.js';
import { buildTown, scratch, scratchFile, townFiles } from '../serve/town.js';

const { mapFile, speeds } = await townFiles('town');
const morning = await speeds('morning');
const noon = await speeds('noon');
const evening = await speeds('evening');

async function weightsIn(folder: string): Promise<number[]> {
  return [...(await readBuiltMap(folder)).tables.weights];
}

/** What a build with no queue makes of some speeds. */
async function weightsOf(file: string): Promise<number[]> {
  await buildMap(mapFile, { out: join(scratch, 'plain'), speeds: [file] });
  return weightsIn(join(scratch, 'plain'));
}

async function setUp() {
  const redis = await startRedis();
  const queue = await openJobQueue(redis.url);
  onTestFinished(() => queue.close());
  const addWorker = async () => {
    const worker = await startWorker(redis.url);
    onTestFinished(() => worker.close());
  };
  return { redis, queue, addWorker };
}

describeWithPrograms(['redis-server'], 'the queue of builds and updates', () => {
  it('holds an update back until the build before it is over, and reports a bad job', async () => {
    const { redis, queue, addWorker } = await setUp();
    const out = join(scratch, 'ordered');
    const queued = await pnServer(['build', mapFile, '--out', out, '--queue'], { PN_REDIS: redis.url })
      .exited;
    expect(queued).toEqual({ status: 0, stdout: 'Queued as job 1.\n', stderr: '' });
    const update = await queue.submit({ out, speeds: [noon] });
    await Promise.all([addWorker(), addWorker()]);
    expect(await queue.outcome(update)).toMatchObject({
      name: 'ordered',
      tablesVersion: 2,
      superseded: false,
    });

    const foreign = await scratchFile('foreign.csv', '9001,9002,30\n');
    const failed = await pnServer(['traffic', out, foreign, '--queue', '--wait', '--redis', redis.url])
      .exited;
    expect(failed).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('none of its rows matches a street'),
    });
    expect(await weightsIn(out)).toEqual(await weightsOf(noon));
  });

  it('skips a backlog for the newest speeds', async () => {
    const { queue, addWorker } = await setUp();
    const { folder: out } = await buildTown('backlog', 'town');
    const older = await queue.submit({ out, speeds: [morning] });
    await weightsOf(morning);
    const newer = await queue.submit({ out, speeds: [evening] });
    await addWorker();
    expect(await queue.outcome(older)).toMatchObject({ tablesVersion: 2, superseded: true });
    expect(await queue.outcome(newer)).toMatchObject({ tablesVersion: 2, superseded: false });
    expect(await weightsIn(out)).toEqual(await weightsOf(evening));
  });

  it('changes the suites of a folder in its turn, and loses no speeds by it', async () => {
    const { redis, queue, addWorker } = await setUp();
    const out = join(scratch, 'gaining');
    await queue.submit({ out, mapFile, suites: ['lean'], turnCosts: 'off' });
    await queue.submit({ out, speeds: [noon] });
    const gaining = pnServer([
      'traffic',
      out,
      '--suites',
      'hub,lean',
      '--queue',
      '--wait',
      '--json',
      '--redis',
      redis.url,
    ]);
    await gaining.printed('Queued');
    await Promise.all([addWorker(), addWorker()]);
    expect(JSON.parse((await gaining.exited).stdout).kinds).toMatchObject([
      { name: 'hub', tablesVersion: 2 },
      { name: 'lean', tablesVersion: 2 },
    ]);
    expect(await weightsIn(out)).toEqual(await weightsOf(noon));
  });

  it.each([
    ["does a killed worker's job again", false],
    ['but not over newer speeds', true],
  ])('%s', async (_, overtaken) => {
    const { redis, queue, addWorker } = await setUp();
    const { folder: out } = await buildTown(`killed-${overtaken}`, 'town');
    // A fresh lock on the folder keeps the first worker from finishing.
    const lock = join(out, '.lock');
    await mkdir(lock);
    await utimes(lock, new Date(), new Date(Date.now() + 600_000));
    const id = await queue.submit({ out, speeds: [morning] });
    const doomed = pnServer(['worker', '--redis', redis.url, '--stall-timeout', '1']);
    await doomed.printed('labels to work out');
    doomed.child.kill('SIGKILL');
    await doomed.exited;
    await utimes(lock, 0, 0);

    // A worker that is quick to miss another would also lose its own job in a pause, so this one is given none.
    const jobs = new Queue('pn-tables-v1', { connection: { host: '127.0.0.1', port: redis.port } });
    onTestFinished(() => jobs.close());
    await jobs.pause();
    const impatient = await startWorker(redis.url, { stallTimeout: 1 });
    await expect.poll(() => jobs.getJobState(id)).not.toBe('active');
    await impatient.close();
    await jobs.resume();

    if (overtaken) await updateTraffic(out, [evening]);
    await addWorker();
    expect(await queue.outcome(id)).toMatchObject({ tablesVersion: 2, superseded: overtaken });
    expect(await weightsIn(out)).toEqual(await weightsOf(overtaken ? evening : morning));
  });

  it('fails clearly without its files or its Redis, and a worker still stops on SIGTERM', async () => {
    const { redis, queue } = await setUp();
    const job = { out: join(scratch, 'never'), mapFile };
    await expect(queue.submit({ ...job, speeds: noon as never })).rejects.toThrow(
      'job.speeds must be an array',
    );
    await expect(queue.submit({ ...job, speeds: ['absent.csv'] })).rejects.toMatchObject(
      fault('bad-input', 'absent.csv'),
    );
    const worker = pnServer(['worker', '--redis', redis.url]);
    await worker.printed('Waiting for jobs');
    redis.child.kill('SIGKILL');
    await worker.printed('lost the connection to Redis');
    await expect(queue.submit(job)).rejects.toMatchObject(fault('connection', 'the connection was lost'));
    worker.child.kill('SIGTERM');
    expect((await worker.exited).status).toBe(0);
  });
});
