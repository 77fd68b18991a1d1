import { buildPublicMap, weighExits, weighTurns } from '@pn/graph';
import { expect, onTestFinished, test } from 'vitest';
import { randomNetwork } from '../../../../test/random-network.js';
import { beginHubJob } from '../../dist/tables/hub/compute.js';
import { HubThread } from '../../dist/tables/hub/thread.js';

const { network, speeds } = randomNetwork(1, { side: 4 });
const { map } = buildPublicMap(network);
const job = { map, zoneJunctions: 0 };
const rest = { hash: new Uint8Array(32), costs: weighTurns(map, weighExits(map, speeds)) };

function started(given) {
  const thread = new HubThread(given);
  onTestFinished(() => thread.close());
  return thread;
}

test('a thread that gets its costs later makes the same tables', async () => {
  expect(await started(job).finish(rest)).toEqual(beginHubJob(job)(rest));
});

test('a fault before the costs come is kept for them, with its code', async () => {
  await expect(started({ ...job, zoneJunctions: 3 }).finish(rest)).rejects.toMatchObject({
    code: 'bad-input',
    message: expect.stringMatching(/power of two/),
  });
});

test('a signal stops the wait', async () => {
  const stop = new AbortController();
  const finishing = started(job).finish(rest, stop.signal);
  stop.abort();
  await expect(finishing).rejects.toMatchObject({ name: 'AbortError' });
});
