import { PnError } from '@pn/core';
import { type Command, Option } from 'commander';
import type { Outcome } from '../publishing/publish.js';
import type { TablesJob } from '../queue/jobs.js';
import type { JobQueue } from '../queue/submit.js';
import { setting } from './daemon.js';

export interface QueueFlags {
  readonly queue?: boolean;
  readonly redis?: string;
  readonly wait?: boolean;
  readonly json?: boolean;
}

export const redisFlag = (): Option => setting('--redis <url>', 'the Redis that holds the queue');

/** Lets a command hand its work to the queue. */
export function withQueueFlags(command: Command): Command {
  const queue = new Option('--queue', 'hand the job to the pn-server worker processes, and return');
  return command
    .addOption(queue.conflicts('threads'))
    .addOption(redisFlag())
    .option('--wait', 'with --queue, wait until the job is done')
    .hook('preAction', () => {
      const stray = ['redis', 'wait'].find((name) => command.getOptionValueSource(name) === 'cli');
      if (stray && !command.opts().queue) throw new PnError('bad-input', `--${stray} needs --queue too`);
    });
}

export async function openQueue({ redis }: QueueFlags): Promise<JobQueue> {
  if (redis === undefined) throw new PnError('bad-input', '--queue needs --redis <url> or PN_REDIS');
  return (await import('../queue/submit.js')).openJobQueue(redis);
}

/** Hands a job in. With `--wait`, `print` gets its outcome. */
export async function enqueue(
  job: TablesJob,
  flags: QueueFlags,
  print: (outcome: Outcome) => void,
): Promise<void> {
  const queue = await openQueue(flags);
  try {
    const id = await queue.submit(job);
    if (!flags.wait) return console.log(flags.json ? JSON.stringify({ job: id }) : `Queued as job ${id}.`);
    console.error(`Queued as job ${id}; waiting for a pn-server worker to do it.`);
    print(await queue.outcome(id));
  } finally {
    await queue.close();
  }
}
