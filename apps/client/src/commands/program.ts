import { runProgram } from '@pn/core';
import { stopWithLauncher } from '@pn/core/internal/node';
import { Command } from 'commander';

/** Runs `pn-client` on the process's arguments, and sets its exit status. */
export async function runCommands(commands: readonly Command[]): Promise<void> {
  const program = new Command('pn-client')
    .description('Asks a server for a route without revealing it.')
    .version('0.1.0');
  for (const command of commands) program.addCommand(command);

  process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));
  stopWithLauncher(program.name());
  process.exitCode = await runProgram(program);
}
