import * as is from '../is.js';
import { check } from '../rules.js';
import { readSystemFile } from './system-file.js';

/** Milliseconds between looks at the launcher. */
const INTERVAL = 250;

/** Whether a line of shell runs the program and waits for it. One that detaches it means it to outlive the shell. */
export function waitsFor(script: string, program: string): boolean {
  const command = new RegExp(
    `(^|&&|;)\\s*(\\w+=\\S*\\s+)*((node|npx)\\s+)?\\S*${program}(\\.js)?['"]?(\\s|$)`,
  );
  return command.test(script) && !/(?<![&<>])&(?![&>])/.test(script);
}

/** The parent, and where that is a shell and Linux tells, the shell's own parent. */
function ancestry(): string {
  const { ppid } = process;
  const isShell = readSystemFile(`/proc/${ppid}/cmdline`).split('\0')[1] === '-c';
  return `${ppid} ${isShell && /^PPid:\s*(\d+)/m.exec(readSystemFile(`/proc/${ppid}/status`))?.[1]}`;
}

/**
 * `npx` and `npm run` start a program through a shell, which dies of a signal without passing it on. If that is how
 * `program` was started, this process sends itself SIGTERM once they have gone.
 */
export function stopWithLauncher(program: string): void {
  check('program', program, is.text);
  if (!waitsFor(process.env.npm_lifecycle_script ?? '', program)) return;
  const first = ancestry();
  const timer = setInterval(() => {
    if (ancestry() === first) return;
    clearInterval(timer);
    process.kill(process.pid, 'SIGTERM');
  }, INTERVAL).unref();
  // A program that has heard a signal of its own stops listening, and another would cut its orderly end short.
  process.on('removeListener', (event) => {
    if (event === 'SIGINT' || event === 'SIGTERM') clearInterval(timer);
  });
}
