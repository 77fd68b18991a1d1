import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { PnError } from '@pn/core';

const binOf = (app: string) =>
  fileURLToPath(new URL(`../bin/pn-${app}.js`, import.meta.resolve(`@pn/${app}`)));

export const PN_SERVER = binOf('server');
export const PN_CLIENT = binOf('client');
export const BUILD_PROCESS = fileURLToPath(new URL('./build-process.js', import.meta.url));

/** Runs a script in a fresh Node, and gives what it printed. */
export function runNode(script: string, args: readonly string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(process.execPath, [script, ...args], { maxBuffer: 2 ** 26 }, (cause, stdout, stderr) =>
      cause ? reject(new PnError('system', stderr.trim() || cause.message, { cause })) : resolve(stdout),
    );
  });
}

/** Runs `pn-server serve` on loopback for as long as `use` takes. */
export async function withServer<Result>(
  folder: string,
  use: (url: string) => Promise<Result>,
): Promise<Result> {
  const flags = ['--port', '0', '--page', '--log-level', 'error'];
  const server = spawn(process.execPath, [PN_SERVER, 'serve', folder, ...flags], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [line] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    const url = /http:\/\/[\d.:]+/.exec(String(line))?.[0];
    if (!url) throw new PnError('system', 'the server did not start');
    return await use(url);
  } finally {
    server.kill('SIGKILL');
  }
}
