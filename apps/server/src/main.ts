import { runProgram } from '@pn/core';
import { stopWithLauncher } from '@pn/core/internal/node';
import { Command } from 'commander';

/** Loading a command's modules takes longer than many a job, so only the one that is named is loaded. */
const COMMANDS: Readonly<Record<string, () => Promise<Command>>> = {
  build: async () => (await import('./commands/build.js')).buildCommand(),
  serve: async () => (await import('./commands/serve.js')).serveCommand(),
  traffic: async () => (await import('./commands/traffic.js')).trafficCommand(),
  match: async () => (await import('./commands/match.js')).matchCommand(),
  worker: async () => (await import('./commands/worker.js')).workerCommand(),
  inspect: async () => (await import('./commands/inspect.js')).inspectCommand(),
  verify: async () => (await import('./commands/inspect.js')).verifyCommand(),
};

const program = new Command('pn-server')
  .description('Builds routing tables, and serves routes without learning them.')
  .version('0.1.0');
const named = process.argv[2];
for (const load of Object.hasOwn(COMMANDS, named) ? [COMMANDS[named]] : Object.values(COMMANDS))
  program.addCommand(await load());

// A reader that has had enough, such as `head`, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));
// The lock library would die of this signal, where a write past the limit on file size should fail with a message.
process.on('SIGXFSZ', () => {});
stopWithLauncher(program.name());
process.exitCode = await runProgram(program);
