#!/usr/bin/env node
import { isMainThread } from 'node:worker_threads';
import { serveTasks } from './pool.ts';
import { runProgram } from './program.ts';

// Worker threads start from this file too, so a bundle of it needs no second entry point.
if (isMainThread) await runProgram(process.argv);
else serveTasks();
