// Apart from the logger, so that a command can name them without loading it.
export const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;
