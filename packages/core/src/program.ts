import * as is from './is.js';
import { check } from './rules.js';
import { describeFailure, printable } from './text.js';

/** What is used of a `Command` of the commander package. */
export interface Program {
  name(): string;
  exitOverride(): unknown;
  configureOutput(configuration: { outputError(text: string): void }): unknown;
  readonly commands: readonly Program[];
  parseAsync(): Promise<unknown>;
}

/** Runs a command line so that every failure is one line on standard error. Resolves with the exit status. */
export async function runProgram(program: Program): Promise<number> {
  check('program', program, is.methods('name', 'exitOverride', 'configureOutput', 'parseAsync'));
  const complain = (line: string) => console.error(`${program.name()}: ${line}`);
  for (const command of [program, ...program.commands]) {
    command.exitOverride();
    command.configureOutput({
      outputError: (text) => complain(printable(text.replace(/^error: /, '')).trim()),
    });
  }
  try {
    await program.parseAsync();
    return 0;
  } catch (error) {
    // Commander has printed its help or its complaint already.
    if (error instanceof Error && 'exitCode' in error) return error.exitCode === 0 ? 0 : 2;
    const { line, status } = describeFailure(error);
    complain(line);
    return status;
  }
}
