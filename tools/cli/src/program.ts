import { Command } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { addDecomposeCommand } from './decompose/command.ts';
import { addInspectCommand } from './inspect/command.ts';
import { addSimulateCommand } from './simulate/command.ts';
import { printError } from './terminal.ts';

/** Runs one command line. Whatever a command throws becomes one line on standard error and exit status 1. */
export async function runProgram(argv: string[]): Promise<void> {
  const program = new Command('splitplane')
    .description('Prepares meshes for exact shadows and measures what those cost.')
    .version(manifest.version)
    .configureOutput({ outputError: (text) => printError(text.replace(/^error: /, '')) });

  addInspectCommand(program);
  addDecomposeCommand(program);
  addSimulateCommand(program);

  await program.parseAsync(argv).catch(printError);
}
