import { parentPort, workerData } from 'node:worker_threads';
import { measureCrowd } from './crowds.ts';
import { measureMeadow } from './instances.ts';

parentPort?.postMessage('blades' in workerData ? measureMeadow(workerData) : measureCrowd(workerData));
