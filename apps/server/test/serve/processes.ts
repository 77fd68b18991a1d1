import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import { eventually } from './clients.js';
import { reservePort } from './ports.js';

const BIN = fileURLToPath(new URL('../../bin/pn-server.js', import.meta.url));
/** Debian keeps nginx off an ordinary user's path. */
const PATH = `${process.env.PATH}:/usr/sbin`;

/** A process that lasts for one test at most. */
export function launch(program: string, args: readonly string[], variables: Record<string, string> = {}) {
  const child = spawn(program, args, { env: { ...process.env, PATH, ...variables } });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].on('data', (chunk) => {
      output[name] += chunk;
    });
  }
  const exited = once(child, 'close').then(([status]) => ({ status, ...output }));
  onTestFinished(async () => {
    // Only a gentle end takes nginx's own workers along.
    child.kill(program === 'nginx' ? 'SIGTERM' : 'SIGKILL');
    // A grandchild may hold the pipes.
    for (const pipe of [child.stdout, child.stderr]) pipe.destroy();
    await exited;
  });
  const printed = (text: string) => eventually(() => expect(output.stdout + output.stderr).toContain(text));
  return { child, output, exited, printed };
}

export const pnServer = (args: readonly string[], variables?: Record<string, string>) =>
  launch(process.execPath, [BIN, ...args], variables);

export async function startRedis(port?: number, flags: readonly string[] = []) {
  const chosen = port ?? (await reservePort());
  const redis = launch('redis-server', [
    '--port',
    `${chosen}`,
    '--bind',
    '127.0.0.1',
    '--save',
    '',
    ...flags,
  ]);
  await redis.printed('Ready to accept connections');
  const order = async (...words: string[]) =>
    (await launch('redis-cli', ['-p', `${chosen}`, ...words]).exited).stdout.trim();
  return { ...redis, order, port: chosen, url: `redis://127.0.0.1:${chosen}` };
}

/** A group of tests that needs other programs. Without them it is skipped, and says so; under CI it fails. */
export function describeWithPrograms(programs: readonly string[], name: string, tests: () => void) {
  const missing = programs.filter((program) => spawnSync(program, ['-v'], { env: { PATH } }).error).join(' ');
  if (!missing) return describe(name, tests);
  const advice = `it needs ${missing}, which .ci/run installs`;
  if (process.env.CI) return it(name, () => expect.fail(advice));
  process.stderr.write(`Skipped "${name}": ${advice}.\n`);
  return describe.skip(name, tests);
}
