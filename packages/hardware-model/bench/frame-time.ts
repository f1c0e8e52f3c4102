// How long the model takes over one 1024x768 frame, and what a second core buys over a sequence.
//   node scripts/run.mjs packages/hardware-model/bench/frame-time.ts [SCENE.glb]

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { builtInScene, poseScene, readScene, stageScene, viewScene } from '@splitplane/assets';
import { ALGORITHMS } from '@splitplane/volumes';
import { createSimulator, HARDWARE_DEFAULTS } from '../src/index.ts';

const FRAMES = 32;
const files = process.argv.slice(2, 3);
const scene = stageScene(files[0] ? await readScene(readFileSync(files[0]), { name: files[0] }) : builtInScene('tree'));
const simulator = createSimulator(scene);

/** Everything one frame needs: the pose, the scene's depth, building the pass, running it, and the mask. */
function timeFrame(algorithm: (typeof ALGORITHMS)[number], frame: number): number {
  const start = performance.now();
  poseScene(scene, (frame * scene.duration) / FRAMES);
  const { camera, light } = viewScene(scene, HARDWARE_DEFAULTS.width / HARDWARE_DEFAULTS.height);
  simulator.setView(camera, light);
  simulator.run({ algorithm });
  return performance.now() - start;
}

console.log(`Milliseconds a frame over ${FRAMES} frames, on one core`);
console.table(
  Object.fromEntries(
    ALGORITHMS.map((algorithm) => {
      const before = process.cpuUsage();
      const times = Array.from({ length: FRAMES }, (_, frame) => Math.round(timeFrame(algorithm, frame)));
      const { user, system } = process.cpuUsage(before);
      // Unlike the others, this hardly grows when the machine is busy.
      const meanCpu = Math.round((user + system) / 1000 / FRAMES);
      const first = times[0];
      times.sort((a, b) => a - b);
      return [algorithm, { first, median: times[FRAMES / 2], worst: times[FRAMES - 1], meanCpu }];
    }),
  ),
);
simulator.dispose();

function timeCommand(jobs: number): number {
  const main = fileURLToPath(new URL('../../../tools/cli/src/main.ts', import.meta.url));
  const start = performance.now();
  execFileSync(process.execPath, ['--import=tsx', main, 'simulate', ...files, '--frames=64', `--jobs=${jobs}`]);
  return (performance.now() - start) / 1000;
}

const cores = availableParallelism();
const [alone, together] = [1, cores].map(timeCommand);
console.log(
  `simulate --frames 64: ${alone.toFixed(1)} s on one core, ${together.toFixed(1)} s on ${cores}`,
  `(${(alone / together).toFixed(2)}x)`,
);
