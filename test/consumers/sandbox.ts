import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { environment, ROOT } from '../../scripts/workspace.mjs';

const COMMAND_MILLISECONDS = 540_000;

/** A temporary folder, the processes run in it, and a stand-in registry that gets every look-up of a `@pn` name. */
export class Sandbox {
  readonly folder = mkdtempSync(join(tmpdir(), 'pn-install-'));
  /** The paths that the stand-in was asked for. It has none of them. */
  readonly lookUps: string[] = [];
  readonly #running = new Set<ChildProcess>();
  readonly #registry = createServer((request, response) => {
    this.lookUps.push(decodeURIComponent(request.url ?? ''));
    response.writeHead(404).end('{}');
  });

  static async open(): Promise<Sandbox> {
    const sandbox = new Sandbox();
    await once(sandbox.#registry.listen(0, '127.0.0.1'), 'listening');
    // The children have process groups of their own, so Ctrl+C does not reach them.
    for (const signal of ['SIGINT', 'SIGTERM']) {
      process.once(signal, () => sandbox.close().finally(() => process.exit(1)));
    }
    return sandbox;
  }

  async close(): Promise<void> {
    await this.stopAll();
    this.#registry.close();
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }

  async stopAll(): Promise<void> {
    const closed = [...this.#running].map((child) => once(child, 'close'));
    for (const child of this.#running) stop(child);
    await Promise.all(closed);
  }

  /** A new project, with the files of the folder of that name beside this file, if there is one. */
  project(name: string, fields = {}): string {
    const folder = join(this.folder, name);
    const template = new URL(name, import.meta.url);
    mkdirSync(folder);
    if (existsSync(template)) cpSync(template, folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module', ...fields }));
    this.#divertLookUps(folder);
    return folder;
  }

  /** A git repository of the working tree as it stands, without what git ignores. */
  async repository(): Promise<string> {
    const folder = join(this.folder, 'repository');
    const listed = await this.run(ROOT, 'git', [
      'ls-files',
      '-z',
      '--cached',
      '--others',
      '--exclude-standard',
    ]);
    for (const file of listed.split('\0')) {
      if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
    }
    this.#divertLookUps(folder);
    const identity = [
      '-c',
      'user.name=Check',
      '-c',
      'user.email=check@localhost',
      '-c',
      'commit.gpgsign=false',
    ];
    for (const args of [['init'], ['add', '.'], [...identity, 'commit', '--message', 'Working tree']]) {
      await this.run(folder, 'git', args);
    }
    return folder;
  }

  /** Gives a command's standard output, or rejects with all that it printed. */
  run(cwd: string, command: string, args: string[] = [], env = {}): Promise<string> {
    return this.#spawn(cwd, command, args, env).ended;
  }

  /** Starts a server, and gives the loopback URL that it prints. */
  serve(cwd: string, command: string, args: string[], env = {}): Promise<string> {
    const { child, output, ended } = this.#spawn(cwd, command, args, env);
    return new Promise((resolve, reject) => {
      child.stdout.on('data', () => {
        const url = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(stripVTControlCharacters(output.stdout));
        if (url) resolve(url[0]);
      });
      ended.then(() => reject(new Error(`${command} ended before it listened`)), reject);
    });
  }

  #divertLookUps(folder: string): void {
    const { port } = this.#registry.address() as AddressInfo;
    appendFileSync(join(folder, '.npmrc'), `\n@pn:registry=http://127.0.0.1:${port}/\n`);
  }

  #spawn(cwd: string, command: string, args: string[], extra: object) {
    const child = spawn(command, args, {
      cwd,
      env: { ...outsiderEnvironment(cwd), XDG_CACHE_HOME: join(this.folder, 'cache'), ...extra },
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: true,
    });
    this.#running.add(child);
    const timer = setTimeout(() => stop(child), COMMAND_MILLISECONDS);
    const output = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr'] as const) {
      child[stream].setEncoding('utf8').on('data', (text) => {
        output[stream] += text;
      });
    }
    const ended = once(child, 'close')
      .then(([status, signal]) => {
        if (status === 0) return output.stdout;
        const line = [command, ...args].join(' ');
        throw new Error(
          `"${line}" in ${cwd} ended with ${status ?? signal}:\n${output.stdout}${output.stderr}`,
        );
      })
      .finally(() => {
        clearTimeout(timer);
        this.#running.delete(child);
      });
    return { child, output, ended };
  }
}

function stop({ pid }: ChildProcess): void {
  try {
    if (pid) process.kill(-pid, 'SIGKILL');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
  }
}

/** Has the project's own commands, and none of this checkout's tools, modules or test settings. */
function outsiderEnvironment(project: string) {
  const { PATH = '', NODE_PATH: _modules, NODE_ENV: _mode, ...rest }: NodeJS.ProcessEnv = environment;
  const system = PATH.split(delimiter).filter((folder) => !folder.endsWith(join('node_modules', '.bin')));
  return { ...rest, PATH: [join(project, 'node_modules/.bin'), ...system].join(delimiter) };
}
