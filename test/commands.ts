import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect } from 'vitest';
import { runWarm } from './warm-commands.js';

export const BIN = {
  server: fileURLToPath(new URL('../apps/server/bin/pn-server.js', import.meta.url)),
  client: fileURLToPath(new URL('../apps/client/bin/pn-client.js', import.meta.url)),
};

/** A folder that is removed when the file's tests are over. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'pn-test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs a program to its end, in English and with no settings from the environment. */
export function run(program: string, args: string[], env = {}) {
  const options = {
    env: { PATH: process.env.PATH, LANG: 'C', ...env },
    timeout: 120_000,
    maxBuffer: 2 ** 26,
  };
  return new Promise((resolve) => {
    execFile(program, args, options, (error, stdout, stderr) =>
      resolve({ status: error?.signal ?? error?.code ?? 0, stdout, stderr }),
    );
  });
}

/** What only a new process reads, and commands that run until they are stopped or that hold connections. */
const READ_AT_START = /^(NODE_|TZ$)/;
const LONG_LIVED = /^(serve|worker|ui|--watch|--queue|--redis)\b/;

/** Runs one of our commands like `run`. Most share a process, since loading takes longer than they do. */
export function runCommand(name: keyof typeof BIN, args: string[], env = {}) {
  const needsOwn =
    args.some((arg) => LONG_LIVED.test(arg)) || Object.keys(env).some((key) => READ_AT_START.test(key));
  if (needsOwn) return run(process.execPath, [BIN[name], ...args], env);
  return runWarm(name, args, { PATH: process.env.PATH, LANG: 'C', ...env });
}

/** A failure is one line on standard error, and nothing on standard output. */
export function expectOneLine({ status, stdout, stderr }, expectedStatus: number, cause: RegExp) {
  expect(stderr).toMatch(cause);
  expect(stderr).toMatch(/^pn-(server|client): [^\n]+\n$/);
  expect({ status, stdout }).toEqual({ status: expectedStatus, stdout: '' });
}
