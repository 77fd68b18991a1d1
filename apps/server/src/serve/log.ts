import { type Logger, pino } from 'pino';
import type { LOG_LEVELS } from './log-levels.js';

export interface LogOptions {
  /** Gets one line of JSON for each event. Without it nothing is logged. */
  readonly log?: { write(line: string): void };
  readonly logLevel?: (typeof LOG_LEVELS)[number];
}

export type Log = Pick<Logger, 'debug' | 'info' | 'warn' | 'error'>;

export function createLog({ log, logLevel = 'info' }: LogOptions): Logger {
  const format = {
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level: string) => ({ level }) },
  };
  return pino({ ...format, level: log ? logLevel : 'silent' }, log ?? { write() {} });
}
