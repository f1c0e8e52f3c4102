import { parentPort, workerData } from 'node:worker_threads';
import { measureCrowd } from './crowds.ts';

parentPort?.postMessage(measureCrowd(workerData));
