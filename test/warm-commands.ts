import { type ChildProcess, fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** A further command waits for one of these, since to start a process costs more than most commands do. */
const PROCESSES = 2;
const TIMEOUT = 120_000;

interface Pool {
  readonly idle: (ChildProcess | undefined)[];
  readonly waiting: (() => void)[];
}

// On the global object, so that they outlive a test file. Each ends when this process does.
globalThis.warmCommands ??= {};
const pools: Record<string, Pool> = globalThis.warmCommands;

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

function start(app: string): ChildProcess {
  const options = { env: { LANG: 'C' }, execArgv: [], stdio: ['ignore', 'ignore', 'inherit', 'ipc'] };
  const child = fork(pathOf('warm-command.mjs'), [pathOf(`../apps/${app}/dist/main.js`)], options);
  child.unref();
  return child;
}

function ask(child: ChildProcess, args: string[], env: object) {
  return new Promise((resolve) => {
    const timer = setTimeout(() => child.kill('SIGKILL'), TIMEOUT);
    const died = (code, signal) =>
      done({
        status: signal ?? code,
        stdout: '',
        stderr: 'the process ended, or ran out of time, before it reported',
      });
    function done(result) {
      clearTimeout(timer);
      child.off('message', done).off('exit', died);
      resolve(result);
    }
    child.on('message', done).on('exit', died).send({ args, env });
  });
}

/** Runs `pn-<app>` in a process that may have run it before, and gives its status and output. */
export async function runWarm(app: string, args: string[], env: object) {
  pools[app] ??= { idle: Array(PROCESSES).fill(undefined), waiting: [] };
  const { idle, waiting } = pools[app];
  while (idle.length === 0) await new Promise<void>((resolve) => waiting.push(resolve));
  const last = idle.pop();
  const child = last?.connected ? last : start(app);
  const result = await ask(child, args.map(String), env);
  idle.push(child);
  waiting.shift()?.();
  return result;
}
