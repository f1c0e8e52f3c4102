// Sets the workspace up, then runs `turbo ARGS…`, a TypeScript file, or one of the workspace's tools.
import { install, run, runWithPnpm } from './workspace.mjs';

const [command, ...args] = process.argv.slice(2);
install();
if (command === 'turbo') process.exit(runWithPnpm(command, args));
if (command.endsWith('.ts')) process.exit(run(process.execPath, ['--import', 'tsx', command, ...args]));
process.exit(run(command, args));
