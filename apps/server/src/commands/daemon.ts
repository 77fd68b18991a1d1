import { Option } from 'commander';
import { LOG_LEVELS } from '../serve/log-levels.js';

/** A flag that a variable can set too: PN_MAX_TRIPS for --max-trips. */
export function setting(flags: string, help: string): Option {
  const option = new Option(flags, help);
  return option.env(`PN_${option.name().replaceAll('-', '_').toUpperCase()}`);
}

export const logLevelFlag = (): Option =>
  setting('--log-level <level>', 'the least that is logged (default: info)').choices(LOG_LEVELS);

/** Standard error, for a process that goes on when the reader of its log has gone, or the disk under its output is full. */
export function logStream(): NodeJS.WriteStream {
  process.stdout.removeAllListeners('error').on('error', ({ code }: NodeJS.ErrnoException) => {
    if (code === 'EPIPE') process.exit(0);
  });
  return process.stderr.on('error', () => {});
}

/**
 * Keeps SIGHUP from ending the process, even while it starts. Scripts that rotate logs send the other two as well: one
 * would end it, and one would open Node's debugger to every user of the machine.
 */
export function onHangUp(react: () => void = () => {}): void {
  for (const signal of ['SIGHUP', 'SIGUSR1', 'SIGUSR2']) process.on(signal, react);
}

/** Resolves at the first SIGINT or SIGTERM. A second one then ends the process at once. */
export function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    const stop = () => {
      process.off('SIGINT', stop).off('SIGTERM', stop);
      resolve();
    };
    process.on('SIGINT', stop).on('SIGTERM', stop);
  });
}
