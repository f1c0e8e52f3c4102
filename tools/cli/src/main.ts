#!/usr/bin/env node
import { isMainThread } from 'node:worker_threads';
import { serveTasks } from './pool.ts';
import { runProgram } from './program.ts';
import { printError } from './terminal.ts';

// Worker threads start from this file too, so a bundle of it needs no second entry point.
if (isMainThread) {
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') printError(error);
  });
  await runProgram(process.argv);
} else {
  serveTasks();
}
